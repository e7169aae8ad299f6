package kappaflow.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.message.Warning;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.Results;
import kappaflow.output.HistoryRow;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.output.TimeRecord;
import kappaflow.output.Unknowns;
import kappaflow.setup.Setup;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;

/** Turns the solver's state on one mesh into fields, records and checkpoints, and keeps the clock. */
final class RunRecorder {
    private final Setup setup;
    private final Solver solver;
    private final RunContext context;
    private final long start;
    private long reportingNanos;

    /** {@code start} is the {@link System#nanoTime} at which the work began. */
    RunRecorder(Setup setup, Solver solver, RunContext context, long start) {
        this.setup = setup;
        this.solver = solver;
        this.context = context;
        this.start = start;
    }

    Fields fields() {
        return setup.measurer().fields(solver.blocks());
    }

    /** Leaves out time that went into measuring and printing, and so is not the solver's. */
    void discount(long nanos) {
        reportingNanos += nanos;
    }

    /** The wall time so far. */
    double seconds() {
        return 1e-9 * (System.nanoTime() - start - reportingNanos);
    }

    /** Writes a checkpoint, if one is due. */
    void offerCheckpoint(Computation computation) {
        context.folder()
                .ifPresent(folder -> context.checkpoints().offer(() -> {
                    Unknowns unknowns = computation.unknowns();
                    Fields fields = fields();
                    return folder.checkpoint(computation.soFar(fields), fields, unknowns, context::note);
                }));
    }

    RunRecord record(
            Outcome outcome,
            double seconds,
            List<HistoryRow> history,
            Results results,
            Assessment assessment,
            Optional<TimeRecord> time) {
        return new RunRecord(
                status(outcome),
                outcome,
                setup.problem().domain().mesh().cells(),
                seconds,
                history,
                results,
                assessment,
                setup.spec().resolvedText(),
                time,
                warnings(outcome).stream().map(Warning::text).toList());
    }

    private List<Warning> warnings(Outcome outcome) {
        List<Warning> all = new ArrayList<>(setup.warnings());
        if (outcome.stop() == Stop.CONVERGED && solver.sawUnrest()) {
            all.add(new Warning(
                    setup.spec().mesh().location(),
                    "this steady state may be unstable: marched in time, the flow did not settle",
                    "Run the case with [time]."));
        }
        return all;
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
