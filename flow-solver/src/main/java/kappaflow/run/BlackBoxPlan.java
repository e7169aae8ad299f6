package kappaflow.run;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.method.blackbox.BlackBoxLevel;
import kappaflow.method.blackbox.BlackBoxOptions;
import kappaflow.method.blackbox.TransferWeights;
import kappaflow.model.scalar.Diffusivity;
import kappaflow.model.scalar.Scalar;
import kappaflow.scheme.Problem;
import kappaflow.solver.smoother.LineLevel;
import kappaflow.text.TextTable;

/** When a case takes the black-box multigrid, and what {@code multigrid = "black-box"} makes of it. */
public final class BlackBoxPlan {
    private static final String NAME = "black-box";

    /** Keys that tune the full approximation scheme. A case that gives one is left to that. */
    private static final List<String> FOREIGN_KEYS = List.of(
            "smoother",
            "splitting",
            "lines",
            "ordering",
            "strips",
            "damping",
            "deflation",
            "pseudo_time",
            "defect_correction",
            "coarsest",
            "coarse_order",
            "levels");

    /** In a flow, the full approximation scheme is the faster one until the diffusivity varies by more than this. */
    private static final double CONTRAST = 100;

    private BlackBoxPlan() {}

    /**
     * Whether a case names it, or leaves the choice open and suits it. Throws a {@link CaseException} if it cannot
     * serve.
     */
    public static boolean isChosen(SolverSpec keys, Problem problem) {
        Optional<String> named = keys.get("multigrid", String.class);
        Optional<String> transfers = keys.get("transfers", String.class);
        boolean averaged = problem.scheme().alpha() > 0;
        if (averaged && !named.orElse(NAME).equals(NAME)) {
            throw new CaseException(
                    keys.location("multigrid"),
                    "only the black-box multigrid solves a scheme with alpha",
                    "Remove the key.");
        } else if (averaged || named.equals(Optional.of(NAME))) {
            requireScope(keys, problem);
            return true;
        } else if (transfers.isPresent()) {
            throw new CaseException(
                    keys.location("transfers"),
                    "transfers = \"" + transfers.get() + "\" belongs to the black-box multigrid",
                    "Set multigrid = \"black-box\", or remove the key.");
        }
        return named.isEmpty() && foreignKey(keys).isEmpty() && !isAdaptive(keys) && suits(problem);
    }

    /** Grids that discretise the equation anew misjudge a diffusivity that jumps or is slanted. */
    private static boolean suits(Problem problem) {
        if (!(problem.model() instanceof Scalar scalar) || !scalar.isLinear()) {
            return false;
        }
        Diffusivity diffusivity = scalar.transport().diffusivity();
        if (scalar.scales().speed() == 0) {
            return !diffusivity.isConstant() || !diffusivity.isIsotropic();
        }
        return !diffusivity.isConstant()
                && (contrasts(problem, diffusivity, 1, 0) || contrasts(problem, diffusivity, 0, 1));
    }

    private static boolean contrasts(Problem problem, Diffusivity diffusivity, double nx, double ny) {
        // Every cell, since a sample could miss a thin layer.
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (Block block : problem.domain().mesh().blocks()) {
            for (int j = 0; j < block.nj(); j++) {
                for (int i = 0; i < block.ni(); i++) {
                    values.accept(diffusivity.normal(block.centreX(i, j), block.centreY(i, j), nx, ny));
                }
            }
        }
        return values.getMax() > CONTRAST * values.getMin();
    }

    private static Optional<String> foreignKey(SolverSpec keys) {
        return FOREIGN_KEYS.stream().filter(keys.values()::containsKey).findFirst();
    }

    private static boolean isAdaptive(SolverSpec keys) {
        return keys.get("cycle", String.class).equals(Optional.of("adaptive"));
    }

    private static void requireScope(SolverSpec keys, Problem problem) {
        if (!(problem.model() instanceof Scalar scalar && scalar.isLinear())) {
            throw new CaseException(
                    keys.location("multigrid"),
                    "the black-box multigrid solves one linear equation, but "
                            + (problem.model() instanceof Scalar
                                    ? "a flux in phi makes this one nonlinear"
                                    : "a flow has several that are nonlinear"),
                    problem.model() instanceof Scalar
                            ? "Remove the key, or write a linear flux as a velocity."
                            : "Remove the key; it serves model = \"scalar\".");
        }
        foreignKey(keys).ifPresent(key -> {
            throw new CaseException(
                    keys.location(key), key + " does not apply to the black-box multigrid", "Remove the key.");
        });
        if (isAdaptive(keys)) {
            throw new CaseException(
                    keys.location("cycle"),
                    "the black-box multigrid has no adaptive cycle",
                    "Use \"V\", \"W\" or \"F\".");
        }
        if (keys.get("transfers", String.class).equals(Optional.of("bilinear"))
                && hasJoins(problem.domain().mesh())) {
            throw new CaseException(
                    keys.location("transfers"),
                    "bilinear transfers need one block with no periodic sides or cuts",
                    "Remove the key.");
        }
    }

    private static boolean hasJoins(Mesh mesh) {
        return mesh.blocks().size() > 1
                || mesh.sideFaces().stream().anyMatch(face -> mesh.partner(face).isPresent());
    }

    /** {@code notes} hears what the levels decide by themselves. */
    static List<BlackBoxLevel> levels(List<LineLevel> grids, Problem problem, Plan plan, Consumer<String> notes) {
        BlackBoxOptions options = new BlackBoxOptions(
                plan.transfers(), plan.goal().recovery() && plan.transfers() == TransferWeights.UPWIND);
        return grids.stream()
                .map(grid -> new BlackBoxLevel(grid, problem, options, plan.norm(), notes))
                .toList();
    }

    /** Adds what stands in for the other keys. */
    public static TextTable describe(Plan plan, TextTable table) {
        return table.add("transfers", plan.transfers() == TransferWeights.UPWIND ? "upwind" : "bilinear")
                .add("recovery", String.valueOf(plan.goal().recovery()))
                .add("simd", String.valueOf(plan.simd()));
    }
}
