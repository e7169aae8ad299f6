package kappaflow.scheme.lines;

/** Interleaves eight evenly spaced lines of a grid, or takes them apart again, a whole cache line at a time. */
final class Transposition {
    private Transposition() {}

    /** Lane s of position k is at {@code grid[inGrid + k step + s spacing]} and {@code row[inRow + 8 k + s]}. */
    static void interleave(double[] grid, int inGrid, int step, int spacing, double[] row, int inRow, int count) {
        for (int k = 0, at = inGrid; k < count; k++, at += step) {
            row[inRow + 8 * k] = grid[at];
            row[inRow + 8 * k + 1] = grid[at + spacing];
            row[inRow + 8 * k + 2] = grid[at + 2 * spacing];
            row[inRow + 8 * k + 3] = grid[at + 3 * spacing];
            row[inRow + 8 * k + 4] = grid[at + 4 * spacing];
            row[inRow + 8 * k + 5] = grid[at + 5 * spacing];
            row[inRow + 8 * k + 6] = grid[at + 6 * spacing];
            row[inRow + 8 * k + 7] = grid[at + 7 * spacing];
        }
    }

    static void separate(double[] grid, int inGrid, int step, int spacing, double[] row, int inRow, int count) {
        for (int k = 0, at = inGrid; k < count; k++, at += step) {
            grid[at] = row[inRow + 8 * k];
            grid[at + spacing] = row[inRow + 8 * k + 1];
            grid[at + 2 * spacing] = row[inRow + 8 * k + 2];
            grid[at + 3 * spacing] = row[inRow + 8 * k + 3];
            grid[at + 4 * spacing] = row[inRow + 8 * k + 4];
            grid[at + 5 * spacing] = row[inRow + 8 * k + 5];
            grid[at + 6 * spacing] = row[inRow + 8 * k + 6];
            grid[at + 7 * spacing] = row[inRow + 8 * k + 7];
        }
    }
}
