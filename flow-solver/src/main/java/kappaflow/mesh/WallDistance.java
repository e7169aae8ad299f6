package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The shortest distance from a point to some faces of a mesh, in whichever block they lie, and across periodic joins.
 * A tree of bounding boxes over the faces finds it in about log n steps.
 */
public final class WallDistance {
    /** Two shifts that differ by less than this part are those of one period. */
    private static final double SAME = 1e-6;

    /** The two ends of a face in 2D; in 3D its four corners in turn, and then their mean. */
    private final Point[][] faces;

    /** The boxes of a binary tree in which node n has the children 2n and 2n + 1, as low and high x, y and z. */
    private final double[] boxes;

    private final List<Period> periods = new ArrayList<>();

    /** Takes a point to its place in the next period. */
    private record Period(Turn turn, Point shift) {
        Point of(Point point) {
            return turn.of(point).plus(shift);
        }
    }

    public WallDistance(Mesh mesh, List<FaceId> walls) {
        faces = walls.stream().map(id -> corners(mesh, id)).toArray(Point[][]::new);
        boxes = new double[6 * 4 * faces.length];
        if (faces.length > 0) {
            build(1, 0, faces.length);
        }
        for (FaceId id : mesh.sideFaces()) {
            mesh.partner(id)
                    .ifPresent(other -> addPeriod(mesh.turn(id).orElse(Turn.NONE), mesh.face(other), mesh.face(id)));
        }
    }

    private void addPeriod(Turn turn, Face from, Face to) {
        Period period = new Period(turn, to.centre().minus(turn.of(from.centre())));
        double moved = from.centre().distanceTo(to.centre());
        if (moved > 0.5 * to.length() * SAME + SAME * SAME * to.centre().length()
                && periods.stream()
                        .noneMatch(known -> known.of(from.centre()).distanceTo(to.centre()) < 0.01 * moved)) {
            periods.add(period);
        }
    }

    private static Point[] corners(Mesh mesh, FaceId id) {
        Point[] corners = new Point[mesh.dimension() == 2 ? 2 : 5];
        for (int corner = 0; corner < Math.min(4, corners.length); corner++) {
            corners[corner] = mesh.corner(id, corner < 2 ? corner : 5 - corner);
        }
        if (corners.length > 2) {
            corners[4] = corners[0]
                    .plus(corners[1])
                    .plus(corners[2])
                    .plus(corners[3])
                    .times(0.25);
        }
        return corners;
    }

    /** Splits the faces in the middle of their box's longest side. */
    private void build(int node, int from, int to) {
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int face = from; face < to; face++) {
                for (Point corner : faces[face]) {
                    low = Math.min(low, corner.get(axis));
                    high = Math.max(high, corner.get(axis));
                }
            }
            boxes[6 * node + axis] = low;
            boxes[6 * node + 3 + axis] = high;
            longest = high - low > boxes[6 * node + 3 + longest] - boxes[6 * node + longest] ? axis : longest;
        }
        if (to - from > 1) {
            int axis = longest;
            Arrays.sort(faces, from, to, Comparator.comparingDouble(face -> face[face.length - 1].get(axis)));
            build(2 * node, from, (from + to) / 2);
            build(2 * node + 1, (from + to) / 2, to);
        }
    }

    /** The diagonal of the box round the faces; 0 if there are none. */
    public double extent() {
        return faces.length == 0
                ? 0
                : new Point(boxes[6], boxes[7], boxes[8]).distanceTo(new Point(boxes[9], boxes[10], boxes[11]));
    }

    /** Infinite if there are no faces. The periods that are searched are those up to two steps away. */
    public double from(Point point) {
        double best = nearest(point, Double.POSITIVE_INFINITY);
        for (int k = 0; k < periods.size(); k++) {
            Point next = periods.get(k).of(point);
            best = nearest(next, best);
            for (int other = 0; other < k; other++) {
                best = nearest(periods.get(other).of(next), best);
            }
        }
        return Math.sqrt(best);
    }

    /** These methods deal in the squares of distances. */
    private double nearest(Point point, double best) {
        return faces.length > 0 && toBox(1, point) < best ? search(1, 0, faces.length, point, best) : best;
    }

    private double search(int node, int from, int to, Point point, double known) {
        if (to - from == 1) {
            return Math.min(known, toFace(faces[from], point));
        }
        int middle = (from + to) / 2;
        double low = toBox(2 * node, point);
        double high = toBox(2 * node + 1, point);
        double best = known;
        if (high < low && high < best) {
            best = search(2 * node + 1, middle, to, point, best);
        }
        if (low < best) {
            best = search(2 * node, from, middle, point, best);
        }
        return high >= low && high < best ? search(2 * node + 1, middle, to, point, best) : best;
    }

    private double toBox(int node, Point point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double below = boxes[6 * node + axis] - point.get(axis);
            double above = point.get(axis) - boxes[6 * node + 3 + axis];
            sum += below > 0 ? below * below : above > 0 ? above * above : 0;
        }
        return sum;
    }

    /** A face in 3D may be warped, and stands for the four triangles round its middle. */
    private static double toFace(Point[] corners, Point point) {
        if (corners.length == 2) {
            return toSegment(corners[0], corners[1], point);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 4; k++) {
            best = Math.min(best, toTriangle(corners[4], corners[k], corners[(k + 1) % 4], point));
        }
        return best;
    }

    /** The side from c to a is left to the next triangle. */
    private static double toTriangle(Point a, Point b, Point c, Point point) {
        Point normal = b.minus(a).cross(c.minus(a));
        if (isLeftOf(a, b, normal, point) && isLeftOf(b, c, normal, point) && isLeftOf(c, a, normal, point)) {
            double height = point.minus(a).dot(normal);
            return height * height / normal.dot(normal);
        }
        return Math.min(toSegment(a, b, point), toSegment(b, c, point));
    }

    private static boolean isLeftOf(Point from, Point to, Point normal, Point point) {
        return to.minus(from).cross(point.minus(from)).dot(normal) > 0;
    }

    private static double toSegment(Point from, Point to, Point point) {
        Point span = to.minus(from);
        Point offset = point.minus(from);
        double along = offset.dot(span);
        Point rest = along <= 0 ? offset : offset.minus(span.times(Math.min(1, along / span.dot(span))));
        return rest.dot(rest);
    }
}
