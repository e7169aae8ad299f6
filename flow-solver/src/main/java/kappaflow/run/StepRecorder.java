package kappaflow.run;

import java.util.List;
import java.util.Optional;
import kappaflow.casefile.QuantitySpec;
import kappaflow.measure.Measurer;
import kappaflow.measure.error.TimeResult;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.Results;
import kappaflow.measure.signal.Timeline;
import kappaflow.output.TimeSeries;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Setup;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Work;

/** Measures a march after each step, and keeps its history and snapshots in a series if there is one. */
public final class StepRecorder implements March.Listener {
    private final Solver solver;
    private final March march;
    private final Measurer measurer;
    private final List<String> names;
    private final Timeline timeline;
    private final Optional<TimeSeries> series;
    private final boolean takesSnapshots;
    private Optional<TimeSeries.Mark> beforeDetour = Optional.empty();
    private double lastSnapshot = Double.NaN;

    public StepRecorder(Setup setup, Solver solver, March march, Optional<TimeSeries> series) {
        this.solver = solver;
        this.march = march;
        this.series = series;
        measurer = new Measurer(setup.spec());
        names = names(setup);
        timeline = new Timeline(setup.spec().quantities());
        takesSnapshots = setup.spec().time().orElseThrow().hasSnapshots();
    }

    static List<String> names(Setup setup) {
        return setup.spec().quantities().stream().map(QuantitySpec::name).toList();
    }

    /** Records the state that the march begins with. */
    public void begin() {
        march.show();
        stepped(march.time(), true);
    }

    /** Begins with the series of the run that the march continues. Returns a line on what is missing of that.
     *
     * @param shared as {@link Restart#quantitiesSharedWith} gives them */
    Optional<String> continueFrom(Restart restart, TimeSeries.Mark mark, List<String> shared) {
        if (!TimeSeries.replay(restart.file(), mark, shared, this::add)) {
            begin();
            return Optional.of("The folder " + mark.name() + " with the earlier history and snapshots is not beside "
                    + restart.file() + ", or not whole, so both begin here.");
        }
        march.show();
        boolean whole = series.map(files -> files.takeOver(restart.file(), mark, fields()))
                .orElse(true);
        lastSnapshot = mark.frames() > 0 && march.isAtSnapshot() ? march.time() : Double.NaN;
        if (!whole) {
            return Optional.of("Some of the earlier snapshots are gone, and are left out.");
        }
        return TimeSeries.hasOthers(restart.file(), mark, shared)
                ? Optional.of("The earlier history of quantities that were changed or removed is left out.")
                : Optional.empty();
    }

    @Override
    public void stepped(double time, boolean isSnapshotTime) {
        Work work = march.work();
        double[] values = names.isEmpty() ? new double[0] : measurer.values(time, solver.blocks());
        add(new Timeline.Row(time, work.steps(), work.cycles(), march.residual(), work.sweeps(), values));
        if (isSnapshotTime) {
            snapshot();
        }
    }

    private void add(Timeline.Row row) {
        timeline.add(row);
        series.ifPresent(files -> files.add(row));
    }

    /** Takes a snapshot of the march's state, which the solver must hold, unless there is one. */
    void snapshot() {
        if (takesSnapshots && lastSnapshot != march.time()) {
            series.ifPresent(files -> files.snapshot(march.time(), fields()));
            lastSnapshot = march.time();
        }
    }

    @Override
    public void detour() {
        beforeDetour = Optional.of(mark());
    }

    /** The place that goes with the march's bookmark. */
    TimeSeries.Mark mark() {
        return beforeDetour.orElseGet(
                () -> series.map(files -> files.mark(timeline.last())).orElse(new TimeSeries.Mark("", 0, 0, 0)));
    }

    /** The fields of the state that the solver holds. */
    Fields fields() {
        return measurer.fields(solver.blocks());
    }

    /** The result of the march so far. */
    public TimeResult result() {
        march.show();
        Solution[] blocks = solver.blocks();
        return TimeResult.of(
                blocks[0].domain().mesh(),
                measurer.measure(march.time(), blocks),
                timeline,
                measurer.fields(blocks).stream());
    }

    /** The state's quantities and profiles as they are. */
    Results present() {
        return measurer.measure(march.time(), solver.blocks());
    }
}
