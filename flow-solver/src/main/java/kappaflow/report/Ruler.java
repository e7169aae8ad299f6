package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An axis that is linear, logarithmic or a row of words.
 *
 * @param words empty for numbers
 */
record Ruler(ChartAxis axis, List<String> words) {
    private static final int MOST_TICKS = 8;

    record Tick(double value, String label) {}

    /** Holds the values and their error bars. A logarithmic one cuts off a bar at a tenth of its value. */
    static Ruler around(List<String> words, boolean logarithmic, double[] values, double[] errors) {
        if (!words.isEmpty()) {
            return new Ruler(new ChartAxis("", -0.5, words.size() - 0.5), words);
        }
        double[] ends = IntStream.range(0, values.length)
                .mapToObj(k -> DoubleStream.of(
                        values[k],
                        values[k] + errors[k],
                        logarithmic ? Math.max(values[k] - errors[k], values[k] / 10) : values[k] - errors[k]))
                .flatMapToDouble(three -> logarithmic ? three.map(Math::log10) : three)
                .toArray();
        ChartAxis span = ChartAxis.around("", 0.06, ends);
        return new Ruler(new ChartAxis("", span.start(), span.end(), logarithmic), words);
    }

    /** Whether all are positive, and the largest is at least so many times the least. */
    static boolean spans(double[] values, double ratio) {
        double least = Arrays.stream(values).min().orElse(0);
        return least > 0 && Arrays.stream(values).max().orElseThrow() >= ratio * least;
    }

    /** Whether positive values are spread more evenly in their logarithms than as they are. */
    static boolean isGeometric(double[] values) {
        return widestGap(Arrays.stream(values).map(Math::log)) <= widestGap(Arrays.stream(values));
    }

    private static double widestGap(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return IntStream.range(1, sorted.length)
                        .mapToDouble(k -> sorted[k] - sorted[k - 1])
                        .max()
                        .orElse(0)
                / (sorted[sorted.length - 1] - sorted[0]);
    }

    /** From 0 to 1; a value beyond an end stays on it. */
    double fraction(double value) {
        double position = axis.decades() ? Math.log10(Math.max(value, Double.MIN_VALUE)) : value;
        return Math.max(0, Math.min(axis.fraction(position), 1));
    }

    List<Tick> ticks() {
        if (!words.isEmpty()) {
            return IntStream.iterate(0, k -> k < words.size(), k -> k + 1 + (words.size() - 1) / MOST_TICKS)
                    .mapToObj(k -> new Tick(k, words.get(k)))
                    .toList();
        } else if (axis.decades() && axis.length() < 2.5) {
            return withinDecades();
        }
        return axis.ticks(MOST_TICKS).stream()
                .map(tick -> new Tick(axis.decades() ? Math.pow(10, tick) : tick, axis.label(tick)))
                .toList();
    }

    private List<Tick> withinDecades() {
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(axis.start()); decade <= axis.end(); decade++) {
            for (int digit : axis.length() < 1.3 ? List.of(1, 2, 3, 5, 7) : List.of(1, 2, 5)) {
                double position = decade + Math.log10(digit);
                if (position >= axis.start() && position <= axis.end()) {
                    double value = digit * Math.pow(10, decade);
                    ticks.add(new Tick(value, Digits.of(value, 4)));
                }
            }
        }
        return ticks;
    }
}
