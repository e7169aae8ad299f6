package kappaflow.model.scalar;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kappaflow.grid.Grid;

/**
 * Sorts the cells of a grid into families of nested contours of a field: the arcs of its contour tree. Going down the
 * values, the cells so far form islands, and an arc ends where two of them merge; likewise going up. Two cells are of
 * one family if they are on the same arc both ways.
 */
final class ContourTree {
    /** A smaller island is a ripple of the grid, and is taken into the arc that it meets. */
    private static final int SMALLEST_ISLAND = 64;

    private static final int SIDES = 4;

    private final Grid geometry;
    private final int[] sources;

    /** For each cell, the step to the next row of its block. */
    private final int[] rowStep;

    /** The cells by rising value. */
    private final int[] order;

    ContourTree(Grid geometry, double[] field) {
        this.geometry = geometry;
        sources = geometry.halo().sources();
        rowStep = new int[sources.length];
        geometry.blocks().forEach(volumes -> Arrays.fill(rowStep, volumes.offset(), volumes.end(), volumes.step(1)));
        order = sorted(field);
    }

    /** A long holds the value in its high half and the cell in its low one, since only plain arrays sort fast. */
    private int[] sorted(double[] field) {
        double largest = Arrays.stream(field).map(Math::abs).max().orElseThrow();
        LongStream.Builder keys = LongStream.builder();
        geometry.forEachCell(
                (cell, area) -> keys.add((Math.round(field[cell] / largest * Integer.MAX_VALUE) << 32) + cell));
        return keys.build().sorted().mapToInt(key -> (int) key).toArray();
    }

    /** The cells of each family, by rising value. */
    List<int[]> families() {
        int[] rising = arcs(false);
        int[] falling = arcs(true);
        Map<Long, IntStream.Builder> families = new LinkedHashMap<>();
        for (int cell : order) {
            families.computeIfAbsent((long) rising[cell] * rising.length + falling[cell], key -> IntStream.builder())
                    .add(cell);
        }
        return families.values().stream().map(cells -> cells.build().toArray()).toList();
    }

    /** Whether a cell's neighbour has an owner other than its own; 0 stands for none. */
    boolean meetsAnother(int cell, int[] owners) {
        for (int side = 0; side < SIDES; side++) {
            int other = owners[neighbour(cell, side)];
            if (other != 0 && other != owners[cell]) {
                return true;
            }
        }
        return false;
    }

    private int neighbour(int cell, int side) {
        return sources[cell + (side % 2 == 0 ? 1 : -1) * (side < 2 ? 1 : rowStep[cell])];
    }

    /** For each cell the first cell of its arc. */
    private int[] arcs(boolean falling) {
        Islands islands = new Islands(sources.length);
        for (int k = 0; k < order.length; k++) {
            int cell = order[falling ? order.length - 1 - k : k];
            islands.add(cell);
            for (int side = 0; side < SIDES; side++) {
                islands.join(cell, neighbour(cell, side));
            }
        }
        int[] arcs = new int[sources.length];
        Arrays.setAll(arcs, cell -> islands.size[cell] == 0 ? 0 : root(islands.arc, cell));
        return arcs;
    }

    /** Two union-find forests: one of the islands, and one of the arcs. */
    private static final class Islands {
        private final int[] island;
        private final int[] arc;

        /** Of each island's root: its cells, and a cell of its present arc. */
        private final int[] size;

        private final int[] present;

        Islands(int planeSize) {
            island = new int[planeSize];
            arc = new int[planeSize];
            size = new int[planeSize];
            present = new int[planeSize];
        }

        void add(int cell) {
            island[cell] = cell;
            arc[cell] = cell;
            present[cell] = cell;
            size[cell] = 1;
        }

        void join(int cell, int neighbour) {
            if (size[neighbour] == 0) {
                return;
            }
            int one = root(island, cell);
            int other = root(island, neighbour);
            if (one == other) {
                return;
            }
            int large = size[one] > size[other] ? one : other;
            int small = one + other - large;
            if (size[small] < SMALLEST_ISLAND) {
                arc[root(arc, present[small])] = root(arc, present[large]);
            } else {
                arc[cell] = cell;
                present[large] = cell;
            }
            island[small] = large;
            size[large] += size[small];
        }
    }

    private static int root(int[] parents, int start) {
        int at = start;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
