package kappaflow.measure.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import kappaflow.mesh.Point;

/**
 * Climbs to a local extremum without derivatives. It tries the neighbours of the best position on a small grid round
 * it, and halves that grid when none is better.
 */
final class CompassSearch {
    /** The search ends at steps of this part of a cell. */
    private static final double SMALLEST_STEP = 1e-7;

    private static final int MOST_STEPS = 400;

    private CompassSearch() {}

    /**
     * The maximum for sign 1 and the minimum for -1.
     *
     * @param cell the size of a cell along each axis; 0 where the search must not move
     * @param admit moves a trial position into the region that is searched
     * @param function NaN where a position does not count
     */
    static Extremum from(
            Extremum start, Point cell, int sign, UnaryOperator<Point> admit, ToDoubleFunction<Point> function) {
        List<Point> steps = steps(cell);
        Extremum best = start;
        double size = 0.5;
        for (int round = 0; round < MOST_STEPS && size > SMALLEST_STEP; round++) {
            Extremum before = best;
            for (Point step : steps) {
                Point trial = admit.apply(before.position().plus(step.times(size)));
                double value = function.applyAsDouble(trial);
                if (sign * value > sign * best.value()) {
                    best = new Extremum(value, trial);
                }
            }
            size *= sign * best.value() > sign * before.value() ? 1 : 0.5;
        }
        return best;
    }

    private static List<Point> steps(Point cell) {
        List<Point> steps = new ArrayList<>();
        for (int n = 0; n < 27; n++) {
            int i = n % 3 - 1;
            int j = n / 3 % 3 - 1;
            int k = n / 9 - 1;
            if ((i == 0 || cell.x() > 0) && (j == 0 || cell.y() > 0) && (k == 0 || cell.z() > 0)) {
                steps.add(new Point(i * cell.x(), j * cell.y(), k * cell.z()));
            }
        }
        return steps;
    }
}
