package kappaflow.scheme;

import kappaflow.mesh.Block;
import kappaflow.mesh.Side;

/**
 * The control volumes of one block, and where their values are kept: in <em>planes</em>, one array for each variable
 * that holds block after block, with i running fastest and two layers of ghost cells all round.
 *
 * @param block the outlines of the volumes
 * @param offset where the block starts in a plane
 */
public record ControlVolumes(Block block, int offset) {
    public static final int GHOSTS = 2;

    public int index(int i, int j) {
        return offset + (j + GHOSTS) * step(1) + i + GHOSTS;
    }

    /** The distance in a plane between neighbours in a direction. */
    public int step(int direction) {
        return direction == 0 ? 1 : block.ni() + 2 * GHOSTS;
    }

    /** Where the next block starts. */
    int end() {
        return offset + step(1) * (block.nj() + 2 * GHOSTS);
    }

    /** Whether an index between the block's start and end is that of a cell. */
    boolean holds(int index) {
        int i = (index - offset) % step(1) - GHOSTS;
        int j = (index - offset) / step(1) - GHOSTS;
        return i >= 0 && j >= 0 && i < block.ni() && j < block.nj();
    }

    /** The cell at face k of a side. */
    int cellAt(Side side, int k) {
        int edge = side.isHigh() ? block.cells(side.direction()) - 1 : 0;
        return side.direction() == 0 ? index(edge, k) : index(k, edge);
    }

    /** The step from a side into the block. */
    int inward(Side side) {
        return side.isHigh() ? -step(side.direction()) : step(side.direction());
    }
}
