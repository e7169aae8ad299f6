package kappaflow.solver.time;

/**
 * How boldly a run steps.
 *
 * @param proposal the length that the step control wants next
 * @param halvings how often failures have halved the step
 * @param caution the solver's rung of remedies
 * @param calm the steps since the last failure, or since its remedy was last eased
 */
record StepControl(double proposal, int halvings, int caution, int calm) {
    static final int MOST_HALVINGS = 10;

    /** From here on the scheme is implicit Euler, the only one that keeps a density positive at any step. */
    private static final int FIRST_ORDER_HALVINGS = 5;

    /** After so many steps without a failure, a shorter step or a remedy is taken back. */
    private static final int CALM_TO_LENGTHEN = 4;

    private static final int CALM_TO_EASE = 50;

    /** The controller's factor is SAFETY (tolerance / error)^(1/3), within these bounds. */
    private static final double SAFETY = 0.9;

    private static final double LEAST_FACTOR = 0.2;
    private static final double MOST_FACTOR = 3;

    boolean isFirstOrder() {
        return halvings >= FIRST_ORDER_HALVINGS;
    }

    StepControl moreCautious() {
        return new StepControl(proposal, halvings, caution + 1, 0);
    }

    /** The last remedies slow the solver, and the shorter step may not need them. */
    StepControl halved(double length) {
        return new StepControl(0.5 * length, halvings + 1, Math.min(caution, 1), 0);
    }

    StepControl afterSuccess() {
        if (halvings > 0 && calm + 1 >= CALM_TO_LENGTHEN) {
            return new StepControl(proposal, halvings - 1, caution, 0);
        } else if (calm + 1 >= CALM_TO_EASE) {
            return new StepControl(proposal, halvings, Math.max(0, caution - 1), 0);
        }
        return new StepControl(proposal, halvings, caution, calm + 1);
    }

    /** After a step of this length whose error was so many times the tolerance. */
    StepControl controlled(double length, double excess) {
        double factor = Math.max(LEAST_FACTOR, SAFETY * Math.pow(excess, -1.0 / Esdirk.ORDER));
        return new StepControl(Math.min(factor, halvings > 0 ? 1 : MOST_FACTOR) * length, halvings, caution, calm);
    }
}
