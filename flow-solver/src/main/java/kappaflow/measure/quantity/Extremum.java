package kappaflow.measure.quantity;

import kappaflow.mesh.Point;

/** The least or greatest value of a field, and where it is. */
public record Extremum(double value, Point position) {
    /** The greater for sign 1 and the lesser for -1. NaN wins, so that it is never hidden. */
    public static boolean beats(double value, double best, int sign) {
        return Double.isNaN(value) || sign * value > sign * best;
    }
}
