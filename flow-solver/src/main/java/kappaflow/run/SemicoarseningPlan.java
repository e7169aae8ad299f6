package kappaflow.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import kappaflow.casefile.Case;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.method.blackbox.TransferWeights;
import kappaflow.method.semicoarsening.NarrowGrid;
import kappaflow.method.semicoarsening.NarrowLevel;
import kappaflow.method.semicoarsening.NarrowRelaxation;
import kappaflow.method.semicoarsening.NarrowRelaxation.Unit;
import kappaflow.method.semicoarsening.OutOfScope;
import kappaflow.method.semicoarsening.Scope;
import kappaflow.parallel.Team;
import kappaflow.scheme.DefectNorm;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Problem.PointValues;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.smoother.Smoothing;
import kappaflow.text.TextTable;

/** What {@code multigrid = "semicoarsening"} makes of a case. */
public final class SemicoarseningPlan {
    /** Keys that tune the other schemes' smoothers, or remedies that a linear problem never needs. */
    private static final Set<String> FOREIGN_KEYS =
            Set.of("lines", "strips", "splitting", "pseudo_time", "defect_correction", "coarse_order", "recovery");

    private static final List<String> ORDERINGS = List.of("coloured", "downstream");

    private SemicoarseningPlan() {}

    public static boolean isChosen(Case spec) {
        return word(spec.solver(), "multigrid").equals("semicoarsening");
    }

    /** Diskin's V(0,2) cycle, with no acceleration. */
    public static Plan of(NarrowRelaxation options) {
        return new Plan(
                new Cycle(CycleShape.V, 0, 2, Relaxation.UNDAMPED, 0, 0),
                new Goal(Goal.DEFAULT.tolerance(), Goal.DEFAULT.maxCycles(), false),
                Smoothing.DEFAULT,
                DefectNorm.Kind.RMS,
                Integer.MAX_VALUE,
                false,
                Multigrid.SEMICOARSENING,
                options,
                TransferWeights.UPWIND);
    }

    /** Before the shared keys are laid over it. Throws a {@link CaseException} for a case outside the scope. */
    public static Plan of(Case spec, Problem problem) {
        SolverSpec keys = spec.solver();
        try {
            Scope.stripOf(problem);
        } catch (OutOfScope refused) {
            throw new CaseException(
                    keys.location("multigrid"),
                    "semicoarsening cannot solve this case: " + refused.getMessage(),
                    refused.advice() + ", or remove this key.");
        }
        for (String key : new TreeSet<>(keys.values().keySet())) {
            if (FOREIGN_KEYS.contains(key)) {
                throw new CaseException(
                        keys.location(key), key + " has no effect with semicoarsening", "Remove the key.");
            }
        }
        String ordering = word(keys, "ordering");
        if (!ordering.isEmpty() && !ORDERINGS.contains(ordering)) {
            throw new CaseException(
                    keys.location("ordering"),
                    "semicoarsening has no " + ordering + " ordering",
                    "Use \"coloured\" or \"downstream\".");
        }
        Unit unit = switch (word(keys, "smoother")) {
            case "point" -> Unit.POINT;
            case "line" -> Unit.LINE;
            default -> ordering.equals("downstream") ? Unit.LINE : Unit.SWITCHING;
        };
        return of(new NarrowRelaxation(
                unit, ordering.equals("downstream"), word(keys, "coarsening").equals("full")));
    }

    /** For a case that has chosen another multigrid. */
    public static void refuseItsKeys(SolverSpec keys) {
        for (String key : List.of("coarsening", "ordering")) {
            String word = word(keys, key);
            if (key.equals("ordering") ? ORDERINGS.contains(word) : !word.isEmpty()) {
                throw new CaseException(
                        keys.location(key),
                        key + " = \"" + word + "\" belongs to semicoarsening",
                        "Set multigrid = \"semicoarsening\", or remove the key.");
            }
        }
    }

    private static String word(SolverSpec keys, String key) {
        return keys.get(key, String.class).orElse("");
    }

    /** Finest first. */
    static List<NarrowGrid> grids(Problem problem, Plan plan) {
        return NarrowLevel.grids(Scope.stripOf(problem), plan.narrow(), plan.mostLevels());
    }

    static List<NarrowLevel> levels(Problem problem, Plan plan, Team team) {
        PointValues continued = (x, y, z) -> {
            try {
                return problem.source().orElseThrow().at(x, y, 0);
            } catch (CaseException notFinite) {
                return new double[] {Double.NaN};
            }
        };
        return NarrowLevel.hierarchy(problem, continued, grids(problem, plan), plan.narrow(), plan.norm(), team);
    }

    /** The uniform grid with half the cells each way, for the error bars. Empty if that is too small. */
    public static Optional<Domain> halved(Problem problem, Domain grid) {
        Problem onGrid = new Problem(problem.model(), grid, problem.scheme());
        return Scope.stripOf(onGrid).halved().map(NarrowGrid::domain);
    }

    /** Adds what stands in for the other schemes' smoother keys. */
    public static TextTable describe(NarrowRelaxation options, TextTable table) {
        String smoother = switch (options.unit()) {
            case POINT -> "point";
            case LINE -> "line";
            case SWITCHING -> "point, and line on the grids that need it";
        };
        return table.add("coarsening", options.fullCoarsening() ? "full" : "semi")
                .add("smoother", smoother)
                .add("ordering", options.downstream() ? "downstream" : "coloured");
    }
}
