package kappaflow.run;

import java.util.List;
import java.util.Optional;
import kappaflow.measure.error.GridResult;
import kappaflow.measure.field.Fields;
import kappaflow.output.RunRecord;
import kappaflow.output.Unknowns;

/** How a run gets to its answer on one mesh: straight to the steady state, or step by step in time. */
interface Computation {
    /** Solves, and leaves the solver with the state to keep. {@code worthSaving} hears of each state to go on from. */
    void solve(Optional<Restart> restart, Runnable worthSaving);

    /** What a restart needs of the state to keep. After this call, the solver shows that state. */
    Unknowns unknowns();

    /** The record for a checkpoint, of a run that has not ended. */
    RunRecord soFar(Fields fields);

    /** The record of the finished run, with its error bars, for which coarser grids may be solved. */
    RunRecord assessed(Fields fields);

    /** What a run on a finer mesh need not measure again, finest first. */
    default List<GridResult> grids() {
        return List.of();
    }
}
