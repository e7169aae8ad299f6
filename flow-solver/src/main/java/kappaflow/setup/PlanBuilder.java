package kappaflow.setup;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kappaflow.casefile.Case;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.method.blackbox.TransferWeights;
import kappaflow.model.scalar.Scalar;
import kappaflow.model.scalar.ScalarPlan;
import kappaflow.run.BlackBoxPlan;
import kappaflow.run.ExplicitPlan;
import kappaflow.run.Multigrid;
import kappaflow.run.Plan;
import kappaflow.run.SemicoarseningPlan;
import kappaflow.run.StepPlan;
import kappaflow.scheme.Centring;
import kappaflow.scheme.DefectNorm;
import kappaflow.scheme.Problem;
import kappaflow.simd.WarmUp;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;

/** Lays the {@code [solver]} keys of a case over the solver's own choices. */
public final class PlanBuilder {
    /** With any of these keys, a cycle takes whole smoothing steps. */
    private static final List<String> STEP_KEYS =
            List.of("cycle", "pre_smoothing", "post_smoothing", "smoother", "lines", "ordering");

    private final SolverSpec keys;

    private PlanBuilder(SolverSpec keys) {
        this.keys = keys;
    }

    /** Throws a {@link CaseException} if the keys ask for something that cannot be done. */
    public static Plan build(Case spec, Problem problem) {
        PlanBuilder builder = new PlanBuilder(spec.solver());
        builder.checkSmoother(problem);
        builder.checkAgglomeration(problem);
        ExplicitPlan.check(spec.solver(), problem);
        StepPlan.requireSupported(spec);
        boolean blackBox = !builder.agglomerates() && BlackBoxPlan.isChosen(spec.solver(), problem);
        if (SemicoarseningPlan.isChosen(spec)) {
            return builder.over(SemicoarseningPlan.of(spec, problem), Multigrid.SEMICOARSENING);
        }
        SemicoarseningPlan.refuseItsKeys(spec.solver());
        builder.checkDefectCorrection(problem);
        return builder.over(
                spec.time().isPresent() ? StepPlan.of(problem) : Plan.of(problem),
                blackBox ? Multigrid.BLACK_BOX : Multigrid.FAS);
    }

    private String word(String key) {
        return keys.get(key, String.class).orElse("");
    }

    private boolean isPointwise() {
        return List.of("vanka", "point").contains(word("smoother"));
    }

    private void checkSmoother(Problem problem) {
        boolean staggered = problem.scheme().centring() == Centring.STAGGERED;
        boolean scalar = problem.model() instanceof Scalar;
        refuse(
                word("smoother").equals("vanka") && !staggered,
                "smoother",
                "Vanka's smoother relaxes a cell's pressure with the velocities on its"
                        + " faces, which only a staggered grid has",
                scalar ? "Use smoother = \"point\"." : "Set centring = \"staggered\" in [scheme], or remove the key.");
        refuse(
                word("smoother").equals("point") && !scalar,
                "smoother",
                "the point smoother serves only the scalar model",
                "Remove the key.");
        refuse(
                keys.get("deflation", Boolean.class).orElse(false) && !ScalarPlan.isLinear(problem),
                "deflation",
                "deflation needs linear equations: a scalar in a given flow, with no limiter",
                "Remove the key.");
        refuse(
                count("splitting").orElse(2) == 1 && !scalar,
                "splitting",
                "splitting 1 serves only the scalar model",
                "Remove the key.");
        refuse(
                word("ordering").equals("four-way") && !word("smoother").equals("point"),
                "ordering",
                "four-way orders single cells",
                "Set smoother = \"point\", or use \"symmetric\".");
        refuse(
                word("ordering").equals("jacobi") && (staggered || isPointwise()),
                "ordering",
                "jacobi orders the lines of a cell- or vertex-centred grid",
                "Use \"symmetric\", or such a grid with smoother = \"line\".");
        refuse(
                isPointwise() && !word("lines").isEmpty(),
                "lines",
                "lines has no effect with " + (scalar ? "the point" : "Vanka's")
                        + " smoother, which relaxes cells one by one",
                "Remove lines, or set smoother = \"line\".");
    }

    private boolean agglomerates() {
        return word("transfers").equals("agglomeration");
    }

    private void checkAgglomeration(Problem problem) {
        boolean foreign = !List.of("", "fas").contains(word("multigrid"));
        refuse(
                agglomerates() && foreign,
                "transfers",
                "agglomeration belongs to the full approximation scheme",
                "Remove transfers, or multigrid.");
        refuse(
                foreign && ExplicitPlan.chosen(keys).isPresent(),
                "smoother",
                "the Runge-Kutta and GMRES smoothers belong to the full approximation scheme",
                "Remove smoother, or multigrid.");
        refuse(
                agglomerates() && problem.scheme().centring() != Centring.CELL,
                "transfers",
                "agglomeration needs coarse control volumes that are unions of fine ones, as only cell centring has",
                "Remove the key, or centring in [scheme].");
    }

