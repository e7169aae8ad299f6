package kappaflow.run;

import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Side;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.gas.Euler;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.model.scalar.Scalar;
import kappaflow.physics.Model;
import kappaflow.scheme.Peak;
import kappaflow.scheme.Problem;
import kappaflow.scheme.reconstruction.Limiter;
import kappaflow.scheme.solution.Solution;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import kappaflow.text.Numbers;

/** Names the likely cause of a solve that did not converge. */
final class Causes {
    /** Below this Mach number the gas is as good as incompressible, and its equations are stiff. */
    private static final double LOW_MACH = 0.05;

    /** Below this Reynolds or Peclet number, diffusion rules and a flow that can settle does. */
    private static final double SLOW = 10;

    private final Problem problem;
    private final Plan plan;

    Causes(Problem problem, Plan plan) {
        this.problem = problem;
        this.plan = plan;
    }

    Diagnosis diagnose(Outcome outcome, Peak worst, Solution state) {
        List<String> equations = problem.model() instanceof Scalar
                ? List.of("transport")
                : List.of("mass", "x-momentum", "y-momentum", problem.model() instanceof Euler ? "energy" : "heat");
        return new Diagnosis(equations.get(worst.equation()), worst.x(), worst.y(), cause(outcome, state));
    }

    private String cause(Outcome outcome, Solution state) {
        if (ranOut(outcome)) {
            return "the cycles ran out. Raise solver.max_cycles, which is "
                    + plan.goal().maxCycles() + ".";
        } else if (isTuned()) {
            return "the method set in [solver] does not suit this flow. Remove those keys and let the solver choose.";
        } else if (problem.model() instanceof Scalar scalar) {
            return ofScalar(scalar);
        } else if (problem.model() instanceof Euler gas) {
            return ofGas(gas, state);
        } else if (problem.model() instanceof Boussinesq buoyant) {
            return ofLiquid(buoyant.flow(), buoyant.diffusivity());
        }
        return ofLiquid((Incompressible) problem.model(), Double.POSITIVE_INFINITY);
    }

    /** The usual number of cycles counts as too few only for a solve that got more than halfway. */
    private boolean ranOut(Outcome outcome) {
        Goal goal = plan.goal();
        return outcome.stop() == Stop.STALLED
                && outcome.cycles() >= goal.maxCycles()
                && (goal.maxCycles() < Goal.DEFAULT.maxCycles() || outcome.reduction() < Math.sqrt(goal.tolerance()));
    }

    private boolean isTuned() {
        Plan own = Plan.of(problem);
        return !plan.method().equals(own.method())
                || !plan.smoothing().equals(own.smoothing())
                || plan.mostLevels() != own.mostLevels()
                || !plan.goal().recovery();
    }

    private String ofScalar(Scalar scalar) {
        Limiter limiter = problem.scheme().limiter();
        if (List.of(Limiter.SUPERBEE, Limiter.SMART, Limiter.KOREN).contains(limiter)) {
            return "a limiter that steepens, and switches to and fro. Use van-leer, van-albada or isnas.";
        } else if (scalar.scales().diffusivity() == 0) {
            return "no steady state. Without diffusion, every streamline must enter through a boundary of type value.";
        }
        return "no steady state, as with a negative reaction that outgrows the losses; or too coarse a grid there.";
    }

    /** Layers are L / sqrt(Re) thick, so cells resolve them while the cell Reynolds number is under sqrt(Re). */
    private String ofLiquid(Incompressible flow, double diffusivity) {
        String name = diffusivity < flow.viscosity() ? "Peclet" : "Reynolds";
        double perLength = flow.speed() / Math.min(flow.viscosity(), diffusivity);
        double whole = perLength * flow.length();
        double ofCell = perLength * meanCellWidth();
        if (whole < SLOW) {
            return "no steady state. Check that the boundaries can balance the forces and the"
                    + " heat that drive the flow.";
        } else if (ofCell > Math.sqrt(whole)) {
            return "too coarse a grid. The cell " + name + " number is about " + Numbers.rough(ofCell)
                    + ", and this flow's layers need under " + Numbers.rough(Math.sqrt(whole))
                    + ". Use more cells, or cluster them there. If that does not help, the flow has no steady state.";
        }
        return "no steady state. At a " + name + " number of about " + Numbers.rough(whole)
                + " the flow may be unsteady. Try a lower one, or give a start in [initial].";
    }

    private double meanCellWidth() {
        double sum = 0;
        for (Block block : problem.domain().mesh().blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                sum += block.area(cell % block.ni(), cell / block.ni());
            }
        }
        return Math.sqrt(sum / problem.domain().mesh().cells());
    }

    private String ofGas(Euler gas, Solution state) {
        double mach = gas.mach();
        double half = 0.5 * (gas.gamma() - 1);
        // The sonic cross-section over that of the stream: M ((1 + h) / (1 + h M^2))^((1 + h) / (2 h)).
        double sonic = mach * Math.pow((1 + half) / (1 + half * mach * mach), (1 + half) / (2 * half));
        double throat = throat(state);
        if (throat < sonic) {
            return "the channel chokes. It narrows to " + Numbers.rough(throat) + " of its inlet, and a stream at Mach "
                    + Numbers.rough(mach) + " needs " + Numbers.rough(sonic)
                    + ". Widen it, or move the Mach number away from 1.";
        } else if (mach > 0 && mach < LOW_MACH) {
            return "too low a Mach number for the Euler equations. Use the incompressible model.";
        }
        return "no steady state, as with a shock that moves or a wake behind a blunt body; or too coarse a grid there.";
    }

    /** The narrowest width over that at the inlet, for one block between two walls; else infinite. */
    private double throat(Solution state) {
        Block block = state.block();
        if (state.domain().mesh().blocks().size() > 1 || !isWall(state, Side.SOUTH) || !isWall(state, Side.NORTH)) {
            return Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= block.ni(); i++) {
            least = Math.min(least, width(block, i));
        }
        return least / width(block, massFlow(state, Side.WEST) <= 0 ? 0 : block.ni());
    }

    private static boolean isWall(Solution state, Side side) {
        return state.boundary(side).stream()
                .allMatch(face ->
                        Math.abs(face.flux()[Model.P]) <= 1e-9 * face.face().length());
    }

    private static double massFlow(Solution state, Side side) {
        return state.boundary(side).stream()
                .mapToDouble(face -> face.flux()[Model.P])
                .sum();
    }

    private static double width(Block block, int i) {
        return Math.hypot(block.x(i, block.nj()) - block.x(i, 0), block.y(i, block.nj()) - block.y(i, 0));
    }
}
