package kappaflow.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.error.TimeResult;
import kappaflow.measure.error.TimeStudy;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.Results;
import kappaflow.model.gas.Euler;
import kappaflow.output.RestartState;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.output.TimeRecord;
import kappaflow.output.TimeSeries;
import kappaflow.output.Unknowns;
import kappaflow.run.console.StepProgress;
import kappaflow.run.study.CoarserRuns;
import kappaflow.run.study.TimeAccuracy;
import kappaflow.scheme.Problem;
import kappaflow.setup.ProblemBuilder;
import kappaflow.setup.Setup;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Schedule;
import kappaflow.solver.time.Work;
import kappaflow.text.Numbers;

/** The run of a time-dependent case on one mesh, with its error bars. It ends with the state of its last good step. */
public final class UnsteadyRun implements MeshRun {
    private final Setup setup;
    private final Schedule schedule;
    private final RunContext context;
    private final long start = System.nanoTime();
    private final Optional<TimeSeries> series;
    private final UnsteadySolver solver;
    private final March march;
    private final StepRecorder recorder;

    /** As {@link RestartState#origin()}. */
    private String origin;

    private final Unknowns unknowns;
    private final RunRecord record;
    private final Fields fields;

    /** Solves. The work and time of a run on the mesh before count as this one's. */
    UnsteadyRun(Setup setup, Optional<Restart> restart, Optional<RunRecord> before, RunContext context) {
        this.setup = setup;
        this.context = context;
        schedule = setup.spec().time().orElseThrow();
        origin = restart.isEmpty() ? origin(setup.spec()) : "";
        try (UnsteadySolver own = new UnsteadySolver(setup, setup.problem(), context.options())) {
            own.reportTo(context::note);
            solver = own;
            march = solver.march(
                    schedule,
                    restart.flatMap(Restart::sequel).map(RestartState::time).orElse(0.0));
            Optional<RestartState> continued = restart.flatMap(this::resume);
            series = context.folder().map(folder -> folder.newSeries(StepRecorder.names(setup)));
            Outcome outcome;
            try {
                recorder = new StepRecorder(setup, solver, march, series);
                continued.ifPresentOrElse(
                        sequel -> recorder.continueFrom(restart.orElseThrow(), sequel.mark())
                                .ifPresent(context::note),
                        recorder::begin);
                outcome = solve();
                unknowns = presentUnknowns();
                march.show();
                recorder.snapshot();
                series.ifPresent(TimeSeries::force);
            } finally {
                series.ifPresent(TimeSeries::close);
            }
            TimeResult result = recorder.result();
            fields = recorder.fields();
            RunRecord run = assessed(outcome, result, restart.isPresent());
            record = before.map(run::after).orElse(run);
        }
    }

    /** All that a coarser run must share with this one's past, but for the equations, which the restart compares. */
    private static String origin(Case spec) {
        Schedule time = spec.time().orElseThrow();
        Stream<?> formulas = Stream.concat(
                spec.physics().formulas().stream(),
                spec.boundaries().stream().flatMap(entry -> entry.values().stream()));
        String text = List.of(
                        spec.initial(),
                        formulas.toList(),
                        time.step(),
                        time.evenStep(),
                        time.integrator(),
                        time.theta(),
                        time.tolerance())
                .toString();
        return Integer.toHexString(text.hashCode());
    }

    /** Tells how the run starts, and gives what it continues exactly, if anything. */
    private Optional<RestartState> resume(Restart restart) {
        Optional<RestartState> same = restart.sequel()
                .filter(sequel -> restart.isOn(setup.problem().domain().mesh()) && march.adopt(sequel.bookmark()));
        restart.requireTimeLeft(schedule, same.isPresent());
        origin = same.map(RestartState::origin)
                .filter(origin(setup.spec())::equals)
                .orElse("");
        String when = " at t = " + Numbers.precise(march.time());
        context.note(
                same.isPresent()
                        ? "Restart: continuing " + restart.file() + when + "."
                        : "Restart: starting anew from the fields of " + restart.file() + when + ", as it "
                                + (restart.sequel().isEmpty()
                                        ? "is steady."
                                        : "has another grid or other parameters."));
        return same;
    }

