package kappaflow.measure.quantity;

import java.util.Optional;
import kappaflow.casefile.QuantitySpec;
import kappaflow.mesh.Point;

/**
 * A measured quantity.
 *
 * @param value NaN where there is none
 * @param position of an extremum or a crossing
 * @param whyMissing empty where the value is finite
 */
public record QuantityResult(QuantitySpec spec, double value, Optional<Point> position, String whyMissing) {
    static final String NOT_FINITE = "the solution is not finite there";

    public static QuantityResult of(QuantitySpec spec, double value) {
        return Double.isFinite(value)
                ? new QuantityResult(spec, value, Optional.empty(), "")
                : missing(spec, NOT_FINITE);
    }

    public static QuantityResult of(QuantitySpec spec, double value, Point position) {
        return Double.isFinite(value)
                ? new QuantityResult(spec, value, Optional.of(position), "")
                : missing(spec, NOT_FINITE);
    }

    public static QuantityResult missing(QuantitySpec spec, String why) {
        return new QuantityResult(spec, Double.NaN, Optional.empty(), why);
    }

    public boolean isCheck() {
        return spec.expectation().isPresent();
    }

    /** False only for a check that is missed. A check without a value is missed. */
    public boolean passed() {
        return spec.expectation()
                .map(expected -> Math.abs(value - expected.value())
                        <= expected.tolerance().around(expected.value()))
                .orElse(true);
    }
}
