package kappaflow.run;

import java.util.List;
import java.util.Optional;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.error.TimeResult;
import kappaflow.measure.error.TimeStudy;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.Results;
import kappaflow.output.RestartState;
import kappaflow.output.RunFolder;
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

/** A march in time, which ends with the state of its last good step. Coarser marches give the error bars. */
final class UnsteadyComputation implements Computation {
    private final Setup setup;
    private final Solver solver;
    private final RunRecorder recorder;
    private final RunContext context;
    private final Schedule schedule;
    private final March march;
    private final boolean restarted;
    private final Optional<RestartState> continued;
    private final Optional<TimeSeries> series;
    private final StepRecorder steps;

    /** As {@link RestartState#origin()}. */
    private final String origin;

    private Optional<Outcome> ended = Optional.empty();
    private Optional<Unknowns> last = Optional.empty();

    UnsteadyComputation(
            Setup setup, Solver solver, RunRecorder recorder, Optional<Restart> restart, RunContext context) {
        this.setup = setup;
        this.solver = solver;
        this.recorder = recorder;
        this.context = context;
        schedule = setup.spec().time().orElseThrow();
        restarted = restart.isPresent();
        solver.reportTo(context::note);
        double start = restart.flatMap(Restart::sequel).map(RestartState::time).orElse(0.0);
        march = solver.march(
                schedule, start, setup.spec().solver(), context.options().cancellation());
        continued = restart.flatMap(earlier -> earlier.resume(setup, march, context));
        String own = origin(setup.spec());
        origin = restarted
                ? continued.map(RestartState::origin).filter(own::equals).orElse("")
                : own;
        series = context.folder().map(folder -> folder.newSeries(StepRecorder.names(setup)));
        steps = new StepRecorder(setup, solver, march, series);
    }

    /** A hash of all that a coarser run must share with this one's past. The restart itself compares the equations. */
    private static String origin(Case spec) {
        Schedule time = spec.time().orElseThrow();
        String text = List.of(
                        spec.initial(),
                        spec.formulas(),
                        time.step(),
                        time.evenStep(),
                        time.integrator(),
                        time.theta(),
                        time.tolerance())
                .toString();
        return Integer.toHexString(text.hashCode());
    }

    @Override
    public void solve(Optional<Restart> restart, Runnable worthSaving) {
        try {
            continued.ifPresentOrElse(sequel -> continueFrom(restart.orElseThrow(), sequel), steps::begin);
            ended = Optional.of(run(worthSaving));
            last = Optional.of(unknowns());
            steps.snapshot();
            series.ifPresent(TimeSeries::force);
        } finally {
            series.ifPresent(TimeSeries::close);
        }
    }

    private void continueFrom(Restart restart, RestartState sequel) {
        steps.continueFrom(restart, sequel.mark(), restart.quantitiesSharedWith(setup.spec()))
                .ifPresentOrElse(context::note, () -> context.folder().ifPresent(RunFolder::continues));
    }

    private Outcome run(Runnable worthSaving) {
        StepProgress news = new StepProgress(setup.problem().domain().mesh().size(), schedule, march, context);
        Optional<March.Failure> failure;
        try {
            failure = march.run(new March.Listener() {
                @Override
                public void stepped(double time, boolean isSnapshotTime) {
                    steps.stepped(time, isSnapshotTime);
                    news.stepped(true);
                    worthSaving.run();
                }

                @Override
                public void detour() {
                    steps.detour();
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
                .map(found -> solver.diagnose(
                        Causes.ofStep(setup.problem(), setup.plan().goal(), found)));
        return diagnosis.map(outcome(stop)::with).orElse(outcome(stop));
    }

    private Outcome outcome(Stop stop) {
        Work work = march.work();
        return new Outcome(stop, work.cyclesAsInt(), work.reduction(), work.sweeps());
    }

    /** They have no residual, so that no steady run takes them for its own state. */
    @Override
    public Unknowns unknowns() {
        if (last.isPresent()) {
            return last.get();
        }
        series.ifPresent(TimeSeries::force);
        RestartState sequel = new RestartState(march.time(), march.bookmark(), origin, steps.mark());
        march.show();
        return new Unknowns(List.<double[][]>of(solver.state().planes()), Double.NaN, 1, Optional.of(sequel));
    }

    /** Has neither history nor statistics, and so costs the same at any step. */
    @Override
    public RunRecord soFar(Fields fields) {
        Results results = steps.present();
        Assessment none = Assessment.none(results, List.of(), "no error bar, as the run has not ended");
        TimeRecord time =
                new TimeRecord(march.time(), march.work(), List.of(), List.of(), series.map(TimeSeries::folder), "");
        return recorder.record(
                outcome(Stop.INTERRUPTED), recorder.seconds(), List.of(), results, none, Optional.of(time));
    }

    @Override
    public RunRecord assessed(Fields fields) {
        TimeResult own = steps.result();
        Results results = own.grid().results();
        Outcome outcome = ended.orElseThrow();
        List<TimeResult> runs = List.of(own);
        String reason = "the run began from a result whose error is not known";
        if (outcome.stop() == Stop.CONVERGED && !origin.isEmpty() && setup.measures()) {
            Problem problem = restarted ? ProblemBuilder.build(setup.spec()) : setup.problem();
            CoarserRuns coarser = new CoarserRuns(setup, problem, own, context);
            runs = coarser.results();
            reason = coarser.shortfall();
            outcome = outcome(context.options().cancellation().isCancelled() ? Stop.INTERRUPTED : Stop.CONVERGED)
                    .withSweeps(outcome.sweeps() + coarser.sweeps());
        }
        Status status = RunRecorder.status(outcome);
        boolean compared = status == Status.CONVERGED && runs.size() > 1;
        TimeStudy study = new TimeStudy(compared ? runs : List.of(own), order());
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
        return recorder.record(outcome, recorder.seconds(), List.of(), results, assessment, Optional.of(time));
    }

    /** Gas in motion mostly has shocks or contacts, and controlled steps do not double evenly. */
    private int order() {
        return setup.problem().model().allowsShocks()
                        || setup.problem().model().hasFirstOrderWalls()
                        || schedule.isAdaptive()
                ? 1
                : Math.min(schedule.order(), setup.problem().scheme().order());
    }
}
