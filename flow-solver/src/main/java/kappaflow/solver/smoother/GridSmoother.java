package kappaflow.solver.smoother;

import kappaflow.solver.Relaxation;

/** One smoothing step on one grid. It leaves the grid's defect out of date. */
public interface GridSmoother {
    /** Returns the number of passes over the grid. */
    int smooth(Relaxation relaxation);

    default int smoothAlong(int direction, Relaxation relaxation) {
        throw new UnsupportedOperationException();
    }
}
