package kappaflow.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.error.GridResult;
import kappaflow.measure.error.GridStudy;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.Balance;
import kappaflow.measure.quantity.Balances;
import kappaflow.measure.quantity.Results;
import kappaflow.output.HistoryRow;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.output.Unknowns;
import kappaflow.run.study.CoarserGrids;
import kappaflow.run.study.GridRecorder;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Setup;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;

/** The solve of a case on one mesh, with its error bars. */
final class GridRun implements MeshRun {
    /**
     * What a run leaves to that on the mesh with twice the cells each way.
     *
     * @param grids finest first
     */
    record Handover(SteadySolver.State state, List<GridResult> grids, RunRecord run) {}

    private final Setup setup;
    private final RunContext context;
    private final Optional<Handover> before;
    private final long start = System.nanoTime();
    private final SteadySolver solver;
    private final List<GridResult> grids = new ArrayList<>();
    private final Fields fields;
    private final Unknowns unknowns;
    private final RunRecord record;

    /** Solves. The work, time and history of a run on the mesh before count as this one's. */
    GridRun(Setup setup, Optional<Restart> restart, Optional<Handover> before, RunContext context) {
        this.setup = setup;
        this.context = context;
        this.before = before;
        int threads = context.options().threads();
        try (SteadySolver own = new SteadySolver(setup.problem(), setup.plan(), threads)) {
            solver = own;
            List<Domain> levels = solver.domains();
            GridRecorder recorder = new GridRecorder(
                    setup.measurer(),
                    solver,
                    CoarserGrids.depth(levels),
                    before.map(Handover::grids).orElse(List.of()));
            Tracker tracker = new Tracker(setup, solver, recorder, context, this::offerCheckpoint);
            Outcome outcome = restart.map(earlier -> solveFrom(earlier, tracker))
                    .orElseGet(() -> own.solve(tracker, before.map(Handover::state)));
            double sweeps = outcome.sweeps();
            if (outcome.stop() == Stop.CONVERGED) {
                CoarserGrids coarser = new CoarserGrids(setup, levels, recorder, threads, context.log());
                grids.add(recorder.result(0).orElseThrow());
                grids.addAll(coarser.results());
                sweeps += coarser.sweeps();
            }
            double seconds = seconds(tracker);
            fields = setup.measurer().fields(blocks());
            unknowns = tracker.unknowns(outcome);
            record = record(outcome.withSweeps(sweeps), fields, seconds, tracker.history());
        }
    }

    private Outcome solveFrom(Restart restart, Tracker tracker) {
        boolean measures =
                !setup.spec().quantities().isEmpty() || !setup.spec().profiles().isEmpty();
        int first = measures ? CoarserGrids.depth(solver.domains()) - 1 : 0;
        return solver.solve(tracker, restart, first, continues -> {
            context.note(restart.describe(solver.mesh(0), continues));
            tracker.continueFrom(continues ? restart.history() : List.of());
        });
    }

    private void offerCheckpoint(Tracker tracker) {
        context.folder()
                .ifPresent(folder -> context.checkpoints().offer(() -> {
                    Fields now = setup.measurer().fields(blocks());
                    RunRecord run = record(tracker.soFar(), now, seconds(tracker), tracker.history());
                    return folder.checkpoint(run, now, tracker.unknowns(tracker.soFar()), context::note);
                }));
    }

    private double seconds(Tracker tracker) {
        return 1e-9 * (System.nanoTime() - start - tracker.reportingNanos());
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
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
    public Successor successor() {
        Handover handover = new Handover(solver.state(), List.copyOf(grids), record);
        RunContext shared = context;
        return finer -> new GridRun(finer, Optional.empty(), Optional.of(handover), shared);
    }

    private Solution[] blocks() {
        return solver.solutions(0).toArray(Solution[]::new);
    }

    private RunRecord record(Outcome outcome, Fields state, double seconds, List<HistoryRow> history) {
        Status status = status(outcome);
        Results results = grids.isEmpty()
                ? setup.measurer().measure(blocks())
                : grids.get(0).results();
        List<Balance> balances = Balances.of(state, setup.problem());
        List<GridResult> coarsestFirst = new ArrayList<>(grids);
        Collections.reverse(coarsestFirst);
        RunRecord run = new RunRecord(
                status,
                outcome,
                setup.problem().domain().mesh().cells(),
                seconds,
                history,
                results,
                status == Status.CONVERGED
                        ? GridStudy.assess(
                                coarsestFirst, state, setup.problem().scheme().order(), balances)
                        : Assessment.none(results, balances, "no error bar, as the run " + status.verb()),
                setup.spec().resolvedText(),
                Optional.empty());
        return before.map(earlier -> run.after(earlier.run())).orElse(run);
    }

    static Status status(Outcome outcome) {
        return switch (outcome.stop()) {
            case CONVERGED -> Status.CONVERGED;
            case STALLED -> Status.STALLED;
            case DIVERGED -> Status.DIVERGED;
            case INTERRUPTED -> Status.INTERRUPTED;
        };
    }
}
