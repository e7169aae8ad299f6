package kappaflow.mesh;

import java.util.List;

/** A point or a vector. On a 2D mesh, z is 0. */
public record Point(double x, double y, double z) {
    public static final Point ZERO = new Point(0, 0, 0);

    /** In the plane z = 0. */
    public Point(double x, double y) {
        this(x, y, 0);
    }

    /** The unit vector along x (axis 0), y (1) or z (2). */
    public static Point axis(int axis) {
        return new Point(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    /** From two or three components. */
    public static Point of(List<Double> components) {
        return new Point(components.get(0), components.get(1), components.size() > 2 ? components.get(2) : 0);
    }

    /** The component along x (axis 0), y (1) or z (2). */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(factor * x, factor * y, factor * z);
    }

    /** The point that lies a fraction of the way to another. */
    public Point towards(Point other, double fraction) {
        return new Point(x + fraction * (other.x - x), y + fraction * (other.y - y), z + fraction * (other.z - z));
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Point other) {
        return minus(other).length();
    }

    /** The same direction with length 1. The zero vector stays as it is. */
    public Point unit() {
        double length = length();
        return length > 0 ? new Point(x / length, y / length, z / length) : this;
    }
}
