package kappaflow.measure.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.Statistic;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.physics.FreeStream;

/**
 * What a run remembers of its steps, in memory that does not grow with them: the latest steps, an evenly thinned
 * overview of all, and running sums for the statistics that have a {@code from}.
 */
public final class Timeline {
    /** The most rows that are kept of the latest steps, and of the overview. */
    public static final int MOST_ROWS = 16_384;

    private final List<QuantitySpec> quantities;
    private final Deque<Row> latest = new ArrayDeque<>();
    private final Map<Integer, Extent> extents = new HashMap<>();
    private List<Row> chosen = new ArrayList<>();
    private long stride = 1;
    private long count;

    /**
     * The state after one step; step 0 is the start.
     *
     * @param cycles on the finest grid so far
     * @param residual that the step was left with
     * @param sweeps all relaxation so far, in passes over the finest grid
     * @param values of the quantities, NaN where there is none
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Row(double time, long step, long cycles, double residual, double sweeps, double[] values) {}

    public Timeline(List<QuantitySpec> quantities) {
        this.quantities = quantities;
        for (int k = 0; k < quantities.size(); k++) {
            int index = k;
            quantities
                    .get(k)
                    .statistic()
                    .ifPresent(statistic -> statistic
                            .from()
                            .ifPresent(from -> extents.put(index, new Extent(from, Double.POSITIVE_INFINITY))));
        }
    }

    public void add(Row row) {
        if (latest.size() == MOST_ROWS) {
            latest.removeFirst();
        }
        latest.addLast(row);
        if (count++ % stride == 0) {
            chosen.add(row);
        }
        if (chosen.size() == MOST_ROWS) {
            List<Row> all = chosen;
            chosen = new ArrayList<>(IntStream.range(0, MOST_ROWS / 2)
                    .mapToObj(k -> all.get(2 * k))
                    .toList());
            stride *= 2;
        }
        extents.forEach((index, extent) -> extent.add(row.time(), row.values()[index]));
    }

    public Row last() {
        return latest.getLast();
    }

    /** Every step of a short run; of a long one every second, fourth, ... and the last. */
    public List<Row> overview() {
        List<Row> rows = new ArrayList<>(chosen);
        if (rows.get(rows.size() - 1).step() != last().step()) {
            rows.add(last());
        }
        return rows;
    }

    /** The latest steps. */
    public Signal signal(int quantity) {
        return signal(latest, quantity);
    }

    public Signal wholeSignal(int quantity) {
        return signal(overview(), quantity);
    }

    public static Signal signal(Collection<Row> rows, int quantity) {
        return new Signal(
                rows.stream().mapToDouble(Row::time).toArray(),
                rows.stream().mapToDouble(row -> row.values()[quantity]).toArray());
    }

    /** A period of thousands of steps shows only in the overview. */
    public Optional<Oscillation> oscillation(int quantity) {
        return Oscillation.of(signal(quantity))
                .or(() -> count > MOST_ROWS ? Oscillation.of(wholeSignal(quantity)) : Optional.empty());
    }

    /** Puts its statistic, if it has one, in the place of a quantity's value at the end. */
    public QuantityResult reported(
            int index, QuantityResult atEnd, Optional<Oscillation> oscillation, FreeStream stream) {
        QuantitySpec spec = quantities.get(index);
        Optional<Statistic> statistic = spec.statistic();
        Extent extent = extents.get(index);
        if (statistic.isEmpty()) {
            return atEnd;
        } else if (extent != null) {
            double value = extent.figures().of(statistic.get().kind());
            return extent.isCovered() && Double.isFinite(value)
                    ? QuantityResult.of(spec, value)
                    : QuantityResult.missing(spec, "the history lacks some of its values since the time `from`");
        }
        return oscillation
                .map(found -> QuantityResult.of(
                        spec,
                        unit(spec, stream) * found.figures().of(statistic.get().kind())))
                .orElseGet(() -> QuantityResult.missing(
                        spec,
                        "it does not end with two like periods; run for longer, or give `from` if it is not periodic"));
    }

    /** What turns a figure of the signal into the quantity's statistic. */
    public static double unit(QuantitySpec spec, FreeStream stream) {
        return spec.statistic().map(Statistic::kind).equals(Optional.of(Statistic.Kind.STROUHAL))
                ? spec.referenceLength() / spec.referenceSpeed().orElse(stream.speed())
                : 1;
    }
}
