package kappaflow.run;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import kappaflow.method.Levels;
import kappaflow.method.Plan;
import kappaflow.model.ModelType;
import kappaflow.parallel.Team;
import kappaflow.scheme.Evolving;
import kappaflow.scheme.Problem;
import kappaflow.solver.Level;
import kappaflow.solver.multigrid.Hierarchy;

/** The levels that a plan's method builds for a problem, as full multigrid sees them. */
final class ProblemLevels implements Hierarchy {
    private final Problem problem;
    private final Plan plan;
    private final int threads;

    private final Levels built;
    private List<Evolving> evolutions = List.of();
    private Optional<Unsteadiness.Verdict> marched = Optional.empty();
    private Consumer<String> notes = line -> {};

    ProblemLevels(Problem problem, Plan plan, Team team) {
        this.problem = problem;
        this.plan = plan;
        threads = team.size();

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

    /** The same levels as those of a time-dependent problem. */
    List<Evolving> evolutions() {
        evolutions = evolutions.isEmpty() ? built.evolutions().get() : evolutions;
        return evolutions;
    }

    /** The time in which the flow crosses a level's cell of the mean size. */
    double crossingTime(int level) {
        return evolutions().get(level).cellWidth() / problem.model().typicalSpeed();
    }

    @Override
    public void stepInPseudoTime(int level, double inverseCfl) {
        for (int coarser = level; coarser < evolutions().size(); coarser++) {
            evolutions().get(coarser).stepLocally(inverseCfl > 0);
            evolutions().get(coarser).moveTo(0, inverseCfl / crossingTime(level), coarser - level);
        }
    }

    @Override
    public void force(int level, double[][] planes) {
        evolutions().get(level).pose(1, planes);
    }

    @Override
    public boolean startsWell() {
        return built.start() == Levels.Interpolation.SMOOTH;
    }

    @Override
    public boolean wanders() {
        return !problem.model().closure().isEmpty();
    }

    @Override
    public boolean isSmooth() {
        return built.start() == Levels.Interpolation.ORDERLY;
    }

    @Override
    public boolean looksHopeless(int level) {
        return ModelType.named(problem.model().name())
                .likelyCause(problem, built.solutions().apply(level).get(0))
                .isPresent();
    }

    @Override
    public boolean maySettle(BooleanSupplier cancelled, DoubleConsumer work) {
        if (Causes.isTuned(problem, plan) || looksHopeless(0)) {
            return false;
        }
        Unsteadiness.Verdict verdict = Unsteadiness.find(problem, built, threads, cancelled, notes);
        marched = Optional.of(verdict);
        work.accept(verdict.sweeps());
        return verdict.maySettle();
    }

    /** What a march has shown, if there was one. */
    Optional<Unsteadiness.Verdict> marched() {
        return marched;
    }
}
