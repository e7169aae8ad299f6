package kappaflow.solver.time;

import java.util.Locale;
import java.util.Optional;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.StepSolver;
import kappaflow.solver.multigrid.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Steps from the start to the end: chooses each step, and takes one that fails again. A step that is cut short by the
 * end is a detour. The bookmark stays before it, so a run to a later end takes the steps of an unbroken one.
 */
public final class March {
    /** A last step that is shorter than this part of the one before starts from where that did. */
    private static final double SHORTEST_LAST = 0.25;

    /** A time is the end if it differs by this part of it, as 100 steps of pi / 100 may from pi. */
    private static final double ROUNDING = 1e-13;

    /** The step control gives up at this part of the time or of the first step. */
    private static final double SHORTEST_CONTROLLED = 1e-10;

    /**
     * Two residuals of one time level that differ by less than this part, or than round-off, are of the same equations.
     */
    private static final double SAME_MISFIT = 1e-6;

    private final Schedule schedule;
    private final Stages stages;
    private final Stepper stepper;
    private StepControl pace;
    private @Nullable Bookmark beforeDetour;

    /** Hears how a march goes. */
    public interface Listener {
        /** Called after each step, when the finest level holds its state and fluxes. */
        void stepped(double time, boolean isSnapshotTime);

        /** Called before the first step that the end cuts short. */
        default void detour() {}

        /** One line on what went wrong and what is tried next. */
        default void remedy(String line) {}
    }

    /**
     * Why a march ended before its end. The finest level holds the best state of the solve that failed.
     *
     * @param outcome of that solve
     * @param time that its step was to reach
     * @param ranOut whether it had all the cycles that it may have
     * @param tooShort whether the step control gave up, and not the solver
     */
    public record Failure(Outcome outcome, double time, double length, boolean ranOut, boolean tooShort) {}

    /** A step to try, from the time level of some age. */
    private record Leg(int age, double time, double length, boolean isSnapshotTime, boolean isDetour) {}

    /** Begins with the problem's starting state, at some time. */
    public March(Schedule schedule, Stages stages, double time) {
        this.schedule = schedule;
        this.stages = stages;
        stepper = new Stepper(schedule, stages);
        pace = new StepControl(schedule.step(), 0, 0, 0);
        stages.begin(time, stepper.reset(1).get(0));
    }

    /**
     * Goes to a bookmark if its planes are of this grid and its last time level meets these equations as it met its
     * own, or the equations are {@code known} to be the same.
     */
    public boolean adopt(Bookmark bookmark, boolean known) {
        double start = time();
        if (!bookmark.fits(stepper.now().state)) {
            return false;
        }
        bookmark.fill(stepper.reset(bookmark.timeLevels()));
        if (!(Math.abs(misfit() - bookmark.misfit()) <= SAME_MISFIT * bookmark.misfit()) && !known) {
            stages.begin(start, stepper.reset(1).get(0));
            return false;
        }
        pace = bookmark.pace();
        stages.work = bookmark.work();
        return true;
    }

    private double misfit() {
        return stages.show(stepper.now());
    }

    public Bookmark bookmark() {
        return beforeDetour != null ? beforeDetour : Bookmark.of(stepper.past(), pace, stages.work, misfit());
    }

    /** Makes the last step's state that of the finest level, with its fluxes. */
    public void show() {
        stages.show(stepper.now());
    }

    public double time() {
        return hasArrived() ? schedule.end() : stepper.now().time;
    }

    public Work work() {
        return stages.work;
    }

    /** The residual that the last step was left with; NaN before the first. */
    public double residual() {
        return stages.residual;
    }

    /** Whether the last step ended at a time for a snapshot. */
    public boolean isAtSnapshot() {
        TimeLevel now = stepper.now();
        return Math.abs(Math.IEEEremainder(now.time, schedule.writeEvery())) <= Schedule.SAME * now.step;
    }

    public boolean hasArrived() {
        return stepper.now().time >= (1 - ROUNDING) * schedule.end();
    }

