package kappaflow.solver.time;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How a case goes through time. Fixed steps end on whole multiples of {@link #evenStep()}, wherever the end is, so that
 * a longer run takes the same steps as a shorter one.
 *
 * @param writeEvery the time between snapshots; infinite for none
 * @param theta the weight of the new time in the theta scheme
 * @param tolerance of the step control; 0 for fixed steps
 */
public record Schedule(
        double step, double end, double writeEvery, Integrator integrator, double theta, double tolerance) {
    /** Two times are the same if they differ by less than this part of a step. */
    static final double SAME = 1e-5;

    /** So that three steps of 0.1 end at 0.3. */
    private static final MathContext DIGITS = new MathContext(15);

    public boolean isAdaptive() {
        return tolerance > 0;
    }

    public boolean hasSnapshots() {
        return Double.isFinite(writeEvery);
    }

    /** The order of the error in the step. */
    public int order() {
        return switch (integrator) {
            case BDF2 -> 2;
            case IMPLICIT_EULER -> 1;
            case THETA -> theta == 0.5 ? 2 : 1;
            case DIRK -> Esdirk.ORDER;
        };
    }

    /** The longest step, up to the given one, that divides the time between snapshots. */
    public double evenStep() {
        double steps = writeEvery / step;
        if (writeEvery == Double.POSITIVE_INFINITY || Math.abs(steps / Math.rint(steps) - 1) < 1e-14) {
            return step;
        }
        return writeEvery / Math.max(1, Math.ceil(steps - SAME));
    }

    /** With steps that are so many times as long. Longer steps have no snapshots, which would cut them short. */
    public Schedule scaled(double factor) {
        return new Schedule(
                factor * Math.min(evenStep(), end),
                end,
                factor > 1 ? Double.POSITIVE_INFINITY : writeEvery,
                integrator,
                theta,
                tolerance * Math.pow(factor, Esdirk.ORDER));
    }

    /** The first multiple of an interval that is later than a time, by more than rounding at steps of this length. */
    static double next(double time, double interval, double length) {
        return Double.isFinite(interval)
                ? new BigDecimal((Math.floor((time + SAME * length) / interval) + 1) * interval)
                        .round(DIGITS)
                        .doubleValue()
                : interval;
    }
}
