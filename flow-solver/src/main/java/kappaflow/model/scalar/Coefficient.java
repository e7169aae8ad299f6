package kappaflow.model.scalar;

import kappaflow.mesh.SpatialFunction;

/** A function of (x, y) that knows whether it is the same everywhere. */
public record Coefficient(SpatialFunction values, boolean isConstant) {
    public static final Coefficient ZERO = of(0);

    public static Coefficient of(double value) {
        return new Coefficient((x, y, z) -> value, true);
    }

    public double at(double x, double y) {
        return values.value(x, y, 0);
    }

    public boolean isZero() {
        return isConstant && at(0, 0) == 0;
    }
}
