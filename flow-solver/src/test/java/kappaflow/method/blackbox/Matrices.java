package kappaflow.method.blackbox;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import kappaflow.solver.multigrid.CycleShape;

/** Nine-point matrices to test with, and a measure of convergence. */
final class Matrices {
    static final DoubleBinaryOperator ZERO = (x, y) -> 0;

    private Matrices() {}

    /** One stencil everywhere, from the south-west to the north-east, cut off at the edges. */
    static NinePoint constant(int ni, int nj, double... stencil) {
        NinePoint matrix = new NinePoint(ni, nj);
        for (int point = 0; point < ni * nj; point++) {
            for (int k = 0; k < NinePoint.SIZE; k++) {
                int i = point % ni;
                int j = point / ni;
                matrix.plane(k)[matrix.index(i, j)] = reaches(matrix, i, j, k) ? stencil[k] : 0;
            }
        }
        return matrix;
    }

    private static boolean reaches(NinePoint matrix, int i, int j, int neighbour) {
        int toI = i + NinePoint.di(neighbour);
        int toJ = j + NinePoint.dj(neighbour);
        return toI >= 0 && toJ >= 0 && toI < matrix.ni() && toJ < matrix.nj();
    }

    /** Not symmetric, with all nine entries, and diagonally dominant. */
    static NinePoint random(int ni, int nj) {
        NinePoint matrix = constant(ni, nj, -1, -1, -1, -1, 8, -1, -1, -1, -1);
        Random random = new Random(7);
        matrix.forEach((row, column, value) -> matrix.set(row, column, row == column ? value : -random.nextDouble()));
        return matrix;
    }

    /** Upwind advection and diffusion on the cells of the unit square, with 0 given all round. */
    static NinePoint transport(
            int ni, int nj, DoubleBinaryOperator diffusivity, DoubleBinaryOperator u, DoubleBinaryOperator v) {
        NinePoint matrix = new NinePoint(ni, nj);
        for (int point = 0; point < ni * nj; point++) {
            int i = point % ni;
            int j = point / ni;
            double x = (i + 0.5) / ni;
            double y = (j + 0.5) / nj;
            for (int k = NinePoint.SOUTH; k <= NinePoint.NORTH; k += 2) {
                double dx = (double) NinePoint.di(k) / ni;
                double dy = (double) NinePoint.dj(k) / nj;
                double flow = u.applyAsDouble(x + dx / 2, y) * NinePoint.di(k) / nj
                        + v.applyAsDouble(x, y + dy / 2) * NinePoint.dj(k) / ni;
                boolean inside = reaches(matrix, i, j, k);
                double resistance = 1 / diffusivity.applyAsDouble(x, y)
                        + (inside ? 1 / diffusivity.applyAsDouble(x + dx, y + dy) : 0);
                double conductance = 2 / (resistance * ni * nj * (dx * dx + dy * dy));
                matrix.plane(NinePoint.CENTRE)[matrix.index(i, j)] += conductance + Math.max(flow, 0);
                matrix.plane(k)[matrix.index(i, j)] = inside ? Math.min(flow, 0) - conductance : 0;
            }
        }
        return matrix;
    }

    static double[] noise(Matrix matrix) {
        double[] vector = new double[matrix.length()];
        Random random = new Random(1);
        for (int place : matrix.bandOrder()) {
            vector[place] = random.nextDouble();
        }
        return vector;
    }

    static double[] times(Matrix matrix, double[] x) {
        double[] product = new double[x.length];
        matrix.forEach((row, column, value) -> product[row] += value * x[column]);
        return product;
    }

    /** The mean factor by which twelve cycles cut the largest error of a system whose solution is known. */
    static double rate(Matrix matrix, TransferWeights transfers, CycleShape shape) {
        double[] exact = noise(matrix);
        BlackBox solver = new BlackBox(matrix, transfers, false);
        System.arraycopy(times(matrix, exact), 0, solver.rhs(), 0, exact.length);
        int cycles = 12;
        for (int count = 0; count < cycles; count++) {
            solver.run(shape, 0, 1);
        }
        double error = 0;
        for (int at = 0; at < exact.length; at++) {
            error = Math.max(error, Math.abs(solver.solution()[at] - exact[at]));
        }
        return Math.pow(error, 1.0 / cycles);
    }
}
