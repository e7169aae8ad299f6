package kappaflow.setup;

import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.SpatialFunction;

/** Finds a point of a mesh by its exact coordinates, as its coarser grids keep them. A hash table of plain arrays. */
final class PointTable {
    private final List<Block> blocks;
    private final int[] blockAt;
    private final int[] pointAt;

    PointTable(Mesh mesh) {
        blocks = mesh.blocks();
        int points = blocks.stream().mapToInt(PointTable::points).sum();
        blockAt = new int[4 * Integer.highestOneBit(points)];
        pointAt = new int[blockAt.length];
        Arrays.fill(blockAt, -1);
        for (int number = 0; number < blocks.size(); number++) {
            Block block = blocks.get(number);
            for (int point = 0; point < points(block); point++) {
                int slot = slot(block.x(point), block.y(point));
                blockAt[slot] = number;
                pointAt[slot] = point;
            }
        }
    }

    private static int points(Block block) {
        return (block.ni() + 1) * (block.nj() + 1);
    }

    /** Where a point is, or else where it belongs. */
    private int slot(double x, double y) {
        long hash = (Double.hashCode(x + 0.0) * 0x9E3779B97F4A7C15L + Double.hashCode(y + 0.0)) * 0xBF58476D1CE4E5B9L;
        int slot = (int) (hash >>> 33) & (blockAt.length - 1);
        while (blockAt[slot] >= 0
                && (blocks.get(blockAt[slot]).x(pointAt[slot]) != x
                        || blocks.get(blockAt[slot]).y(pointAt[slot]) != y)) {
            slot = (slot + 1) & (blockAt.length - 1);
        }
        return slot;
    }

    /** A function of the mesh's points alone, from each block's values. */
    SpatialFunction lookUp(List<double[]> values) {
        return (x, y, z) -> {
            int slot = slot(x, y);
            if (blockAt[slot] < 0) {
                throw new IllegalArgumentException("(" + x + ", " + y + ") is no point of the mesh");
            }
            return values.get(blockAt[slot])[pointAt[slot]];
        };
    }
}
