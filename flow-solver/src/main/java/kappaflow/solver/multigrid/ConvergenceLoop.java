package kappaflow.solver.multigrid;

import java.util.Optional;

/**
 * Cycles on one grid until it is done, at round-off, or past help. Steady solves and time steps differ only in their
 * rules.
 */
final class ConvergenceLoop {
    /** Cycles in which the residual must halve, as a rule and for a method that needs patience. */
    static final int PATIENCE = 6;

    static final int LAST_PATIENCE = 30;

    private ConvergenceLoop() {}

    /** What one solve aims at, and how it goes about it. */
    interface Rules {
        /** After so many cycles. */
        boolean isDone(int cycles);

        boolean isCancelled();

        /** For the next cycle, after so many. */
        Cycle method(int cycles);

        /** A new judge of the progress from the present residual on. */
        ConvergenceMonitor watch();

        /** Takes a remedy, if there is one. */
        default boolean recover(Stop failure, double progress) {
            return false;
        }

        /** Hears of each cycle, and returns the count to go on with. */
        default int cycled(int cycles) {
            return cycles;
        }
    }

    record End(Stop stop, int cycles) {}

    /** Leaves the best state, unless the last one is converged. */
    static End run(GridIteration iteration, int mostCycles, Rules rules) {
        ConvergenceMonitor watch = rules.watch();
        int cycles = 0;
        while (!iteration.isAtRoundOff() && !rules.isDone(cycles)) {
            if (rules.isCancelled()) {
                iteration.rollBack();
                return new End(Stop.INTERRUPTED, cycles);
            }
            Optional<Stop> failure = cycles == 0 ? Optional.empty() : watch.judge(iteration.residual());
            boolean spent = cycles >= mostCycles;
            if (failure.isPresent() && !spent && rules.recover(failure.get(), watch.progress())) {
                watch = rules.watch();
            } else if (failure.isPresent() || spent) {
                iteration.rollBack();
                return new End(failure.orElse(Stop.STALLED), cycles);
            }
            iteration.cycle(rules.method(cycles));
            cycles = rules.cycled(cycles + 1);
        }
        return new End(Stop.CONVERGED, cycles);
    }
}
