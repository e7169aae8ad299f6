package kappaflow.api;

import java.util.OptionalDouble;
import kappaflow.measure.error.Estimate;

/** The number that a {@code [[quantity]]} asks for, with its error bar. */
public final class Quantity {
    private final double value;
    private final Estimate estimate;
    private final String text;

    Quantity(double value, Estimate estimate, String text) {
        this.value = value;
        this.estimate = estimate;
        this.text = text;
    }

    /** NaN where there is none, as for a level that is never crossed. */
    public double value() {
        return value;
    }

    /** Bounds the value's distance from the grid-converged one. Empty where no honest estimate exists. */
    public OptionalDouble error() {
        return known(estimate.error());
    }

    /** The best guess at the grid-converged value, where there is one. */
    public OptionalDouble extrapolated() {
        return known(estimate.extrapolated());
    }

    /** The value and its bar, for people to read. Its form may change. */
    @Override
    public String toString() {
        return estimate.reason().isEmpty() ? text : text + " (" + estimate.reason() + ")";
    }

    private static OptionalDouble known(double number) {
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
