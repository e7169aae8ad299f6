package kappaflow.scheme.lines;

import static kappaflow.scheme.ControlVolumes.GHOSTS;

import kappaflow.scheme.ControlVolumes;
import kappaflow.simd.Chunk;

/**
 * The order in which kernels see the cells of one batch of strips. A <em>row</em> holds the same line of every strip,
 * interleaved cell by cell. A row is contiguous in either direction of the lines, and one vector holds one cell of each
 * line. Every strip has its own copy of the two lines on either side of it, its <em>halo</em>.
 */
public final class LineLayout {
    private static final int TILE = 8;

    private final int direction;
    private final int offset;
    private final int lanes;
    private final int rows;
    private final int length;
    private final int rowStride;
    private final int origin;
    private final int alongStep;
    private final int acrossStep;

    /** The first line of each lane's strip, and the end of the last. */
    private final int[] starts;

    /** The distance in a grid plane between the lanes of a full batch of equal strips; else 0. */
    private final int spacing;

    /** {@code offset} is where the batch starts in the planes that it shares with the others. */
    public LineLayout(ControlVolumes volumes, int direction, Strips strips, int batch, int offset) {
        this.direction = direction;
        this.offset = offset;
        lanes = strips.lanes();
        length = volumes.block().cells(direction);
        rowStride = (length + 2 * GHOSTS) * lanes + Chunk.LANES;
        origin = volumes.index(0, 0);
        alongStep = volumes.step(direction);
        acrossStep = volumes.step(1 - direction);
        starts = new int[lanes + 1];
        int widest = 0;
        for (int lane = 0; lane <= lanes; lane++) {
            starts[lane] = strips.start(batch * lanes + lane);
            widest = Math.max(widest, starts[lane] - starts[Math.max(lane - 1, 0)]);
        }
        rows = widest;
        spacing = lanes == Chunk.LANES && starts[lanes] - starts[0] == lanes * rows ? rows * acrossStep : 0;
    }

    public int direction() {
        return direction;
    }

    public int lanes() {
        return lanes;
    }

    public int rows() {
        return rows;
    }

    /** The number of chunks in a row. */
    public int chunks() {
        return (length * lanes + Chunk.CELLS - 1) / Chunk.CELLS;
    }

    public int cellsOfRow() {
        return length * lanes;
    }

    /** The number of cells in a chunk, over all lanes. */
    public int count(int chunk) {
        return Math.min(Chunk.CELLS, length * lanes - chunk * Chunk.CELLS);
    }

    /** Where a chunk starts in a plane of this layout. */
    public int first(int row, int chunk) {
        return offset + (row + GHOSTS) * rowStride + GHOSTS * lanes + chunk * Chunk.CELLS;
    }

    /** The line in one lane of a row, or -1 where a strip narrower than the others has ended. */
    public int line(int row, int lane) {
        return start(lane) + row < starts[lane + 1] ? start(lane) + row : -1;
    }

    int start(int lane) {
        return starts[lane];
    }

    /** The position along the lines of a chunk's first cell. */
    int position(int chunk) {
        return chunk * Chunk.CELLS / lanes;
    }

    public int rowStride() {
        return rowStride;
    }

    public int offset() {
        return offset;
    }

    /** Where the next batch starts. */
    public int end() {
        return offset + (rows + 2 * GHOSTS) * rowStride;
    }

    /** The index in a grid plane of a position on a line. */
    private int gridIndex(int line, int position) {
        return origin + line * acrossStep + position * alongStep;
    }

    /** A plane for this batch alone, with no offset, from a grid plane that does not change. */
    public double[] arrange(double[] grid) {
        double[] plane = new double[end() - offset];
        for (int row = -GHOSTS; row < rows + GHOSTS; row++) {
            copyRow(grid, plane, first(row, 0) - offset, row, -GHOSTS, length + GHOSTS, true);
        }
        return plane;
    }

