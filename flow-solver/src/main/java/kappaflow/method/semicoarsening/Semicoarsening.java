package kappaflow.method.semicoarsening;

import static kappaflow.casefile.keys.SolverKeys.COARSENING;
import static kappaflow.casefile.keys.SolverKeys.MULTIGRID;
import static kappaflow.casefile.keys.SolverKeys.ORDERING;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Key;
import kappaflow.method.Levels;
import kappaflow.method.Method;
import kappaflow.method.Plan;
import kappaflow.method.semicoarsening.NarrowRelaxation.Unit;
import kappaflow.parallel.Team;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.text.TextTable;

/** Diskin's method: his narrow scheme, on grids that are coarsened along the flow only. */
public record Semicoarsening(NarrowRelaxation relaxation) implements Method {
    private static final String NAME = "semicoarsening";

    /** Keys that tune the other schemes' smoothers, or remedies that a linear problem never needs. */
    private static final List<Key<?>> FOREIGN_KEYS = List.of(
            SolverKeys.COARSE_ORDER,
            SolverKeys.DEFECT_CORRECTION,
            SolverKeys.LINES,
            SolverKeys.PSEUDO_TIME,
            SolverKeys.RECOVERY,
            SolverKeys.SPLITTING,
            SolverKeys.STRIPS);

    private static final List<String> ORDERINGS = List.of("coloured", "downstream");

    public static boolean isChosen(SolverSpec keys) {
        return keys.says(MULTIGRID, NAME);
    }

    /**
     * The plan of a case that names it. Throws a {@link CaseException} for one outside its scope, or that has only its
     * keys.
     */
    public static Optional<Plan> plan(SolverSpec keys, Problem problem, boolean inTime) {
        String ordering = keys.get(ORDERING).orElse("");
        if (!isChosen(keys)) {
            String advice = "Set multigrid = \"semicoarsening\", or remove the key.";
            keys.refuseIf(
                    keys.has(COARSENING),
                    COARSENING,
                    "coarsening = \"" + keys.get(COARSENING).orElse("") + "\" belongs to semicoarsening",
                    advice);
            keys.refuseIf(
                    ORDERINGS.contains(ordering),
                    ORDERING,
                    "ordering = \"" + ordering + "\" belongs to semicoarsening",
                    advice);
            return Optional.empty();
        }
        keys.refuseIf(
                inTime,
                MULTIGRID,
                "multigrid = \"semicoarsening\" solves only steady cases",
                "Remove the key, or [time].");
        try {
            Scope.stripOf(problem);
        } catch (OutOfScope refused) {
            keys.refuseIf(
                    true,
                    MULTIGRID,
                    "semicoarsening cannot solve this case: " + refused.getMessage(),
                    refused.advice() + ", or remove this key.");
        }
        keys.refuseAny(FOREIGN_KEYS, "has no effect with semicoarsening");
        keys.refuseIf(
                keys.has(ORDERING) && !ORDERINGS.contains(ordering),
                ORDERING,
                "semicoarsening has no " + ordering + " ordering",
                "Use \"coloured\" or \"downstream\".");
        boolean downstream = ordering.equals("downstream");
        Unit unit = switch (keys.get(SolverKeys.SMOOTHER).orElse("")) {
            case "point" -> Unit.POINT;
            case "line" -> Unit.LINE;
            default -> downstream ? Unit.LINE : Unit.SWITCHING;
        };
        return Optional.of(plan(new NarrowRelaxation(unit, downstream, keys.says(COARSENING, "full"))));
    }

    /** Diskin's V(0,2) cycle, with no acceleration. */
    private static Plan plan(NarrowRelaxation relaxation) {
        Goal goal = new Goal(Goal.DEFAULT.tolerance(), Goal.DEFAULT.maxCycles(), false);
        return new Plan(new Semicoarsening(relaxation), Cycle.of(CycleShape.V).smoothing(0, 2), goal).with(goal, false);
    }

    private List<NarrowGrid> narrowGrids(Problem problem, Plan plan) {
        return NarrowLevel.grids(Scope.stripOf(problem), relaxation, plan.mostLevels());
    }

    @Override
    public List<Domain> grids(Problem problem, Plan plan) {
        return narrowGrids(problem, plan).stream().map(NarrowGrid::domain).toList();
    }

    @Override
    public Levels levels(Problem problem, Plan plan, Team team, Consumer<String> notes) {
        Problem.PointValues continued = (x, y, z) -> {
            try {
                return problem.source().orElseThrow().at(x, y, z);
            } catch (CaseException notFinite) {
                return new double[] {Double.NaN};
            }
        };
        List<NarrowLevel> levels =
                NarrowLevel.hierarchy(problem, continued, narrowGrids(problem, plan), relaxation, plan.norm(), team);
        return new Levels(
                levels.stream().map(level -> level.solution().domain()).toList(),
                levels,
                level -> List.of(levels.get(level).solution()),
                levels.get(0)::worstDefect,
                List::of,
                Levels.Interpolation.SMOOTH);
    }

    @Override
    public Optional<Domain> halved(Problem problem, Domain grid) {
        return Scope.stripOf(problem.on(grid)).halved().map(NarrowGrid::domain);
    }

    @Override
    public Optional<Plan> planForErrorBars() {
        return Optional.of(plan(NarrowRelaxation.DEFAULT));
    }

    @Override
    public String multigrid() {
        return NAME;
    }

    @Override
    public void describe(Plan plan, TextTable table) {
        table.add("coarsening", relaxation.fullCoarsening() ? "full" : "semi")
                .add(
                        "smoother",
                        relaxation.unit() == Unit.SWITCHING
                                ? "point, and line on the grids that need it"
                                : Words.of(relaxation.unit()))
                .add("ordering", relaxation.downstream() ? "downstream" : "coloured");
    }
}
