package kappaflow.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kappaflow.measure.field.BoundarySurface;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/**
 * Chooses where to cut a 3D mesh. First come the planes that hold a middle grid surface of every block, such as the
 * middle of an extrusion, the meridian of a revolution or the cross-section of a bend. The directions that are left get
 * a plane of constant x, y or z through the middle of the walls inside the domain, or else of the domain.
 */
final class SlicePlanes {
    /** A grid surface is flat within this part of the mesh's size, which allows for a file in single precision. */
    private static final double FLAT = 1e-6;

    private static final double ROUND_OFF = 1e-12;

    /** The cosine above which two planes show much the same. */
    private static final double ALIKE = 0.6;

    private final Mesh mesh;
    private final Box domain;

    /** The least box along the axes that holds some points. */
    private record Box(Point low, Point high) {
        static Box around(List<Point> points) {
            List<DoubleSummaryStatistics> axes = IntStream.range(0, 3)
                    .mapToObj(axis -> points.stream()
                            .mapToDouble(point -> point.get(axis))
                            .summaryStatistics())
                    .toList();
            return new Box(
                    Point.of(axes.stream().map(DoubleSummaryStatistics::getMin).toList()),
                    Point.of(axes.stream().map(DoubleSummaryStatistics::getMax).toList()));
        }

        double size() {
            return low.distanceTo(high);
        }

        boolean holdsWell(Point point) {
            return IntStream.range(0, 3)
                    .allMatch(axis -> Math.min(point.get(axis) - low.get(axis), high.get(axis) - point.get(axis))
                            > FLAT * (high.get(axis) - low.get(axis)));
        }
    }

    private SlicePlanes(Mesh mesh) {
        this.mesh = mesh;
        domain = around(mesh.sideFaces());
    }

    /** Two or three, with that which faces z the most first. */
    static List<ViewPlane> of(Mesh mesh, Set<FaceId> walls) {
        SlicePlanes chooser = new SlicePlanes(mesh);
        List<ViewPlane> candidates = new ArrayList<>();
        for (int direction = 2; direction >= 0; direction--) {
            chooser.middleSurface(direction).ifPresent(candidates::add);
        }
        List<FaceId> body = walls.stream()
                .filter(face -> chooser.domain.holdsWell(mesh.face(face).centre()))
                .toList();
        Box focus = body.isEmpty() ? chooser.domain : chooser.around(body);
        for (int axis = 2; axis >= 0; axis--) {
            candidates.add(ViewPlane.of(
                    Point.axis(axis), focus.low().towards(focus.high(), 0.5), ROUND_OFF * chooser.reach()));
        }
        List<ViewPlane> planes = new ArrayList<>();
        for (ViewPlane plane : candidates) {
            if (planes.size() < 3
                    && planes.stream().allMatch(other -> Math.abs(other.normal().dot(plane.normal())) < ALIKE)) {
                planes.add(plane);
            }
        }
        planes.sort(Comparator.comparingDouble(
                plane -> Math.abs(plane.normal().x()) - Math.abs(plane.normal().z())));
        return planes;
    }

    /** What the round-off of coordinates goes by. */
    private double reach() {
        return domain.size() + domain.low().length();
    }

    private Box around(List<FaceId> faces) {
        List<Point> points = new ArrayList<>();
        for (FaceId face : faces) {
            for (int[] at : BoundarySurface.corners(mesh, face)) {
                points.add(position(mesh.block(face.block()), at));
            }
        }
        return Box.around(points);
    }

    /** That of the first block, if it is flat and each other block has a middle surface in its plane. */
    private Optional<ViewPlane> middleSurface(int direction) {
        Block first = mesh.block(0);
        if (first.cells(direction) < 2) {
            return Optional.empty();
        }
        Side side = Side.of(direction, false);
        Point normal = Point.ZERO;
        for (int index = 0; index < first.faces(side); index++) {
            int[] at = first.cellAt(side, index);
            at[direction] = first.cells(direction) / 2;
            normal = normal.plus(first.face(direction, at[0], at[1], at[2]).vector());
        }
        int[] corner = new int[3];
        corner[direction] = first.cells(direction) / 2;
        Point through = position(first, corner);
        ViewPlane plane = ViewPlane.of(normal, through, 0);
        double gap = mesh.blocks().stream()
                .mapToDouble(block -> gap(block, plane))
                .max()
                .orElseThrow();
        return normal.length() > 0 && gap < FLAT * domain.size()
                ? Optional.of(ViewPlane.of(normal, through, 2 * gap + ROUND_OFF * reach()))
                : Optional.empty();
    }

    /** How far the nearest of a block's middle surfaces strays from a plane. An odd number of cells has two. */
    private static double gap(Block block, ViewPlane plane) {
        double least = Double.POSITIVE_INFINITY;
        for (Side side : block.sides()) {
            int[] at = new int[3];
            at[side.direction()] = (block.cells(side.direction()) + (side.isHigh() ? 1 : 0)) / 2;
            double most = 0;
            for (at[side.tangent(1)] = 0; at[side.tangent(1)] <= block.cells(side.tangent(1)); at[side.tangent(1)]++) {
                for (at[side.tangent(0)] = 0;
                        at[side.tangent(0)] <= block.cells(side.tangent(0));
                        at[side.tangent(0)]++) {
                    most = Math.max(most, Math.abs(plane.height(position(block, at))));
                }
            }
            least = Math.min(least, most);
        }
        return least;
    }

    private static Point position(Block block, int[] at) {
        return block.position(block.point(at[0], at[1], at[2]));
    }
}
