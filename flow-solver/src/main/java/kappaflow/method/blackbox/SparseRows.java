package kappaflow.method.blackbox;

import java.util.Arrays;
import java.util.function.Consumer;

/** A matrix in compressed rows: those of row r are the entries from {@code start[r]} up to {@code start[r + 1]}. */
final class SparseRows {
    final int[] start;
    final int[] column;
    final double[] value;
    final int width;

    private SparseRows(int[] start, int[] column, double[] value, int width) {
        this.start = start;
        this.column = column;
        this.value = value;
        this.width = width;
    }

    /** From entries in any order, each place at most once. The source is asked for them twice. */
    static SparseRows of(int height, int width, Consumer<Matrix.Entries> source) {
        int[] start = new int[height + 1];
        source.accept((row, column, value) -> start[row + 1]++);
        for (int row = 0; row < height; row++) {
            start[row + 1] += start[row];
        }
        SparseRows rows = new SparseRows(start, new int[start[height]], new double[start[height]], width);
        int[] next = start.clone();
        source.accept((row, column, value) -> {
            rows.column[next[row]] = column;
            rows.value[next[row]++] = value;
        });
        return rows;
    }

    /** A copy that shares the pattern. */
    SparseRows withOwnValues() {
        return new SparseRows(start, column, value.clone(), width);
    }

    int height() {
        return start.length - 1;
    }

    int count(int row) {
        return start[row + 1] - start[row];
    }

    void forEach(Matrix.Entries entries) {
        for (int row = 0; row < height(); row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                entries.accept(row, column[k], value[k]);
            }
        }
    }

    /** Leaves out the zeros that are off the diagonal. */
    void forEachCoupling(Matrix.Entries entries) {
        forEach((row, at, entry) -> {
            if (entry != 0 || row == at) {
                entries.accept(row, at, entry);
            }
        });
    }

    /** Its rows are sorted by column. */
    SparseRows transposed() {
        return of(width, height(), entries -> forEach((row, at, entry) -> entries.accept(at, row, entry)));
    }

    /** The sum of some entries, each times its element of x. */
    double dot(int from, int to, double[] x) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += value[k] * x[column[k]];
        }
        return sum;
    }

    double rowTimes(int row, double[] x) {
        return dot(start[row], start[row + 1], x);
    }

    SparseRows times(SparseRows other) {
        Builder product = new Builder(height(), other.width, column.length);
        for (int row = 0; row < height(); row++) {
            product.goTo(row);
            for (int k = start[row]; k < start[row + 1]; k++) {
                for (int m = other.start[column[k]]; m < other.start[column[k] + 1]; m++) {
                    product.add(other.column[m], value[k] * other.value[m]);
                }
            }
        }
        return product.build();
    }

    /** Makes a matrix row after row, and sums what is added to the same place. */
    static final class Builder {
        private final int[] start;

        /** For each column: one more than the number of its latest entry. */
        private final int[] latest;

        private int[] column;
        private double[] value;
        private int row;
        private int size;

        Builder(int height, int width, int expectedEntries) {
            start = new int[height + 1];
            latest = new int[width];
            column = new int[expectedEntries + 1];
            value = new double[column.length];
        }

        /** Whether the present row has an entry in this column. */
        boolean has(int at) {
            return latest[at] > start[row];
        }

        void add(int at, double amount) {
            if (!has(at)) {
                if (size == column.length) {
                    column = Arrays.copyOf(column, 2 * size);
                    value = Arrays.copyOf(value, 2 * size);
                }
                column[size++] = at;
                latest[at] = size;
            }
            value[latest[at] - 1] += amount;
        }

        void scaleRow(double factor) {
            for (int k = start[row]; k < size; k++) {
                value[k] *= factor;
            }
        }

        /** Makes a later row the present one. */
        void goTo(int later) {
            while (row < later) {
                start[++row] = size;
            }
        }

        SparseRows build() {
            goTo(start.length - 1);
            return new SparseRows(start, Arrays.copyOf(column, size), Arrays.copyOf(value, size), latest.length);
        }
    }
}
