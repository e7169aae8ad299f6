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
import kappaflow.output.RunFolder;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.output.Unknowns;
import kappaflow.run.study.CoarserGrids;
import kappaflow.run.study.GridRecorder;
import kappaflow.setup.Setup;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;

/** Full multigrid to the steady state. The grids that it passes give the error bars. */
final class SteadyComputation implements Computation {
    private final Setup setup;
    private final Solver solver;
    private final RunRecorder recorder;
    private final RunContext context;
    private final Optional<MeshRun.Handover> before;
    private final GridRecorder measured;
    private final Tracker tracker;

    /** Finest first; empty until the solve has converged. */
    private final List<GridResult> grids = new ArrayList<>();

    private Optional<Outcome> ended = Optional.empty();
    private double seconds;

    SteadyComputation(
            Setup setup, Solver solver, RunRecorder recorder, Optional<MeshRun.Handover> before, RunContext context) {
        this.setup = setup;
        this.solver = solver;
        this.recorder = recorder;
        this.before = before;
        this.context = context;
        measured = new GridRecorder(
                setup.measurer(),
                solver,
                CoarserGrids.depth(solver.domains()),
                before.map(MeshRun.Handover::grids).orElse(List.of()));
        tracker = new Tracker(setup, solver, measured, context, recorder::discount);
    }

    @Override
    public void solve(Optional<Restart> restart, Runnable worthSaving) {
        tracker.atBest(worthSaving);
        Outcome outcome = restart.map(this::solveFrom)
                .orElseGet(() -> solver.solve(tracker, before.map(MeshRun.Handover::state)));
        if (outcome.stop() == Stop.CONVERGED) {
            CoarserGrids coarser = new CoarserGrids(
                    setup, solver.domains(), measured, context.options().threads(), context.log());
            grids.add(measured.result(0).orElseThrow());
            grids.addAll(coarser.results());
            outcome = outcome.withSweeps(outcome.sweeps() + coarser.sweeps());
        }
        ended = Optional.of(outcome);
        seconds = recorder.seconds();
    }

    private Outcome solveFrom(Restart restart) {
        int first = setup.measures() ? CoarserGrids.depth(solver.domains()) - 1 : 0;
        return solver.solve(tracker, restart, restart.statesEquationsOf(setup.spec()), first, continues -> {
            context.note(restart.describe(solver.mesh(0), continues));
            context.folder().filter(folder -> continues).ifPresent(RunFolder::continues);
            tracker.continueFrom(continues ? restart.history() : List.of());
        });
    }

    @Override
    public Unknowns unknowns() {
        return tracker.unknowns(ended.orElseGet(tracker::soFar));
    }

    @Override
    public RunRecord soFar(Fields fields) {
        return record(tracker.soFar(), recorder.seconds(), fields);
    }

    @Override
    public RunRecord assessed(Fields fields) {
        return record(ended.orElseThrow(), seconds, fields);
    }

    @Override
    public List<GridResult> grids() {
        return List.copyOf(grids);
    }

    private RunRecord record(Outcome outcome, double taken, Fields fields) {
        Status status = RunRecorder.status(outcome);
        Results results = grids.isEmpty()
                ? setup.measurer().measure(solver.blocks())
                : grids.get(0).results();
        List<Balance> balances = Balances.of(fields, setup.problem());
        List<GridResult> coarsestFirst = new ArrayList<>(grids);
        Collections.reverse(coarsestFirst);
        Assessment assessment = status == Status.CONVERGED
                ? GridStudy.assess(
                        coarsestFirst, fields, setup.problem().scheme().order(), balances)
                : Assessment.none(results, balances, "no error bar, as the run " + status.verb());
        return recorder.record(outcome, taken, tracker.history(), results, assessment, Optional.empty());
    }
}
