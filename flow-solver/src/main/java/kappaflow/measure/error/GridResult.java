package kappaflow.measure.error;

import java.util.List;
import kappaflow.measure.quantity.ProfileResult;
import kappaflow.measure.quantity.Results;

/**
 * The results on one grid, with their iteration errors.
 *
 * @param grid its cell counts, such as "64 x 32"
 * @param quantityErrors the iteration error of each quantity
 * @param profileErrors that of each profile, the largest over its rows
 */
public record GridResult(
        String grid,
        int cells,
        int dimension,
        Results results,
        List<Double> quantityErrors,
        List<Double> profileErrors) {
    /**
     * The part of the difference between two grids that iteration may leave; the next difference is 4 to 8 times less.
     */
    private static final double SETTLED = 0.02;

    /** Whether every iteration error is well under the difference from the next coarser grid. */
    public boolean isSettledAgainst(GridResult coarser) {
        for (int k = 0; k < quantityErrors.size(); k++) {
            if (quantityErrors.get(k) > SETTLED * Math.abs(value(k) - coarser.value(k))) {
                return false;
            }
        }
        for (int k = 0; k < profileErrors.size(); k++) {
            if (profileErrors.get(k) > SETTLED * profile(k).distanceTo(coarser.profile(k))) {
                return false;
            }
        }
        return true;
    }

    double value(int quantity) {
        return results.quantities().get(quantity).value();
    }

    ProfileResult profile(int index) {
        return results.profiles().get(index);
    }

    /** The size of this grid's cells over that of another's. */
    double spacingOver(GridResult finest) {
        double ratio = (double) finest.cells / cells;
        return dimension == 3 ? Math.cbrt(ratio) : Math.sqrt(ratio);
    }
}
