package kappaflow.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kappaflow.mesh.Mesh;
import kappaflow.output.Unknowns;
import kappaflow.parallel.Team;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.solver.multigrid.FullMultigrid;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import kappaflow.solver.smoother.Smoothing;

/** The engine, put together for one steady problem. */
public final class SteadySolver implements AutoCloseable {
    private final Plan plan;
    private final Team team;
    private final Levels levels;

    public SteadySolver(Problem problem, Plan plan, int threads) {
        this.plan = plan;
        team = new Team(threads);
        try {
            levels = new Levels(problem, plan, plan.mostLevels(), team);
        } catch (RuntimeException refused) {
            team.close();
            throw refused;
        }
    }

    /** The grids that a solve would use, finest first. */
    public static List<Domain> grids(Problem problem, Plan plan) {
        return Levels.grids(problem, plan);
    }

    /** About how much heap a run needs: per cell, the geometry, the output, all levels' planes and the acceleration. */
    public static long bytes(Problem problem, Plan plan) {
        return bytes(
                problem.domain().mesh().cells(),
                problem.model().size(),
                plan.method().acceleration());
    }

    /** A flow's smaller grids also keep the factors of their lines. */
    public static long bytes(long cells, int variables, int acceleration) {
        long factors = variables > 1 ? Math.min(cells, Smoothing.MOST_CELLS_TO_KEEP) * 110 * variables * variables : 0;
        return cells * (350 + (110 + 8L * acceleration) * variables) + factors;
    }

    public Outcome solve(Monitor monitor) {
        return solve(monitor, Optional.empty());
    }

    /** Starts from a state if that is on the grid below the finest, and else from the coarsest grid. */
    Outcome solve(Monitor monitor, Optional<State> coarser) {
        levels.reportTo(monitor);
        FullMultigrid multigrid = new FullMultigrid(levels, plan.method(), plan.goal(), team, monitor);
        Outcome outcome = coarser.filter(
                        state -> domains().size() > 1 && state.cells().equals(cells(1)))
                .map(state -> multigrid.solveFrom(state.planes()))
                .orElseGet(multigrid::solve);
        return diagnosed(outcome);
    }

    /**
     * Starts from an earlier run, whose state must be the problem's guess.
     *
     * @param first the coarsest level that the error bars need
     * @param continues hears, before the solve, whether this is that run's sequel
     */
    Outcome solve(Monitor monitor, Restart restart, int first, Consumer<Boolean> continues) {
        levels.reportTo(monitor);
        FullMultigrid multigrid = new FullMultigrid(levels, plan.method(), plan.goal(), team, monitor);
        multigrid.allowContinuation();
        Optional<Unknowns> same = restart.unknownsOn(mesh(0))
                .filter(stored -> multigrid.adopt(stored.levels().get(0), stored.residual()));
        continues.accept(same.isPresent());
        return diagnosed(same.map(stored -> multigrid.resume(first, stored.reference()))
                .orElseGet(() -> multigrid.restart(first, restart.resolvedCells())));
    }

    private Outcome diagnosed(Outcome outcome) {
        boolean failed = outcome.stop() == Stop.STALLED || outcome.stop() == Stop.DIVERGED;
        return failed ? outcome.with(levels.diagnose(outcome)) : outcome;
    }

    /**
     * The present state of each block of a level, 0 being the finest: after a solve, or of the level that a monitor
     * hears about.
     */
    public List<Solution> solutions(int level) {
        return levels.solutions(level);
    }

    /** The unknowns of a grid as the solver holds them, and the cell counts of its blocks, which fix their layout. */
    @SuppressWarnings("ArrayRecordComponent")
    record State(List<List<Integer>> cells, double[][] planes) {}

    /** Of the finest grid; not a copy. */
    State state() {
        return new State(cells(0), levels.levels().get(0).state());
    }

    private List<List<Integer>> cells(int level) {
        return domains().get(level).mesh().blocks().stream()
                .map(block -> List.of(block.ni(), block.nj()))
                .toList();
    }

    /** Finest first. */
    List<Domain> domains() {
        return levels.domains();
    }

    public Mesh mesh(int level) {
        return levels.mesh(level);
    }

    @Override
    public void close() {
        team.close();
    }
}
