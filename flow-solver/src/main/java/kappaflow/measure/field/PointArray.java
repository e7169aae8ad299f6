package kappaflow.measure.field;

import java.util.Arrays;
import kappaflow.mesh.Block;

/**
 * A number at each point of a block, as {@code layers[k][j][i]}. A 2D block has one layer. The HDF5 writer takes this
 * form as it is, so a large result is not copied.
 */
@SuppressWarnings("ArrayRecordComponent")
public record PointArray(double[][][] layers) implements NodeValues {
    /** From values with i running fastest. */
    public static PointArray of(Block block, double[] flat) {
        int width = block.ni() + 1;
        double[][][] layers = new double[flat.length / width / (block.nj() + 1)][block.nj() + 1][];
        for (int k = 0; k < layers.length; k++) {
            for (int j = 0; j <= block.nj(); j++) {
                layers[k][j] = Arrays.copyOfRange(flat, block.point(0, j, k), block.point(0, j, k) + width);
            }
        }
        return new PointArray(layers);
    }

    /** Computes one row of a table. */
    interface Rows {
        void fill(int j, int k, double[] row);
    }

    /** A new table of this one's shape. */
    PointArray like(Rows rows) {
        double[][][] other = new double[layers.length][layers[0].length][layers[0][0].length];
        for (int k = 0; k < other.length; k++) {
            for (int j = 0; j < other[k].length; j++) {
                rows.fill(j, k, other[k][j]);
            }
        }
        return new PointArray(other);
    }

    @Override
    public double at(int i, int j, int k) {
        return layers[k][j][i];
    }

    @Override
    public void row(int j, int k, double[] values) {
        System.arraycopy(layers[k][j], 0, values, 0, values.length);
    }

    /** A copy with i running fastest. */
    public double[] flat() {
        double[] flat = new double[layers.length * layers[0].length * layers[0][0].length];
        int next = 0;
        for (double[][] layer : layers) {
            for (double[] row : layer) {
                System.arraycopy(row, 0, flat, next, row.length);
                next += row.length;
            }
        }
        return flat;
    }
}
