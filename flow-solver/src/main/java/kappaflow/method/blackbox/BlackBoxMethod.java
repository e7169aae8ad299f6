package kappaflow.method.blackbox;

import static kappaflow.casefile.keys.SolverKeys.MULTIGRID;
import static kappaflow.casefile.keys.SolverKeys.TRANSFERS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Key;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.method.Levels;
import kappaflow.method.LineMultigrid;
import kappaflow.method.Method;
import kappaflow.method.Plan;
import kappaflow.model.scalar.Diffusivity;
import kappaflow.model.scalar.Scalar;
import kappaflow.parallel.Team;
import kappaflow.scheme.Problem;
import kappaflow.solver.smoother.LineLevel;
import kappaflow.text.TextTable;

/** De Zeeuw's black-box multigrid, on the matrices of the finite-volume {@code grids}. */
public record BlackBoxMethod(TransferWeights transfers, LineMultigrid grids) implements Method {
    private static final String NAME = "black-box";

    /** Keys that tune the full approximation scheme. A case that gives one is left to that. */
    private static final List<Key<?>> FOREIGN_KEYS = List.of(
            SolverKeys.SMOOTHER,
            SolverKeys.SPLITTING,
            SolverKeys.LINES,
            SolverKeys.ORDERING,
            SolverKeys.STRIPS,
            SolverKeys.DAMPING,
            SolverKeys.DEFLATION,
            SolverKeys.PSEUDO_TIME,
            SolverKeys.DEFECT_CORRECTION,
            SolverKeys.COARSEST,
            SolverKeys.COARSE_ORDER,
            SolverKeys.LEVELS);

    /** In a flow, the full approximation scheme is the faster one until the diffusivity varies by more than this. */
    private static final double CONTRAST = 100;

    /**
     * What the stencils and transfer weights take for a cell. This is for algebraic coarsening, which any case may come
     * to; regular grids take under a third of it.
     */
    private static final int STENCIL_BYTES = 400;

    /**
     * The plan of a case that names it, or leaves the choice open and suits it. Throws a {@link CaseException} if it
     * cannot serve.
     */
    public static Optional<Plan> plan(SolverSpec keys, Problem problem, LineMultigrid grids, Plan usual) {
        if (keys.says(TRANSFERS, "agglomeration")) {
            return Optional.empty();
        }
        boolean averaged = problem.scheme().alpha() > 0;
        keys.refuseIf(
                averaged && !keys.get(MULTIGRID).orElse(NAME).equals(NAME),
                MULTIGRID,
                "only the black-box multigrid solves a scheme with alpha",
                "Remove the key.");
        if (averaged || keys.says(MULTIGRID, NAME)) {
            requireScope(keys, problem);
        } else {
            keys.refuseIf(
                    keys.has(TRANSFERS),
                    TRANSFERS,
                    "transfers = \"" + keys.get(TRANSFERS).orElse("") + "\" belongs to the black-box multigrid",
                    "Set multigrid = \"black-box\", or remove the key.");
            if (keys.has(MULTIGRID)
                    || FOREIGN_KEYS.stream().anyMatch(keys::has)
                    || keys.says(SolverKeys.CYCLE, "adaptive")
                    || !suits(problem)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Plan(
                new BlackBoxMethod(keys.get(TRANSFERS, TransferWeights.class).orElse(TransferWeights.UPWIND), grids),
                usual.cycle(),
                usual.goal()));
    }

    /** Grids that discretise the equation anew misjudge a diffusivity that jumps or is slanted. */
    private static boolean suits(Problem problem) {
        if (!(problem.model() instanceof Scalar scalar)
                || !scalar.isLinear()
                || problem.domain().mesh().dimension() == 3) {
            return false;
        }
        Diffusivity diffusivity = scalar.transport().diffusivity();
        if (scalar.scales().speed() == 0) {
            return !diffusivity.isConstant() || !diffusivity.isIsotropic();
        }
        return !diffusivity.isConstant()
                && (contrasts(problem, diffusivity, Point.axis(0)) || contrasts(problem, diffusivity, Point.axis(1)));
    }

    /** Looks at every cell, since a sample could miss a thin layer. */
    private static boolean contrasts(Problem problem, Diffusivity diffusivity, Point direction) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (Block block : problem.domain().mesh().blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                values.accept(diffusivity.normal(block.centre(cell), direction));
            }
        }
        return values.getMax() > CONTRAST * values.getMin();
    }

    private static void requireScope(SolverSpec keys, Problem problem) {
        boolean scalar = problem.model() instanceof Scalar;
        keys.refuseIf(
                !scalar || !problem.model().isLinear(),
                MULTIGRID,
                "the black-box multigrid solves one linear equation, but "
                        + (scalar ? "a flux in phi makes this one nonlinear" : "a flow has several that are nonlinear"),
                scalar
                        ? "Remove the key, or write a linear flux as a velocity."
                        : "Remove the key; it serves model = \"scalar\".");
        Mesh mesh = problem.domain().mesh();
        keys.refuseIf(
                mesh.dimension() == 3, MULTIGRID, "the black-box multigrid serves only 2D meshes", "Remove the key.");
        keys.refuseAny(FOREIGN_KEYS, "does not apply to the black-box multigrid");
        keys.refuseIf(
                keys.says(SolverKeys.CYCLE, "adaptive"),
                SolverKeys.CYCLE,
                "the black-box multigrid has no adaptive cycle",
                "Use \"V\", \"W\" or \"F\".");
        keys.refuseIf(
                keys.says(TRANSFERS, "bilinear")
                        && (mesh.blocks().size() > 1
                                || mesh.sideFaces().stream()
                                        .anyMatch(face -> mesh.partner(face).isPresent())),
                TRANSFERS,
                "bilinear transfers need one block with no periodic sides or cuts",
                "Remove the key.");
    }

    @Override
    public Levels levels(Problem problem, Plan plan, Team team, Consumer<String> notes) {
        BlackBoxOptions options =
                new BlackBoxOptions(transfers, plan.goal().recovery() && transfers == TransferWeights.UPWIND);
        List<LineLevel> levels = grids.hierarchy(problem, plan, team);
        return Levels.of(
                levels,
                levels.stream()
                        .map(grid -> new BlackBoxLevel(grid, problem, options, plan.norm(), notes))
                        .toList());
    }

    @Override
    public String multigrid() {
        return NAME;
    }

    @Override
    public long bytesPerCell(int variables) {
        return STENCIL_BYTES;
    }

    @Override
    public void describe(Plan plan, TextTable table) {
        table.add("transfers", Words.of(transfers))
                .add("recovery", String.valueOf(plan.goal().recovery()))
                .add("simd", String.valueOf(plan.simd()));
    }
}
