package kappaflow.solver.time;

import java.util.Arrays;

/** The solution at the end of a step or a stage. Moments are used again and again, so that steps make no garbage. */
final class TimeLevel {
    final double[][] state;

    /** What the control volumes hold, as the scheme has added it up. */
    final double[][] stored;

    /** Its derivative by the time. */
    final double[][] slope;

    double time;

    /** The length of the step that led here. Equal steps have equal lengths, which differences of times would not. */
    double step;

    /** With planes of the same shape. */
    TimeLevel(double[][] like) {
        state = new double[like.length][like[0].length];
        stored = new double[like.length][like[0].length];
        slope = new double[like.length][like[0].length];
    }

    static void copy(double[][] from, double[][] to) {
        for (int k = 0; k < from.length; k++) {
            System.arraycopy(from[k], 0, to[k], 0, from[k].length);
        }
    }

    static void clear(double[][] planes) {
        Arrays.stream(planes).forEach(plane -> Arrays.fill(plane, 0));
    }

    /** to += weight * from. */
    static void add(double weight, double[][] from, double[][] to) {
        for (int k = 0; k < from.length; k++) {
            double[] term = from[k];
            double[] sum = to[k];
            for (int at = 0; at < sum.length; at++) {
                sum[at] += weight * term[at];
            }
        }
    }

    /** to += weight * (first - second), which adds nothing at all where the two agree. */
    static void addDifference(double weight, double[][] first, double[][] second, double[][] to) {
        for (int k = 0; k < to.length; k++) {
            double[] plus = first[k];
            double[] minus = second[k];
            double[] sum = to[k];
            for (int at = 0; at < sum.length; at++) {
                sum[at] += weight * (plus[at] - minus[at]);
            }
        }
    }
}
