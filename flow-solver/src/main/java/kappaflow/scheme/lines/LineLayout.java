package kappaflow.scheme.lines;

import static kappaflow.grid.ControlVolumes.GHOSTS;

import java.util.ArrayList;
import java.util.List;
import kappaflow.grid.Grid;
import kappaflow.simd.Chunk;

/**
 * The order in which kernels see the cells of one batch of strips. A <em>row</em> holds one line of every strip,
 * interleaved cell by cell. So a row is contiguous whichever way the lines run, and one vector holds one cell of each
 * line. Every strip has its own copy of the two lines on each side of it, its <em>halo</em>. A line that is shorter
 * than the batch's longest is padded with its last ghost cell.
 */
public final class LineLayout {
    private final List<Strip> strips;
    private final int offset;
    private final int lanes;
    private final int length;
    private final int width;
    private final int depth;
    private final int dimension;
    private final int material;
    private final int rowStride;
    private final int layerStride;

    /** The cells of each lane's line, by row and lane; 0 where a strip that is smaller than the others has ended. */
    private final int[][] lengths;

    /** {@code offset} is where the batch starts in the planes that it shares with the others. */
    LineLayout(List<Strip> strips, int offset) {
        this.strips = strips;
        this.offset = offset;
        lanes = strips.size() == 1 ? 1 : Chunk.LANES;
        length = strips.stream().mapToInt(strip -> strip.sheet().length()).max().orElseThrow();
        width = strips.stream().mapToInt(Strip::width).max().orElseThrow();
        depth = strips.stream().mapToInt(Strip::depth).max().orElseThrow();
        dimension = strips.get(0).line(0, 0).get(0).volumes().block().dimension();
        material = strips.get(0).sheet().material();
        rowStride = (length + 2 * GHOSTS) * lanes + Chunk.LANES;
        layerStride = (width + 2 * GHOSTS) * rowStride;
        lengths = new int[width * depth][lanes];
        for (int lane = 0; lane < strips.size(); lane++) {
            Strip strip = strips.get(lane);
            int cells = strip.sheet().length();
            for (int row = 0; row < lengths.length; row++) {
                lengths[row][lane] = row % width < strip.width() && row / width < strip.depth() ? cells : 0;
            }
        }
    }

    /** The layouts of one sweep, one after the other in their planes. */
    public static List<LineLayout> of(Grid grid, int sweep, Strips strips) {
        List<LineLayout> layouts = new ArrayList<>();
        for (List<Strip> batch : strips.batches(grid, sweep)) {
            layouts.add(new LineLayout(
                    batch,
                    layouts.isEmpty() ? 0 : layouts.get(layouts.size() - 1).end()));
        }
        return layouts;
    }

    List<Strip> strips() {
        return strips;
    }

    public int dimension() {
        return dimension;
    }

    /** Whether the lines close on themselves. They then have one length. */
    public boolean isCyclic() {
        return strips.get(0).sheet().closed();
    }

    public int material() {
        return material;
    }

    public int lanes() {
        return lanes;
    }

    /** Layer after layer. */
    public int rows() {
        return lengths.length;
    }

    /** The rows of one layer. */
    public int width() {
        return width;
    }

    int depth() {
        return depth;
    }

    /** The cells of the longest line. */
    public int length() {
        return length;
    }

    /** The cells of one lane's line in a row; 0 if it has none there. */
    public int length(int row, int lane) {
        return lengths[row][lane];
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
        return offset + (dimension == 2 ? start(row, 0) : start(row % width, row / width)) + chunk * Chunk.CELLS;
    }

    /** Where position 0 of a line of a layer is, from the start of the batch. Both may lie in the halo. */
    int start(int line, int layer) {
        return (layer + layerHalo()) * layerStride + (line + GHOSTS) * rowStride + GHOSTS * lanes;
    }

    /** The layers of the halo on each side. */
    int layerHalo() {
        return dimension == 3 ? GHOSTS : 0;
    }

    /** The position along the lines of a chunk's first cell. */
    int position(int chunk) {
        return chunk * Chunk.CELLS / lanes;
    }

    /** The distance in a plane to the next cell of the line (way 0), to the next line (1) or to the next layer (2). */
    public int step(int way) {
        return way == 0 ? lanes : way == 1 ? rowStride : layerStride;
    }

    public int offset() {
        return offset;
    }

    /** Where the next batch starts. */
    public int end() {
        return offset + (depth + 2 * layerHalo()) * layerStride;
    }
}
