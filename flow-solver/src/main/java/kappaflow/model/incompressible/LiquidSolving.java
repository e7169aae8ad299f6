package kappaflow.model.incompressible;

import kappaflow.grid.Centring;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Quadrature;
import kappaflow.mesh.Quality;
import kappaflow.mesh.Space;
import kappaflow.model.SolverDefaults;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.smoother.Smoothing;
import kappaflow.text.Numbers;

/** How incompressible flow is solved by default, with or without heat, and why that may fail. */
public final class LiquidSolving {
    /** The under-relaxation and the inverse CFL number, measured on the cavities and the cylinder. */
    private static final Relaxation COLLOCATED = new Relaxation(0.9, 0.01);

    private static final Relaxation STAGGERED = new Relaxation(0.8, 0.05);

    /** Below this Reynolds or Peclet number, diffusion rules and a flow that can settle does. */
    private static final double SLOW = 10;

    /** The aspect ratio above which the split smoothing step costs cycles. */
    private static final double THIN = 5;

    private LiquidSolving() {}

    /** {@code split} tells whether the model gains from the {@link Cycle#splitsStep split smoothing step}. */
    public static SolverDefaults defaults(Problem problem, boolean inTime, boolean split) {
        Scheme scheme = problem.scheme();
        boolean staggered = scheme.centring() == Centring.STAGGERED;
        Relaxation usual = staggered ? STAGGERED : COLLOCATED;
        // From kappa = 1/3 up, the scheme answers a wiggle more weakly than the first-order matrix expects.
        boolean undamped = inTime && !staggered && scheme.kappa() >= 1.0 / 3;
        // In a step, half cells on a wall leave defects that the coarse grids misjudge unless they are smoothed first.
        boolean smoothsFirst = staggered || (inTime && scheme.centring() == Centring.VERTEX);
        Cycle cycle = Cycle.of(CycleShape.F)
                .smoothing(smoothsFirst ? 1 : 0, staggered ? 0 : 1)
                .underRelaxed(undamped ? 1 : usual.damping() * SolverDefaults.caution(problem))
                .pseudoTime(usual.pseudoTime())
                .accelerated(SolverDefaults.history(problem, inTime));
        Mesh mesh = problem.domain().mesh();
        if (split
                && !inTime
                && !staggered
                && mesh.dimension() == 2
                && mesh.blocks().stream().allMatch(block -> Quality.sampledAspectRatio(block) <= THIN)) {
            cycle = cycle.splittingStep();
        }
        return new SolverDefaults(
                cycle,
                Smoothing.alternating(mesh.dimension()).inStripsOf(inTime ? Smoothing.NARROW : Smoothing.MEDIUM));
    }

    /** Layers are L / sqrt(Re) thick, so cells resolve them while the cell Reynolds number is under sqrt(Re). */
    public static String likelyCause(Incompressible flow, double diffusivity, Mesh mesh) {
        String name = diffusivity < flow.viscosity() ? "Peclet" : "Reynolds";
        double perLength = flow.speed() / Math.min(flow.viscosity(), diffusivity);
        double whole = perLength * flow.length();
        double size = Quadrature.integral(mesh.dimension() == 2 ? mesh.in(Space.PLANAR) : mesh, (x, y, z) -> 1, 1);
        double ofCell = perLength * Math.pow(size / mesh.cells(), 1.0 / mesh.dimension());
        if (whole < SLOW) {
            return "no steady state. Check that the boundaries can balance the forces and the heat that drive"
                    + " the flow.";
        } else if (ofCell > Math.sqrt(whole)) {
            return "too coarse a grid. The cell " + name + " number is about " + Numbers.rough(ofCell)
                    + ", and this flow's layers need under " + Numbers.rough(Math.sqrt(whole))
                    + ". Use more cells, or cluster them there. If that does not help, the flow has no steady state.";
        }
        return "no steady state. At a " + name + " number of about " + Numbers.rough(whole)
                + " the flow may be unsteady. Try a lower one, or give a start in [initial].";
    }
}
