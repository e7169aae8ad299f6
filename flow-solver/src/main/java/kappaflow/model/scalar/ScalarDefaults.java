package kappaflow.model.scalar;

import java.util.List;
import kappaflow.model.SolverDefaults;
import kappaflow.scheme.Problem;
import kappaflow.scheme.reconstruction.Limiter;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.smoother.Smoothing;

/** The solver's own choices for a scalar. */
public final class ScalarDefaults {
    /** Up to this Peclet number of the domain, coarse grids correct a recirculating scalar well enough. */
    private static final double DIFFUSIVE = 300;

    /** Beyond this kappa the scheme damps so little that a full step overshoots. */
    private static final double NEARLY_CENTRAL = 0.5;

    static final List<Limiter> STEEPENING = List.of(Limiter.SUPERBEE, Limiter.SMART, Limiter.KOREN);

    /**
     * The sweeps that carry an error out grow slowly with the grid, so from this many cells a cycle has one step more.
     */
    private static final int LONG_STREAMLINES = 200_000;

    private final Problem problem;
    private final double peclet;

    public ScalarDefaults(Scalar model, Problem problem) {
        this.problem = problem;
        Scalar.Scales scales = model.scales();
        peclet = scales.speed() == 0 ? 0 : scales.speed() * scales.length() / scales.diffusivity();
    }

    /** Whether a typical cell convects more than it diffuses. The smoother then has to carry errors out. */
    private boolean marches() {
        return peclet
                > Math.pow(
                        problem.domain().mesh().cells(),
                        1.0 / problem.domain().mesh().dimension());
    }

    /**
     * With one variable, a long history costs little. Strips would stop a sweep at each of their edges. The first order
     * has no positive part to add, and the correction along closed streamlines has the matrix of the steady problem.
     */
    SolverDefaults of(boolean inTime) {
        boolean bold = !STEEPENING.contains(problem.scheme().limiter())
                && problem.scheme().kappa() <= NEARLY_CENTRAL;
        Cycle cycle = Cycle.of(inTime || marches() ? CycleShape.V : CycleShape.F)
                .underRelaxed(bold ? 1 : 0.7)
                .accelerated(inTime ? SolverDefaults.SHORT_HISTORY : SolverDefaults.LONG_HISTORY);
        Smoothing usual = Smoothing.alternating(problem.domain().mesh().dimension());
        return new SolverDefaults(
                marches() && !inTime
                        ? cycle.smoothing(2, problem.domain().mesh().cells() > LONG_STREAMLINES ? 2 : 1)
                        : cycle,
                new Smoothing(
                        usual.directions(),
                        usual.ordering(),
                        marches() ? 1 : usual.mostStrips(),
                        problem.scheme().order() == 1 ? 2 : 1,
                        !inTime && problem.isLinear() && peclet > DIFFUSIVE,
                        inTime ? Smoothing.NARROW : Smoothing.WIDE));
    }
}
