package kappaflow.run;

import kappaflow.mesh.Quality;
import kappaflow.method.blackbox.TransferWeights;
import kappaflow.method.semicoarsening.NarrowRelaxation;
import kappaflow.model.gas.Euler;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.model.scalar.Scalar;
import kappaflow.model.scalar.ScalarPlan;
import kappaflow.scheme.Centring;
import kappaflow.scheme.DefectNorm;
import kappaflow.scheme.Problem;
import kappaflow.simd.WarmUp;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.smoother.Smoothing;

/**
 * Every choice of the solver for one problem.
 *
 * @param mostLevels the most grids, the finest included
 * @param simd whether kernels switch to their vector forms once those are compiled
 * @param narrow what semicoarsening takes in place of {@code smoothing}
 * @param transfers those of the black box
 */
public record Plan(
        Cycle method,
        Goal goal,
        Smoothing smoothing,
        DefectNorm.Kind norm,
        int mostLevels,
        boolean simd,
        Multigrid multigrid,
        NarrowRelaxation narrow,
        TransferWeights transfers) {
    /** Above this many cells the acceleration's history costs more than it saves. */
    private static final int LARGE_GRID = 200_000;

    /** The aspect ratio from which cells count as thin. */
    private static final double THIN = 5;

    public Plan(Cycle method, Goal goal, Smoothing smoothing, DefectNorm.Kind norm, int mostLevels, boolean simd) {
        this(
                method,
                goal,
                smoothing,
                norm,
                mostLevels,
                simd,
                Multigrid.FAS,
                NarrowRelaxation.DEFAULT,
                TransferWeights.UPWIND);
    }

    public Plan with(Goal otherGoal, boolean vectors) {
        return new Plan(method, otherGoal, smoothing, norm, mostLevels, vectors, multigrid, narrow, transfers);
    }

    /** What the solver chooses by itself. */
    public static Plan of(Problem problem) {
        int depth = problem.domain().mesh().cells() > LARGE_GRID ? 5 : 15;
        // Below kappa = 0 the scheme answers a wiggle up to twice as strongly as the first-order matrix expects.
        double caution = 1 / (1 - 0.6 * Math.min(0, problem.scheme().kappa()));
        boolean staggered = problem.scheme().centring() == Centring.STAGGERED;
        Relaxation viscous = staggered ? new Relaxation(0.8 * caution, 0.05) : new Relaxation(0.9 * caution, 0.01);
        Cycle method = problem.model() instanceof Euler
                ? new Cycle(CycleShape.V, 2, 1, new Relaxation(0.75 * caution, 1e-5), 0, depth)
                : new Cycle(CycleShape.F, staggered ? 1 : 0, staggered ? 0 : 1, viscous, 0, depth);
        if (!staggered && maySplitSteps(problem)) {
            method = method.straddling();
        }
        Smoothing smoothing = Smoothing.DEFAULT;
        if (problem.model() instanceof Scalar scalar) {
            ScalarPlan own = new ScalarPlan(scalar, problem);
            method = own.method();
            smoothing = own.smoothing();
        }
        return new Plan(
                method, Goal.DEFAULT, smoothing, DefectNorm.Kind.RMS, Integer.MAX_VALUE, WarmUp.vectorsAvailable());
    }

    /**
     * On thin cells only one direction of lines smooths, so the correction must not come between the two. With buoyancy
     * it saves little, and rolls converge less surely.
     */
    private static boolean maySplitSteps(Problem problem) {
        return problem.model() instanceof Incompressible
                && problem.domain().mesh().blocks().stream()
                        .allMatch(block -> Quality.sampledAspectRatio(block) <= THIN);
    }
}
