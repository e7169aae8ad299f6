package kappaflow.method.semicoarsening;

import java.util.Arrays;

/** Values on the lines {@code first} to {@code last} of a strip, line after line. All other lines count as 0. */
final class NodeArray {
    final double[] values;
    final int rows;
    private final int first;
    private final int last;

    NodeArray(int first, int last, int rows) {
        this.first = first;
        this.last = last;
        this.rows = rows;
        values = new double[(last - first + 1) * rows];
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    boolean has(int line) {
        return line >= first && line <= last;
    }

    /** Where a line starts in {@link #values}. */
    int start(int line) {
        return (line - first) * rows;
    }

    /** The rows are periodic. */
    double get(int line, int row) {
        return values[start(line) + Math.floorMod(row, rows)];
    }

    void set(int line, int row, double value) {
        values[start(line) + row] = value;
    }

    void clear() {
        Arrays.fill(values, 0);
    }

    void clear(int line) {
        Arrays.fill(values, start(line), start(line) + rows, 0);
    }

    void copy(int line, NodeArray source) {
        System.arraycopy(source.values, source.start(line), values, start(line), rows);
    }

    /** this(line, row) += factor * source(sourceLine, row + shift), for all rows. */
    void add(int line, double factor, NodeArray source, int sourceLine, int shift) {
        int ahead = Math.floorMod(shift, rows);
        int to = start(line);
        int from = source.start(sourceLine);
        add(to, factor, source.values, from + ahead, rows - ahead);
        add(to + rows - ahead, factor, source.values, from, ahead);
    }

    private void add(int to, double factor, double[] source, int from, int count) {
        for (int k = 0; k < count; k++) {
            values[to + k] += factor * source[from + k];
        }
    }
}
