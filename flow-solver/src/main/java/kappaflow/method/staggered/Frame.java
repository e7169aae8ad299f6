package kappaflow.method.staggered;

import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;

import java.util.Locale;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;

/** A rectilinear block as two axes at right angles, which may be turned or mirrored against x and y. */
final class Frame {
    /** A point may miss its place by this part of a cell. */
    private static final double TOLERANCE = 1e-5;

    private final Block block;
    private final double[] unitX = new double[2];
    private final double[] unitY = new double[2];
    private final StaggeredAxis[] axes = new StaggeredAxis[2];

    /** Throws a {@link MeshException} with the reason if the mesh is not one rectilinear block. */
    Frame(Mesh mesh) {
        requireOneBlock(mesh);
        block = mesh.block(0);
        double dx = block.x(block.ni(), 0) - block.x(0, 0);
        double dy = block.y(block.ni(), 0) - block.y(0, 0);
        unitX[0] = dx / Math.hypot(dx, dy);
        unitY[0] = dy / Math.hypot(dx, dy);
        unitX[1] = -block.handedness() * unitY[0];
        unitY[1] = block.handedness() * unitX[0];
        for (int d = 0; d < 2; d++) {
            double[] lines = new double[block.cells(d) + 1];
            for (int k = 1; k < lines.length; k++) {
                lines[k] = d == 0 ? position(0, k, 0) : position(1, 0, k);
            }
            axes[d] = new StaggeredAxis(lines, mesh.wraps(0, d), d == 0 ? 1 : block.ni() + 2);
        }
        requireRectangles();
    }

    private static void requireOneBlock(Mesh mesh) {
        if (mesh.blocks().size() > 1) {
            throw new MeshException("a staggered grid needs a single block, but this mesh has "
                    + mesh.blocks().size());
        }
        for (FaceId face : mesh.sideFaces()) {
            if (mesh.partner(face).isPresent() && !mesh.wraps(0, face.side().direction())) {
                throw new MeshException("a staggered grid can join only two whole opposite sides, but the "
                        + face.side().name().toLowerCase(Locale.ROOT) + " side is joined in another way");
            }
        }
    }

    private void requireRectangles() {
        for (int j = 0; j <= block.nj(); j++) {
            for (int i = 0; i <= block.ni(); i++) {
                if (!isInPlace(0, i, i, j) || !isInPlace(1, j, i, j)) {
                    throw new MeshException(String.format(
                            Locale.ROOT,
                            "a staggered grid needs straight grid lines at right angles, but this mesh is curved or"
                                    + " skewed at (%.6g, %.6g)",
                            block.x(i, j),
                            block.y(i, j)));
                }
            }
        }
    }

    private boolean isInPlace(int d, int line, int i, int j) {
        double width = axes[d].width(Math.min(line, axes[d].cells - 1));
        double rounding = 16 * Math.ulp(Math.abs(block.x(i, j)) + Math.abs(block.y(i, j)) + axes[d].length());
        return width > 0 && Math.abs(position(d, i, j) - axes[d].line(line)) <= TOLERANCE * width + rounding;
    }

    private double position(int d, int i, int j) {
        return component(d, block.x(i, j) - block.x(0, 0), block.y(i, j) - block.y(0, 0));
    }

    StaggeredAxis axis(int d) {
        return axes[d];
    }

    /** The index in a plane of cell k along direction d and l across it. */
    int index(int d, int k, int l) {
        return axes[d].offset(k) + axes[1 - d].offset(l);
    }

    double[] plane() {
        return new double[(block.ni() + 2) * (block.nj() + 2)];
    }

    /** The x of the point at the positions s along i and t along j. */
    double x(double s, double t) {
        return block.x(0, 0) + s * unitX[0] + t * unitX[1];
    }

    double y(double s, double t) {
        return block.y(0, 0) + s * unitY[0] + t * unitY[1];
    }

    /** The component of a vector along direction d. */
    double component(int d, double x, double y) {
        return x * unitX[d] + y * unitY[d];
    }

    /** Turns the entries U and V from components along x and y into those along i and j. */
    void toGrid(double[] state) {
        double alongI = component(0, state[U], state[V]);
        state[V] = component(1, state[U], state[V]);
        state[U] = alongI;
    }

    /** The inverse of {@link #toGrid}. */
    void toWorld(double[] state) {
        double alongX = state[U] * unitX[0] + state[V] * unitX[1];
        state[V] = state[U] * unitY[0] + state[V] * unitY[1];
        state[U] = alongX;
    }
}