    private void checkDefectCorrection(Problem problem) {
        refuse(
                correctsDefect() && problem.scheme().centring() == Centring.STAGGERED,
                "defect_correction",
                "defect correction needs cell or vertex centring",
                "Remove the key.");
        refuse(
                correctsDefect() && count("coarse_order").orElse(1) == 2,
                "coarse_order",
                "defect correction solves the first-order scheme on every grid",
                "Remove the key.");
    }

    private void refuse(boolean wrong, String key, String cause, String suggestion) {
        if (wrong) {
            throw new CaseException(keys.location(key), cause, suggestion);
        }
    }

    private boolean correctsDefect() {
        return keys.get("defect_correction", Boolean.class).orElse(false);
    }

    private Cycle.Variant variant() {
        boolean singleGrid = count("levels").orElse(0) == 1;
        return new Cycle.Variant(
                word("start").equals("finest"),
                word("coarsest").isEmpty() ? singleGrid : word("coarsest").equals("smoothed"),
                correctsDefect(),
                agglomerates());
    }

    private Plan over(Plan own, Multigrid multigrid) {
        Cycle usual = ExplicitPlan.chosen(keys)
                .map(smoother -> ExplicitPlan.method(smoother, own.method()))
                .orElse(own.method());
        return new Plan(
                method(usual).with(variant()),
                goal(own.goal()),
                own.multigrid() == Multigrid.SEMICOARSENING ? own.smoothing() : smoothing(own.smoothing()),
                choice("norm", DefectNorm.Kind.class).orElse(own.norm()),
                count("levels").orElse(own.mostLevels()),
                simd(own.simd()),
                multigrid,
                own.narrow(),
                agglomerates()
                        ? own.transfers()
                        : choice("transfers", TransferWeights.class).orElse(own.transfers()));
    }

    private Cycle method(Cycle own) {
        int pre = count("pre_smoothing").orElse(own.pre());
        int post = count("post_smoothing").orElse(own.post());
        if (pre + post == 0) {
            throw new CaseException(
                    keys.location("pre_smoothing"),
                    "a cycle with no smoothing before or after the coarse grid cannot converge",
                    "Set pre_smoothing or post_smoothing to 1 or more.");
        }
        Cycle method = new Cycle(
                choice("cycle", CycleShape.class).orElse(own.shape()),
                pre,
                post,
                new Relaxation(
                        number("damping").orElse(own.relaxation().damping()),
                        number("pseudo_time").orElse(own.relaxation().pseudoTime())),
                count("coarse_order")
                        .map(order -> order == 1 ? Integer.MAX_VALUE : 0)
                        .orElse(correctsDefect() ? Integer.MAX_VALUE : own.firstOrderCells()),
                count("acceleration").orElse(own.acceleration()));
        boolean whole = STEP_KEYS.stream().anyMatch(keys.values()::containsKey);
        return own.straddles() && !whole ? method.straddling() : method;
    }

    private Goal goal(Goal own) {
        return new Goal(
                number("tolerance").orElse(own.tolerance()),
                count("max_cycles").orElse(own.maxCycles()),
                keys.get("recovery", Boolean.class).orElse(own.recovery()));
    }

    private Smoothing smoothing(Smoothing own) {
        return new Smoothing(
                isPointwise()
                        ? List.of()
                        : keys.get("lines", String.class)
                                .map(PlanBuilder::directions)
                                .orElse(own.directions()),
                choice("ordering", Ordering.class)
                        .orElse(word("smoother").equals("point") ? Ordering.FOUR_WAY : own.ordering()),
                count("strips").orElse(own.mostStrips()),
                count("splitting").orElse(own.splitting()),
                keys.get("deflation", Boolean.class).orElse(own.deflates()),
                ExplicitPlan.chosen(keys));
    }

    private static List<Integer> directions(String lines) {
        return switch (lines) {
            case "i" -> List.of(0);
            case "j" -> List.of(1);
            default -> List.of(0, 1);
        };
    }

    private boolean simd(boolean own) {
        boolean simd = keys.get("simd", Boolean.class).orElse(own);
        if (simd && !WarmUp.vectorsAvailable()) {
            throw new CaseException(
                    keys.location("simd"),
                    "simd = true needs Java's vector module, which is not available in this run",
                    "Start Java with --add-modules=jdk.incubator.vector, or remove the key.");
        }
        return simd;
    }

    private Optional<Integer> count(String key) {
        return keys.get(key, Integer.class);
    }

    private Optional<Double> number(String key) {
        return keys.get(key, Double.class);
    }

    private <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        return keys.get(key, String.class)
                .map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
}
