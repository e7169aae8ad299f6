package kappaflow.solver.time;

import kappaflow.solver.multigrid.Outcome;

/**
 * What the solves of a run have cost, failed ones included.
 *
 * @param solves of steps or stages
 * @param cycles on the finest grid
 * @param sweeps all relaxation, in passes over the finest grid
 * @param logReduction the sum of the logarithms of the solves' reductions of their residuals
 * @param retries steps that failed and were taken again
 * @param rejections steps that the step control took again
 */
public record Work(
        long steps, long solves, long cycles, double sweeps, double logReduction, long retries, long rejections) {
    static final Work NONE = new Work(0, 0, 0, 0, 0, 0, 0);

    /** A solve that ends at exactly 0 counts as one that ends at round-off. */
    private static final double ROUND_OFF = 1e-16;

    Work plus(Outcome solve) {
        double cut =
                solve.cycles() > 0 && solve.reduction() >= 0 ? Math.log(Math.max(solve.reduction(), ROUND_OFF)) : 0;
        return new Work(
                steps,
                solves + 1,
                cycles + solve.cycles(),
                sweeps + solve.sweeps(),
                logReduction + cut,
                retries,
                rejections);
    }

    Work plus(int moreSteps, int moreRetries, int moreRejections) {
        return new Work(
                steps + moreSteps,
                solves,
                cycles,
                sweeps,
                logReduction,
                retries + moreRetries,
                rejections + moreRejections);
    }

    /** The geometric mean of the solves' reductions. */
    public double reduction() {
        return Math.exp(logReduction / solves);
    }

    /** The mean factor by which a cycle leaves the residual. */
    public double rate() {
        return cycles == 0 ? 0 : Math.exp(logReduction / cycles);
    }

    /** An amount over the steps taken; a run that failed in its first has taken one. */
    public double perStep(double amount) {
        return amount / Math.max(1, steps);
    }

    /** For records that count in ints; at most the largest. */
    public int cyclesAsInt() {
        return (int) Math.min(cycles, Integer.MAX_VALUE);
    }
}
