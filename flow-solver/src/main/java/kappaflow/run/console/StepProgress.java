package kappaflow.run.console;

import java.util.Locale;
import kappaflow.run.RunContext;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Schedule;
import kappaflow.solver.time.Work;
import org.apache.logging.log4j.Level;

/** Tells the user and the log how a march goes, in a number of lines that does not grow with its steps. */
public final class StepProgress {
    private static final int LINES = 100;
    private static final int MOST_REMEDIES = 20;
    private static final long LONGEST_SILENCE_NANOS = 2_000_000_000;

    private final String grid;
    private final Schedule schedule;
    private final March march;
    private final RunContext context;
    private final double startTime;
    private final long startNanos = System.nanoTime();
    private long lastNanos = startNanos;
    private int lastPart = -1;
    private int remedies;

    public StepProgress(String grid, Schedule schedule, March march, RunContext context) {
        this.grid = grid;
        this.schedule = schedule;
        this.march = march;
        this.context = context;
        startTime = march.time();
    }

    /** The run's own grid gets a line for each hundredth of its time; any grid gets one after a long silence. */
    public void stepped(boolean ownGrid) {
        context.log().debug(Topic.SOLVER, this::detail);
        long now = System.nanoTime();
        double done = (march.time() - startTime) / (schedule.end() - startTime);
        boolean due = ownGrid && (int) (LINES * done) > lastPart;
        if (due || now - lastNanos > LONGEST_SILENCE_NANOS) {
            Work work = march.work();
            double left = 1e-9 * (now - startNanos) * (1 - done) / done;
            ProgressLine step =
                    new ProgressLine(grid, work.cyclesAsInt(), march.residual(), work.rate(), left, march.time());
            if (due) {
                context.log().add(Topic.SOLVER, Level.INFO, step.describe());
            }
            context.progress().step(step);
            lastNanos = now;
            lastPart = (int) (LINES * done);
        }
    }

    private String detail() {
        Work work = march.work();
        return String.format(
                Locale.ROOT,
                "%s: step %d to t = %.9g, residual %.2e; so far %d cycles, %.1f sweeps, %d steps repeated",
                grid,
                work.steps(),
                march.time(),
                march.residual(),
                work.cycles(),
                work.sweeps(),
                work.retries() + work.rejections());
    }

    public void remedy(String line) {
        if (++remedies <= MOST_REMEDIES) {
            context.remedy(remedies < MOST_REMEDIES ? line : line + ". Further remedies are only in run.log.");
        } else {
            context.log().add(Topic.SOLVER, Level.INFO, line);
        }
    }
}
