package kappaflow.solver;

/**
 * How cautiously a smoother steps.
 *
 * @param damping omega: the part of each change that is applied
 * @param pseudoTime the inverse of a CFL number that limits the step; 0 for none
 */
public record Relaxation(double damping, double pseudoTime) {
    public static final Relaxation UNDAMPED = new Relaxation(1, 0);
}
