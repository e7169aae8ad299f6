package kappaflow.run.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.message.CaseException;
import kappaflow.measure.error.GridStudy;
import kappaflow.measure.error.TimeResult;
import kappaflow.run.RunContext;
import kappaflow.run.Solver;
import kappaflow.run.StepRecorder;
import kappaflow.run.console.StepProgress;
import kappaflow.run.console.Topic;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.setup.Setup;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Schedule;
import org.apache.logging.log4j.Level;

/**
 * The runs that a time-dependent one is compared with: the case again from its start, with cells and steps twice, four
 * and eight times as large. Together they cost a seventh of it in 2D.
 */
public final class CoarserRuns {
    /** A run must have this many times fewer steps than the next finer one. */
    private static final double LEAST_RATIO = 1.3;

    /** Runs of fewer steps are mostly their start, and would confirm an order by chance. */
    private static final int FEWEST_STEPS = 4;

    /** Two grids alone get the widest kind of bar, for which this will do. */
    private static final int FEWEST_STEPS_OF_TWO = 2;

    private final Setup setup;
    private final RunContext context;
    private final List<TimeResult> results = new ArrayList<>();
    private String shortfall = "the mesh is too coarse to halve";
    private double sweeps;

    /** {@code problem} starts from the case's own {@code [initial]}. */
    public CoarserRuns(Setup setup, Problem problem, TimeResult own, RunContext context) {
        this.setup = setup;
        this.context = context;
        results.add(own);
        Optional<Domain> grid = halved(problem.domain());
        while (grid.isPresent()
                && results.size() < GridStudy.GRIDS
                && add(new Problem(problem.model(), grid.get(), problem.scheme(), problem.source(), problem.guess()))) {
            grid = halved(grid.get());
        }
    }

    private static Optional<Domain> halved(Domain fine) {
        return fine.halved().filter(coarse -> CoarserGrids.isCoarser(coarse.mesh(), fine.mesh()));
    }

    /** Coarsest first, and the run's own last. */
    public List<TimeResult> results() {
        return List.copyOf(results);
    }

    /** Why there is no coarser run than the last. */
    public String shortfall() {
        return shortfall;
    }

    /** The work done here, in passes over the run's own grid. */
    public double sweeps() {
        return sweeps;
    }

    private boolean add(Problem problem) {
        int cells = problem.domain().mesh().cells();
        double share = (double) cells / setup.problem().domain().mesh().cells();
        Schedule schedule = setup.spec()
                .time()
                .orElseThrow()
                .scaled(1 / (problem.domain().mesh().dimension() == 3 ? Math.cbrt(share) : Math.sqrt(share)));
        String size = problem.domain().mesh().size();
        try (Solver solver = new Solver(problem, setup.plan(), context.options().threads())) {
            March march = solver.march(
                    schedule, 0, setup.spec().solver(), context.options().cancellation());
            StepRecorder recorder = new StepRecorder(setup, solver, march, Optional.empty());
            StepProgress news = new StepProgress(size, schedule, march, context);
            recorder.begin();
            boolean arrived = march.run((time, isSnapshotTime) -> {
                        recorder.stepped(time, false);
                        news.stepped(false);
                    })
                    .isEmpty();
            long steps = march.work().steps();
            sweeps += share * march.work().sweeps();
            context.log()
                    .add(
                            Topic.SOLVER,
                            Level.INFO,
                            "for the error bars: " + size + (arrived ? " solved in " : " failed after ") + steps
                                    + " steps");
            shortfall =
                    arrived ? "the run has too few steps to double them" : "the run on the next coarser grid failed";
            return arrived
                    && steps >= (results.size() == 1 ? FEWEST_STEPS_OF_TWO : FEWEST_STEPS)
                    && LEAST_RATIO * steps <= results.get(0).timeline().last().step()
                    && keep(recorder.result());
        } catch (CaseException notFinite) {
            shortfall =
                    "on the next coarser grid " + notFinite.mistakes().get(0).cause();
            return false;
        }
    }

    private boolean keep(TimeResult result) {
        results.add(0, result);
        return true;
    }
}
