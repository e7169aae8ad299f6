package kappaflow.method;

import static kappaflow.casefile.keys.SolverKeys.DEFLATION;
import static kappaflow.casefile.keys.SolverKeys.LINES;
import static kappaflow.casefile.keys.SolverKeys.ORDERING;
import static kappaflow.casefile.keys.SolverKeys.SMOOTHER;
import static kappaflow.casefile.keys.SolverKeys.SPLITTING;
import static kappaflow.casefile.keys.SolverKeys.STRIPS;

import java.util.List;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.grid.Centring;
import kappaflow.parallel.Team;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Workspace;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.smoother.LineLevel;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;
import kappaflow.text.Numbers;
import kappaflow.text.TextTable;

/**
 * The usual method: the full approximation scheme on cell- or vertex-centred grids, with collective line relaxation.
 */
public record LineMultigrid(Smoothing smoothing) implements Method {
    /**
     * Lays the keys of the smoother over a model's own choice. Throws a {@link CaseException} for those that do not
     * fit.
     */
    public static Smoothing smoothing(SolverSpec keys, Problem problem, Smoothing own) {
        boolean scalar = problem.model().size() == 1;
        boolean point = keys.says(SMOOTHER, "point");
        boolean pointwise = point || keys.says(SMOOTHER, "vanka");
        keys.refuseIf(point && !scalar, SMOOTHER, "the point smoother serves only the scalar model", "Remove the key.");
        keys.refuseIf(
                keys.says(DEFLATION, true) && !problem.isLinear(),
                DEFLATION,
                "deflation needs linear equations: a scalar in a given flow, with no limiter",
                "Remove the key.");
        keys.refuseIf(
                keys.says(DEFLATION, true) && problem.domain().mesh().dimension() == 3,
                DEFLATION,
                "deflation follows a stream function, which a 3D flow does not have",
                "Remove the key.");
        keys.refuseIf(
                keys.says(SPLITTING, 1) && !scalar,
                SPLITTING,
                "splitting 1 serves only the scalar model",
                "Remove the key.");
        keys.refuseIf(
                keys.says(ORDERING, "four-way") && !point,
                ORDERING,
                "four-way orders single cells",
                "Set smoother = \"point\", or use \"symmetric\".");
        keys.refuseIf(
                keys.says(ORDERING, "jacobi") && (pointwise || problem.scheme().centring() == Centring.STAGGERED),
                ORDERING,
                "jacobi orders the lines of a cell- or vertex-centred grid",
                "Use \"symmetric\", or such a grid with smoother = \"line\".");
        keys.refuseIf(
                pointwise && keys.has(LINES),
                LINES,
                "lines has no effect with " + (point ? "the point" : "Vanka's")
                        + " smoother, which relaxes cells one by one",
                "Remove lines, or set smoother = \"line\".");
        keys.refuseIf(
                keys.says(LINES, "k") && problem.domain().mesh().dimension() == 2,
                LINES,
                "a 2D mesh has no lines along k",
                "Use \"i\" or \"j\".");
        int only = keys.get(LINES).map("ijk"::indexOf).orElse(-1);
        return new Smoothing(
                pointwise ? List.of() : only < 0 ? own.directions() : List.of(only),
                keys.get(ORDERING, Ordering.class).orElse(point ? Ordering.FOUR_WAY : own.ordering()),
                keys.get(STRIPS).orElse(own.mostStrips()),
                keys.get(SPLITTING).orElse(own.splitting()),
                keys.get(DEFLATION).orElse(own.deflates()),
                own.narrowest());
    }

    /** The finite-volume grids of a plan, with this smoother. */
    public List<LineLevel> hierarchy(Problem problem, Plan plan, Team team) {
        return LineLevel.hierarchy(
                problem, plan.sequence(problem), smoothing, plan.norm(), new Workspace(problem, team, plan.simd()));
    }

    @Override
    public Levels levels(Problem problem, Plan plan, Team team, Consumer<String> notes) {
        List<LineLevel> levels = hierarchy(problem, plan, team);
        return Levels.of(levels, levels);
    }

    /** Block Jacobi holds the new state of each sweep. */
    @Override
    public long bytesPerCell(int variables) {
        return smoothing.ordering() == Ordering.JACOBI
                ? 4L * smoothing.directions().size() * variables * Double.BYTES / 3
                : 0;
    }

    @Override
    public void describe(Plan plan, TextTable table) {
        List<Integer> directions = smoothing.directions();
        table.add("smoother", smoothing.isPointwise() ? "cell by cell" : "line")
                .add("splitting", String.valueOf(smoothing.splitting()))
                .add(
                        "lines",
                        directions.size() == 1
                                ? String.valueOf("ijk".charAt(directions.get(0)))
                                : directions.isEmpty() ? "none" : "alternating")
                .add("ordering", Plan.word(smoothing.ordering()));
        describeCycle(plan, table);
    }

    /** The settings of the full approximation scheme that do not depend on the smoother. */
    public void describeCycle(Plan plan, TextTable table) {
        Cycle cycle = plan.cycle();
        if (cycle.variant().agglomerates()) {
            table.add("transfers", "agglomeration");
        }
        table.add("deflation", String.valueOf(smoothing.deflates()))
                .add("strips", Plan.limit(smoothing.mostStrips()))
                .add("pseudo_time", Numbers.shortest(cycle.relaxation().pseudoTime()))
                .add("defect_correction", String.valueOf(cycle.variant().correctsDefect()))
                .add("coarse_order", cycle.firstOrderCells() == Integer.MAX_VALUE ? "1" : "2")
                .add("recovery", String.valueOf(plan.goal().recovery()))
                .add("simd", String.valueOf(plan.simd()));
    }
}
