package kappaflow.scheme.solution;

import java.util.Arrays;

/**
 * The cubic through four neighbouring values, with its curvature limited so that it does not overshoot at a shock:
 *
 * <pre>f(s) = line through the interval's ends + (s - left) (s - right) (d0 + (d1 - d0) (s - s0) / (s3 - s0))</pre>
 *
 * <p>d0 and d1 are the two second divided differences. Both become zero where they disagree in sign, and neither stays
 * above twice the other. So the error is of fourth order in smooth data, and of third order at an inflection.
 */
public final class Cubic {
    /** The most values that one cubic needs. */
    public static final int WIDTH = 4;

    private Cubic() {}

    /** The interval of increasing abscissae that holds s, or the one at the nearer end. */
    public static int interval(double[] abscissae, double s) {
        int found = Arrays.binarySearch(abscissae, s);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, abscissae.length - 2));
    }

    /** The first of the values that the cubic of an interval needs. */
    public static int first(double[] abscissae, int interval) {
        return Math.max(0, Math.min(interval - 1, abscissae.length - WIDTH));
    }

    /** The value at s, given one value for each abscissa. */
    public static double at(double[] abscissae, double[] values, double s) {
        int interval = interval(abscissae, s);
        return at(abscissae, interval, s, values, first(abscissae, interval), 1);
    }

    /**
     * The value at s in an interval, whose {@link #first} value is at {@code offset} and the others {@code stride}
     * apart.
     */
    public static double at(double[] abscissae, int interval, double s, double[] values, int offset, int stride) {
        return new Station(abscissae, interval, s).value(values, offset, stride);
    }

    /** What the value at one s needs of the abscissae, for the many lines of a grid that share them. */
    public static final class Station {
        private final int first;
        private final int left;
        private final int count;
        private final double part;
        private final double bubble;
        private final double blend;

        /** The weights of the three differences between the values in d0 and in d1. */
        private final double lowInFirst;

        private final double middleInFirst;
        private final double middleInSecond;
        private final double highInSecond;

        public Station(double[] abscissae, int interval, double s) {
            first = Cubic.first(abscissae, interval);
            left = interval - first;
            count = Math.min(WIDTH, abscissae.length);
            part = (s - abscissae[interval]) / (abscissae[interval + 1] - abscissae[interval]);
            bubble = (s - abscissae[interval]) * (s - abscissae[interval + 1]);
            double low = abscissae[first + 1] - abscissae[first];
            double middle = count > 2 ? abscissae[first + 2] - abscissae[first + 1] : 1;
            double high = count > 3 ? abscissae[first + 3] - abscissae[first + 2] : 1;
            blend = (s - abscissae[first]) / (low + middle + high);
            lowInFirst = 1 / (low * (low + middle));
            middleInFirst = 1 / (middle * (low + middle));
            middleInSecond = 1 / (middle * (middle + high));
            highInSecond = 1 / (high * (middle + high));
        }

        /** The number of its first value. */
        public int first() {
            return first;
        }

        /** That value is at {@code offset}, and the others are {@code stride} apart. */
        public double value(double[] values, int offset, int stride) {
            double onLeft = values[offset + left * stride];
            double onRight = values[offset + (left + 1) * stride];
            if (!(part > 0 && part < 1)) {
                return part <= 0 ? onLeft : onRight;
            }
            double line = onLeft + (onRight - onLeft) * part;
            if (count < WIDTH - 1) {
                return line;
            }
            double middle = values[offset + 2 * stride] - values[offset + stride];
            double curvature = middle * middleInFirst - (values[offset + stride] - values[offset]) * lowInFirst;
            if (count == WIDTH) {
                double next = (values[offset + 3 * stride] - values[offset + 2 * stride]) * highInSecond
                        - middle * middleInSecond;
                curvature = (1 - blend) * limited(curvature, next) + blend * limited(next, curvature);
            }
            return line + bubble * curvature;
        }
    }

    /** The value at an s before the first of four abscissae. */
    static double before(double[] abscissae, double[] values, double s) {
        double near = secondDifference(abscissae, 0, values);
        double far = secondDifference(abscissae, 1, values);
        double weight = (s - abscissae[2]) / (abscissae[3] - abscissae[0]);
        double curvature = (1 - weight) * limited(near, far) + weight * limited(far, near);
        double slope = (values[1] - values[0]) / (abscissae[1] - abscissae[0]);
        return values[0] + (s - abscissae[0]) * (slope + (s - abscissae[1]) * curvature);
    }

    private static double secondDifference(double[] abscissae, int k, double[] values) {
        double before = abscissae[k + 1] - abscissae[k];
        double after = abscissae[k + 2] - abscissae[k + 1];
        return ((values[k + 2] - values[k + 1]) * before - (values[k + 1] - values[k]) * after)
                / (before * after * (before + after));
    }

    private static double limited(double own, double other) {
        if (own * other <= 0) {
            return 0;
        }
        return Math.abs(own) <= 2 * Math.abs(other) ? own : 2 * other;
    }
}
