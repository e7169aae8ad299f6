package kappaflow.mesh;

import java.util.Comparator;
import java.util.stream.Stream;

/** A rotation, by what it makes of the unit vectors along x, y and z. */
public record Turn(Point ofX, Point ofY, Point ofZ) {

    public static final Turn NONE = new Turn(Point.axis(0), Point.axis(1), Point.axis(2));

    /** The turn that takes one pair of unit vectors at right angles to another. */
    public static Turn between(Point first, Point second, Point newFirst, Point newSecond) {
        Turn back = new Turn(first, second, first.cross(second)).inverse();
        Turn forth = new Turn(newFirst, newSecond, newFirst.cross(newSecond));
        return new Turn(forth.of(back.ofX), forth.of(back.ofY), forth.of(back.ofZ));
    }

    public Point of(Point vector) {
        return new Point(
                component(0, vector.x(), vector.y(), vector.z()),
                component(1, vector.x(), vector.y(), vector.z()),
                component(2, vector.x(), vector.y(), vector.z()));
    }

    /** One component of a turned vector. */
    public double component(int axis, double x, double y, double z) {
        return ofX.get(axis) * x + ofY.get(axis) * y + ofZ.get(axis) * z;
    }

    public Turn inverse() {
        return new Turn(row(0), row(1), row(2));
    }

    private Point row(int axis) {
        return new Point(ofX.get(axis), ofY.get(axis), ofZ.get(axis));
    }

    /** The most that it moves a unit vector along an axis: about its angle, if that is small. */
    public double size() {
        return Math.max(ofX.distanceTo(NONE.ofX), Math.max(ofY.distanceTo(NONE.ofY), ofZ.distanceTo(NONE.ofZ)));
    }

    /** In radians, from 0 to pi. */
    public double angle() {
        return Math.acos(Math.max(-1, Math.min(1, 0.5 * (ofX.x() + ofY.y() + ofZ.z() - 1))));
    }

    /** A unit vector that it leaves as it is. That is across the two axes that it moves in the most different ways. */
    public Point axis() {
        Point x = ofX.minus(NONE.ofX);
        Point y = ofY.minus(NONE.ofY);
        Point z = ofZ.minus(NONE.ofZ);
        return Stream.of(x.cross(y), y.cross(z), z.cross(x))
                .max(Comparator.comparingDouble(Point::length))
                .orElseThrow()
                .unit();
    }
}
