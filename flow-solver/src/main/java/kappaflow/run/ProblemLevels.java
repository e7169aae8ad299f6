package kappaflow.run;

import java.util.List;
import java.util.function.Consumer;
import kappaflow.method.Levels;
import kappaflow.method.Plan;
import kappaflow.parallel.Team;
import kappaflow.scheme.Problem;
import kappaflow.solver.Level;
import kappaflow.solver.multigrid.Hierarchy;

/** The levels that a plan's method builds for a problem, as full multigrid sees them. */
final class ProblemLevels implements Hierarchy {
    private final Problem problem;
    private final Plan plan;
    private final Team team;
    private final Levels built;
    private Consumer<String> notes = line -> {};

    ProblemLevels(Problem problem, Plan plan, Team team) {
        this.problem = problem;
        this.plan = plan;
        this.team = team;
        built = plan.method().levels(problem, plan, team, line -> notes.accept(line));
    }

    Levels built() {
        return built;
    }

    /** Sets who hears what the levels decide by themselves. */
    void reportTo(Consumer<String> listener) {
        notes = listener;
    }

    @Override
    public List<? extends Level> levels() {
        return built.levels();
    }

    @Override
    public boolean hasGuess() {
        return problem.guess().isPresent() && !startsWell();
    }

    @Override
    public Hierarchy eased(int top, double fraction) {
        return new ProblemLevels(
                problem.eased(built.domains().get(top), fraction), plan.upTo(levels().size() - top), team);
    }

    @Override
    public boolean startsWell() {
        return built.start() == Levels.Interpolation.SMOOTH;
    }

    @Override
    public boolean isSmooth() {
        return built.start() == Levels.Interpolation.ORDERLY;
    }

    @Override
    public boolean marches() {
        return problem.model().isSupersonic();
    }
}
