package kappaflow.solver.time;

import java.util.List;
import kappaflow.physics.Model;

/**
 * Makes a starting velocity free of divergence and fit the boundary's flow, in no time, as an impulse of pressure
 * would. It is a step whose other forces are frozen at the start and taken out:
 *
 * <pre>  (u' - u) / tau + N(u') - N(u) + grad p = 0,   div u' = 0.</pre>
 *
 * A velocity that already fits stays as it is. Each further pass takes back the tau (N(u') - N(u)) of the one before,
 * and removes the divergence that the pressure's dissipation had left. The real step may be so short that the pressure
 * of the impulse would be too large to solve for; tau depends on the grid alone.
 */
final class Projection {
    private static final int PASSES = 3;

    /** Tau is this part of the time in which the flow, or diffusion, crosses a cell of the mean size. */
    private static final double PART = 0.1;

    /** In cells this much thinner, the frozen forces move the fluid too far for the passes to converge. */
    private static final double MOST_WIDTH_RATIO = 30;

    private Projection() {}

    /** Elsewhere the first step's own pressure does this work. */
    static boolean serves(Stages stages) {
        return stages.hasPressure() && stages.widthRatio() <= MOST_WIDTH_RATIO;
    }

    /** Fills {@code result}; {@code trial} and {@code history} are scratch space. Throws {@link Stages.Failed}. */
    static void apply(Stages stages, TimeLevel start, TimeLevel result, TimeLevel trial, double[][] history) {
        double tau = PART * stages.crossingTime();
        result.time = start.time;
        trial.time = start.time;
        TimeLevel.copy(start.state, result.state);
        stages.complete(result);
        TimeLevel.copy(result.stored, history);
        for (int pass = 0; pass < PASSES; pass++) {
            TimeLevel.add(-tau, result.slope, history);
            stages.solve(1 / tau, history, List.of(result), 2, trial);
            for (int k = Model.U; k < Model.U + stages.velocityComponents(); k++) {
                System.arraycopy(trial.state[k], 0, result.state[k], 0, trial.state[k].length);
            }
            TimeLevel.copy(result.slope, trial.slope);
            stages.complete(result);
            TimeLevel.copy(result.stored, history);
            TimeLevel.addDifference(-tau, result.slope, trial.slope, history);
        }
    }
}
