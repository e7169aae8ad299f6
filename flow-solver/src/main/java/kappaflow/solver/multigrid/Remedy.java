package kappaflow.solver.multigrid;

import java.util.Locale;

/** One way to make a method more cautious. A remedy that has nothing left to give returns the method unchanged. */
enum Remedy {
    MORE_SMOOTHING,
    DAMPING,
    PSEUDO_TIME,
    FIRST_ORDER,
    FEWER_LEVELS,
    ONE_LEVEL;

    private static final int MOST_STEPS = 2;
    private static final double DAMPING_FACTOR = 0.75;
    private static final double LEAST_DAMPING = 0.3;
    private static final double FIRST_PSEUDO_TIME = 0.1;
    private static final double MOST_PSEUDO_TIME = 1;

    /** {@code cells} has the sizes of the grid being solved and of all coarser ones. */
    Cycle apply(Cycle method, int[] cells) {
        double damping = method.relaxation().damping();
        double pseudoTime = method.relaxation().pseudoTime();
        int coarsest = cells.length - 1 - method.droppedLevels();
        return switch (this) {
            case MORE_SMOOTHING -> {
                int steps = Math.min(
                        Math.max(method.pre(), method.post()) + (method.pre() == method.post() ? 1 : 0), MOST_STEPS);
                yield method.smoothing(Math.max(steps, method.pre()), Math.max(steps, method.post()));
            }
            case DAMPING -> method.underRelaxed(Math.max(DAMPING_FACTOR * damping, Math.min(damping, LEAST_DAMPING)));
            case PSEUDO_TIME ->
                method.pseudoTime(
                        pseudoTime < MOST_PSEUDO_TIME ? Math.max(4 * pseudoTime, FIRST_PSEUDO_TIME) : pseudoTime);
            case ONE_LEVEL -> method.dropping(Math.max(method.droppedLevels(), cells.length - 1));
            case FIRST_ORDER -> method.firstOrderUpTo(nextFirstOrder(method, cells, coarsest));
            case FEWER_LEVELS -> method.dropping(method.droppedLevels() + (coarsest > 0 ? 1 : 0));
        };
    }

    /** First the two coarsest grids, then all coarse ones. */
    private static int nextFirstOrder(Cycle method, int[] cells, int coarsest) {
        if (coarsest <= 0) {
            return method.firstOrderCells();
        }
        int some = cells[Math.max(1, coarsest - 1)];
        return Math.max(method.firstOrderCells(), method.firstOrderCells() < some ? some : cells[1]);
    }

    /** What the method has become, for the log. */
    String describe(Cycle method) {
        return switch (this) {
            case MORE_SMOOTHING -> "smoothing " + method.pre() + " + " + method.post() + " times";
            case DAMPING ->
                String.format(
                        Locale.ROOT, "damping by %.2f", method.relaxation().damping());
            case PSEUDO_TIME ->
                String.format(
                        Locale.ROOT,
                        "pseudo-time steps at CFL %.2g",
                        1 / method.relaxation().pseudoTime());
            case ONE_LEVEL -> "this grid alone";
            case FIRST_ORDER -> "first order on coarse grids of up to " + method.firstOrderCells() + " cells";
            case FEWER_LEVELS -> "fewer levels (" + method.droppedLevels() + " left out)";
        };
    }
}
