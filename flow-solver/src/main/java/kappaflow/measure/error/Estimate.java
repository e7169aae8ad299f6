package kappaflow.measure.error;

import java.util.List;

/**
 * How far one quantity may be from its grid-converged value. A number that is not known is NaN.
 *
 * @param grids the last grids, coarsest first and the run's own last
 * @param order observed on the last three grids; NaN where they do not converge monotonically
 * @param extrapolated the best guess at the grid-converged value
 * @param error bounds the distance of the last value from the grid-converged one, iteration error included
 * @param reason why there is no error bar or, beside one, why it was widened; else empty
 */
public record Estimate(List<OnGrid> grids, double order, double extrapolated, double error, String reason) {
    /**
     * The quantity on one grid.
     *
     * @param grid its cell counts, such as "64 x 32"
     * @param spacing the size of its cells over that on the run's own grid
     * @param iterationError how much more cycles might change the value
     */
    public record OnGrid(String grid, int cells, double spacing, double value, double iterationError) {}

    static Estimate none(List<OnGrid> grids, String reason) {
        return new Estimate(grids, Double.NaN, Double.NaN, Double.NaN, reason);
    }

    public boolean hasBar() {
        return Double.isFinite(error);
    }
}
