package kappaflow.report;

import java.util.ArrayList;
import java.util.List;

/**
 * One direction of a plot. It runs from {@code start} to {@code end}, which may be the smaller.
 *
 * @param decades whether its values are logarithms, labelled as powers of ten
 */
record ChartAxis(String title, double start, double end, boolean decades) {
    private static final double[] ROUND = {1, 2, 5, 10};

    /** Larger numbers come only from a run that blew up, and their differences would overflow. */
    static final double HUGE = 1e150;

    ChartAxis(String title, double start, double end) {
        this(title, start, end, false);
    }

    /** Holds the finite values, with a margin of that part of their range at both ends. */
    static ChartAxis around(String title, double margin, double[]... series) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] values : series) {
            for (double value : values) {
                if (Math.abs(value) < HUGE) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
        }
        if (low > high) {
            return new ChartAxis(title, 0, 1);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > 1e-9 * size + 1 / HUGE ? margin * (high - low) : size > 1 / HUGE ? 1e-3 * size : 1;
        return new ChartAxis(title, low - room, high + room);
    }

    /** The least of 1, 2 or 5 times a power of ten that is not under {@code least}. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        int k = 0;
        while (k < ROUND.length - 1 && ROUND[k] * power < least * (1 - 1e-9)) {
            k++;
        }
        return ROUND[k] * power;
    }

    ChartAxis reversed() {
        return new ChartAxis(title, end, start, decades);
    }

    double length() {
        return Math.abs(end - start);
    }

    /** 0 at the start and 1 at the end. */
    double fraction(double value) {
        return (value - start) / (end - start);
    }

    /** Round values that cut it into {@code most} parts or fewer; but at least two, which give the scale. */
    List<Double> ticks(int most) {
        double step = Math.max(roundStep(length() / most), decades ? 1 : 0);
        double first = Math.ceil(Math.min(start, end) / step - 1e-6);
        List<Double> ticks = new ArrayList<>();
        for (int k = 0; k <= most && first + k <= Math.max(start, end) / step + 1e-6; k++) {
            ticks.add((first + k) * step);
        }
        return ticks.size() < 2 && most < 5 ? ticks(most + 1) : ticks;
    }

    String label(double tick) {
        return decades ? "1e" + Digits.of(tick, 4) : Digits.of(tick, 12);
    }

    /** As many ticks as fit side by side on a phone. */
    List<Double> ticksAlong(int characters) {
        for (int most = 7; ; most--) {
            List<Double> ticks = ticks(most);
            if (most == 2 || ticks.size() * (longestLabel(ticks) + 2) <= characters) {
                return ticks;
            }
        }
    }

    int longestLabel(List<Double> ticks) {
        int longest = 1;
        for (double tick : ticks) {
            longest = Math.max(longest, label(tick).length());
        }
        return longest;
    }
}
