package kappaflow.run;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import kappaflow.parallel.Team;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Setup;
import kappaflow.solver.Level;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.StepSolver;
import kappaflow.solver.multigrid.Stop;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Schedule;
import kappaflow.solver.time.Stages;

/** The engine, put together for one time-dependent problem. */
public final class UnsteadySolver implements AutoCloseable {
    /** Beside a steady solve's, for each variable: the moments of three steps and their stages, and a bookmark. */
    public static final int PLANES = 40;

    private final Team team;
    private final Levels levels;
    private final Stages stages;

    /** The problem is the setup's, on its own grid or another. */
    public UnsteadySolver(Setup setup, Problem problem, RunOptions options) {
        Plan plan = setup.plan();
        team = new Team(options.threads());
        try {
            levels = new Levels(problem, plan, plan.mostLevels(), team);
            Level finest = levels.levels().get(0);
            finest.guess();
            stages = new Stages(
                    problem.model(),
                    finest,
                    levels.evolutions(),
                    new StepSolver(
                            levels.levels(), plan.method(), plan.goal(), team, options.cancellation()::isCancelled),
                    setup.spec()
                            .solver()
                            .get("tolerance", Double.class)
                            .map(OptionalDouble::of)
                            .orElse(OptionalDouble.empty()));
        } catch (RuntimeException refused) {
            team.close();
            throw refused;
        }
    }

    /** From the problem's starting state, at some time. */
    public March march(Schedule schedule, double time) {
        return new March(schedule, stages, time);
    }

    /** Sets who hears what the levels decide by themselves. */
    void reportTo(Consumer<String> notes) {
        levels.reportTo(new Monitor() {
            @Override
            public void remedy(String line) {
                notes.accept(line);
            }
        });
    }

    /** The present state of each block. */
    Solution[] blocks() {
        return levels.solutions(0).toArray(Solution[]::new);
    }

    /** The unknowns as the solver holds them; not a copy. */
    double[][] planes() {
        return levels.levels().get(0).state();
    }

    /** Adds to a cause where the present residual is worst. */
    Diagnosis diagnose(String cause) {
        Diagnosis place = levels.diagnose(new Outcome(Stop.DIVERGED, 0, 1, 0));
        return new Diagnosis(place.equation(), place.x(), place.y(), cause);
    }

    @Override
    public void close() {
        team.close();
    }
}
