package kappaflow.model.scalar;

import java.util.List;
import kappaflow.scheme.Problem;
import kappaflow.scheme.reconstruction.Limiter;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.smoother.Smoothing;

/** The solver's own choices for a scalar. */
public final class ScalarPlan {
    /** Up to this Peclet number of the domain, coarse grids correct a recirculating scalar well enough. */
    private static final double DIFFUSIVE = 300;

    /** Beyond this kappa the scheme damps so little that a full step overshoots. */
    private static final double NEARLY_CENTRAL = 0.5;

    private static final List<Limiter> STEEPENING = List.of(Limiter.SUPERBEE, Limiter.SMART, Limiter.KOREN);

    /**
     * The sweeps that carry an error out grow slowly with the grid, so from this many cells a cycle has one step more.
     */
    private static final int LONG_STREAMLINES = 200_000;

    private static final int HISTORY = 15;

    private final Problem problem;
    private final double peclet;

    public ScalarPlan(Scalar model, Problem problem) {
        this.problem = problem;
        Scalar.Scales scales = model.scales();
        peclet = scales.speed() == 0 ? 0 : scales.speed() * scales.length() / scales.diffusivity();
    }

    /** Whether a typical cell convects more than it diffuses. The smoother then has to carry errors out. */
    private boolean marches() {
        return peclet > Math.sqrt(problem.domain().mesh().cells());
    }

    /** Whether the discrete equations are. */
    public static boolean isLinear(Problem problem) {
        return problem.model().isLinear()
                && (problem.scheme().order() == 1 || problem.scheme().limiter() == Limiter.NONE);
    }

    /** With one variable, a long history costs little. */
    public Cycle method() {
        boolean bold = !STEEPENING.contains(problem.scheme().limiter())
                && problem.scheme().kappa() <= NEARLY_CENTRAL;
        Relaxation relaxation = new Relaxation(bold ? 1 : 0.7, 0);
        int post = problem.domain().mesh().cells() > LONG_STREAMLINES ? 2 : 1;
        return marches()
                ? new Cycle(CycleShape.V, 2, post, relaxation, 0, HISTORY)
                : new Cycle(CycleShape.F, 0, 1, relaxation, 0, HISTORY);
    }

    /** Strips would stop a sweep at each of their edges. The first order has no positive part to add. */
    public Smoothing smoothing() {
        Smoothing usual = Smoothing.DEFAULT;
        return new Smoothing(
                usual.directions(),
                usual.ordering(),
                marches() ? 1 : usual.mostStrips(),
                problem.scheme().order() == 1 ? 2 : 1,
                isLinear(problem) && peclet > DIFFUSIVE);
    }
}
