package kappaflow.method.blackbox;

import java.util.Arrays;
import kappaflow.grid.Grid;
import kappaflow.mesh.Block;
import kappaflow.scheme.Discretisation;

/** The control volumes of a grid and the eight round each, also across joins, by their indices in a plane. */
public final class Neighbours {
    private final Grid geometry;

    /** For each index of a plane: the volume that it is or stands for, or -1 beyond the boundary. */
    private final int[] volumes;

    private final int[] cells;

    public Neighbours(Discretisation grid) {
        geometry = grid.grid();
        int[] sources = geometry.halo().sources();
        volumes = new int[sources.length];
        // A corner's ghost may stand for a ghost of the next block.
        Arrays.setAll(volumes, index -> geometry.isCell(sources[sources[index]]) ? sources[sources[index]] : -1);
        cells = new int[geometry.outlines().cells()];
        int[] count = {0};
        geometry.forEachCell((index, area) -> cells[count[0]++] = index);
    }

    /** Block after block, with i running fastest. Not a copy. */
    public int[] cells() {
        return cells;
    }

    /** Whether the volumes form one block that is not joined to itself. */
    public boolean isRectangular() {
        return geometry.blocks().size() == 1
                && Arrays.stream(volumes).filter(volume -> volume >= 0).count() == cells.length;
    }

    /** The outlines of the first block's volumes. */
    public Block firstBlock() {
        return geometry.blocks().get(0).block();
    }

    /** Receives a volume and one of its neighbours. */
    @FunctionalInterface
    public interface Pairs {
        void accept(int cell, int neighbour);
    }

    /** Goes through the volumes in order. Each is a neighbour of itself, and on a tiny grid one may come twice. */
    public void forEach(Pairs pairs) {
        int block = 0;
        for (int cell : cells) {
            block += cell >= geometry.blocks().get(block).end() ? 1 : 0;
            int stride = geometry.blocks().get(block).step(1);
            for (int k = 0; k < 9; k++) {
                int neighbour = volumes[cell + k % 3 - 1 + (k / 3 - 1) * stride];
                if (neighbour >= 0) {
                    pairs.accept(cell, neighbour);
                }
            }
        }
    }
}
