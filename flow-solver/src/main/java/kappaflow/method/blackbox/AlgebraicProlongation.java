package kappaflow.method.blackbox;

import java.util.Arrays;

/**
 * Ruge and Stueben's prolongation. A fine point solves its homogeneous equation, in which each strong fine neighbour is
 * replaced by a mean of the coarse points that the two share, and each weak neighbour by the point itself.
 */
final class AlgebraicProlongation implements Matrix.Prolongation {
    /** A coupling is strong if it is negative and at least this part of the strongest in its row. */
    private static final double STRONG = 0.25;

    private final SparseRows matrix;
    private final SparseRows weights;
    private final SparseRows transpose;

    AlgebraicProlongation(SparseRows matrix) {
        this.matrix = matrix;
        int[] numbers = CoarsePoints.numbers(SparseRows.of(matrix.height(), matrix.height(), this::strongEntries));
        int coarsePoints = Arrays.stream(numbers).max().orElse(-1) + 1;
        SparseRows.Builder rows = new SparseRows.Builder(numbers.length, coarsePoints, 3 * numbers.length);
        for (int row = 0; row < numbers.length; row++) {
            rows.goTo(row);
            if (numbers[row] >= 0) {
                rows.add(numbers[row], 1);
            } else {
                interpolate(row, numbers, rows);
            }
        }
        weights = rows.build();
        transpose = weights.transposed();
    }

    /** The entries below this are strong. */
    private double threshold(int row) {
        double strongest = 0;
        for (int k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
            strongest = matrix.column[k] != row && matrix.value[k] < strongest ? matrix.value[k] : strongest;
        }
        return STRONG * strongest;
    }

    private boolean isStrong(int row, int entry, double threshold) {
        return matrix.value[entry] < threshold && matrix.column[entry] != row;
    }

    private void strongEntries(Matrix.Entries entries) {
        for (int row = 0; row < matrix.height(); row++) {
            double threshold = threshold(row);
            for (int k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
                if (isStrong(row, k, threshold)) {
                    entries.accept(row, matrix.column[k], matrix.value[k]);
                }
            }
        }
    }

    private void interpolate(int row, int[] numbers, SparseRows.Builder rows) {
        double threshold = threshold(row);
        for (int k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
            if (isStrong(row, k, threshold) && numbers[matrix.column[k]] >= 0) {
                rows.add(numbers[matrix.column[k]], matrix.value[k]);
            }
        }
        double own = 0;
        for (int k = matrix.start[row]; k < matrix.start[row + 1]; k++) {
            if (!isStrong(row, k, threshold)
                    || (numbers[matrix.column[k]] < 0 && !share(matrix.column[k], matrix.value[k], numbers, rows))) {
                own += matrix.value[k];
            }
        }
        rows.scaleRow(own > 0 ? -1 / own : 0);
    }

    /** Shares the coupling to a fine neighbour among the row's coarse points. False if it depends on none of them. */
    private boolean share(int neighbour, double coupling, int[] numbers, SparseRows.Builder rows) {
        double sum = 0;
        for (int k = matrix.start[neighbour]; k < matrix.start[neighbour + 1]; k++) {
            sum += isShared(k, numbers, rows) ? matrix.value[k] : 0;
        }
        for (int k = matrix.start[neighbour]; k < matrix.start[neighbour + 1]; k++) {
            if (isShared(k, numbers, rows)) {
                rows.add(numbers[matrix.column[k]], coupling * matrix.value[k] / sum);
            }
        }
        return sum < 0;
    }

    private boolean isShared(int entry, int[] numbers, SparseRows.Builder rows) {
        int number = numbers[matrix.column[entry]];
        return number >= 0 && matrix.value[entry] < 0 && rows.has(number);
    }

    @Override
    public Matrix coarseMatrix() {
        return SparseMatrix.of(weights.width, transpose.times(matrix.times(weights))::forEach);
    }

    @Override
    public void restrict(double[] fine, double[] coarse) {
        for (int row = 0; row < coarse.length; row++) {
            coarse[row] = transpose.rowTimes(row, fine);
        }
    }

    @Override
    public void add(double[] coarse, double[] fine) {
        for (int row = 0; row < fine.length; row++) {
            fine[row] += weights.rowTimes(row, coarse);
        }
    }
}
