package kappaflow.measure.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.search.Roots;

/** The values of one quantity at increasing times. */
@SuppressWarnings("ArrayRecordComponent")
public record Signal(double[] times, double[] values) {
    /** A signal must leave the middle of its range by this part of its amplitude before another crossing counts. */
    private static final double HYSTERESIS = 0.1;

    /** An amplitude under this part of the value is round-off. */
    private static final double STILL = 1e-10;

    public double start() {
        return times[0];
    }

    public double end() {
        return times[times.length - 1];
    }

    /** On the cubic through the nearest samples. */
    double at(double time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return values[found];
        }
        int first = Math.max(0, Math.min(-found - 3, times.length - 4));
        int end = Math.min(first + 4, times.length);
        double sum = 0;
        for (int k = first; k < end; k++) {
            double term = values[k];
            for (int other = first; other < end; other++) {
                term *= other == k ? 1 : (time - times[other]) / (times[k] - times[other]);
            }
            sum += term;
        }
        return sum;
    }

    Figures between(double from, double to) {
        Extent extent = new Extent(from, to);
        for (int k = 0; k < times.length; k++) {
            extent.add(times[k], values[k]);
        }
        return extent.figures();
    }

    public Figures secondHalf() {
        return between(0.5 * (start() + end()), end());
    }

    /** The times at which it rises through the middle of its second half's range. */
    public List<Double> rises() {
        Figures late = secondHalf();
        double middle = 0.5 * (late.min() + late.max());
        double margin = HYSTERESIS * 0.5 * (late.max() - late.min());
        List<Double> rises = new ArrayList<>();
        boolean armed = false;
        for (int k = 1; k < times.length && margin > STILL * Math.abs(middle); k++) {
            armed |= values[k - 1] < middle - margin;
            if (armed && values[k] >= middle) {
                rises.add(Roots.between(time -> at(time) - middle, times[k - 1], times[k]));
                armed = false;
            }
        }
        return rises;
    }

    /** The largest distance between two times from another signal, which is read {@code lag} earlier. */
    public double distance(Signal other, double lag, double from, double to) {
        double largest = 0;
        for (int k = 0; k < times.length; k++) {
            if (times[k] >= from && times[k] <= to) {
                largest = Math.max(largest, Math.abs(values[k] - other.at(times[k] - lag)));
            }
        }
        return largest;
    }

    /** The size of the Fourier coefficient of so many waves between two times. */
    double harmonic(double from, double to, int waves) {
        int samples = 32 * waves;
        double cosines = 0;
        double sines = 0;
        for (int k = 0; k < samples; k++) {
            double value = at(from + (to - from) * k / samples);
            cosines += value * Math.cos(2 * Math.PI * waves * k / samples);
            sines += value * Math.sin(2 * Math.PI * waves * k / samples);
        }
        return Math.hypot(cosines, sines) / samples;
    }

    int samplesAfter(double time) {
        return (int) Arrays.stream(times).filter(sample -> sample > time).count();
    }
}