    /** Copies the batch and its halos from a grid plane. */
    void load(double[] grid, double[] plane) {
        copyTiles(grid, plane, true);
    }

    /** Copies the batch to a grid plane. */
    void store(double[] grid, double[] plane) {
        copyTiles(grid, plane, false);
    }

    /** Copies only the halos and ghost cells from a grid plane. */
    void loadHalos(double[] grid, double[] plane) {
        copyFrames(grid, plane, true);
    }

    /** Copies to a grid plane only the cells that halos and ghost cells are made from. */
    void storeRims(double[] grid, double[] plane) {
        copyFrames(grid, plane, false);
    }

    /** Copies one plane of a chunk's bundle to a grid plane. */
    public void scatter(double[] bundle, int plane, int row, int chunk, double[] grid) {
        int from = position(chunk);
        copyRow(grid, bundle, plane - from * lanes, row, from, from + count(chunk) / lanes, false);
    }

    /** Tiles are thin across the grid's contiguous index, so that both sides use whole cache lines. */
    private void copyTiles(double[] grid, double[] plane, boolean load) {
        int margin = load ? GHOSTS : 0;
        int tileLength = direction == 0 ? length + 2 * margin : TILE;
        for (int from = -margin; from < length + margin; from += tileLength) {
            int to = Math.min(from + tileLength, length + margin);
            for (int row = -margin; row < rows + margin; row++) {
                copyRow(grid, plane, first(row, 0), row, from, to, load);
            }
        }
    }

    /**
     * Positions {@code from} to {@code to} of every lane of a row, whose position 0 is at {@code start} in the plane.
     */
    private void copyRow(double[] grid, double[] plane, int start, int row, int from, int to, boolean load) {
        if (spacing > 0) {
            int inGrid = gridIndex(starts[0] + row, from);
            if (load) {
                Transposition.interleave(grid, inGrid, alongStep, spacing, plane, start + from * lanes, to - from);
            } else {
                Transposition.separate(grid, inGrid, alongStep, spacing, plane, start + from * lanes, to - from);
            }
            return;
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (starts[lane] + row < starts[lane + 1] + (load ? GHOSTS : 0)) {
                copyRun(grid, gridIndex(starts[lane] + row, from), plane, start + from * lanes + lane, to - from, load);
            }
        }
    }

    private void copyFrames(double[] grid, double[] plane, boolean load) {
        int margin = load ? GHOSTS : 0;
        for (int lane = 0; lane < lanes; lane++) {
            int end = starts[lane + 1] - starts[lane] + margin;
            for (int row = -margin; row < end; row++) {
                if (row < GHOSTS - margin || row >= end - GHOSTS) {
                    copyPart(grid, plane, lane, row, -margin, length + margin, load);
                } else {
                    copyPart(grid, plane, lane, row, -margin, GHOSTS - margin, load);
                    copyPart(grid, plane, lane, row, length + margin - GHOSTS, length + margin, load);
                }
            }
        }
    }

    private void copyPart(double[] grid, double[] plane, int lane, int row, int from, int to, boolean load) {
        copyRun(grid, gridIndex(starts[lane] + row, from), plane, first(row, 0) + from * lanes + lane, to - from, load);
    }

    private void copyRun(double[] grid, int inGrid, double[] plane, int inPlane, int count, boolean load) {
        if (load) {
            copy(grid, inGrid, alongStep, plane, inPlane, lanes, count);
        } else {
            copy(plane, inPlane, lanes, grid, inGrid, alongStep, count);
        }
    }

    private static void copy(
            double[] source, int from, int sourceStep, double[] target, int to, int targetStep, int count) {
        if (sourceStep == 1 && targetStep == 1) {
            System.arraycopy(source, from, target, to, count);
            return;
        }
        for (int k = 0; k < count; k++) {
            target[to + k * targetStep] = source[from + k * sourceStep];
        }
    }
}
