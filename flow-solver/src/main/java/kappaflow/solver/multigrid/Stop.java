package kappaflow.solver.multigrid;

/** Why a solve ended. */
public enum Stop {
    CONVERGED,
    /** The residual stopped falling, or the cycles ran out. */
    STALLED,
    /** The residual grew or stopped being finite. */
    DIVERGED,
    /** The monitor asked to stop. */
    INTERRUPTED
}
