package kappaflow.solver;

import java.util.Arrays;

/** A band matrix and its LU factors with row pivoting, in place. Commons Math has only dense factorisations. */
public final class BandMatrix {
    private final int size;
    private final int reach;

    /** Entry (r, c) is at {@code rows[r][c - r + reach]}; pivoting widens the band to the right. */
    private final double[][] rows;

    private final int[] pivots;

    /** Entries lie at most {@code reach} from the diagonal. */
    public BandMatrix(int size, int reach) {
        this.size = size;
        this.reach = reach;
        rows = new double[size][3 * reach + 1];
        pivots = new int[size];
    }

    public double get(int row, int column) {
        return rows[row][column - row + reach];
    }

    public void set(int row, int column, double value) {
        rows[row][column - row + reach] = value;
    }

    public void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    public void copyFrom(BandMatrix other) {
        for (int row = 0; row < size; row++) {
            System.arraycopy(other.rows[row], 0, rows[row], 0, rows[row].length);
        }
    }

    /** A singular matrix gives factors whose solutions are not finite. */
    public void factor() {
        int lastColumn = 0;
        for (int k = 0; k < size; k++) {
            int lastRow = Math.min(size - 1, k + reach);
            pivots[k] = largestInColumn(k, lastRow);
            lastColumn = Math.max(lastColumn, Math.min(size - 1, pivots[k] + reach));
            for (int column = k; pivots[k] != k && column <= lastColumn; column++) {
                double swapped = get(k, column);
                set(k, column, get(pivots[k], column));
                set(pivots[k], column, swapped);
            }
            for (int row = k + 1; row <= lastRow; row++) {
                double multiplier = get(row, k) / get(k, k);
                set(row, k, multiplier);
                if (multiplier != 0) {
                    subtract(rows[row], k + 1 - row + reach, multiplier, rows[k], lastColumn - k);
                }
            }
        }
    }

    private int largestInColumn(int column, int lastRow) {
        int largest = column;
        for (int row = column + 1; row <= lastRow; row++) {
            if (Math.abs(get(row, column)) > Math.abs(get(largest, column))) {
                largest = row;
            }
        }
        return largest;
    }

    private void subtract(double[] target, int first, double multiplier, double[] pivotRow, int count) {
        for (int k = 0; k < count; k++) {
            target[first + k] -= multiplier * pivotRow[reach + 1 + k];
        }
    }

    /** Overwrites a right-hand side with the solution. Needs the factors. */
    public void solve(double[] x) {
        for (int k = 0; k < size; k++) {
            double pivot = x[pivots[k]];
            x[pivots[k]] = x[k];
            x[k] = pivot;
            for (int row = k + 1; row <= Math.min(size - 1, k + reach); row++) {
                x[row] -= get(row, k) * pivot;
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double sum = x[k];
            for (int column = k + 1; column <= Math.min(size - 1, k + 2 * reach); column++) {
                sum -= get(k, column) * x[column];
            }
            x[k] = sum / get(k, k);
        }
    }
}
