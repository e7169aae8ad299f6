package kappaflow.measure.locate;

import kappaflow.mesh.Block;
import kappaflow.mesh.Side;

/** A position among the grid lines of a block: (2.5, 0) is the middle of the third face of the south side. */
public record MeshIndex(double i, double j) {
    /** The position that lies {@code faces} along a side. */
    public static MeshIndex onSide(Block block, Side side, double faces) {
        double edge = side.isHigh() ? block.cells(side.direction()) : 0;
        return side.direction() == 0 ? new MeshIndex(edge, faces) : new MeshIndex(faces, edge);
    }

    boolean isOnBoundary(Block block) {
        return i == 0 || j == 0 || i == block.ni() || j == block.nj();
    }
}
