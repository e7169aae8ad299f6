package kappaflow.run;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.measure.field.StateSampler;
import kappaflow.method.Levels;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.setup.Methods;
import kappaflow.solver.time.TrialMarch;
import kappaflow.text.Numbers;

/** Finds out whether a flow has no steady state, by a {@link TrialMarch} from the best state of a solve that failed. */
final class Unsteadiness {

    /**
     * To save work, the march runs on the coarsest grid that has this many cells in 2D, or eight times as many in 3D.
     */
    private static final int FEWEST_CELLS = 1000;

    /** The [time] section that is proposed has so many steps a period, and so many periods. */
    private static final int STEPS = 40;

    private static final int PERIODS = 20;

    private Unsteadiness() {}

    /** What a march showed, as the cause of a failure. */
    record Verdict(TrialMarch.Kind kind, String cause, double sweeps) {
        boolean maySettle() {
            return kind == TrialMarch.Kind.SETTLES || kind == TrialMarch.Kind.UNCLEAR;
        }
    }

    /** From the present state of the finest level. The work is in passes over that. */
    static Verdict find(
            Problem problem, Levels levels, int threads, BooleanSupplier cancelled, Consumer<String> notes) {
        int fewest = FEWEST_CELLS * (problem.domain().mesh().dimension() == 3 ? 8 : 1);
        Domain grid = levels.domains().stream()
                .filter(own -> own.mesh().cells() >= fewest)
                .reduce(problem.domain(), (finer, coarser) -> coarser);
        Problem trial = new Problem(
                problem.model(),
                grid,
                problem.scheme(),
                problem.source(),
                Optional.of(new StateSampler(levels.solutions().apply(0)).less(problem.model())));
        notes.accept("no convergence: marching on " + grid.mesh().size() + " to see what the flow does");
        try (Solver marcher = new Solver(trial, Methods.plan(SolverSpec.NONE, trial, true), threads)) {
            TrialMarch.Finding finding = marcher.trialMarch(cancelled).run();
            return new Verdict(
                    finding.kind(),
                    describe(finding, "Marched in time on " + grid.mesh().size() + ", "),
                    finding.sweeps()
                            * grid.mesh().cells()
                            / problem.domain().mesh().cells());
        }
    }

    private static String describe(TrialMarch.Finding finding, String marched) {
        return switch (finding.kind()) {
            case OSCILLATES ->
                "no steady state. " + marched + "the flow oscillates with a period of about "
                        + Numbers.rough(finding.period()) + ". Add [time] with step = "
                        + Numbers.rough(finding.period() / STEPS) + " and end = "
                        + Numbers.rough(PERIODS * finding.period()) + ".";
            case GROWS ->
                "unbounded growth. " + marched
                        + "the solution runs away. Check that the boundaries can balance the forces and sources.";
            case SETTLES ->
                "the solver missed a steady state. " + marched
                        + "the flow settles. Run it with [time], and restart the steady case from that result.";
            case UNCLEAR ->
                "not known. " + marched
                        + "the flow neither settles nor keeps a period. Look at the grid there, or run it with [time].";
        };
    }
}
