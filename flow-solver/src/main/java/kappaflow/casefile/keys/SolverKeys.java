package kappaflow.casefile.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.Tolerance;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.Given;

/** The {@code [solver]} section. No key has a default here: the solver chooses by the problem. */
public final class SolverKeys {
    public static final Key<Tolerance> ACCURACY = Key.optional(
            "accuracy", Forms.ACCURACY, "Refine the mesh until the error bar of every quantity is at most this");
    public static final Key<Integer> MAX_CELLS =
            Key.optional("max_cells", Forms.count(1), "The most cells that an accuracy may refine the mesh to");
    public static final Key<Double> TOLERANCE = Key.optional(
            "tolerance",
            Forms.number("a number between 0 and 1", "1e-6", value -> value > 0 && value < 1),
            "The residual reduction on the finest grid from its full-multigrid start; by default 1e-6");
    public static final Key<Integer> MAX_CYCLES =
            Key.optional("max_cycles", Forms.count(1), "The most cycles on the finest grid");
    public static final Key<String> MULTIGRID = Key.optional(
            "multigrid",
            Forms.choice(List.of("fas", "semicoarsening", "black-box")),
            "How the coarser grids and their equations come about");
    public static final Key<String> TRANSFERS = Key.optional(
            "transfers",
            Forms.choice(List.of("upwind", "bilinear", "agglomeration")),
            "Of the black-box multigrid: weights from the matrix, or equal ones. Of `fas`: `agglomeration`"
                    + " gives each cell the correction of the coarse cell that holds it");
    public static final Key<String> COARSENING = Key.optional(
            "coarsening",
            Forms.choice(List.of("semi", "full")),
            "For semicoarsening: `full` coarsens across the flow too, to compare with");
    public static final Key<String> START = Key.optional(
            "start",
            Forms.choice(List.of("fmg", "finest")),
            "Full multigrid, or `[initial]` as it is on the finest grid");
    public static final Key<String> CYCLE = Key.optional(
            "cycle",
            Forms.choice(List.of("V", "W", "F", "adaptive")),
            "The shape of a cycle; `adaptive` stays on a coarse grid until its residual has fallen enough");
    public static final Key<Integer> PRE_SMOOTHING =
            Key.optional("pre_smoothing", Forms.count(0, 100), "Steps before the coarse-grid correction");
    public static final Key<Integer> POST_SMOOTHING =
            Key.optional("post_smoothing", Forms.count(0, 100), "Steps after it");
    public static final Key<String> SMOOTHER = Key.optional(
            "smoother",
            Forms.choice(List.of("line", "point", "vanka", "rk2", "rk4", "ark4", "ark5", "gmres")),
            "Coupled relaxation of whole lines, of a scalar's single cells, or of a staggered grid's;"
                    + " or explicit or additive Runge-Kutta stages, or GMRES");
    public static final Key<Integer> GMRES_STEPS =
            Key.optional("gmres_steps", Forms.count(1, 20), "Of the `gmres` smoother; by default 2");
    public static final Key<Integer> SPLITTING = Key.optional(
            "splitting",
            Forms.count(1, 2),
            "The smoother's matrix: 2 is the first-order one, and 1 adds the positive part of a scalar's second order");
    public static final Key<String> LINES = Key.optional(
            "lines",
            Forms.choice(List.of("i", "j", "k", "alternating")),
            "The index that lines run along, in the first block");
    public static final Key<String> ORDERING = Key.optional(
            "ordering",
            Forms.choice(List.of(
                    "forward", "backward", "symmetric", "zebra", "four-way", "jacobi", "coloured", "downstream")),
            "The order of the lines or cells; `zebra` takes every third line at a time, or every other if staggered;"
                    + " `four-way` starts the point smoother from each corner; `jacobi` takes all lines at once;"
                    + " the last two are for semicoarsening");
    public static final Key<Boolean> DEFLATION = Key.optional(
            "deflation", Forms.SWITCH, "Whether a steady scalar is also corrected along closed streamlines");
    public static final Key<Double> DAMPING = Key.optional(
            "damping",
            Forms.number("a number between 0 and 2", "0.7", value -> value > 0 && value < 2),
            "The part of each change that the smoother applies");
    public static final Key<Double> PSEUDO_TIME = Key.optional(
            "pseudo_time",
            Forms.NOT_NEGATIVE,
            "The inverse of a CFL number that limits the smoother's step; 0 for none");
    public static final Key<Boolean> DEFECT_CORRECTION = Key.optional(
            "defect_correction",
            Forms.SWITCH,
            "Whether each cycle solves the first-order scheme, with the second order's defect as its forcing");
    public static final Key<String> COARSEST = Key.optional(
            "coarsest",
            Forms.choice(List.of("direct", "smoothed")),
            "Newton's method on the coarsest grid, or the cycle's smoothing steps; the latter with `levels = 1`");
    public static final Key<Integer> COARSE_ORDER =
            Key.optional("coarse_order", Forms.count(1, 2), "The order of the scheme on coarse grids");
    public static final Key<Integer> ACCELERATION = Key.optional(
            "acceleration",
            Forms.count(0, 100),
            "How many earlier iterates the Krylov acceleration combines; 0 turns it off");
    public static final Key<Integer> LEVELS =
            Key.optional("levels", Forms.count(1), "The most grids, the finest included");
    public static final Key<String> NORM =
            Key.optional("norm", Forms.choice(List.of("rms", "max")), "How the residual is measured");
    public static final Key<Integer> STRIPS = Key.optional(
            "strips",
            Forms.count(1),
            "The most strips of lines that are relaxed side by side; 1 keeps the exact line order");
    public static final Key<Boolean> SIMD = Key.optional("simd", Forms.SWITCH, "Whether the vector kernels are used");
    public static final Key<Boolean> RECOVERY =
            Key.optional("recovery", Forms.SWITCH, "Whether the solver may change a method that fails");

    public static final Section SECTION = new Section(
            "solver",
            Section.Count.OPTIONAL,
            List.of(
                    ACCURACY,
                    MAX_CELLS,
                    TOLERANCE,
                    MAX_CYCLES,
                    MULTIGRID,
                    TRANSFERS,
                    COARSENING,
                    START,
                    CYCLE,
                    PRE_SMOOTHING,
                    POST_SMOOTHING,
                    SMOOTHER,
                    GMRES_STEPS,
                    SPLITTING,
                    LINES,
                    ORDERING,
                    DEFLATION,
                    DAMPING,
                    PSEUDO_TIME,
                    DEFECT_CORRECTION,
                    COARSEST,
                    COARSE_ORDER,
                    ACCELERATION,
                    LEVELS,
                    NORM,
                    STRIPS,
                    SIMD,
                    RECOVERY),
            List.of());

    private SolverKeys() {}

    public static SolverSpec build(Entry entry) {
        Map<String, Given> given = new HashMap<>();
        for (Key<?> key : SECTION.keys()) {
            entry.find(key).ifPresent(value -> given.put(key.name(), new Given(value, entry.location(key))));
        }
        return new SolverSpec(given);
    }
}
