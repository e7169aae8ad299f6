package kappaflow.report;

import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;

/** Draws a mesh. */
final class MeshLines {
    /** More lines than about these across a picture run together. */
    private static final int MOST_LINES = 72;

    private MeshLines() {}

    /** Every {@code stride}-th of the grid lines from 0 to {@code last}, and the last. */
    static int[] every(int stride, int last) {
        int[] lines = new int[(last + stride - 1) / stride + 1];
        for (int k = 0; k < lines.length; k++) {
            lines[k] = Math.min(k * stride, last);
        }
        return lines;
    }

    /** A power of two, as the coarser grids of multigrid have. */
    static int stride(Mesh mesh) {
        double lines = Math.sqrt(mesh.cells());
        for (Block block : mesh.blocks()) {
            lines = Math.max(lines, Math.max(block.ni(), block.nj()) / 3.0);
        }
        return stride(lines);
    }

    /** The same for so many lines across a picture. */
    static int stride(double lines) {
        int stride = 1;
        while (lines > MOST_LINES * stride) {
            stride *= 2;
        }
        return stride;
    }

    /** The lines inside the blocks. */
    static Pen inner(Mesh mesh, int stride, Pen pen) {
        for (Block block : mesh.blocks()) {
            for (int i = stride; i < block.ni(); i += stride) {
                for (int j = 0; j <= block.nj(); j++) {
                    pen.to(block.x(i, j), block.y(i, j));
                }
                pen.lift();
            }
            for (int j = stride; j < block.nj(); j += stride) {
                for (int i = 0; i <= block.ni(); i++) {
                    pen.to(block.x(i, j), block.y(i, j));
                }
                pen.lift();
            }
        }
        return pen;
    }

    /** The faces on the blocks' sides that are joined to others, or those that are not. */
    static Pen sides(Mesh mesh, boolean joined, Pen pen) {
        for (int number = 0; number < mesh.blocks().size(); number++) {
            Block block = mesh.block(number);
            for (Side side : Side.PLANAR) {
                for (int k = 0; k < block.faces(side); k++) {
                    if (mesh.partner(new FaceId(number, side, k)).isPresent() == joined) {
                        to(block, block.point(side, k), pen);
                        to(block, block.point(side, k + 1), pen);
                    } else {
                        pen.lift();
                    }
                }
                pen.lift();
            }
        }
        return pen;
    }

    private static void to(Block block, int point, Pen pen) {
        pen.to(block.x(point), block.y(point));
    }
}