    private Outcome solve() {
        StepProgress news = new StepProgress(setup.problem().domain().mesh().size(), schedule, march, context);
        Optional<March.Failure> failure;
        try {
            failure = march.run(new March.Listener() {
                @Override
                public void stepped(double time, boolean isSnapshotTime) {
                    recorder.stepped(time, isSnapshotTime);
                    news.stepped(true);
                    offerCheckpoint();
                }

                @Override
                public void detour() {
                    recorder.detour();
                }

                @Override
                public void remedy(String line) {
                    news.remedy(line);
                }
            });
        } catch (CaseException notFinite) {
            // The steps so far are worth keeping.
            march.show();
            return outcome(Stop.DIVERGED)
                    .with(solver.diagnose(notFinite.mistakes().get(0).cause() + "."));
        }
        Stop stop = failure.map(found -> found.outcome().stop()).orElse(Stop.CONVERGED);
        Optional<Diagnosis> diagnosis = failure.filter(found -> stop != Stop.INTERRUPTED)
                .map(found -> solver.diagnose(StepCauses.of(setup, found)));
        return diagnosis.map(outcome(stop)::with).orElse(outcome(stop));
    }

    private Outcome outcome(Stop stop) {
        Work work = march.work();
        return new Outcome(stop, cycles(work), work.reduction(), work.sweeps());
    }

    public static int cycles(Work work) {
        return (int) Math.min(work.cycles(), Integer.MAX_VALUE);
    }

    /** Has neither history nor statistics, and so costs the same at any step. */
    private void offerCheckpoint() {
        context.folder()
                .ifPresent(folder -> context.checkpoints().offer(() -> {
                    series.ifPresent(TimeSeries::force);
                    Unknowns now = presentUnknowns();
                    march.show();
                    Results results = recorder.present();
                    Assessment none = Assessment.none(results, List.of(), "no error bar, as the run has not ended");
                    TimeRecord time = new TimeRecord(
                            march.time(), march.work(), List.of(), List.of(), series.map(TimeSeries::folder), "");
                    return folder.checkpoint(
                            record(outcome(Stop.INTERRUPTED), results, none, time),
                            recorder.fields(),
                            now,
                            context::note);
                }));
    }

    /** With no residual, so that no steady run takes it for its own state. */
    private Unknowns presentUnknowns() {
        RestartState sequel = new RestartState(march.time(), march.bookmark(), origin, recorder.mark());
        return new Unknowns(List.<double[][]>of(solver.planes()), Double.NaN, 1, Optional.of(sequel));
    }

    private RunRecord assessed(Outcome marched, TimeResult own, boolean restarted) {
        Results results = own.grid().results();
        Outcome outcome = marched;
        List<TimeResult> runs = List.of(own);
        String reason = "the run began from a result whose error is not known";
        if (marched.stop() == Stop.CONVERGED
                && !origin.isEmpty()
                && !(results.quantities().isEmpty() && results.profiles().isEmpty())) {
            Problem problem = restarted ? ProblemBuilder.build(setup.spec()) : setup.problem();
            CoarserRuns coarser = new CoarserRuns(setup, problem, own, context);
            runs = coarser.results();
            reason = coarser.shortfall();
            outcome = outcome(context.options().cancellation().isCancelled() ? Stop.INTERRUPTED : Stop.CONVERGED)
                    .withSweeps(marched.sweeps() + coarser.sweeps());
        }
        Status status = GridRun.status(outcome);
        boolean compared = status == Status.CONVERGED && runs.size() > 1;
        // Gas in motion mostly has shocks or contacts, and controlled steps do not double evenly.
        int order = setup.problem().model() instanceof Euler || schedule.isAdaptive()
                ? 1
                : Math.min(schedule.order(), setup.problem().scheme().order());
        TimeStudy study = new TimeStudy(compared ? runs : List.of(own), order);
        Assessment assessment = compared
                ? study.assess(fields)
                : Assessment.none(
                        results,
                        List.of(),
                        "no error bar, as " + (status == Status.CONVERGED ? reason : "the run " + status.verb()));
        TimeRecord time = new TimeRecord(
                march.time(),
                march.work(),
                own.timeline().overview(),
                study.periodic(),
                series.map(TimeSeries::folder),
                TimeAccuracy.obstacle(setup.spec(), own.grid(), assessment, origin.isEmpty()));
        return record(outcome, results, assessment, time);
    }

    private RunRecord record(Outcome outcome, Results results, Assessment assessment, TimeRecord time) {
        return new RunRecord(
                GridRun.status(outcome),
                outcome,
                setup.problem().domain().mesh().cells(),
                1e-9 * (System.nanoTime() - start),
                List.of(),
                results,
                assessment,
                setup.spec().resolvedText(),
                Optional.of(time));
    }

    @Override
    public RunRecord record() {
        return record;
    }

    @Override
    public Fields fields() {
        return fields;
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
    }

    @Override
    public Successor successor() {
        RunRecord earlier = record;
        RunContext shared = context;
        return finer -> new UnsteadyRun(finer, Optional.empty(), Optional.of(earlier), shared);
    }
}
