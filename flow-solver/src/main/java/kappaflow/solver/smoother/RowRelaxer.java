package kappaflow.solver.smoother;

import kappaflow.scheme.lines.LineBatch;
import kappaflow.solver.Relaxation;
import org.jspecify.annotations.Nullable;

/** Relaxes the cells of one row. For one thread. */
interface RowRelaxer {
    /**
     * Leaves the new state in the batch's planes.
     *
     * @param backward the way along the lines, where that matters
     * @param kept a place to keep the row's factors in, if it has any
     */
    void relax(LineBatch lines, int row, boolean backward, Relaxation relaxation, @Nullable RowFactors kept);
}
