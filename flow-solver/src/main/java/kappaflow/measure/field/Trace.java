package kappaflow.measure.field;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import kappaflow.measure.locate.SamplePath;
import kappaflow.measure.quantity.Extremum;
import kappaflow.search.Maxima;

/** A field along a {@link SamplePath}. */
public final class Trace {

    private final SamplePath path;
    private final double[] stations;
    private final double[] values;
    private final DoubleUnaryOperator between;

    /** From the values at the stations, and the value at any arc length. */
    public Trace(SamplePath path, double[] values, DoubleUnaryOperator between) {
        this.path = path;
        this.values = values;
        this.between = between;
        stations = path.stations();
    }

    public SamplePath path() {
        return path;
    }

    public double atStation(int station) {
        return values[station];
    }

    public double at(double arc) {
        return between.applyAsDouble(arc);
    }

    /** For a magnitude, which extrapolation may take below 0. */
    Trace atLeastZero() {
        return new Trace(
                path, Arrays.stream(values).map(value -> Math.max(0, value)).toArray(), arc -> Math.max(0, at(arc)));
    }

    /** Over the arc length. */
    public double integral() {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += path.weight(k) * values[k];
        }
        return sum;
    }

    /** The maximum for sign 1 and the minimum for -1. */
    public Extremum extremum(int sign) {
        return refine(Extremum.best(values, sign), sign);
    }

    /** The same between the neighbours of one station. */
    public Extremum extremumNear(int station, int sign) {
        int best = station;
        for (int k = Math.max(station - 1, 0); k <= Math.min(station + 1, values.length - 1); k++) {
            best = Extremum.beats(values[k], values[best], sign) ? k : best;
        }
        return refine(best, sign);
    }

    /** A search on both sides of the best station. */
    private Extremum refine(int best, int sign) {
        double low = stations[Math.max(best - 1, 0)];
        double high = stations[Math.min(best + 1, values.length - 1)];
        double inner = Maxima.between(arc -> sign * at(arc), low, high);
        double innerValue = at(inner);
        return Extremum.beats(innerValue, values[best], sign)
                ? new Extremum(innerValue, path.point(inner))
                : new Extremum(values[best], path.point(stations[best]));
    }
}
