package kappaflow.measure.locate;

import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/** Vector algebra in the plane. */
public final class PlaneAlgebra {
    private PlaneAlgebra() {}

    public static Point point(Block block, int i, int j) {
        return new Point(block.x(i, j), block.y(i, j));
    }

    /** Point k of a side, where its face k begins. */
    public static Point point(Block block, Side side, int k) {
        MeshIndex index = MeshIndex.onSide(block, side, k);
        return point(block, (int) index.i(), (int) index.j());
    }

    public static Point between(Point from, Point to) {
        return new Point(to.x() - from.x(), to.y() - from.y());
    }

    /** The point a fraction of the way from one to another. */
    public static Point along(Point from, Point to, double fraction) {
        return new Point(from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
    }

    public static double dot(Point a, Point b) {
        return a.x() * b.x() + a.y() * b.y();
    }

    public static double cross(Point a, Point b) {
        return a.x() * b.y() - a.y() * b.x();
    }

    public static double length(Point a) {
        return Math.sqrt(dot(a, a));
    }

    public static double distance(Point a, Point b) {
        return length(between(a, b));
    }

    /** The same direction with length 1; the zero vector stays as it is. */
    public static Point unit(Point a) {
        double length = length(a);
        return length > 0 ? new Point(a.x() / length, a.y() / length) : a;
    }

    /** The (p, q) with vector = p first + q second. */
    static Point components(Point vector, Point first, Point second) {
        double determinant = cross(first, second);
        return new Point(cross(vector, second) / determinant, cross(first, vector) / determinant);
    }
}
