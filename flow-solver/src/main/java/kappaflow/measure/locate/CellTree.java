package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;

/**
 * Finds the cells near a point or a segment by halving a block. The box around a range of cells is that around its rim,
 * and ranges are split only when a search enters them, so no search reads the whole grid.
 */
final class CellTree {
    private final Block block;
    private final Cell first;
    private final Cell end;
    private final List<CellTree> halves = new ArrayList<>(0);
    private double west = Double.POSITIVE_INFINITY;
    private double east = Double.NEGATIVE_INFINITY;
    private double south = Double.POSITIVE_INFINITY;
    private double north = Double.NEGATIVE_INFINITY;

    /** A cell, by its lowest point. */
    record Cell(int i, int j) {}

    CellTree(Block block) {
        this(block, new Cell(0, 0), new Cell(block.ni(), block.nj()));
    }

    private CellTree(Block block, Cell first, Cell end) {
        this.block = block;
        this.first = first;
        this.end = end;
        for (int i = first.i(); i <= end.i(); i++) {
            include(i, first.j());
            include(i, end.j());
        }
        for (int j = first.j() + 1; j < end.j(); j++) {
            include(first.i(), j);
            include(end.i(), j);
        }
    }

    private void include(int i, int j) {
        west = Math.min(west, block.x(i, j));
        east = Math.max(east, block.x(i, j));
        south = Math.min(south, block.y(i, j));
        north = Math.max(north, block.y(i, j));
    }

    /** The longer side of the box. */
    double extent() {
        return Math.max(east - west, north - south);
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
        int columns = end.i() - first.i();
        int rows = end.j() - first.j();
        if (columns == 1 && rows == 1) {
            found.add(first);
            return;
        }
        if (halves.isEmpty()) {
            int i = first.i() + columns / 2;
            int j = first.j() + rows / 2;
            halves.add(new CellTree(block, first, columns > rows ? new Cell(i, end.j()) : new Cell(end.i(), j)));
            halves.add(new CellTree(block, columns > rows ? new Cell(i, first.j()) : new Cell(first.i(), j), end));
        }
        halves.get(0).collect(from, to, margin, found);
        halves.get(1).collect(from, to, margin, found);
    }

    /** They meet unless they are apart along x, along y or across the segment. */
    private boolean meets(Point from, Point to, double margin) {
        double halfWidth = 0.5 * (east - west) + margin;
        double halfHeight = 0.5 * (north - south) + margin;
        double dx = 0.5 * (to.x() - from.x());
        double dy = 0.5 * (to.y() - from.y());
        double apartX = from.x() + dx - 0.5 * (west + east);
        double apartY = from.y() + dy - 0.5 * (south + north);
        return Math.abs(apartX) <= halfWidth + Math.abs(dx)
                && Math.abs(apartY) <= halfHeight + Math.abs(dy)
                && Math.abs(apartX * dy - apartY * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
    }
}
