package kappaflow.solver.smoother;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.simd.Chunk;
import kappaflow.solver.BandMatrix;

/**
 * Closes lines that end where they start. The change z of a line's last cell is carried through the Thomas algorithm
 * as further right-hand sides H, one for each of its variables, which gives every other cell as x = a + B z. The last
 * cell's own equation, z = y + H z + G x[0], then fixes z.
 */
final class CyclicSolver {
    private final int size;

    /** Of the last cell: G, and for each right-hand side y or its column of H. */
    private final double[] lastGains;

    private final double[][] lastRests;
    private final BandMatrix matrix;
    private final double[] z;

    CyclicSolver(int size) {
        this.size = size;
        lastGains = new double[size * size * Chunk.LANES];
        lastRests = new double[size + 1][size * Chunk.LANES];
        matrix = new BandMatrix(size, size - 1);
        z = new double[size];
    }

    /** Makes the cell at element {@code at} of one chunk, whose G and y are zero, stand for z. */
    void standForLast(double[][][] rests, int chunk, int at, int lanes) {
        for (int k = 0; k < size; k++) {
            Arrays.fill(rests[k + 1][chunk], k * PLANE + at, k * PLANE + at + lanes, 1);
        }
    }

    /** After the elimination: sets the last cell's own equation aside. */
    void detachLast(double[][] gains, double[][][] rests, int chunk, int at, int lanes) {
        take(gains[chunk], at, lanes, lastGains);
        for (int side = 0; side <= size; side++) {
            take(rests[side][chunk], at, lanes, lastRests[side]);
        }
        standForLast(rests, chunk, at, lanes);
    }

    private static void take(double[] bundle, int at, int lanes, double[] into) {
        for (int plane = 0; plane * PLANE < bundle.length; plane++) {
            System.arraycopy(bundle, plane * PLANE + at, into, plane * lanes, lanes);
            Arrays.fill(bundle, plane * PLANE + at, plane * PLANE + at + lanes, 0);
        }
    }

    /** After the substitution: finds z in one lane, and turns a, the first of {@code changes}, into x. */
    void close(double[][][] changes, int chunks, int lane, int lanes) {
        matrix.clear();
        for (int row = 0; row < size; row++) {
            z[row] = lastValue(changes, 0, row, lane, lanes);
            for (int column = 0; column < size; column++) {
                matrix.set(row, column, (row == column ? 1 : 0) - lastValue(changes, column + 1, row, lane, lanes));
            }
        }
        matrix.factor();
        matrix.solve(z);
        for (int chunk = 0; chunk < chunks; chunk++) {
            for (int column = 0; column < size; column++) {
                addMultiple(changes[0][chunk], z[column], changes[column + 1][chunk], lane, lanes);
            }
        }
    }

    /** One row of y + G x[0] for one right-hand side. */
    private double lastValue(double[][][] changes, int side, int row, int lane, int lanes) {
        double sum = lastRests[side][row * lanes + lane];
        for (int k = 0; k < size; k++) {
            sum += lastGains[(row * size + k) * lanes + lane] * changes[side][0][k * PLANE + lane];
        }
        return sum;
    }

    private static void addMultiple(double[] target, double factor, double[] source, int lane, int lanes) {
        for (int at = lane; at < target.length; at += lanes) {
            target[at] += factor * source[at];
        }
    }
}
