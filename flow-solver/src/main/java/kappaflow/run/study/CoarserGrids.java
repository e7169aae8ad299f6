package kappaflow.run.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kappaflow.measure.error.GridResult;
import kappaflow.measure.error.GridStudy;
import kappaflow.measure.field.StateSampler;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.method.Plan;
import kappaflow.run.Solver;
import kappaflow.run.console.RunLog;
import kappaflow.run.console.Topic;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.setup.Methods;
import kappaflow.setup.Setup;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import org.apache.logging.log4j.Level;

/**
 * The grids that a run's own is compared with. Mostly full multigrid has passed through them. One that it skipped,
 * solved to first order or coarsened in some directions or places only is solved here, by itself. One on which it did
 * not converge is solved again, from the finest grid's solution.
 */
public final class CoarserGrids {
    private static final double REDUCTION = 1e-5;
    private static final int MOST_CYCLES = 40;

    /** A grid that stalls still serves if it got this far; its iteration error goes into the bar. */
    private static final double USABLE_REDUCTION = 1e-2;

    /** Grids must differ by this in every direction (Celik and others, 2008), in the blocks with most of the cells. */
    private static final double LEAST_RATIO = 1.3;

    private static final double MOST_OF_THE_CELLS = 0.9;

    private final Setup setup;
    private final int threads;
    private final List<GridResult> results = new ArrayList<>();
    private double sweeps;

    /** Takes what the recorder of a finished solve has, and solves the rest. */
    public CoarserGrids(Setup setup, List<Domain> levels, GridRecorder recorder, int threads, RunLog log) {
        this.setup = setup;
        this.threads = threads;
        int depth = depth(levels);
        boolean wanted = setup.measures();
        Domain finer = levels.get(0);
        for (int level = 1; wanted && level < GridStudy.GRIDS; level++) {
            Optional<Domain> grid = level < depth ? Optional.of(levels.get(level)) : halved(finer);
            Optional<GridResult> passed = recorder.result(level);
            Optional<GridResult> result = passed.isPresent() && recorder.isUnsolved(level)
                    ? grid.flatMap(own -> solve(
                                    own,
                                    Optional.of(new StateSampler(recorder.finest())
                                            .less(setup.problem().model())),
                                    log))
                            .or(() -> passed)
                    : passed.or(() -> grid.flatMap(own -> solve(own, Optional.empty(), log)));
            if (result.isEmpty()) {
                break;
            }
            results.add(result.get());
            finer = grid.orElse(finer);
        }
    }

    /** How many of a solve's levels, finest first, belong to the study. */
    public static int depth(List<Domain> levels) {
        int depth = 1;
        while (depth < Math.min(levels.size(), GridStudy.GRIDS)
                && isCoarser(
                        levels.get(depth).mesh(), levels.get(depth - 1).merged().mesh())
                && !keepsNeedles(levels.get(depth - 1))) {
            depth++;
        }
        return depth;
    }

    private static boolean keepsNeedles(Domain fine) {
        return fine.mesh().dimension() == 3 && fine.coarser().keepsNeedles();
    }

    /** Finest first. */
    public List<GridResult> results() {
        return List.copyOf(results);
    }

    /** The work done here, in passes over the run's own grid. */
    public double sweeps() {
        return sweeps;
    }

    private Optional<Domain> halved(Domain fine) {
        Optional<Domain> half = setup.plan().method().halved(setup.problem(), fine);
        return half.filter(coarse -> isCoarser(coarse.mesh(), fine.merged().mesh()));
    }

    static boolean isCoarser(Mesh coarse, Mesh fine) {
        int covered = 0;
        for (int number = 0; number < fine.blocks().size(); number++) {
            Block own = fine.block(number);
            Block other = coarse.block(number);
            boolean differs = IntStream.range(0, own.dimension())
                    .allMatch(axis -> own.cells(axis) >= LEAST_RATIO * other.cells(axis));
            covered += differs ? own.cells() : 0;
        }
        return covered >= MOST_OF_THE_CELLS * fine.cells();
    }

    private Optional<GridResult> solve(Domain grid, Optional<Problem.PointValues> start, RunLog log) {
        Problem fine = setup.problem();
        Problem problem = new Problem(fine.model(), grid, fine.scheme(), fine.source(), start.or(fine::guess));
        Plan own = setup.plan().method().planForErrorBars().orElseGet(() -> Methods.usual(problem));
        Plan plan = (start.isPresent() ? own.startingOnFinest() : own)
                .with(
                        new Goal(REDUCTION, MOST_CYCLES, own.goal().recovery()),
                        setup.plan().simd());
        try (Solver solver = new Solver(problem, plan, threads)) {
            GridRecorder recorder = new GridRecorder(setup.measurer(), solver, 1, List.of());
            Outcome outcome = solver.solve(recorder);
            sweeps += outcome.sweeps()
                    * grid.mesh().cells()
                    / fine.domain().mesh().cells();
            boolean usable = outcome.stop() == Stop.CONVERGED
                    || (outcome.stop() == Stop.STALLED && outcome.reduction() < USABLE_REDUCTION);
            log.add(
                    Topic.SOLVER,
                    Level.INFO,
                    "for the error bars: " + grid.mesh().size() + (usable ? " solved in " : " not solved in ")
                            + outcome.cycles() + " cycles");
            return recorder.result(0).filter(result -> usable);
        }
    }
}
