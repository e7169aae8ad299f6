package kappaflow.solver.time;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Takes single steps, and keeps the last time levels. With M what is stored and K its slope, see each scheme below. */
final class Stepper {
    /** The part of the first step that each of the two steps of the lead-in takes. */
    private static final double LEAD_IN = 1.0 / 64;

    private static final int LEAD_IN_PARTS = 3;

    /** BDF2 is stable only while a step is less than 1 + sqrt(2) times the one before. */
    private static final double LARGEST_GROWTH = 2.4;

    private final Schedule schedule;
    private final Stages stages;
    private final double[][] history;
    private final Deque<TimeLevel> spare = new ArrayDeque<>();

    /** Newest first. */
    private final List<TimeLevel> past = new ArrayList<>();

    /** The time levels of the step being tried, newest first. */
    private final List<TimeLevel> trial = new ArrayList<>();

    Stepper(Schedule schedule, Stages stages) {
        this.schedule = schedule;
        this.stages = stages;
        history = stages.newMoment().stored;
    }

    List<TimeLevel> past() {
        return past;
    }

    TimeLevel now() {
        return past.get(0);
    }

    /** Forgets all time levels, and gives so many to be filled, newest first. */
    List<TimeLevel> reset(int count) {
        spare.addAll(past);
        past.clear();
        while (past.size() < count) {
            past.add(fresh());
        }
        return past;
    }

    private TimeLevel fresh() {
        return spare.isEmpty() ? stages.newMoment() : spare.pop();
    }

    /**
     * Tries a step, and returns the estimate of its error if the schedule asks for one. Throws {@link Stages.Failed}.
     *
     * @param age of the time level to step from: 0 for the newest
     * @param firstOrder takes implicit Euler in place of the scheme
     */
    double attempt(int age, double time, double length, boolean firstOrder) {
        spare.addAll(trial);
        trial.clear();
        List<TimeLevel> known = new ArrayList<>(past.subList(age, past.size()));
        Integrator integrator = firstOrder ? Integrator.IMPLICIT_EULER : schedule.integrator();
        if (known.get(0).step == 0 && Projection.serves(stages)) {
            TimeLevel scratch = stage(time, 0);
            Projection.apply(stages, known.get(0), stage(time, 0), scratch, history);
            known = List.of(keepNewest());
        }
        TimeLevel now = known.get(0);
        if (now.step == 0 && needsLeadIn(integrator)) {
            return leadIn(now, time, length);
        }
        boolean hasTwo = known.size() > 1 && length < LARGEST_GROWTH * now.step;
        if (integrator == Integrator.DIRK || (integrator == Integrator.BDF2 && !hasTwo)) {
            return rungeKutta(known, time, length);
        } else if (integrator == Integrator.BDF2) {
            backward(known, time, length);
        } else {
            theta(known, time, length, integrator == Integrator.THETA ? schedule.theta() : 1);
        }
        return 0;
    }

    /** Makes the last attempt's end the newest time level. A start that need not meet the constraints is dropped. */
    void accept(int age) {
        for (int k = 0; k < age; k++) {
            spare.add(past.remove(0));
        }
        past.add(0, trial.remove(0));
        if (past.size() > Stages.PREDICTORS || (past.get(1).step == 0 && stages.hasConstraints())) {
            spare.add(past.remove(past.size() - 1));
        }
    }

    private boolean needsLeadIn(Integrator integrator) {
        return switch (integrator) {
            case BDF2, DIRK -> stages.hasConstraints();
            case THETA -> stages.hasPressure() && schedule.theta() < 1;
            case IMPLICIT_EULER -> false;
        };
    }

    /**
     * The first step from a start that need not meet the constraints. A very short step of implicit Euler makes it
     * meet them, and a second finds the true pressure and slope. The rest is taken in parts, each of which damps what
     * is left of the jolt.
     */
    private double leadIn(TimeLevel start, double time, double length) {
        TimeLevel reached = start;
        for (int k = 1; k <= 2; k++) {
            theta(List.of(reached), start.time + k * LEAD_IN * length, LEAD_IN * length, 1);
            reached = keepNewest();
        }
        double part = (1 - 2 * LEAD_IN) * length / LEAD_IN_PARTS;
        double error = 0;
        for (int left = LEAD_IN_PARTS - 1; left >= 0; left--) {
            error = LEAD_IN_PARTS * rungeKutta(List.of(reached), time - left * part, part);
            reached = keepNewest();
        }
        reached.step = length;
        return error;
    }

    private TimeLevel keepNewest() {
        while (trial.size() > 1) {
            spare.add(trial.remove(1));
        }
        return trial.get(0);
    }

    private TimeLevel stage(double time, double length) {
        TimeLevel level = fresh();
        level.time = time;
        level.step = length;
        trial.add(0, level);
        return level;
    }

    /** M' = M + h (theta K' + (1 - theta) K). */
    private void theta(List<TimeLevel> known, double time, double length, double theta) {
        TimeLevel.copy(known.get(0).stored, history);
        if (theta < 1) {
            TimeLevel.add((1 - theta) * length, known.get(0).slope, history);
        }
        stages.solve(1 / (theta * length), history, known, 2, stage(time, length));
    }

    /** With r = h / (the step before), M' = M + (r^2 (M - M before) + (1 + r) h K') / (1 + 2 r). */
    private void backward(List<TimeLevel> known, double time, double length) {
        TimeLevel now = known.get(0);
        double ratio = length / now.step;
        TimeLevel.copy(now.stored, history);
        TimeLevel.addDifference(ratio * ratio / (1 + 2 * ratio), now.stored, known.get(1).stored, history);
        stages.solve((1 + 2 * ratio) / ((1 + ratio) * length), history, known, 2, stage(time, length));
    }

    /** Stage i has M[i] = M + h sum(a[i][j] K[j]). */
    private double rungeKutta(List<TimeLevel> before, double time, double length) {
        TimeLevel now = before.get(0);
        List<TimeLevel> slopes = new ArrayList<>(List.of(now));
        List<TimeLevel> known = new ArrayList<>(before);
        for (int i = 1; i < Esdirk.STAGES; i++) {
            TimeLevel.copy(now.stored, history);
            for (int j = 0; j < i; j++) {
                TimeLevel.add(length * Esdirk.weight(i, j), slopes.get(j).slope, history);
            }
            TimeLevel next = stage(i == Esdirk.STAGES - 1 ? time : now.time + Esdirk.node(i) * length, length);
            stages.solve(1 / (Esdirk.GAMMA * length), history, known, schedule.order(), next);
            slopes.add(next);
            known.add(0, next);
        }
        if (!schedule.isAdaptive()) {
            return 0;
        }
        TimeLevel.clear(history);
        for (int j = 0; j < Esdirk.STAGES; j++) {
            TimeLevel.add(length * Esdirk.errorWeight(j), slopes.get(j).slope, history);
        }
        return stages.relative(history, known.get(0).stored);
    }
}
