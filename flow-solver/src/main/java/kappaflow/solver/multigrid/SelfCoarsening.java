package kappaflow.solver.multigrid;

import kappaflow.solver.Level;

/** A level that derives coarse equations of its own. The coarser levels then serve only to start it. */
public interface SelfCoarsening extends Level {
    /** One whole cycle. Needs a current defect. Returns the work in passes over this grid. */
    double cycle(Cycle method);

    /**
     * Whether the current defect adds up to no more than this part of what passes through the domain. A level whose
     * norm vouches for that by itself says yes.
     */
    boolean conserves(double tolerance);
}
