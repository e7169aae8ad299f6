package kappaflow.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.mesh.Mesh;
import kappaflow.output.HistoryRow;
import kappaflow.output.Unknowns;
import kappaflow.run.console.ProgressLine;
import kappaflow.run.console.Topic;
import kappaflow.run.study.GridRecorder;
import kappaflow.setup.Setup;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import org.apache.logging.log4j.Level;

/** Follows one solve: keeps its history, and tells the log and the user. */
final class Tracker implements Monitor {
    private final Setup setup;
    private final Solver solver;
    private final GridRecorder recorder;
    private final boolean toAccuracy;
    private final RunContext context;
    private final LongConsumer reporting;
    private final List<HistoryRow> history = new ArrayList<>();
    private boolean continues;
    private int earlierCycles;
    private double earlierSweeps;
    private double reference = Double.NaN;
    private double best = Double.POSITIVE_INFINITY;
    private Outcome soFar = new Outcome(Stop.INTERRUPTED, 0, Double.NaN, 0);
    private double startResidual;
    private double lastResidual;
    private long startNanos;
    private Runnable atBest = () -> {};

    /** {@code reporting} hears the nanoseconds that went into measuring and printing. */
    Tracker(Setup setup, Solver solver, GridRecorder recorder, RunContext context, LongConsumer reporting) {
        this.setup = setup;
        this.solver = solver;
        this.recorder = recorder;
        toAccuracy = Setup.refines(setup.spec());
        this.context = context;
        this.reporting = reporting;
    }

    /** The listener is called after each cycle on the finest grid that leaves the best state so far. */
    void atBest(Runnable listener) {
        atBest = listener;
    }

    /** Makes the history the sequel of an earlier run's. The coarse grids, which are only solved again, stay out. */
    void continueFrom(List<HistoryRow> rows) {
        if (!rows.isEmpty()) {
            continues = true;
            history.addAll(rows);
            earlierCycles = rows.get(rows.size() - 1).cycle();
            earlierSweeps = rows.get(rows.size() - 1).sweeps();
        }
    }

    @Override
    public void reference(double residual) {
        reference = residual;
    }

    @Override
    public void cycle(int level, int cycle, double residual, double sweeps) {
        long now = System.nanoTime();
        if (cycle == 0) {
            startResidual = residual;
            startNanos = now;
        }
        double rate = cycle == 0 ? Double.NaN : residual / lastResidual;
        lastResidual = residual;
        double secondsLeft = level == 0 ? cyclesLeft(cycle, residual) * 1e-9 * (now - startNanos) / cycle : Double.NaN;
        int number = level == 0 ? earlierCycles + cycle : cycle;
        Mesh mesh = solver.mesh(level);
        ProgressLine step = new ProgressLine(mesh.size(), number, residual, rate, secondsLeft);
        context.log().add(Topic.SOLVER, Level.INFO, step.describe());
        context.progress().step(step);
        recorder.cycle(level, cycle, residual, sweeps);
        context.log().debug(Topic.SOLVER, () -> detail(level, sweeps));
        if (!continues || (level == 0 && cycle > 0)) {
            history.add(
                    new HistoryRow(level, mesh.cells(), number, residual, earlierSweeps + sweeps, quantities(level)));
        } else {
            context.progress().historyHas(history.size());
        }
        if (level == 0 && residual < best) {
            best = residual;
            soFar = new Outcome(Stop.INTERRUPTED, cycle, residual / reference, sweeps);
            atBest.run();
        }
        reporting.accept(System.nanoTime() - now);
    }

    /** The work so far and, on the finest grid, what has become of the quantities. */
    private String detail(int level, double sweeps) {
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "after %.1f sweeps", earlierSweeps + sweeps));
        if (level == 0) {
            recorder.latest()
                    .quantities()
                    .forEach(quantity -> line.append(", " + quantity.spec().name() + " = " + quantity.value()));
        }
        return line.toString();
    }

    private List<Double> quantities(int level) {
        return level == 0
                ? recorder.latest().quantities().stream()
                        .map(QuantityResult::value)
                        .toList()
                : List.of();
    }

    @Override
    public void firstOrder(int level) {
        context.log().debug(Topic.SOLVER, () -> solver.mesh(level).size() + " is solved at first order");
        recorder.firstOrder(level);
    }

    @Override
    public void unsolved(int level) {
        context.log().debug(Topic.SOLVER, () -> solver.mesh(level).size() + " is left unsolved");
        recorder.unsolved(level);
    }

    @Override
    public boolean needsMore(int level) {
        return recorder.needsMore(level);
    }

    @Override
    public boolean hasEnough() {
        return toAccuracy && recorder.isSettled(0);
    }

    @Override
    public boolean isCancelled() {
        return context.options().cancellation().isCancelled();
    }

    @Override
    public void remedy(String line) {
        context.remedy(line);
    }

    List<HistoryRow> history() {
        return List.copyOf(history);
    }

    /** How the solve would end if it stopped at its best state. */
    Outcome soFar() {
        return soFar;
    }

    /** The solver's present state, with which it came to this outcome. */
    Unknowns unknowns(Outcome outcome) {
        return new Unknowns(List.<double[][]>of(solver.state().planes()), outcome.reduction() * reference, reference);
    }

    /** At the mean rate so far; NaN while the residual has not fallen. */
    private double cyclesLeft(int cycle, double residual) {
        double reduction = residual / startResidual;
        if (!(reduction < 1)) {
            return Double.NaN;
        }
        double needed =
                cycle * Math.log(setup.plan().goal().tolerance() * reference / startResidual) / Math.log(reduction);
        return Math.max(0, Math.min(Math.ceil(needed), setup.plan().goal().maxCycles()) - cycle);
    }
}