    /** Goes to the end, unless a step fails for good or is cancelled. */
    public Optional<Failure> run(Listener listener) {
        while (!hasArrived()) {
            Leg leg = nextLeg();
            if (leg.isDetour() && beforeDetour == null) {
                beforeDetour = bookmark();
                listener.detour();
            }
            Optional<Failure> failure = take(leg, listener);
            if (failure.isPresent()) {
                return failure;
            }
        }
        return Optional.empty();
    }

    private Leg nextLeg() {
        double now = stepper.now().time;
        double usual = schedule.isAdaptive() ? pace.proposal() : Math.scalb(schedule.evenStep(), -pace.halvings());
        double slack = Schedule.SAME * Math.min(usual, schedule.end());
        double snapshot = Schedule.next(now, schedule.writeEvery(), Math.min(usual, schedule.writeEvery()));
        double time;
        if (!schedule.isAdaptive()) {
            time = Schedule.next(now, usual, usual);
        } else {
            time = now + (Double.isFinite(snapshot) ? (snapshot - now) / Math.ceil((snapshot - now) / usual) : usual);
        }
        boolean isSnapshotTime = time > snapshot - slack;
        time = isSnapshotTime ? snapshot : time;
        if (time <= (1 + ROUNDING) * schedule.end()) {
            return new Leg(0, time, Math.abs(time - now - usual) < slack ? usual : time - now, isSnapshotTime, false);
        }
        // Over a very short step the pressure would be mostly iteration error.
        int age = stepper.past().size() > 1
                        && (!schedule.isAdaptive()
                                || schedule.end() - stepper.past().get(1).time < pace.proposal())
                        && pace.halvings() == 0
                        && schedule.end() - now < SHORTEST_LAST * stepper.now().step
                ? 1
                : 0;
        return new Leg(age, schedule.end(), schedule.end() - stepper.past().get(age).time, false, true);
    }

    /** Leaves the pace for the next try, or for the next step. */
    private Optional<Failure> take(Leg leg, Listener listener) {
        Work before = stages.work;
        stages.caution = pace.caution();
        double error;
        try {
            error = stepper.attempt(leg.age(), leg.time(), leg.length(), pace.isFirstOrder());
        } catch (Stages.Failed failed) {
            if (failed.solve.outcome().stop() == Stop.INTERRUPTED) {
                stages.work = before;
            }
            return recover(failed.solve, leg, listener);
        }
        if (schedule.isAdaptive()) {
            pace = pace.controlled(leg.length(), error / schedule.tolerance());
        }
        if (error > 0
                && pace.proposal()
                        < Math.min(leg.length(), SHORTEST_CONTROLLED * Math.max(leg.time(), schedule.step()))) {
            return Optional.of(new Failure(new Outcome(Stop.STALLED, 0, 1, 0), leg.time(), leg.length(), false, true));
        } else if (error > schedule.tolerance()) {
            stages.work = stages.work.plus(0, 0, 1);
            return Optional.empty();
        }
        stepper.accept(leg.age());
        pace = pace.afterSuccess();
        stages.work = stages.work.plus(1, 0, 0);
        listener.stepped(time(), leg.isSnapshotTime());
        return Optional.empty();
    }

    private Optional<Failure> recover(StepSolver.Solve solve, Leg leg, Listener listener) {
        StepSolver solver = stages.solver();
        Stop stop = solve.outcome().stop();
        boolean hasRemedy = pace.caution() < solver.mostCaution();
        if (stop == Stop.INTERRUPTED
                || solve.ranOut()
                || !solver.recovers()
                || (!hasRemedy && pace.halvings() == StepControl.MOST_HALVINGS)) {
            return Optional.of(new Failure(solve.outcome(), leg.time(), leg.length(), solve.ranOut(), false));
        }
        pace = hasRemedy ? pace.moreCautious() : pace.halved(leg.length());
        stages.work = stages.work.plus(0, 1, 0);
        listener.remedy(String.format(
                Locale.ROOT,
                "%s in the step to t = %.6g: trying %s",
                stop == Stop.DIVERGED ? "blow-up" : "stall",
                leg.time(),
                hasRemedy
                        ? solver.describe(pace.caution())
                        : "half the step" + (pace.isFirstOrder() ? ", with implicit Euler" : "")));
        return Optional.empty();
    }
}
