package kappaflow.solver.smoother;

import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;

/**
 * The factored matrix of one row, kept from sweep to sweep while the row's state stays near that which it was made for.
 * It only steers the iteration, and is more than half of a sweep's arithmetic. On a large grid it would take more time
 * to fetch than to make again.
 */
final class KeptFactors {

    /** Grids with shorter rows take too little of the time to gain from it. */
    static final int SHORTEST_ROW = 48;

    /** A variable may move by this part of its scale. */
    private static final double DRIFT = 0.02;

    /**
     * Cell after cell, so that they are read as one stream: the LU factors of D, then D^-1 lower. With the latter, a
     * cell waits for the one before through a single product. {@link BlockTridiagonal} names the terms.
     */
    final double[] forward;

    /** Likewise G. */
    final double[] backward;

    private final double[][] state;
    private final double[] scales;
    private int revision = -1;
    private double pseudoTime;

    KeptFactors(LineLayout layout, double[] scales) {
        this.scales = scales;
        backward = new double[scales.length * scales.length * layout.cellsOfRow()];
        forward = new double[2 * backward.length];
        state = new double[scales.length][layout.cellsOfRow()];
    }

    /** Whether the factors still serve. If not, they count as made anew from the present state. */
    boolean serve(LineBatch lines, int row, double newPseudoTime) {
        int first = lines.layout().first(row, 0);
        boolean fresh = revision == lines.revision() && pseudoTime == newPseudoTime;
        for (int k = 0; fresh && k < state.length; k++) {
            fresh = isNear(state[k], lines.state()[k], first, DRIFT * scales[k]);
        }
        for (int k = 0; !fresh && k < state.length; k++) {
            System.arraycopy(lines.state()[k], first, state[k], 0, state[k].length);
        }
        revision = lines.revision();
        pseudoTime = newPseudoTime;
        return fresh;
    }

    private static boolean isNear(double[] then, double[] now, int first, double distance) {
        for (int at = 0; at < then.length; at++) {
            if (!(Math.abs(now[first + at] - then[at]) <= distance)) {
                return false;
            }
        }
        return true;
    }
}
