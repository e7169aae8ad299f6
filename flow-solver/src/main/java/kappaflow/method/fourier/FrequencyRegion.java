package kappaflow.method.fourier;

import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kappaflow.search.Maxima;

/** A rectangle with its edges, or a line if bottom and top are equal, in which to look for a function's maximum. */
public record FrequencyRegion(double left, double right, double bottom, double top) {
    private static final int INTERVALS = 48;
    private static final int MOST_PEAKS = 6;

    /** A place as parts of the region's sides, and the value there. */
    private record Sample(double u, double v, double value) {}

    /** Samples a lattice and climbs from its highest peaks. A value that is not a number is a pole. */
    public double largest(DoubleBinaryOperator function) {
        int width = INTERVALS + 1;
        Sample[] lattice = IntStream.range(0, top > bottom ? width * width : width)
                .mapToObj(k -> sample(function, part(k % width), part(k / width)))
                .toArray(Sample[]::new);
        return IntStream.range(0, lattice.length)
                .filter(k -> IntStream.of(
                                k % width > 0 ? k - 1 : k, k % width < INTERVALS ? k + 1 : k, k - width, k + width)
                        .noneMatch(n -> n >= 0 && n < lattice.length && lattice[n].value() > lattice[k].value()))
                .mapToObj(k -> lattice[k])
                .sorted(Comparator.comparingDouble(Sample::value).reversed())
                .limit(MOST_PEAKS)
                .mapToDouble(peak -> climb(function, peak))
                .reduce(0, Math::max);
    }

    private static double part(int index) {
        return (double) index / INTERVALS;
    }

    private double climb(DoubleBinaryOperator function, Sample start) {
        double step = part(1) / 2;
        ToDoubleFunction<double[]> height =
                moves -> sample(function, start.u() + step * moves[0], start.v() + step * moves[1])
                        .value();
        return height.applyAsDouble(Maxima.near(2, height));
    }

    private Sample sample(DoubleBinaryOperator function, double u, double v) {
        double insideU = Math.max(0, Math.min(u, 1));
        double insideV = Math.max(0, Math.min(v, 1));
        double value = function.applyAsDouble(left + insideU * (right - left), bottom + insideV * (top - bottom));
        return new Sample(insideU, insideV, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
    }
}
