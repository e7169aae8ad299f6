package kappaflow.method.blackbox;

import static kappaflow.method.blackbox.NinePoint.CENTRE;
import static kappaflow.method.blackbox.NinePoint.EAST;
import static kappaflow.method.blackbox.NinePoint.WEST;

import java.util.Arrays;

/**
 * The incomplete line LU factorisation, de Zeeuw's (3.34). With the blocks L, D and U that couple a line of constant j
 * to the line below, itself and the line above,
 *
 * <pre>  E(j) = D(j) - tridiag(L(j) E(j-1)^-1 U(j-1)),   A ~ (L + E) E^-1 (E + U).</pre>
 */
final class IncompleteLineLu implements Matrix.Factors {
    /** Only the entries of E^-1 this near the diagonal reach the tridiagonal part of the product. */
    private static final int REACH = 3;

    private final NinePoint matrix;
    private final int ni;

    /** E = (1 + lower) pivot (1 + upper), where lower and upper have one diagonal each. */
    private final double[] lower;

    private final double[] overPivot;
    private final double[] upper;
    private final double[] line;

    IncompleteLineLu(NinePoint matrix) {
        this.matrix = matrix;
        ni = matrix.ni();
        lower = matrix.plane(WEST).clone();
        overPivot = matrix.plane(CENTRE).clone();
        upper = matrix.plane(EAST).clone();
        line = new double[ni];
        double[][] inverse = new double[2 * REACH + 1][matrix.stride()];
        factorLine(0);
        for (int j = 1; j < matrix.nj(); j++) {
            invertLine(j - 1, inverse);
            subtractProduct(j, inverse);
            factorLine(j);
        }
    }

    private void factorLine(int j) {
        for (int at = matrix.index(0, j); at < matrix.index(ni, j); at++) {
            overPivot[at] = 1 / (overPivot[at] - lower[at] * upper[at - 1]);
            lower[at] *= overPivot[at - 1];
            upper[at] *= overPivot[at];
        }
    }

    /** Puts entry (i, i + d) of the inverse of one E into {@code inverse[REACH + d][i + 1]}. */
    private void invertLine(int j, double[][] inverse) {
        for (int i = ni - 1; i >= 0; i--) {
            int at = matrix.index(i, j);
            inverse[REACH][i + 1] = overPivot[at] + upper[at] * lower[at + 1] * inverse[REACH][i + 2];
            for (int d = 1; d <= REACH && i + d < ni; d++) {
                inverse[REACH + d][i + 1] = -upper[at] * inverse[REACH + d - 1][i + 2];
                inverse[REACH - d][i + d + 1] = -lower[at + 1] * inverse[REACH - d + 1][i + d + 1];
            }
        }
    }

    private void subtractProduct(int j, double[][] inverse) {
        double[][] target = {lower, overPivot, upper};
        for (int d = -2; d <= 2; d++) {
            // Entry (i, i + d) of L E^-1, for the i that have one.
            int from = Math.max(0, -d);
            int to = Math.min(ni, ni - d);
            Arrays.fill(line, 0);
            for (int step = -1; step <= 1; step++) {
                double[] below = matrix.plane(NinePoint.neighbour(step, -1));
                double[] diagonal = inverse[REACH + d - step];
                int first = matrix.index(0, j);
                for (int i = from; i < to; i++) {
                    line[i] += below[first + i] * diagonal[i + step + 1];
                }
            }
            for (int band = Math.max(-1, d - 1); band <= Math.min(1, d + 1); band++) {
                double[] above = matrix.plane(NinePoint.neighbour(band - d, 1));
                double[] result = target[band + 1];
                int first = matrix.index(0, j);
                int source = matrix.index(d, j - 1);
                for (int i = from; i < to; i++) {
                    result[first + i] -= line[i] * above[source + i];
                }
            }
        }
    }

    @Override
    public void solve(double[] vector) {
        for (int j = 0; j < matrix.nj(); j++) {
            matrix.subtractLine(j, -1, vector, matrix.index(0, j - 1), vector, matrix.index(0, j));
            solveLine(j, vector, matrix.index(0, j));
        }
        for (int j = matrix.nj() - 2; j >= 0; j--) {
            Arrays.fill(line, 0);
            matrix.subtractLine(j, 1, vector, matrix.index(0, j + 1), line, 0);
            solveLine(j, line, 0);
            int first = matrix.index(0, j);
            for (int i = 0; i < ni; i++) {
                vector[first + i] += line[i];
            }
        }
    }

    private void solveLine(int j, double[] values, int start) {
        int first = matrix.index(0, j);
        double last = 0;
        for (int i = 0; i < ni; i++) {
            last = values[start + i] - lower[first + i] * last;
            values[start + i] = last * overPivot[first + i];
        }
        last = 0;
        for (int i = ni - 1; i >= 0; i--) {
            last = values[start + i] - upper[first + i] * last;
            values[start + i] = last;
        }
    }
}
