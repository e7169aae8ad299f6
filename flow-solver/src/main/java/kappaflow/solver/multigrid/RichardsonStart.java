package kappaflow.solver.multigrid;

import kappaflow.solver.Level;
import kappaflow.solver.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Richardson's extrapolation for the start of the next grid. What the cycles changed on one grid is the error of the
 * grid before and of its interpolation, less this grid's own. Both are of second order, so the next grid will change by
 * a quarter as much, and that is added beforehand.
 */
final class RichardsonStart {
    private static final double SHARE = 0.25;

    /** On coarser grids the errors do not follow their order yet. */
    private static final int FEWEST_CELLS = 1000;

    private @Nullable Snapshot interpolated;

    /**
     * Interpolates from {@code coarse}, which must have been the last call's {@code fine}, and whose state it changes.
     *
     * @param solved whether the coarse grid's cycles went well
     * @param again whether there is a grid after {@code fine}
     */
    void interpolate(Level coarse, Level fine, boolean solved, boolean again) {
        Snapshot before = interpolated;
        interpolated = null;
        boolean foresees = before != null && solved && coarse.cells() >= FEWEST_CELLS;
        if (again || !foresees) {
            fine.interpolate();
        }
        if (again) {
            interpolated = new Snapshot(fine.state());
            interpolated.save();
        }
        if (before != null && foresees) {
            for (int k = 0; k < coarse.state().length; k++) {
                double[] now = coarse.state()[k];
                double[] start = before.plane(k);
                for (int at = 0; at < now.length; at++) {
                    now[at] += SHARE * (now[at] - start[at]);
                }
            }
            fine.interpolate();
        }
    }
}
