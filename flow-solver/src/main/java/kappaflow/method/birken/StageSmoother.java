package kappaflow.method.birken;

import kappaflow.solver.Relaxation;
import kappaflow.solver.smoother.GridSmoother;

/**
 * One Runge-Kutta step in pseudo-time. With f the slope at a CFL number of 1, and v its diffusive part,
 *
 * <pre>
 *   u[j + 1] = u[0] + alpha[j] CFL (f(u[j]) - v(u[j]) + blend[j])
 *   blend[j] = beta[j] v(u[j]) + (1 - beta[j]) blend[j - 1]
 * </pre>
 *
 * Where f is 0 no stage moves, so a v that leaves out some diffusion does not change the solution.
 */
public final class StageSmoother implements GridSmoother {
    private final RungeKutta scheme;
    private final CellVectors vectors;
    private final LocalSteps steps;
    private final double[] slope;
    private final double[] diffusion;
    private final double[] blend;

    public StageSmoother(RungeKutta scheme, CellVectors vectors, LocalSteps steps) {
        this.scheme = scheme;
        this.vectors = vectors;
        this.steps = steps;
        slope = vectors.newVector();
        diffusion = scheme.isAdditive() ? vectors.newVector() : new double[0];
        blend = diffusion.clone();
    }

    @Override
    public int smooth(Relaxation relaxation) {
        double cfl = relaxation.damping() / relaxation.pseudoTime();
        steps.update();
        vectors.mark();
        for (int stage = 0; stage < scheme.passes(); stage++) {
            steps.findSlope(slope);
            if (scheme.isAdditive()) {
                blendDiffusion(stage);
            }
            vectors.move(scheme.alpha(stage) * cfl, slope);
        }
        return scheme.passes();
    }

    private void blendDiffusion(int stage) {
        double beta = scheme.beta(stage);
        steps.findDiffusion(diffusion);
        for (int at = 0; at < slope.length; at++) {
            blend[at] = stage == 0 ? diffusion[at] : beta * diffusion[at] + (1 - beta) * blend[at];
            slope[at] += blend[at] - diffusion[at];
        }
    }
}
