package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;

/**
 * A tree of bounding boxes over the cells of a block, made by halving ranges of indices. The box around a range is that
 * around its outer points, and a range is split only when a search enters it, so no search reads the whole grid.
 */
final class CellTree {
    private final Block block;
    private final Cell first;
    private final Cell end;
    private final List<CellTree> halves = new ArrayList<>(0);
    private final double[] low = new double[3];
    private final double[] high = new double[3];

    /** A search for the nearest part of the block's boundary. */
    interface NearestSearch {
        /** The distance beyond which nothing can be the nearest any more. */
        double reach();

        void visit(Cell atBoundary);
    }

    CellTree(Block block) {
        this(block, new Cell(0, 0, 0), new Cell(block.ni(), block.nj(), block.dimension() == 3 ? block.nk() : 0));
    }

    private CellTree(Block block, Cell first, Cell end) {
        this.block = block;
        this.first = first;
        this.end = end;
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int k = first.k(); k <= end.k(); k++) {
            boolean outerLayer = block.dimension() == 3 && (k == first.k() || k == end.k());
            for (int j = first.j(); j <= end.j(); j++) {
                int step = outerLayer || j == first.j() || j == end.j() ? 1 : cells(0);
                for (int i = first.i(); i <= end.i(); i += step) {
                    include(block.position(block.point(i, j, k)));
                }
            }
        }
    }

    private int cells(int direction) {
        return end.get(direction) - first.get(direction);
    }

    private void include(Point point) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], point.get(axis));
            high[axis] = Math.max(high[axis], point.get(axis));
        }
    }

    /** The longest side of the box. */
    double extent() {
        return Math.max(Math.max(high[0] - low[0], high[1] - low[1]), high[2] - low[2]);
    }

    /** The cells whose boxes, widened by a margin, meet a segment. Its ends may be the same point. */
    List<Cell> near(Point from, Point to, double margin) {
        List<Cell> found = new ArrayList<>();
        collect(from, to, margin, found);
        return found;
    }

    private void collect(Point from, Point to, double margin, List<Cell> found) {
        if (!meets(from, to, margin)) {
            return;
        }
        if (split()) {
            halves.get(0).collect(from, to, margin, found);
            halves.get(1).collect(from, to, margin, found);
        } else {
            found.add(first);
        }
    }

    /** Visits the cells at the block's boundary whose boxes are within the search's reach of a point. */
    void searchBoundary(Point point, NearestSearch search) {
        if (!touchesBoundary() || distanceTo(point) > search.reach()) {
            return;
        }
        if (split()) {
            int nearer = halves.get(0).distanceTo(point) <= halves.get(1).distanceTo(point) ? 0 : 1;
            halves.get(nearer).searchBoundary(point, search);
            halves.get(1 - nearer).searchBoundary(point, search);
        } else {
            search.visit(first);
        }
    }

    private boolean touchesBoundary() {
        for (int direction = 0; direction < block.dimension(); direction++) {
            if (first.get(direction) == 0 || end.get(direction) == block.cells(direction)) {
                return true;
            }
        }
        return false;
    }

    private double distanceTo(Point point) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(0, Math.max(low[axis] - point.get(axis), point.get(axis) - high[axis]));
            squared += gap * gap;
        }
        return Math.sqrt(squared);
    }

    /** Halves the longest range of indices, unless that is done. Returns false for a single cell. */
    private boolean split() {
        int longest = 0;
        for (int direction = 1; direction < block.dimension(); direction++) {
            longest = cells(direction) >= cells(longest) ? direction : longest;
        }
        if (halves.isEmpty() && cells(longest) > 1) {
            int middle = first.get(longest) + cells(longest) / 2;
            halves.add(new CellTree(block, first, end.with(longest, middle)));
            halves.add(new CellTree(block, first.with(longest, middle), end));
        }
        return !halves.isEmpty();
    }

    /** Whether some part of the segment lies between the box's sides along every axis. */
    private boolean meets(Point from, Point to, double margin) {
        double enters = 0;
        double leaves = 1;
        for (int axis = 0; axis < 3; axis++) {
            double below = low[axis] - margin - from.get(axis);
            double above = high[axis] + margin - from.get(axis);
            double span = to.get(axis) - from.get(axis);
            if (span != 0) {
                enters = Math.max(enters, Math.min(below / span, above / span));
                leaves = Math.min(leaves, Math.max(below / span, above / span));
            } else if (below > 0 || above < 0) {
                return false;
            }
        }
        return enters <= leaves;
    }
}
