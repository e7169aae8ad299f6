package kappaflow.model.scalar;

import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;

/** A function of the position that knows whether it is the same everywhere. */
public record Coefficient(SpatialFunction values, boolean isConstant) {
    public static final Coefficient ZERO = of(0);

    public static Coefficient of(double value) {
        return new Coefficient((x, y, z) -> value, true);
    }

    public double at(Point point) {
        return values.value(point);
    }

    public boolean isZero() {
        return isConstant && at(Point.ZERO) == 0;
    }
}
