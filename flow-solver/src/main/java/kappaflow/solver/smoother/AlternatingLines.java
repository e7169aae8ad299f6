package kappaflow.solver.smoother;

import kappaflow.parallel.Team;
import kappaflow.scheme.Discretisation;
import kappaflow.solver.Relaxation;

/** A smoothing step of several sweeps, each with the lines of one direction. */
final class AlternatingLines implements GridSmoother {
    private final LineSmoother[] sweeps;
    private final int passes;

    AlternatingLines(Discretisation grid, Smoothing smoothing, RowSolvers solvers, Team team) {
        sweeps = smoothing.sweeps().stream()
                .map(sweep -> new LineSmoother(grid, sweep, smoothing.ordering(), solvers, team))
                .toArray(LineSmoother[]::new);
        passes = smoothing.ordering().passes();
    }

    @Override
    public int smooth(Relaxation relaxation) {
        for (LineSmoother sweep : sweeps) {
            sweep.smooth(relaxation);
        }
        return sweeps.length * passes;
    }

    @Override
    public int smoothAlong(int direction, Relaxation relaxation) {
        sweeps[direction].smooth(relaxation);
        return passes;
    }
}
