package kappaflow.solver.smoother;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import org.jspecify.annotations.Nullable;

/**
 * The factored matrix of one row, by chunk. A small grid keeps it from sweep to sweep while the row's state stays near
 * that which it was made for: it only steers the iteration, and is more than half of a sweep's arithmetic. On a large
 * grid it would take more time to fetch than to make again, and one object serves all the rows of a thread.
 */
final class RowFactors {
    /** Grids with shorter rows take too little of the time to gain from keeping them. */
    static final int SHORTEST_KEPT = 48;

    /** A variable may move by this part of its scale. */
    private static final double DRIFT = 0.02;

    /** {@link BlockTridiagonal} names the terms. Only factors that are kept have the first two. */
    final double[][] lower;

    final double[][] diagonal;
    final double[][] gains;

    /** For lines that close on themselves. */
    final @Nullable CyclicSolver cyclic;

    private final double[][] state;
    private final double[] scales;
    private int revision = -1;
    private double pseudoTime;

    private RowFactors(int size, int chunks, boolean closed, double[] scales, int cells) {
        this.scales = scales;
        lower = new double[scales.length > 0 ? chunks : 0][size * size * PLANE];
        diagonal = new double[lower.length][size * size * PLANE];
        gains = new double[chunks][size * size * PLANE];
        cyclic = closed ? new CyclicSolver(size, chunks) : null;
        state = new double[scales.length][cells];
    }

    /** For rows of up to so many chunks, made anew for each. */
    static RowFactors scratch(int size, int chunks, boolean closed) {
        return new RowFactors(size, chunks, closed, new double[0], 0);
    }

    /** For one row of a layout, whose variables have these scales. */
    static RowFactors kept(LineLayout layout, double[] scales) {
        return new RowFactors(scales.length, layout.chunks(), layout.isCyclic(), scales, layout.cellsOfRow());
    }

    boolean isKept() {
        return scales.length > 0;
    }

    /** Whether the factors still serve. If not, they count as made anew from the present state. */
    boolean serve(LineBatch lines, int row, double newPseudoTime) {
        int first = lines.layout().first(row, 0);
        boolean fresh = isKept() && revision == lines.equations().revision() && pseudoTime == newPseudoTime;
        for (int k = 0; fresh && k < state.length; k++) {
            fresh = isNear(state[k], lines.state()[k], first, lines.layout(), row, DRIFT * scales[k]);
        }
        for (int k = 0; !fresh && k < state.length; k++) {
            System.arraycopy(lines.state()[k], first, state[k], 0, state[k].length);
        }
        revision = lines.equations().revision();
        pseudoTime = newPseudoTime;
        return fresh;
    }

    /** A lane that has no line in the row holds whatever another grid left there. */
    private static boolean isNear(double[] then, double[] now, int first, LineLayout layout, int row, double distance) {
        for (int at = 0; at < then.length; at++) {
            if (!(Math.abs(now[first + at] - then[at]) <= distance)
                    && at / layout.lanes() < layout.length(row, at % layout.lanes())) {
                return false;
            }
        }
        return true;
    }
}
