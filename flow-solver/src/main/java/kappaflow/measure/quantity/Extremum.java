package kappaflow.measure.quantity;

import kappaflow.mesh.Point;

/** The least or greatest value of a field, and where it is. */
public record Extremum(double value, Point position) {
    /** The greater for sign 1 and the lesser for -1. NaN wins, so that it is never hidden. */
    public static boolean beats(double value, double best, int sign) {
        return Double.isNaN(value) || sign * value > sign * best;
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
