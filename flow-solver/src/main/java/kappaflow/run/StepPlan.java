package kappaflow.run;

import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.model.gas.Euler;
import kappaflow.scheme.Centring;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.smoother.Smoothing;
import kappaflow.solver.time.Stages;

/** The solver's own choices for time steps, which start close to their solution and take only a few cycles. */
public final class StepPlan {
    private static final int HISTORY = 5;

    private StepPlan() {}

    public static void requireSupported(Case spec) {
        String multigrid = spec.solver().get("multigrid", String.class).orElse("fas");
        if (spec.time().isPresent() && multigrid.equals("semicoarsening")) {
            throw new CaseException(
                    spec.solver().location("multigrid"),
                    "multigrid = \"" + multigrid + "\" solves only steady cases",
                    "Remove the key, or [time].");
        }
    }

    /** A scalar's correction along closed streamlines is left out, since its matrix is the steady one. */
    public static Plan of(Problem problem) {
        Plan steady = Plan.of(problem);
        Cycle usual = steady.method();
        Scheme scheme = problem.scheme();
        // From kappa = 1/3 up, the scheme answers a wiggle more weakly than the first-order matrix expects.
        boolean undamped = problem.model().hasRelativePressure()
                && scheme.centring() != Centring.STAGGERED
                && scheme.kappa() >= 1.0 / 3;
        Relaxation relaxation = undamped ? new Relaxation(1, usual.relaxation().pseudoTime()) : usual.relaxation();
        boolean light = problem.model() instanceof Euler || problem.model().size() == 1;
        // Half cells on a wall leave defects that the coarse grids misjudge unless they are smoothed first.
        int pre = scheme.centring() == Centring.VERTEX ? 1 : usual.pre();
        Cycle method = light
                ? new Cycle(CycleShape.V, 0, 1, relaxation, 0, HISTORY)
                : new Cycle(usual.shape(), pre, usual.post(), relaxation, 0, HISTORY);
        Smoothing lines = steady.smoothing();
        return new Plan(
                method,
                new Goal(
                        Stages.USUAL_REDUCTION,
                        steady.goal().maxCycles(),
                        steady.goal().recovery()),
                new Smoothing(lines.directions(), lines.ordering(), lines.mostStrips(), lines.splitting(), false),
                steady.norm(),
                steady.mostLevels(),
                steady.simd());
    }
}
