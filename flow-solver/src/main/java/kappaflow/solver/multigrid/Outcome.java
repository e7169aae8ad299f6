package kappaflow.solver.multigrid;

import java.util.Optional;

/**
 * The end of a solve. Unless it converged, the finest level holds the best finite state that was reached.
 *
 * @param cycles on the finest grid
 * @param reduction the residual of that state over the residual at the start of the finest grid
 * @param sweeps all relaxation on all grids, in passes over the finest
 * @param diagnosis of a failure; added by a caller that knows the equations
 */
public record Outcome(Stop stop, int cycles, double reduction, double sweeps, Optional<Diagnosis> diagnosis) {
    public Outcome(Stop stop, int cycles, double reduction, double sweeps) {
        this(stop, cycles, reduction, sweeps, Optional.empty());
    }

    public Outcome withSweeps(double all) {
        return new Outcome(stop, cycles, reduction, all, diagnosis);
    }

    public Outcome with(Diagnosis found) {
        return new Outcome(stop, cycles, reduction, sweeps, Optional.of(found));
    }
}
