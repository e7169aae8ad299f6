package kappaflow.solver.smoother;

import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;

/** Keeps the new values of a batch's lines from their neighbours until all are relaxed, as block Jacobi asks. */
final class HeldChanges {
    private final LineBatch lines;
    private final LineLayout layout;

    /** By variable and row. */
    private final double[][][] held;

    HeldChanges(LineBatch lines) {
        this.lines = lines;
        layout = lines.layout();
        int last = layout.chunks() - 1;
        int length = layout.first(0, last) + layout.count(last) - layout.first(0, 0);
        held = new double[lines.state().length][layout.rows()][length];
    }

    /** Notes a row's values before it is relaxed. */
    void note(int row) {
        for (int k = 0; k < held.length; k++) {
            System.arraycopy(lines.state()[k], layout.first(row, 0), held[k][row], 0, held[k][row].length);
        }
    }

    /** Exchanges a row's values with those that are held. */
    void exchange(int row) {
        for (int k = 0; k < held.length; k++) {
            double[] state = lines.state()[k];
            double[] other = held[k][row];
            for (int n = 0, at = layout.first(row, 0); n < other.length; n++, at++) {
                double value = state[at];
                state[at] = other[n];
                other[n] = value;
            }
        }
    }
}
