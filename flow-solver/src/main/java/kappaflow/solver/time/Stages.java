package kappaflow.solver.time;

import java.util.List;
import java.util.OptionalDouble;
import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.Evolving;
import kappaflow.solver.Level;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.StepSolver;
import kappaflow.solver.multigrid.Stop;

/** Solves rate (stored(state) - history) + N(state, time) = source(time), which every scheme is made of. */
public final class Stages {
    /** The predictor is the parabola through so many time levels. */
    static final int PREDICTORS = 3;

    /**
     * The parabola misses by about as much as a second-order step errs. So this part of its residual leaves an
     * iteration error well under the truncation error, whatever the step.
     */
    public static final double USUAL_REDUCTION = 0.01;

    /** The reduction is this much deeper for each order that the predictor lacks, or the scheme has more. */
    private static final double PER_ORDER = 0.1;

    /**
     * An iteration error that is small beside a blast may exceed all the energy of the cold gas ahead of it. So a solve
     * goes on, up to so many times, until each cell could lose this many times its error.
     */
    private static final int MOST_DEEPENINGS = 6;

    private static final double RESERVE = 4;

    /** The step control takes a variable under this part of its typical size to be as good as 0. */
    private static final double SMALLEST = 1e-3;

    private final Level finest;
    private final List<Evolving> grids;
    private final StepSolver solver;
    private final OptionalDouble tolerance;
    private final Model model;
    private final double[][] volumes;

    Work work = Work.NONE;
    int caution;

    /** The residual of the last solve that converged. */
    double residual = Double.NaN;

    /** Thrown through a step by a solve that did not converge. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient StepSolver.Solve solve;

        Failed(StepSolver.Solve solve) {
            super("", null, false, false);
            this.solve = solve;
        }
    }

    /**
     * The grids are finest first.
     *
     * @param tolerance the reduction of every solve's residual; empty to tie it to the truncation error
     */
    public Stages(Model model, Level finest, List<Evolving> grids, StepSolver solver, OptionalDouble tolerance) {
        this.model = model;
        this.finest = finest;
        this.grids = grids;
        this.solver = solver;
        this.tolerance = tolerance;
        volumes = grids.get(0).volumes();
    }

    StepSolver solver() {
        return solver;
    }

    TimeLevel newMoment() {
        return new TimeLevel(finest.state());
    }

    boolean hasConstraints() {
        return grids.get(0).hasConstraints();
    }

    int velocityComponents() {
        return model.velocityComponents();
    }

    boolean hasPressure() {
        return model.hasRelativePressure();
    }

    /** Makes a time level of the problem's starting state. */
    void begin(double time, TimeLevel start) {
        finest.guess();
        start.time = time;
        start.step = 0;
        TimeLevel.copy(finest.state(), start.state);
        complete(start);
    }

    /** The width of a cell of the mean size, over that of the thinnest. */
    double widthRatio() {
        return grids.get(0).cellWidth() / grids.get(0).thinnestWidth();
    }

    /** The time in which the flow or its viscosity crosses a cell of the mean size. */
    double crossingTime() {
        Variable velocity = model.variables().get(Model.U);
        double width = grids.get(0).cellWidth();
        return width / (velocity.scale() + 2 * velocity.diffusivity() / width);
    }

    /** Finds what a time level's state stores, and the slope that the equations give it. */
    void complete(TimeLevel start) {
        TimeLevel.clear(start.slope);
        TimeLevel.clear(start.stored);
        show(start);
        TimeLevel.copy(finest.state(), start.state);
        grids.get(0).findStored(start.stored);
        for (int k = 0; k < volumes.length; k++) {
            for (int at = 0; at < volumes[k].length; at++) {
                start.slope[k][at] = volumes[k][at] > 0 ? finest.defect()[k][at] : 0;
            }
        }
    }

    /** Makes a time level the finest level's state, with its fluxes. Returns how far it is from its own equations. */
    double show(TimeLevel level) {
        grids.get(0).moveTo(level.time, 0, 0);
        grids.get(0).pose(-1, level.slope);
        TimeLevel.copy(level.state, finest.state());
        return finest.measureDefect();
    }

