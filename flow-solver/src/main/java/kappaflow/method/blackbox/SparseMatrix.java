package kappaflow.method.blackbox;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A matrix of any pattern, whose coarse points are picked from its entries. An empty row holds no unknown. */
final class SparseMatrix implements Matrix {
    private static final int FEW_UNKNOWNS = 100;

    private final SparseRows rows;

    /** For each row: its first entry that is not left of the diagonal. */
    private final int[] diagonal;

    private final int unknowns;

    /** Rows come out sorted from a transposition, so this takes the columns. */
    private SparseMatrix(SparseRows columns) {
        rows = columns.transposed();
        diagonal = new int[rows.height()];
        for (int row = 0; row < diagonal.length; row++) {
            diagonal[row] = rows.start[row];
            while (diagonal[row] < rows.start[row + 1] && rows.column[diagonal[row]] < row) {
                diagonal[row]++;
            }
        }
        unknowns = (int) filledRows().count();
    }

    /** From entries in any order. The source is asked for them twice. */
    static SparseMatrix of(int length, Consumer<Entries> source) {
        return new SparseMatrix(
                SparseRows.of(length, length, entries -> source.accept((i, j, value) -> entries.accept(j, i, value))));
    }

    private IntStream filledRows() {
        return IntStream.range(0, rows.height()).filter(row -> rows.count(row) > 0);
    }

    @Override
    public int unknowns() {
        return unknowns;
    }

    @Override
    public int length() {
        return rows.height();
    }

    @Override
    public int[] bandOrder() {
        return filledRows().toArray();
    }

    @Override
    public double get(int row, int column) {
        return rows.value[entry(row, column)];
    }

    @Override
    public void set(int row, int column, double value) {
        rows.value[entry(row, column)] = value;
    }

    private int entry(int row, int column) {
        return Arrays.binarySearch(rows.column, rows.start[row], rows.start[row + 1], column);
    }

    @Override
    public void forEach(Entries entries) {
        rows.forEachCoupling(entries);
    }

    @Override
    public void residual(double[] rhs, double[] x, double[] residual) {
        for (int row = 0; row < residual.length; row++) {
            residual[row] = rhs[row] - rows.rowTimes(row, x);
        }
    }

    @Override
    public boolean isCoarsest() {
        return unknowns <= FEW_UNKNOWNS;
    }

    /** The LU factors without fill: there are no lines here to keep whole. */
    @Override
    public Factors incompleteFactors() {
        int[] filled = bandOrder();
        SparseRows factors = rows.withOwnValues();
        double[] overPivot = new double[length()];
        int[] entryOf = new int[length()];
        Arrays.fill(entryOf, -1);
        for (int row : filled) {
            eliminate(row, factors.value, overPivot, entryOf);
            overPivot[row] = 1 / factors.value[diagonal[row]];
        }
        return vector -> {
            for (int row : filled) {
                vector[row] -= factors.dot(rows.start[row], diagonal[row], vector);
            }
            for (int k = filled.length - 1; k >= 0; k--) {
                int row = filled[k];
                vector[row] =
                        (vector[row] - factors.dot(diagonal[row] + 1, rows.start[row + 1], vector)) * overPivot[row];
            }
        };
    }

    /** {@code entryOf} holds the latest entry of each column. */
    private void eliminate(int row, double[] value, double[] overPivot, int[] entryOf) {
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            entryOf[rows.column[k]] = k;
        }
        for (int k = rows.start[row]; k < diagonal[row]; k++) {
            int pivot = rows.column[k];
            value[k] *= overPivot[pivot];
            for (int m = diagonal[pivot] + 1; m < rows.start[pivot + 1]; m++) {
                if (entryOf[rows.column[m]] >= rows.start[row]) {
                    value[entryOf[rows.column[m]]] -= value[k] * value[m];
                }
            }
        }
    }

    /** Without a grid there is nothing to be bilinear on, so the weights always come from the matrix. */
    @Override
    public Prolongation prolongation(TransferWeights transfers) {
        return new AlgebraicProlongation(rows);
    }
}
