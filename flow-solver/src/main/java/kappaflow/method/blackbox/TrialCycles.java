package kappaflow.method.blackbox;

import java.util.SplittableRandom;
import kappaflow.solver.multigrid.CycleShape;

/**
 * Cycles on A x = 0, where the error is known because it is x. This finds what a residual would hide: a body that the
 * coarse grids tie to its surroundings, although an insulator cuts it off, is slow to settle but has almost no defect.
 *
 * @param rate the factor by which the last cycle cut the error; infinite if it blew up
 * @param passed whether the error fell far enough, soon enough
 * @param work the number of points relaxed
 */
record TrialCycles(double rate, boolean passed, long work) {
    private static final int MOST_CYCLES = 7;
    private static final double REDUCTION = 1e-3;

    static TrialCycles of(BlackBox solver, CycleShape shape) {
        int[] places = solver.matrix().bandOrder();
        double[] error = solver.solution();
        SplittableRandom random = new SplittableRandom(1);
        // Noise alone would average out over a large body. Slopes along and across the lines give each its own level.
        for (int k = 0; k < places.length; k++) {
            double across = (double) k / places.length;
            double along = k / Math.sqrt(places.length) % 1;
            error[places[k]] = random.nextDouble() + across + along;
        }
        double first = spread(error, places);
        double last = first;
        double rate = 0;
        long work = 0;
        for (int count = 0; count < MOST_CYCLES && last > REDUCTION * first; count++) {
            work += solver.run(shape, 0, 1);
            rate = spread(error, places) / last;
            last *= rate;
        }
        return new TrialCycles(Double.isNaN(rate) ? Double.POSITIVE_INFINITY : rate, last <= REDUCTION * first, work);
    }

    /** Blind to a constant, which the equations may leave open. */
    private static double spread(double[] values, int[] places) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int place : places) {
            least = Math.min(least, values[place]);
            most = Math.max(most, values[place]);
        }
        return most - least;
    }
}
