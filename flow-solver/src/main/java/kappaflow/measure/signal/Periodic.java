package kappaflow.measure.signal;

import java.util.List;
import java.util.Map;
import kappaflow.casefile.Statistic;

/**
 * A quantity that ends up periodic.
 *
 * @param errors the bar of each of the {@link #KINDS} that has one
 */
public record Periodic(Oscillation oscillation, Map<Statistic.Kind, Double> errors) {
    /** The figures that every periodic quantity gets. */
    public static final List<Statistic.Kind> KINDS = List.of(
            Statistic.Kind.MEAN,
            Statistic.Kind.AMPLITUDE,
            Statistic.Kind.FREQUENCY,
            Statistic.Kind.MIN,
            Statistic.Kind.MAX);

    public double value(Statistic.Kind kind) {
        return oscillation.figures().of(kind);
    }

    /** NaN where there is no bar. */
    public double error(Statistic.Kind kind) {
        return errors.getOrDefault(kind, Double.NaN);
    }
}
