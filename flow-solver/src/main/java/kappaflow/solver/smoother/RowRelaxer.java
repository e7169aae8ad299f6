package kappaflow.solver.smoother;

import kappaflow.scheme.lines.LineBatch;
import kappaflow.solver.Relaxation;

/** Relaxes the cells of one row. For one thread. */
interface RowRelaxer {
    /** {@code backward} is the way along the lines, where that matters. */
    void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation);

    /** The same, with a place to keep the row's factors in, if it has any. */
    default void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation, KeptFactors kept) {
        relax(lines, row, backward, relaxation);
    }
}
