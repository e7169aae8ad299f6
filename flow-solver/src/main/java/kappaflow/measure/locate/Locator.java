package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.Segment;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;

/** Finds points and lines in one block. */
final class Locator {
    /** A point may miss the mesh by this part of the mesh's size, as single-precision coordinates do. */
    private static final double ROUNDING = 2e-7;

    /** Positions closer than this part of a cell are the same. */
    private static final double SAME = 1e-9;

    /** The most cells that a walk from the last point's cell tries before the tree is searched. */
    private static final int LONGEST_WALK = 4;

    private final Block block;
    private final CellTree tree;
    private Cell last = new Cell(0, 0, 0);

    Locator(Block block) {
        this.block = block;
        tree = new CellTree(block);
    }

    /** Whether a point is in the mesh, on its boundary, or on the curve that the boundary's faces are chords of. */
    boolean contains(Point point) {
        if (inCell(point).isPresent()) {
            return true;
        }
        NearestFace nearest = nearestFace(point);
        return nearest.distance() <= ROUNDING * tree.extent() + 2 * nearest.sagitta();
    }

    /** Where a point is or, if it is outside, the nearest point of the boundary. */
    MeshIndex nearest(Point point) {
        return inCell(point).orElseGet(() -> nearestFace(point).foot());
    }

    /** The parts of a line that lie in the mesh, in order, with stations where it enters a cell and halfway through. */
    List<SamplePath> clip(Segment line) {
        double[] cuts = LineCuts.of(line, block, tree.near(line.from(), line.to(), SAME * tree.extent()));
        List<SamplePath> parts = new ArrayList<>();
        int start = 0;
        for (int k = 0; k < cuts.length; k++) {
            if (k == cuts.length - 1 || !contains(line.from().towards(line.to(), 0.5 * (cuts[k] + cuts[k + 1])))) {
                if (k > start) {
                    parts.add(SamplePath.alongLine(line, Arrays.copyOfRange(cuts, start, k + 1)));
                }
                start = k + 1;
            }
        }
        return parts;
    }

    private Optional<MeshIndex> inCell(Point point) {
        return walk(point).or(() -> search(point));
    }

    /**
     * Points mostly come close after one another, as those of a restart's grid do. One at the boundary is left to the
     * tree: several cells may hold it, as on the two sides of a cut, and the choice must not depend on earlier points.
     */
    private Optional<MeshIndex> walk(Point point) {
        Cell cell = last;
        for (int step = 0; step < LONGEST_WALK; step++) {
            Point local = cell.localCoordinates(block, point);
            if (isInside(local, SAME)) {
                last = cell;
                return Optional.of(index(cell, local)).filter(index -> !index.isNearBoundary(block, ROUNDING));
            } else if (Double.isNaN(local.x())) {
                break;
            }
            for (int direction = 0; direction < block.dimension(); direction++) {
                double index = cell.get(direction) + local.get(direction);
                cell = cell.with(direction, (int) Math.max(0, Math.min(index, block.cells(direction) - 1)));
            }
        }
        return Optional.empty();
    }

    private Optional<MeshIndex> search(Point point) {
        for (Cell cell : tree.near(point, point, SAME * tree.extent())) {
            Point local = cell.localCoordinates(block, point);
            if (isInside(local, ROUNDING)) {
                last = cell;
                return Optional.of(index(cell, local));
            }
        }
        return Optional.empty();
    }

    private static boolean isInside(Point local, double margin) {
        return Math.abs(local.x() - 0.5) <= 0.5 + margin
                && Math.abs(local.y() - 0.5) <= 0.5 + margin
                && Math.abs(local.z() - 0.5) <= 0.5 + margin;
    }

    private static MeshIndex index(Cell cell, Point local) {
        return new MeshIndex(cell.i() + snap(local.x()), cell.j() + snap(local.y()), cell.k() + snap(local.z()));
    }

    private static double snap(double fraction) {
        return Math.abs(fraction - 0.5) > 0.5 - SAME ? Math.rint(fraction) : fraction;
    }

    private NearestFace nearestFace(Point point) {
        NearestFace nearest = new NearestFace(block, point);
        tree.searchBoundary(point, nearest);
        return nearest;
    }

    double extent() {
        return tree.extent();
    }
}
