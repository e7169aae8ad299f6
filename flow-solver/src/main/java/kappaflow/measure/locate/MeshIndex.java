package kappaflow.measure.locate;

import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/**
 * A position in a block by its grid indices, which need not be whole: (2.5, 0, 0) is the middle of the third face of a
 * 2D block's south side. In 2D, k is 0.
 */
public record MeshIndex(double i, double j, double k) {
    static MeshIndex of(double[] indices) {
        return new MeshIndex(indices[0], indices[1], indices[2]);
    }

    public static MeshIndex ofCentre(Block block, int i, int j, int k) {
        return new MeshIndex(i + 0.5, j + 0.5, block.dimension() == 3 ? k + 0.5 : 0);
    }

    /** The centre of a face of a side. */
    public static MeshIndex ofFace(Block block, Side side, int face) {
        return onFace(block, side, face, 0.5, 0.5);
    }

    /** The point of a face that lies the fractions {@code first} and {@code second} along the side's two indices. */
    public static MeshIndex onFace(Block block, Side side, int face, double first, double second) {
        int[] cell = block.cellAt(side, face);
        double[] indices = {cell[0], cell[1], cell[2]};
        indices[side.direction()] += side.isHigh() ? 1 : 0;
        indices[side.tangent(0)] += first;
        indices[side.tangent(1)] += block.dimension() == 3 ? second : 0;
        return of(indices);
    }

    /** The middle of the edge where a face begins (end 0) or ends (1) along the side's first or second index. */
    public static MeshIndex ofEdge(Block block, Side side, int face, int tangent, int end) {
        return onFace(block, side, face, tangent == 0 ? end : 0.5, tangent == 1 ? end : 0.5);
    }

    double get(int direction) {
        return direction == 0 ? i : direction == 1 ? j : k;
    }

    public Point position(Block block) {
        return block.position(i, j, k);
    }

    boolean isOnBoundary(Block block) {
        return isNearBoundary(block, 0);
    }

    /** Whether it is within some part of a cell of the block's boundary. */
    boolean isNearBoundary(Block block, double margin) {
        for (int direction = 0; direction < block.dimension(); direction++) {
            if (get(direction) <= margin || get(direction) >= block.cells(direction) - margin) {
                return true;
            }
        }
        return false;
    }
}
