package kappaflow.mesh;

/** A number at each point of space. On a 2D mesh it is asked at z = 0. */
@FunctionalInterface
public interface SpatialFunction {
    SpatialFunction ZERO = (x, y, z) -> 0;

    double value(double x, double y, double z);

    default double value(Point point) {
        return value(point.x(), point.y(), point.z());
    }

    /** At the centre of a face. */
    default double value(Face face) {
        return value(face.x(), face.y(), face.z());
    }
}
