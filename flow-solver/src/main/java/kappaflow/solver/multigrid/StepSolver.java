package kappaflow.solver.multigrid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import kappaflow.solver.Level;

/**
 * Solves the finest level again and again from good starts, as time steps need it. A solve depends on nothing but the
 * level's state and equations, so a run that is taken up again repeats it bit for bit.
 */
public final class StepSolver {

    /** The last method limits its steps to this inverse CFL number. */
    private static final double PSEUDO_TIME = 0.1;

    /** Round-off is the residual that a relative change of this size causes. It is measured with a larger one. */
    private static final double ROUND_OFF = 0x1p-50;

    private static final double PROBE = 1e-8;

    private final Level finest;
    private final Goal goal;
    private final BooleanSupplier cancelled;
    private final Cycles cycles;
    private final GridIteration iteration;
    private final List<Rung> rungs = new ArrayList<>();

    /** Its residual must halve within {@code patience} cycles. */
    private record Rung(Cycle method, String description, int patience) {}

    /**
     * How one solve went.
     *
     * @param residual at its end
     * @param ranOut whether it had all the cycles that the goal allows
     */
    public record Solve(Outcome outcome, double residual, boolean ranOut) {}

    /**
     * The levels are finest first. The goal's tolerance plays no part, since each solve has its own.
     *
     * @param hasShocks whether coarse grids may be left out: they mix a blast with the cold gas ahead of it, and short
     *     steps of sound need none
     */
    public StepSolver(
            List<? extends Level> levels, Cycle method, Goal goal, boolean hasShocks, BooleanSupplier cancelled) {
        this.goal = goal;
        this.cancelled = cancelled;
        finest = levels.get(0);
        cycles = new Cycles(levels);
        iteration = new GridIteration(cycles, 0, finest, method.acceleration());
        Cycle smoother = method.smoothing(Math.max(1, method.pre()), Math.max(1, method.post()));
        Cycle damped = method.cautious(1);
        rungs.add(new Rung(
                method,
                "the first method",
                goal.recovery() ? ConvergenceLoop.PATIENCE : ConvergenceLoop.LAST_PATIENCE));
        if (goal.recovery()) {
            rungs.add(
                    hasShocks
                            ? new Rung(smoother.alone(levels.size()), "this grid alone", ConvergenceLoop.PATIENCE)
                            : new Rung(damped, "more smoothing and damping", ConvergenceLoop.PATIENCE));
            rungs.add(new Rung(
                    damped.firstOrderUpTo(Integer.MAX_VALUE).pseudoTime(PSEUDO_TIME),
                    "first order on the coarse grids",
                    ConvergenceLoop.LAST_PATIENCE));
        }
    }

    /** Whether a method that fails may be changed, and a step shortened. */
    public boolean recovers() {
        return goal.recovery();
    }

    /** The highest caution that {@link #solve} takes. */
    public int mostCaution() {
        return rungs.size() - 1;
    }

    /** What a caution adds to the one below it, for the log. */
    public String describe(int caution) {
        return rungs.get(caution).description();
    }

    /**
     * Cuts the residual of the level's state, and leaves a current defect. Its sweeps are this solve's alone.
     *
     * @param wanted the reduction to go for
     * @param enough a reduction that will do if the cycles get slow
     * @param caution 0 for the first method
     */
    public Solve solve(double wanted, double enough, int caution) {
        cycles.forget();
        iteration.begin();
        double first = iteration.residual();
        if (Double.isNaN(first)) {
            return new Solve(new Outcome(Stop.DIVERGED, 0, first, cycles.sweeps()), first, false);
        }
        ConvergenceLoop.End end = ConvergenceLoop.run(
                iteration, goal.maxCycles(), new StepRules(rungs.get(Math.min(caution, mostCaution())), first, wanted));
        boolean failed = end.stop() == Stop.STALLED || end.stop() == Stop.DIVERGED;
        Stop stop = failed && (iteration.residual() <= enough * first || isAtRoundOff()) ? Stop.CONVERGED : end.stop();
        double reduction = first == 0 ? 0 : iteration.residual() / first;
        return new Solve(
                new Outcome(stop, end.cycles(), reduction, cycles.sweeps()),
                iteration.residual(),
                end.cycles() == goal.maxCycles());
    }

    /** Very short steps magnify round-off beyond the residuals at which the iteration looks for it. */
    private boolean isAtRoundOff() {
        double noise = Noise.residual(finest, PROBE, PROBE) * ROUND_OFF / PROBE;
        iteration.rollBack();
        return iteration.residual() <= noise;
    }

    /** One method, until the residual has fallen from {@code first} by {@code reduction}. */
    private final class StepRules implements ConvergenceLoop.Rules {
        private final Rung rung;
        private final double first;
        private final double reduction;

        StepRules(Rung rung, double first, double reduction) {
            this.rung = rung;
            this.first = first;
            this.reduction = reduction;
        }

        @Override
        public boolean isDone() {
            return iteration.residual() <= reduction * first;
        }

        @Override
        public boolean isCancelled() {
            return cancelled.getAsBoolean();
        }

        @Override
        public Cycle method() {
            return rung.method();
        }

        @Override
        public ConvergenceMonitor watch() {
            return new ConvergenceMonitor(first, first, rung.patience());
        }
    }
}
