package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import kappaflow.casefile.Segment;
import kappaflow.measure.locate.CellTree.Cell;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/** Finds points and lines in one block. */
final class Locator {
    /** A point may miss the mesh by this part of the mesh's size, as single-precision coordinates do. */
    private static final double ROUNDING = 2e-7;

    /** Positions closer than this part of a cell, or of a line, are the same. */
    private static final double SAME = 1e-9;

    /** Where two faces' unit normals differ by more than this, the boundary has a corner and not a curve. */
    private static final double CORNER = 1;

    private static final int NEWTON_STEPS = 30;

    private final Block block;
    private final CellTree tree;

    Locator(Block block) {
        this.block = block;
        tree = new CellTree(block);
    }

    /** Whether a point is in the mesh, on its boundary, or on the curve that the boundary's faces are chords of. */
    boolean contains(Point point) {
        if (inCell(point).isPresent()) {
            return true;
        }
        Foot foot = nearestOnBoundary(point);
        return foot.distance() <= ROUNDING * tree.extent() + 2 * sagitta(foot.side(), foot.face());
    }

    /** Where a point is or, if it is outside, the nearest point of the boundary. */
    MeshIndex nearest(Point point) {
        return inCell(point).orElseGet(() -> {
            Foot foot = nearestOnBoundary(point);
            return MeshIndex.onSide(block, foot.side(), foot.face() + foot.fraction());
        });
    }

    /** The parts of a line that lie in the mesh, in order, with stations where it enters a cell and halfway through. */
    List<SamplePath> clip(Segment line) {
        double[] cuts = cuts(line);
        List<SamplePath> parts = new ArrayList<>();
        int start = 0;
        for (int k = 0; k < cuts.length; k++) {
            if (k == cuts.length - 1
                    || !contains(PlaneAlgebra.along(line.from(), line.to(), 0.5 * (cuts[k] + cuts[k + 1])))) {
                if (k > start) {
                    parts.add(SamplePath.alongLine(line, Arrays.copyOfRange(cuts, start, k + 1)));
                }
                start = k + 1;
            }
        }
        return parts;
    }

    /** The fractions of a line at which it meets grid lines, with 0 and 1. */
    private double[] cuts(Segment line) {
        Point direction = PlaneAlgebra.between(line.from(), line.to());
        double squared = PlaneAlgebra.dot(direction, direction);
        TreeSet<Double> found = new TreeSet<>();
        for (Cell cell : tree.near(line.from(), line.to(), SAME * tree.extent())) {
            Point[] corners = corners(cell);
            for (int k = 0; k < corners.length; k++) {
                Point a = PlaneAlgebra.between(line.from(), corners[k]);
                Point b = PlaneAlgebra.between(line.from(), corners[(k + 1) % corners.length]);
                double offA = PlaneAlgebra.cross(direction, a) / squared;
                double offB = PlaneAlgebra.cross(direction, b) / squared;
                if (Math.abs(offA) <= SAME || offA * offB < 0) {
                    Point cut = Math.abs(offA) <= SAME ? a : PlaneAlgebra.along(a, b, offA / (offA - offB));
                    found.add(PlaneAlgebra.dot(direction, cut) / squared);
                }
            }
        }
        double[] cuts = new double[found.size() + 2];
        int count = 1;
        for (double cut : found) {
            if (cut > cuts[count - 1] + SAME && cut < 1 - SAME) {
                cuts[count++] = cut;
            }
        }
        cuts[count++] = 1;
        return Arrays.copyOf(cuts, count);
    }

    /** In order around the cell. */
    private Point[] corners(Cell cell) {
        return new Point[] {
            PlaneAlgebra.point(block, cell.i(), cell.j()),
            PlaneAlgebra.point(block, cell.i() + 1, cell.j()),
            PlaneAlgebra.point(block, cell.i() + 1, cell.j() + 1),
            PlaneAlgebra.point(block, cell.i(), cell.j() + 1)
        };
    }

    private Optional<MeshIndex> inCell(Point point) {
        for (Cell cell : tree.near(point, point, SAME * tree.extent())) {
            Point local = invertBilinear(corners(cell), point);
            if (Math.abs(local.x() - 0.5) <= 0.5 + ROUNDING && Math.abs(local.y() - 0.5) <= 0.5 + ROUNDING) {
                return Optional.of(new MeshIndex(cell.i() + snap(local.x()), cell.j() + snap(local.y())));
            }
        }
        return Optional.empty();
    }

    private static double snap(double fraction) {
        return Math.abs(fraction - 0.5) > 0.5 - SAME ? Math.rint(fraction) : fraction;
    }

    /** The point's coordinates in the unit square that maps onto a cell, by Newton's method; NaN if that fails. */
    private static Point invertBilinear(Point[] corners, Point point) {
        double s = 0.5;
        double t = 0.5;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Point low = PlaneAlgebra.along(corners[0], corners[1], s);
            Point high = PlaneAlgebra.along(corners[3], corners[2], s);
            Point byS = PlaneAlgebra.between(
                    PlaneAlgebra.along(corners[0], corners[3], t), PlaneAlgebra.along(corners[1], corners[2], t));
            Point change = PlaneAlgebra.components(
                    PlaneAlgebra.between(PlaneAlgebra.along(low, high, t), point),
                    byS,
                    PlaneAlgebra.between(low, high));
            s += change.x();
            t += change.y();
            if (PlaneAlgebra.length(change) < ROUNDING) {
                return new Point(s, t);
            }
        }
        return new Point(Double.NaN, Double.NaN);
    }

    private record Foot(Side side, int face, double fraction, double distance) {}

    private Foot nearestOnBoundary(Point point) {
        Foot nearest = new Foot(Side.SOUTH, 0, 0, Double.POSITIVE_INFINITY);
        for (Side side : Side.PLANAR) {
            for (int k = 0; k < block.faces(side); k++) {
                Point from = PlaneAlgebra.point(block, side, k);
                Point to = PlaneAlgebra.point(block, side, k + 1);
                Point face = PlaneAlgebra.between(from, to);
                double projected =
                        PlaneAlgebra.dot(PlaneAlgebra.between(from, point), face) / PlaneAlgebra.dot(face, face);
                double fraction = Math.max(0, Math.min(projected, 1));
                double distance = PlaneAlgebra.distance(PlaneAlgebra.along(from, to, fraction), point);
                if (distance < nearest.distance()) {
                    nearest = new Foot(side, k, fraction, distance);
                }
            }
        }
        return nearest;
    }

    /** How far the curve through the boundary's points bulges out of the mesh over a face: curvature length^2 / 8. */
    private double sagitta(Side side, int k) {
        Face face = block.face(side, k);
        double curvature = 0;
        for (int other = Math.max(k - 1, 0); other <= Math.min(k + 1, block.faces(side) - 1); other++) {
            Face next = block.face(side, other);
            Point turn = new Point(next.nx() - face.nx(), next.ny() - face.ny());
            Point step = new Point(next.x() - face.x(), next.y() - face.y());
            if (other != k && PlaneAlgebra.length(turn) < CORNER) {
                curvature = Math.max(curvature, PlaneAlgebra.dot(turn, step) / PlaneAlgebra.dot(step, step));
            }
        }
        return curvature * face.length() * face.length() / 8;
    }
}
