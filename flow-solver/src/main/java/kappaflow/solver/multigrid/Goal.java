package kappaflow.solver.multigrid;

/**
 * When to stop.
 *
 * @param tolerance the reduction of the residual on the finest grid from its full-multigrid start
 * @param maxCycles on the finest grid
 * @param recovery whether the method may be changed when it fails
 */
public record Goal(double tolerance, int maxCycles, boolean recovery) {
    public static final Goal DEFAULT = new Goal(1e-6, 300, true);
}
