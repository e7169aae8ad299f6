package kappaflow.solver.multigrid;

import java.util.Arrays;
import kappaflow.solver.Level;
import kappaflow.solver.Snapshot;

/**
 * Follows a mode that is almost neutral, such as the position of convection rolls between periodic sides, which only
 * the grid pins down. Cycles creep along such a mode at a constant residual. This takes long steps in the direction of
 * the creep, lets cycles mend everything else after each, and finds the zero of what is left by the secant method.
 */
final class NeutralModeSearch {
    private static final int SETTLING_CYCLES = 4;
    private static final int MOST_MENDING_CYCLES = 12;
    private static final int MOST_STEPS = 25;
    private static final int ACCELERATION = 5;

    /** Root mean square changes of the state, in units of its scales. */
    private static final double FIRST_STEP = 1e-3;

    private static final double LONGEST_STEP = 0.03;

    /** A defect that differs from the last by less than this part of it has settled. */
    private static final double SETTLED = 0.1;

    private final Cycles cycles;
    private final int index;
    private final Level level;
    private final Cycle method;

    private final Snapshot lastState;
    private final Snapshot lastDefect;
    private final Snapshot recentDefect;

    NeutralModeSearch(Cycles cycles, int index, Level level, Cycle method) {
        this.cycles = cycles;
        this.index = index;
        this.level = level;
        this.method = method;

        lastState = new Snapshot(level.state());
        lastDefect = new Snapshot(level.defect());
        recentDefect = new Snapshot(level.defect());
    }

    /** Starts from the level's state, and returns whether it has left a better one there. */
    boolean follow(double target, Monitor monitor) {
        double first = level.measureDefect();
        for (int cycle = 0; cycle < SETTLING_CYCLES; cycle++) {
            lastState.save();
            lastDefect.save();
            cycles.run(index, method);
            level.measureDefect();
        }
        double residual = level.measureDefect();
        double step = FIRST_STEP;
        boolean creeping = Math.abs(share(lastDefect) - 1) < SETTLED;
        for (int steps = 0; creeping && steps < MOST_STEPS && residual > target; steps++) {
            lastDefect.save();
            advance(step);
            residual = mend(target);
            double share = share(lastDefect);
            // A defect that grows on the way has its zero beyond the hill, where the flow itself would go.
            step = Math.min(Math.abs(step) * (share < 1 ? share / (1 - share) : 4), LONGEST_STEP);
            creeping = Double.isFinite(residual + step) && !monitor.isCancelled();
        }
        return residual < first;
    }

    /** Moves the state on along its last change; a negative step goes back. */
    private void advance(double step) {
        double squares = 0;
        int variables = level.state().length;
        int count = level.unknowns().count();
        for (int k = 0; k < variables; k++) {
            double[] change = level.state()[k].clone();
            double[] before = lastState.plane(k);
            double scale = level.scale(k);
            Arrays.setAll(change, at -> (change[at] - before[at]) / scale);
            // Less its mean, since the level of a pressure may drift too.
            double sum = level.unknowns().sum(change);
            squares += level.unknowns().dot(change, change) - sum * sum / count;
        }
        double factor = step / Math.sqrt(squares / (variables * count));
        for (int k = 0; k < variables; k++) {
            double[] now = level.state()[k];
            double[] before = lastState.plane(k);
            for (int at = 0; at < now.length; at++) {
                double change = now[at] - before[at];
                before[at] = now[at];
                now[at] += factor * change;
            }
        }
    }

    private double mend(double target) {
        GridIteration iteration = new GridIteration(cycles, index, level, ACCELERATION);
        for (int cycle = 0; cycle < MOST_MENDING_CYCLES && iteration.residual() > target; cycle++) {
            recentDefect.save();
            iteration.cycle(method);
            if (cycle > 0 && Math.abs(share(recentDefect) - 1) < 0.1 * SETTLED) {
                break;
            }
        }
        return iteration.residual();
    }

    /** The multiple of an earlier defect that the present one holds, averaged over the equations. */
    private double share(Snapshot earlier) {
        double share = 0;
        for (int k = 0; k < level.defect().length; k++) {
            double[] before = earlier.plane(k);
            share += level.unknowns().dot(level.defect()[k], before)
                    / (level.unknowns().dot(before, before) + Double.MIN_NORMAL);
        }
        return share / level.defect().length;
    }
}
