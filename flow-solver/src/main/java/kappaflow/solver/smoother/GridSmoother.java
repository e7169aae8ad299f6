package kappaflow.solver.smoother;

import kappaflow.solver.Relaxation;

/** One smoothing step on one grid, or one direction's part of it. It leaves the grid's defect out of date. */
public interface GridSmoother {
    void smooth(Relaxation relaxation);
}
