package kappaflow.run;

import java.util.List;
import java.util.Optional;
import kappaflow.measure.error.GridResult;
import kappaflow.measure.field.Fields;
import kappaflow.output.RunRecord;
import kappaflow.output.Unknowns;
import kappaflow.setup.Setup;

/** The finished solve of a case on one mesh, steady or in time, with its error bars. */
record MeshRun(RunRecord record, Fields fields, Unknowns unknowns, Handover handover) {
    /**
     * What a run leaves to that on the mesh with twice the cells each way. It holds little of the run's memory.
     *
     * @param grids finest first
     */
    record Handover(Solver.State state, List<GridResult> grids, RunRecord record) {}

    /** The work, time and history of a run on the mesh before count as this one's. */
    static MeshRun solve(Setup setup, Optional<Restart> restart, Optional<Handover> before, RunContext context) {
        long start = System.nanoTime();
        try (Solver solver =
                new Solver(setup.problem(), setup.plan(), context.options().threads())) {
            RunRecorder recorder = new RunRecorder(setup, solver, context, start);
            Computation computation = setup.spec().time().isPresent()
                    ? new UnsteadyComputation(setup, solver, recorder, restart, context)
                    : new SteadyComputation(setup, solver, recorder, before, context);
            computation.solve(restart, () -> recorder.offerCheckpoint(computation));
            Unknowns unknowns = computation.unknowns();
            Fields fields = recorder.fields();
            RunRecord own = computation.assessed(fields);
            RunRecord all = before.map(earlier -> own.after(earlier.record())).orElse(own);
            return new MeshRun(all, fields, unknowns, new Handover(solver.state(), computation.grids(), all));
        }
    }
}
