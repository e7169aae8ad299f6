package kappaflow.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import kappaflow.casefile.SolverSpec;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.mesh.Mesh;
import kappaflow.method.Plan;
import kappaflow.output.Unknowns;
import kappaflow.parallel.Team;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Peak;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.solver.Level;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.multigrid.FullMultigrid;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.StepSolver;
import kappaflow.solver.multigrid.Stop;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Schedule;
import kappaflow.solver.time.Stages;
import kappaflow.solver.time.TrialMarch;

/** The engine, put together for one problem: it solves for the steady state, or marches in time. */
public final class Solver implements AutoCloseable {
    private final Problem problem;
    private final Plan plan;
    private final Team team;
    private final ProblemLevels levels;

    public Solver(Problem problem, Plan plan, int threads) {
        this.problem = problem;
        this.plan = plan;
        team = new Team(threads);
        try {
            levels = new ProblemLevels(problem, plan, team);
        } catch (RuntimeException refused) {
            team.close();
            throw refused;
        }
    }

    public Outcome solve(Monitor monitor) {
        return solve(monitor, Optional.empty());
    }

    /** Starts from a state if that is on the grid below the finest, and else from the coarsest grid. */
    Outcome solve(Monitor monitor, Optional<State> coarser) {
        reportTo(monitor::remedy);
        FullMultigrid multigrid = new FullMultigrid(levels, plan.cycle(), plan.goal(), monitor);
        Outcome outcome = coarser.filter(
                        state -> domains().size() > 1 && state.cells().equals(cells(1)))
                .map(state -> multigrid.solveFrom(state.planes()))
                .orElseGet(multigrid::solve);
        return diagnosed(outcome);
    }

    /**
     * Starts from an earlier run, whose state must be the problem's guess.
     *
     * @param sameEquations whether that run is known to have solved these equations
     * @param first the coarsest level that the error bars need
     * @param continues hears, before the solve, whether this is that run's sequel
     */
    Outcome solve(Monitor monitor, Restart restart, boolean sameEquations, int first, Consumer<Boolean> continues) {
        reportTo(monitor::remedy);
        FullMultigrid multigrid = new FullMultigrid(levels, plan.cycle(), plan.goal(), monitor);

        Optional<Unknowns> same = restart.unknownsOn(mesh(0))
                .filter(stored -> multigrid.adopt(stored.levels().get(0), stored.residual(), sameEquations));
        continues.accept(same.isPresent());
        return diagnosed(same.map(stored -> multigrid.resume(first, stored.reference()))
                .orElseGet(() -> multigrid.restart(first, restart.resolvedCells())));
    }

    private Outcome diagnosed(Outcome outcome) {
        boolean failed = outcome.stop() == Stop.STALLED || outcome.stop() == Stop.DIVERGED;
        return failed
                ? outcome.with(diagnose(levels.marched()
                        .map(Unsteadiness.Verdict::cause)
                        .orElseGet(() -> Causes.ofSolve(problem, plan, outcome, blocks()[0]))))
                : outcome;
    }

    /** Whether the solve marched the flow in time, and did not see it settle. */
    boolean sawUnrest() {
        return levels.marched()
                .filter(verdict -> verdict.kind() != TrialMarch.Kind.SETTLES)
                .isPresent();
    }

    /** Starts a march from the problem's starting state, at some time. */
    public March march(Schedule schedule, double time, SolverSpec keys, Cancellation cancellation) {
        return new March(
                schedule,
                stages(
                        keys.get(SolverKeys.TOLERANCE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                        cancellation::isCancelled),
                time);
    }

    /** Its first step is the time in which the flow crosses a cell. */
    TrialMarch trialMarch(BooleanSupplier cancelled) {
        return new TrialMarch(
                levels.levels().get(0),
                stages(OptionalDouble.of(TrialMarch.REDUCTION), cancelled),
                levels.crossingTime(0));
    }

    private Stages stages(OptionalDouble tolerance, BooleanSupplier cancelled) {
        Level finest = levels.levels().get(0);
        finest.guess();
        StepSolver steps = new StepSolver(
                levels.levels(),
                plan.cycle(),
                plan.goal(),
                problem.model().allowsShocks() && problem.model().size() > 1,
                cancelled);
        return new Stages(problem.model(), finest, levels.evolutions(), steps, tolerance);
    }

    /** Sets who hears what the levels decide by themselves. */
    void reportTo(Consumer<String> notes) {
        levels.reportTo(notes);
    }

    /** Adds to a cause where the present residual is worst. */
    Diagnosis diagnose(String cause) {
        Peak worst = levels.built().worstDefect().get();
        return new Diagnosis(
                problem.model().equations().get(worst.equation()).name(), worst.at(), mesh(0).dimension(), cause);
    }

    /** The present state of each block of the finest grid. */
    public Solution[] blocks() {
        return solutions(0).toArray(Solution[]::new);
    }

    /**
     * The present state of each block of a level, 0 being the finest: after a solve, or of the level that a monitor
     * hears about.
     */
    public List<Solution> solutions(int level) {
        return levels.built().solutions().apply(level);
    }

    /** The unknowns of a grid as the solver holds them, and the cell counts of its blocks, which fix their layout. */
    @SuppressWarnings("ArrayRecordComponent")
    record State(List<List<Integer>> cells, double[][] planes) {}

    /** The state of the finest grid; not a copy. */
    State state() {
        return new State(cells(0), levels.levels().get(0).state());
    }

    private List<List<Integer>> cells(int level) {
        return domains().get(level).mesh().blocks().stream()
                .map(block -> List.of(block.ni(), block.nj(), block.cells()))
                .toList();
    }

    /** Finest first. */
    List<Domain> domains() {
        return levels.built().domains();
    }

    public Mesh mesh(int level) {
        return domains().get(level).mesh();
    }

    @Override
    public void close() {
        team.close();
    }
}
