package kappaflow.api;

import kappaflow.measure.field.PointArray;
import kappaflow.mesh.Block;

/**
 * A field at the points of one block of the mesh, whatever the scheme's centring. The arrays are copies, with i running
 * fastest: point (i, j, k) is at {@code (k * pointsJ() + j) * pointsI() + i}. A 2D block has only k = 0.
 */
public final class Field {
    private final Block block;
    private final PointArray values;

    Field(Block block, PointArray values) {
        this.block = block;
        this.values = values;
    }

    /** The number of points along i: one more than the cells. */
    public int pointsI() {
        return block.ni() + 1;
    }

    /** The number of points along j. */
    public int pointsJ() {
        return block.nj() + 1;
    }

    /** The number of points along k; 1 on a 2D mesh. */
    public int pointsK() {
        return block.dimension() == 3 ? block.nk() + 1 : 1;
    }

    /** The x of each point. */
    public double[] x() {
        return block.coordinates(0);
    }

    /** The y of each point. */
    public double[] y() {
        return block.coordinates(1);
    }

    /** The z of each point; 0 on a 2D mesh. */
    public double[] z() {
        return block.coordinates(2);
    }

    /** The field's value at each point. */
    public double[] values() {
        return values.flat();
    }
}
