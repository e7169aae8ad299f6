package kappaflow.api;

import java.util.OptionalDouble;
import kappaflow.run.console.ProgressLine;

/** Where a solve stands. A steady one works its way up from a coarse grid to the case's own. */
public final class Progress {
    private final ProgressLine step;

    Progress(ProgressLine step) {
        this.step = step;
    }

    /** The size of the present grid, for people to read, such as "64 x 32". */
    public String grid() {
        return step.grid();
    }

    /** The cycles made on the present grid; 0 on arrival. They count on from one time step to the next. */
    public int cycle() {
        return step.cycle();
    }

    /** The time that has been reached; empty in a steady run. */
    public OptionalDouble time() {
        return Double.isNaN(step.time()) ? OptionalDouble.empty() : OptionalDouble.of(step.time());
    }

    /** The norm of the residual after the last cycle. */
    public double residual() {
        return step.residual();
    }

    /** The line that {@code kappaflow run} prints. Its form may change. */
    @Override
    public String toString() {
        return step.describe();
    }
}
