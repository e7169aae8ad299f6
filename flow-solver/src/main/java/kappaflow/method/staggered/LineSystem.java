package kappaflow.method.staggered;

import java.util.Arrays;

/**
 * The block tridiagonal system of a line of cells, open or cyclic. A cell's unknowns are the velocity on its front face
 * (ALONG), those on the two faces at its sides, the temperature if there is one, and last the pressure: the mass
 * equation has no diagonal entry until the velocities are eliminated. The blocks beside the diagonal have only the
 * diagonal entries and two more: in the column ALONG of the lower one, and in the row ALONG of the upper one.
 */
final class LineSystem {
    static final int ALONG = 0;
    static final int BELOW = 1;
    static final int ABOVE = 2;
    static final int HEAT = 3;

    final int size;
    final int pressure;

    /** Row by row. The factorisation leaves the inverses of the pivot blocks here. */
    final double[] diagonal;

    /** The diagonals of the blocks for the cell before and the cell after. */
    final double[] lower;

    final double[] upper;

    /** The column ALONG of the lower block and the row ALONG of the upper one, from HEAT on. */
    final double[] lowerColumn;

    final double[] upperRow;

    /** The right-hand side, and then the solution. */
    final double[] values;

    private final double[] gain;
    private final double[] vector;

    /** For a cyclic line, how the other cells respond to each unknown of the last. */
    private final double[][] responses;

    LineSystem(int size, int mostCells, boolean cyclic) {
        this.size = size;
        pressure = size - 1;
        diagonal = new double[size * size * mostCells];
        lower = new double[size * mostCells];
        upper = new double[lower.length];
        lowerColumn = new double[lower.length];
        upperRow = new double[lower.length];
        values = new double[lower.length];
        gain = new double[size * size];
        vector = new double[size];
        responses = new double[cyclic ? size : 0][lower.length];
    }

    void set(int cell, int row, int column, double value) {
        diagonal[(cell * size + row) * size + column] = value;
    }

    /** Starts every equation as x = 0. */
    void reset(int cells) {
        Arrays.fill(diagonal, 0, cells * size * size, 0);
        for (int at = 0, cell = 0; cell < cells; cell++) {
            for (int row = 0; row < size; row++, at++) {
                diagonal[at * size + row] = 1;
                lower[at] = 0;
                upper[at] = 0;
                lowerColumn[at] = 0;
                upperRow[at] = 0;
                values[at] = 0;
            }
        }
    }

    void solveOpen(int cells) {
        factor(cells);
        substitute(values, cells);
    }

    /** Solves the open line without the last cell, and that cell by its Schur complement. */
    void solveCyclic(int cells) {
        int last = cells - 1;
        solveOpen(last);
        for (int column = 0; column < size; column++) {
            double[] response = responses[column];
            Arrays.fill(response, 0, cells * size, 0);
            response[last * size + column] = 1;
            subtractLower(response, 0, last);
            subtractUpper(response, last - 1, last);
            substitute(response, last);
            response[last * size + column] = 0;
            subtractLower(response, last, last - 1);
            subtractUpper(response, last, 0);
            for (int at = last * size; at < cells * size; at++) {
                diagonal[at * size + column] -= response[at];
            }
        }
        subtractLower(values, last, last - 1);
        subtractUpper(values, last, 0);
        invert(last * size * size);
        applyInverse(values, last);
        for (int column = 0; column < size; column++) {
            for (int at = 0; at < last * size; at++) {
                values[at] += responses[column][at] * values[last * size + column];
            }
        }
    }

    /** D[k] = diagonal[k] - lower[k] D[k - 1]^-1 upper[k - 1]. */
    private void factor(int cells) {
        invert(0);
        for (int cell = 1; cell < cells; cell++) {
            int before = (cell - 1) * size;
            for (int row = 0; row < size; row++) {
                int inverse = (before + row) * size;
                for (int column = 0; column < size; column++) {
                    gain[row * size + column] = diagonal[inverse + column] * upper[before + column]
                            + diagonal[inverse + ALONG] * upperRow[before + column];
                }
            }
            for (int row = 0, at = cell * size; row < size; row++, at++) {
                for (int column = 0; column < size; column++) {
                    diagonal[at * size + column] -=
                            lower[at] * gain[row * size + column] + lowerColumn[at] * gain[column];
                }
            }
            invert(cell * size * size);
        }
    }

    /** Gauss-Jordan elimination in place, without pivoting. */
    private void invert(int block) {
        for (int pivot = 0; pivot < size; pivot++) {
            int pivotRow = block + pivot * size;
            double inverse = 1 / diagonal[pivotRow + pivot];
            diagonal[pivotRow + pivot] = 1;
            for (int column = 0; column < size; column++) {
                diagonal[pivotRow + column] *= inverse;
            }
            for (int row = block; row < block + size * size; row += size) {
                if (row != pivotRow) {
                    double multiplier = diagonal[row + pivot];
                    diagonal[row + pivot] = 0;
                    for (int column = 0; column < size; column++) {
                        diagonal[row + column] -= multiplier * diagonal[pivotRow + column];
                    }
                }
            }
        }
    }

    private void substitute(double[] x, int cells) {
        for (int cell = 1; cell < cells; cell++) {
            multiply(x, cell - 1);
            for (int row = 0, at = cell * size; row < size; row++, at++) {
                x[at] -= lower[at] * vector[row] + lowerColumn[at] * vector[ALONG];
            }
        }
        applyInverse(x, cells - 1);
        for (int cell = cells - 2; cell >= 0; cell--) {
            subtractUpper(x, cell, cell + 1);
            applyInverse(x, cell);
        }
    }

    private void subtractLower(double[] x, int cell, int before) {
        for (int row = 0, at = cell * size; row < size; row++, at++) {
            x[at] -= lower[at] * x[before * size + row] + lowerColumn[at] * x[before * size + ALONG];
        }
    }

    private void subtractUpper(double[] x, int cell, int after) {
        for (int row = 0, at = cell * size; row < size; row++, at++) {
            x[at] -= upper[at] * x[after * size + row];
            x[cell * size + ALONG] -= upperRow[at] * x[after * size + row];
        }
    }

    private void applyInverse(double[] x, int cell) {
        multiply(x, cell);
        System.arraycopy(vector, 0, x, cell * size, size);
    }

    /** vector = D[cell]^-1 x[cell]. */
    private void multiply(double[] x, int cell) {
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum += diagonal[(cell * size + row) * size + column] * x[cell * size + column];
            }
            vector[row] = sum;
        }
    }
}