    /**
     * Finds a time level, whose time must be set. Throws {@link Failed}.
     *
     * @param known the time levels to predict from, the best first
     * @param order of the scheme
     */
    void solve(double rate, double[][] history, List<TimeLevel> known, int order, TimeLevel next) {
        for (int depth = 0; depth < grids.size(); depth++) {
            grids.get(depth).moveTo(next.time, rate, depth);
        }
        grids.get(0).pose(rate, history);
        int used = predict(known.subList(0, Math.min(PREDICTORS, known.size())), next.time);
        double wanted = USUAL_REDUCTION * Math.pow(PER_ORDER, Math.max(0, order + 1 - Math.max(used, 1)));
        StepSolver.Solve solve = iterate(tolerance.orElse(wanted), tolerance.orElse(USUAL_REDUCTION), next);
        for (int more = 0; !grids.get(0).admits(next.stored, RESERVE / rate); more++) {
            if (more == MOST_DEEPENINGS) {
                throw new Failed(new StepSolver.Solve(new Outcome(Stop.STALLED, 0, 1, 0), solve.residual(), false));
            }
            solve = iterate(USUAL_REDUCTION, PER_ORDER, next);
        }
        residual = solve.residual();
        TimeLevel.copy(finest.state(), next.state);
        account(rate, history, next);
    }

    /** Leaves what the state stores in the time level. */
    private StepSolver.Solve iterate(double wanted, double enough, TimeLevel next) {
        StepSolver.Solve solve = solver.solve(wanted, enough, caution);
        work = work.plus(solve.outcome());
        if (solve.outcome().stop() != Stop.CONVERGED) {
            throw new Failed(solve);
        }
        grids.get(0).findStored(next.stored);
        return solve;
    }

    /**
     * Starts from the polynomial through the time levels, or from the first alone where that is nearer, as at a shock.
     * Returns how many time levels the tolerance may count on.
     */
    private int predict(List<TimeLevel> known, double time) {
        double[][] state = finest.state();
        TimeLevel first = known.get(0);
        TimeLevel.copy(first.state, state);
        if (known.size() > 1) {
            double held = finest.measureDefect();
            for (int k = 1; k < known.size(); k++) {
                TimeLevel.addDifference(lagrange(known, k, time), known.get(k).state, first.state, state);
            }
            if (!(finest.measureDefect() < held)) {
                TimeLevel.copy(first.state, state);
            }
        }
        grids.get(0).holdLevel();
        return known.size();
    }

    private static double lagrange(List<TimeLevel> known, int own, double time) {
        double weight = 1;
        for (int k = 0; k < known.size(); k++) {
            weight *= k == own ? 1 : (time - known.get(k).time) / (known.get(own).time - known.get(k).time);
        }
        return weight;
    }

    /**
     * What the fluxes have brought in counts as stored, although the state lacks the part defect / rate of it. The next
     * step makes that up, so iteration errors do not add up and nothing is lost from a closed domain.
     */
    private void account(double rate, double[][] history, TimeLevel next) {
        for (int k = 0; k < volumes.length; k++) {
            double[] volume = volumes[k];
            double[] defect = finest.defect()[k];
            double[] stored = next.stored[k];
            for (int at = 0; at < volume.length; at++) {
                stored[at] = volume[at] > 0 ? stored[at] + defect[at] / rate : 0;
                next.slope[k][at] = rate * (stored[at] - history[k][at]);
            }
        }
    }

    /**
     * The largest over the equations of an error's size in parts of what is stored. That counts as no more than the
     * typical amount, or a temperature of 300 would hide its differences, and as no less than a small part of it.
     */
    double relative(double[][] error, double[][] stored) {
        double largest = 0;
        for (int k = 0; k < volumes.length; k++) {
            double typical = model.storage(false).scale(k);
            if (typical > 0) {
                double size = Math.min(typical, Math.max(rootMeanSquare(stored[k], volumes[k]), SMALLEST * typical));
                largest = Math.max(largest, rootMeanSquare(error[k], volumes[k]) / size);
            }
        }
        return largest;
    }

    /** Over the domain, of amounts per unit volume. */
    private double rootMeanSquare(double[] amounts, double[] volume) {
        double[] sums = new double[2];
        finest.unknowns()
                .sum(
                        (from, to, results) -> {
                            for (int at = from; at < to; at++) {
                                results[0] += volume[at] > 0 ? amounts[at] * amounts[at] / volume[at] : 0;
                                results[1] += volume[at];
                            }
                        },
                        sums);
        return Math.sqrt(sums[0] / sums[1]);
    }
}
