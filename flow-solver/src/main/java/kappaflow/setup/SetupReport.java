package kappaflow.setup;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import kappaflow.method.birken.Explicit;
import kappaflow.run.BlackBoxPlan;
import kappaflow.run.ExplicitPlan;
import kappaflow.run.Multigrid;
import kappaflow.run.Plan;
import kappaflow.run.SemicoarseningPlan;
import kappaflow.run.SteadySolver;
import kappaflow.scheme.Domain;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.smoother.Smoothing;
import kappaflow.text.Numbers;
import kappaflow.text.TextTable;

/** Says in words what a run will do. */
public final class SetupReport {
    private SetupReport() {}

    /** The resolved case, the solver's choices, the mesh's quality, the grids and the memory. */
    public static String describe(Setup setup) {
        return "Case, with defaults filled in\n\n" + setup.spec().resolvedText().strip()
                + "\n\nSolver\n" + solver(setup.plan())
                + "\nMesh\n"
                + MeshReport.describe(
                        setup.spec().mesh().origin(), setup.problem().domain().mesh())
                + "\nGrid levels\n" + levels(SteadySolver.grids(setup.problem(), setup.plan()))
                + "\nMemory\n  about " + Memory.describe(setup.bytes())
                + " of a heap of " + Memory.describe(Memory.heap()) + "\n";
    }

    /** By the names of the {@code [solver]} keys. */
    public static TextTable solver(Plan plan) {
        Cycle method = plan.method();
        Smoothing smoothing = plan.smoothing();
        Goal goal = plan.goal();
        TextTable table = new TextTable()
                .add("tolerance", Numbers.shortest(goal.tolerance()))
                .add("max_cycles", String.valueOf(goal.maxCycles()))
                .add("norm", word(plan.norm()))
                .add("multigrid", word(plan.multigrid()))
                .add("start", method.variant().startsOnFinest() ? "finest" : "fmg")
                .add(
                        "cycle",
                        method.shape() == CycleShape.ADAPTIVE
                                ? "adaptive"
                                : method.shape().name())
                .add("pre_smoothing", method.straddles() ? "the i-lines" : String.valueOf(method.pre()))
                .add("post_smoothing", method.straddles() ? "the j-lines" : String.valueOf(method.post()))
                .add("damping", Numbers.shortest(method.relaxation().damping()))
                .add("levels", limit(plan.mostLevels()))
                .add("coarsest", method.variant().smoothsCoarsest() ? "smoothed" : "direct")
                .add("acceleration", String.valueOf(method.acceleration()));
        if (plan.multigrid() == Multigrid.SEMICOARSENING) {
            return SemicoarseningPlan.describe(plan.narrow(), table);
        } else if (plan.multigrid() == Multigrid.BLACK_BOX) {
            return BlackBoxPlan.describe(plan, table);
        }
        if (method.variant().agglomerates()) {
            table.add("transfers", "agglomeration");
        }
        return smoother(smoothing, table)
                .add("deflation", String.valueOf(smoothing.deflates()))
                .add("strips", limit(smoothing.mostStrips()))
                .add("pseudo_time", Numbers.shortest(method.relaxation().pseudoTime()))
                .add("defect_correction", String.valueOf(method.variant().correctsDefect()))
                .add("coarse_order", method.firstOrderCells() == Integer.MAX_VALUE ? "1" : "2")
                .add("recovery", String.valueOf(goal.recovery()))
                .add("simd", String.valueOf(plan.simd()));
    }

    private static TextTable smoother(Smoothing smoothing, TextTable table) {
        Explicit explicit = smoothing.explicit().orElse(null);
        if (explicit == null) {
            return table.add("smoother", smoothing.isPointwise() ? "cell by cell" : "line")
                    .add("splitting", String.valueOf(smoothing.splitting()))
                    .add("lines", lines(smoothing.directions()))
                    .add("ordering", word(smoothing.ordering()));
        }
        table.add("smoother", ExplicitPlan.name(explicit));
        return explicit instanceof Explicit.Gmres gmres
                ? table.add("gmres_steps", String.valueOf(gmres.steps()))
                : table;
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String levels(List<Domain> grids) {
        return grids.stream().map(grid -> grid.mesh().size()).collect(Collectors.joining(", ", "  ", "\n"));
    }

    private static String lines(List<Integer> directions) {
        if (directions.size() != 1) {
            return directions.isEmpty() ? "none" : "alternating";
        }
        return directions.get(0) == 0 ? "i" : "j";
    }

    private static String limit(int most) {
        return most == Integer.MAX_VALUE ? "as many as the grid allows" : "at most " + most;
    }
}
