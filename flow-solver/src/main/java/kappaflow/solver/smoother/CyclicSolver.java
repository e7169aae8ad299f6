package kappaflow.solver.smoother;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.physics.PlaneKernels;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.simd.Chunk;
import kappaflow.solver.BandMatrix;

/**
 * Closes the lines of one row that end where they start. The change z of a line's last cell is carried through the
 * Thomas algorithm as further right-hand sides H, one for each of its variables, which gives every other cell as x = a
 * + B z. The last cell's own equation, z = y + H z + G x[0], then fixes z. All but a and y depends on the matrix alone.
 */
final class CyclicSolver {
    /** By variable of z and by chunk: its column of B. */
    final double[][][] responses;

    private final int size;

    /** Of the last cell: G, and y or a column of H. */
    private final double[] lastGains;

    private final double[] lastRest;

    /** By lane, the factors of the matrix of z. */
    private final BandMatrix[] matrices = new BandMatrix[Chunk.LANES];

    private final double[] z;

    /** z for every cell of a chunk. */
    private final double[] spread;

    CyclicSolver(int size, int chunks) {
        this.size = size;
        responses = new double[size][chunks][size * PLANE];
        lastGains = new double[size * size * Chunk.LANES];
        lastRest = new double[size * Chunk.LANES];
        Arrays.setAll(matrices, lane -> new BandMatrix(size, size - 1));
        z = new double[size];
        spread = Chunk.bundle(size);
    }

    /** Makes the cell at element {@code at} of a bundle of y, whose G and y are zero, stand for one variable of z. */
    static void standForLast(double[] rest, int variable, int at, int lanes) {
        Arrays.fill(rest, variable * PLANE + at, variable * PLANE + at + lanes, 1);
    }

    /** After the factorisation: sets the last cell's G aside. */
    void detachGains(double[] gains, int at, int lanes) {
        take(gains, at, lanes, lastGains);
        for (BandMatrix matrix : matrices) {
            matrix.clear();
        }
    }

    /** After the elimination of a right-hand side: sets the last cell's y aside. */
    void detachRest(double[] rest, int at, int lanes) {
        take(rest, at, lanes, lastRest);
    }

    private static void take(double[] bundle, int at, int lanes, double[] into) {
        for (int plane = 0; plane * PLANE < bundle.length; plane++) {
            System.arraycopy(bundle, plane * PLANE + at, into, plane * lanes, lanes);
            Arrays.fill(bundle, plane * PLANE + at, plane * PLANE + at + lanes, 0);
        }
    }

    /** After the substitution that gave the response to one variable of z. They must come in order. */
    void takeResponse(int column, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            for (int row = 0; row < size; row++) {
                matrices[lane].set(
                        row, column, (row == column ? 1 : 0) - lastValue(responses[column][0], row, lane, lanes));
            }
            if (column == size - 1) {
                matrices[lane].factor();
            }
        }
    }

    /** After the substitution that gave a: finds z in each lane, and turns a into x. */
    void close(double[][] changes, LineLayout layout, PlaneKernels kernels) {
        int lanes = layout.lanes();
        for (int lane = 0; lane < lanes; lane++) {
            for (int row = 0; row < size; row++) {
                z[row] = lastValue(changes[0], row, lane, lanes);
            }
            matrices[lane].solve(z);
            for (int row = 0; row < size; row++) {
                spread[row * PLANE + lane] = z[row];
            }
        }
        for (int column = 0; column < size; column++) {
            for (int filled = lanes; filled < Chunk.CELLS; filled *= 2) {
                System.arraycopy(spread, column * PLANE, spread, column * PLANE + filled, filled);
            }
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                for (int plane = 0; plane < size * PLANE; plane += PLANE) {
                    kernels.addProduct(
                            1,
                            spread,
                            column * PLANE,
                            responses[column][chunk],
                            plane,
                            changes[chunk],
                            plane,
                            layout.count(chunk));
                }
            }
        }
    }

    /** One row of y + G x[0], from the first chunk's x. */
    private double lastValue(double[] firstChanges, int row, int lane, int lanes) {
        double sum = lastRest[row * lanes + lane];
        for (int k = 0; k < size; k++) {
            sum += lastGains[(row * size + k) * lanes + lane] * firstChanges[k * PLANE + lane];
        }
        return sum;
    }
}
