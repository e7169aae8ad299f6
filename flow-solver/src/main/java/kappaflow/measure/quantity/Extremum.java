package kappaflow.measure.quantity;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kappaflow.mesh.Point;
import kappaflow.search.Maxima;

/** The least or greatest value of a field, and where it is. */
public record Extremum(double value, Point position) {
    /** The greater for sign 1 and the lesser for -1. NaN wins, so that it is never hidden. */
    public static boolean beats(double value, double best, int sign) {
        return Double.isNaN(value) || sign * value > sign * best;
    }

    /**
     * Climbs from here to a local maximum for sign 1, or a minimum for -1.
     *
     * @param cell the size of a cell along each axis; 0 where the search must not move
     * @param admit moves a trial position into the region that is searched
     * @param function NaN where a position does not count
     */
    Extremum refined(Point cell, int sign, UnaryOperator<Point> admit, ToDoubleFunction<Point> function) {
        List<Point> steps = IntStream.range(0, 3)
                .filter(axis -> cell.get(axis) > 0)
                .mapToObj(axis -> Point.axis(axis).times(0.5 * cell.get(axis)))
                .toList();
        Function<double[], Point> place = moves -> {
            Point trial = position;
            for (int k = 0; k < moves.length; k++) {
                trial = trial.plus(steps.get(k).times(moves[k]));
            }
            return admit.apply(trial);
        };
        Point top = place.apply(Maxima.near(steps.size(), moves -> sign * function.applyAsDouble(place.apply(moves))));
        double found = function.applyAsDouble(top);
        return sign * found > sign * value ? new Extremum(found, top) : this;
    }

    /** The index of the first value that no other beats. */
    public static int best(double[] values, int sign) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = beats(values[k], values[best], sign) ? k : best;
        }
        return best;
    }
}
