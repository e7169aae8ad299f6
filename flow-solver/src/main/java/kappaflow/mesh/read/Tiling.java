package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import kappaflow.mesh.Side;

/**
 * Covers quadrilaterals with few rectangles, or hexahedra with few boxes. The grid lines from the singularities cut the
 * mesh into patches; a patch then grows by whole layers, over its neighbours, until it can grow no more. The outcome
 * depends on the order, and the best cover is hard to find in general, so a fixed series of orders is tried.
 */
final class Tiling {
    private static final int MOST_TRIES = 300;
    private static final int FEWEST_TRIES = 8;

    /** Bounds the tries on a large mesh. */
    private static final int MOST_CELL_VISITS = 10_000_000;

    private final Cells cells;
    private final List<Integer> tour;
    private final BitSet taken = new BitSet();

    private Tiling(Cells cells) {
        this.cells = cells;
        tour = cells.symmetries.tour();
    }

    static List<Tile> of(Cells cells) {
        Tiling pieces = new Tiling(cells.partedFromSingularities());
        List<Tile> patches = new ArrayList<>();
        for (int cell = 0; cell < cells.count(); cell = pieces.taken.nextClearBit(cell)) {
            patches.add(pieces.grow(new Tile(cells.frame(cell), 1, 1, 1), 0));
        }
        List<Tile> best = List.copyOf(patches);
        Comparator<List<Tile>> better = better(cells.symmetries.dimension);
        Random random = new Random(0);
        int tries = Math.max(FEWEST_TRIES, Math.min(MOST_TRIES, MOST_CELL_VISITS / cells.count()));
        for (; tries > 0 && best.size() > 1; tries--) {
            Collections.shuffle(patches, random);
            Tiling tiling = new Tiling(cells);
            List<Tile> tiles = new ArrayList<>();
            for (Tile patch : patches) {
                if (!tiling.taken.get(cells.cell(patch.first()))) {
                    tiles.add(tiling.grow(patch, random.nextInt(cells.symmetries.rotations)));
                }
            }
            boolean covers = tiles.stream().mapToInt(Tile::cells).sum() == cells.count()
                    && tiling.taken.cardinality() == cells.count();
            best = covers && better.compare(tiles, best) < 0 ? tiles : best;
        }
        return best;
    }

    private static Comparator<List<Tile>> better(int dimension) {
        return Comparator.<List<Tile>>comparingLong(tiles ->
                        tiles.stream().filter(tile -> tile.isThin(dimension)).count())
                .thenComparingInt(List::size)
                .thenComparingLong(tiles -> tiles.stream()
                        .mapToLong(tile -> tile.surface(dimension))
                        .sum());
    }

    /** Both ways in one direction, then in the next. The rotation says which side comes first. */
    private Tile grow(Tile seed, int rotation) {
        for (int frame : seed.frames(cells)) {
            taken.set(cells.cell(frame));
        }
        Tile tile = growSouth(seed.turned(cells, rotation));
        for (int turn : tour) {
            tile = growSouth(tile.turned(cells, turn));
        }
        return tile;
    }

    private Tile growSouth(Tile start) {
        int[] layer = new Tile(start.first(), start.ni(), 1, start.nk()).frames(cells);
        Tile tile = start;
        while (takeNext(layer, tile.ni())) {
            tile = new Tile(layer[0], tile.ni(), tile.nj() + 1, tile.nk());
        }
        return tile;
    }

    /** Moves a layer one cell south, and returns whether its cells there are free and hang together as a layer. */
    private boolean takeNext(int[] layer, int ni) {
        for (int k = 0; k < layer.length; k++) {
            layer[k] = cells.across(layer[k], Side.SOUTH);
            if (layer[k] == Cells.NONE
                    || taken.get(cells.cell(layer[k]))
                    || (k % ni > 0 && cells.across(layer[k - 1], Side.EAST) != layer[k])
                    || (k >= ni && cells.across(layer[k - ni], Side.FRONT) != layer[k])) {
                for (int undone = 0; undone < k; undone++) {
                    taken.clear(cells.cell(layer[undone]));
                }
                return false;
            }
            taken.set(cells.cell(layer[k]));
        }
        return true;
    }
}
