package kappaflow.run;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import kappaflow.mesh.Mesh;
import kappaflow.method.semicoarsening.NarrowGrid;
import kappaflow.method.semicoarsening.NarrowLevel;
import kappaflow.method.staggered.StaggeredLevel;
import kappaflow.model.gas.Euler;
import kappaflow.parallel.Team;
import kappaflow.scheme.Centring;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Evolving;
import kappaflow.scheme.GridEvolution;
import kappaflow.scheme.Peak;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Workspace;
import kappaflow.scheme.solution.Solution;
import kappaflow.scheme.solution.Solutions;
import kappaflow.scheme.transfer.GridSequence;
import kappaflow.solver.Level;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.multigrid.Hierarchy;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.smoother.LineLevel;

/** The levels of one problem, of the kind that its centring calls for. */
final class Levels implements Hierarchy {
    private final Problem problem;
    private final Plan plan;
    private final Team team;
    private final List<Domain> domains;
    private final List<? extends Level> levels;
    private final IntFunction<List<Solution>> solutions;
    private final Supplier<Peak> worstDefect;
    private Supplier<List<Evolving>> evolutions = List::of;
    private Monitor monitor = Monitor.SILENT;

    Levels(Problem problem, Plan plan, int mostLevels, Team team) {
        this.problem = problem;
        this.plan = plan;
        this.team = team;
        if (plan.multigrid() == Multigrid.SEMICOARSENING) {
            List<NarrowLevel> narrow = SemicoarseningPlan.levels(problem, plan, team);
            domains = narrow.stream().map(level -> level.solution().domain()).toList();
            levels = narrow;
            worstDefect = narrow.get(0)::worstDefect;
            solutions = level -> List.of(narrow.get(level).solution());
            return;
        }
        GridSequence grids = new GridSequence(
                problem.domain(), mostLevels, plan.method().variant().agglomerates());
        domains = grids.domains();
        if (problem.scheme().centring() == Centring.STAGGERED) {
            List<StaggeredLevel> staggered =
                    StaggeredLevel.hierarchy(problem, grids, plan.smoothing(), plan.norm(), team);
            levels = staggered;
            worstDefect = staggered.get(0)::worstDefect;
            evolutions = () -> staggered.stream().map(StaggeredLevel::evolution).toList();
            solutions = level -> List.of(staggered.get(level).solution());
        } else {
            Workspace workspace = new Workspace(problem.model(), team, plan.simd());
            List<LineLevel> collocated = LineLevel.hierarchy(problem, grids, plan.smoothing(), plan.norm(), workspace);
            levels = plan.multigrid() == Multigrid.BLACK_BOX
                    ? BlackBoxPlan.levels(collocated, problem, plan, line -> monitor.remedy(line))
                    : collocated;
            worstDefect = collocated.get(0)::worstDefect;
            evolutions = () -> collocated.stream()
                    .<Evolving>map(level -> new GridEvolution(level.grid()))
                    .toList();
            solutions = level -> Solutions.of(collocated.get(level).grid());
        }
    }

    /** The grids that a solve would use, finest first. */
    static List<Domain> grids(Problem problem, Plan plan) {
        return plan.multigrid() == Multigrid.SEMICOARSENING
                ? SemicoarseningPlan.grids(problem, plan).stream()
                        .map(NarrowGrid::domain)
                        .toList()
                : new GridSequence(
                                problem.domain(),
                                plan.mostLevels(),
                                plan.method().variant().agglomerates())
                        .domains();
    }

    /** Of a solve that did not converge, from the state that it left on the finest grid. */
    Diagnosis diagnose(Outcome outcome) {
        return new Causes(problem, plan)
                .diagnose(outcome, worstDefect.get(), solutions(0).get(0));
    }

    /** Sets who hears what the levels decide by themselves. */
    void reportTo(Monitor listener) {
        monitor = listener;
    }

    /** Makes these the levels of a time-dependent problem. */
    List<Evolving> evolutions() {
        return evolutions.get();
    }

    List<Domain> domains() {
        return domains;
    }

    Mesh mesh(int level) {
        return domains.get(level).mesh();
    }

    List<Solution> solutions(int level) {
        return solutions.apply(level);
    }

    @Override
    public List<? extends Level> levels() {
        return levels;
    }

    @Override
    public boolean hasGuess() {
        return problem.guess().isPresent() && !startsWell();
    }

    @Override
    public boolean startsWell() {
        return plan.multigrid() == Multigrid.SEMICOARSENING;
    }

    @Override
    public Hierarchy eased(int top, double fraction) {
        return new Levels(problem.eased(domains.get(top), fraction), plan, levels.size() - top, team);
    }

    @Override
    public boolean isSmooth() {
        return problem.model().hasRelativePressure()
                && problem.scheme().order() == 2
                && problem.scheme().centring() != Centring.STAGGERED;
    }

    @Override
    public boolean marches() {
        return problem.model() instanceof Euler gas && gas.mach() > 1;
    }
}
