package kappaflow.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.method.birken.Explicit;
import kappaflow.method.birken.RungeKutta;
import kappaflow.scheme.Centring;
import kappaflow.scheme.Problem;
import kappaflow.solver.Relaxation;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;

/** What a case makes of the Runge-Kutta and GMRES smoothers. */
public final class ExplicitPlan {
    /** Birken's choice: more steps gain no more than they cost. */
    private static final int GMRES_STEPS = 2;

    /** A CFL number of 0.9. The paper's numbers suit only its own problem: 2 fails on a gas, and 0.2 crawls. */
    private static final Relaxation STAGES = new Relaxation(0.9, 1);

    /** Keys that tune the relaxation of lines and cells. */
    private static final List<String> FOREIGN_KEYS = List.of("lines", "ordering", "splitting");

    private ExplicitPlan() {}

    /** The smoother that the keys name, if it is one of these. */
    public static Optional<Explicit> chosen(SolverSpec keys) {
        String name = keys.get("smoother", String.class).orElse("");
        if (name.equals("gmres")) {
            return Optional.of(
                    new Explicit.Gmres(keys.get("gmres_steps", Integer.class).orElse(GMRES_STEPS)));
        }
        return Stream.of(RungeKutta.values())
                .filter(scheme -> name(scheme).equals(name))
                .findFirst()
                .map(Explicit.class::cast);
    }

    public static String name(Explicit smoother) {
        return smoother instanceof RungeKutta scheme ? scheme.name().toLowerCase(Locale.ROOT) : "gmres";
    }

    /** Throws a {@link CaseException} if the smoother cannot serve the problem, or a key does not fit it. */
    public static void check(SolverSpec keys, Problem problem) {
        Explicit smoother = chosen(keys).orElse(null);
        if (keys.values().containsKey("gmres_steps") && !(smoother instanceof Explicit.Gmres)) {
            throw new CaseException(
                    keys.location("gmres_steps"),
                    "gmres_steps has no effect with this smoother",
                    "Set smoother = \"gmres\", or remove the key.");
        } else if (smoother == null) {
            return;
        }
        String named = "smoother = \"" + name(smoother) + "\"";
        if (problem.scheme().centring() == Centring.STAGGERED) {
            throw new CaseException(
                    keys.location("smoother"),
                    named + " steps each unknown in pseudo-time, but a staggered grid's pressure has no step:"
                            + " it is not in its own equation",
                    "Use cell or vertex centring, or remove the key.");
        }
        for (String key : FOREIGN_KEYS) {
            if (keys.values().containsKey(key)) {
                throw new CaseException(
                        keys.location(key),
                        key + " has no effect with " + named + ", which changes all cells at once",
                        "Remove the key.");
            }
        }
        if (smoother instanceof RungeKutta
                && keys.get("pseudo_time", Double.class).orElse(1.0) == 0) {
            throw new CaseException(
                    keys.location("pseudo_time"),
                    named + " is explicit, so it needs a finite CFL number, which is 1 / pseudo_time",
                    "Remove the key, or give a number above 0.");
        }
    }

    /**
     * A step carries an error only a few cells, so the coarse grids have to do more than for lines. They are of first
     * order, since these smoothers hardly damp the second order's long waves.
     */
    public static Cycle method(Explicit smoother, Cycle usual) {
        return new Cycle(
                CycleShape.W,
                2,
                2,
                smoother instanceof RungeKutta ? STAGES : Relaxation.UNDAMPED,
                Integer.MAX_VALUE,
                usual.acceleration());
    }
}
