package kappaflow.measure.error;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import kappaflow.measure.quantity.Results;
import kappaflow.mesh.Mesh;

/**
 * The results of the last cycles on one grid, which tell the iteration error. If each cycle cuts it by the rate r, what
 * is left after a change d is d r / (1 - r). That is doubled, and since one change may vanish by chance, d is at least
 * r times the change before.
 */
public final class Iterates {
    private static final int KEPT = 3;
    private static final double SAFETY = 2;

    /**
     * The first cycles reduce the residual up to {@link #LAG} times faster than the smooth part of the error. So the
     * error's rate is taken that much slower, but for this purpose no slower than this.
     */
    private static final double FASTEST_RATE = 0.25;

    private static final double LAG = 100;

    private static final double SLOWEST_RATE = 0.98;

    private record Iterate(Results results, double residual) {}

    private final String grid;
    private final int cells;
    private final int dimension;
    private final List<Iterate> newestFirst = new ArrayList<>();

    public Iterates(Mesh mesh) {
        grid = mesh.size();
        cells = mesh.cells();
        dimension = mesh.dimension();
    }

    public void add(Results results, double residual) {
        newestFirst.add(0, new Iterate(results, residual));
        if (newestFirst.size() > KEPT) {
            newestFirst.remove(KEPT);
        }
    }

    /** A grid that needed no cycle is at round-off, and has no iteration error. */
    public GridResult latest() {
        Results results = newestFirst.get(0).results();
        return new GridResult(
                grid,
                cells,
                dimension,
                results,
                IntStream.range(0, results.quantities().size())
                        .mapToObj(k -> error(
                                (one, other) -> Math.abs(one.quantities().get(k).value()
                                        - other.quantities().get(k).value())))
                        .toList(),
                IntStream.range(0, results.profiles().size())
                        .mapToObj(k -> error((one, other) -> one.profiles()
                                .get(k)
                                .distanceTo(other.profiles().get(k))))
                        .toList());
    }

    private double error(ToDoubleBiFunction<Results, Results> distance) {
        double rate = rate();
        double change = 0;
        for (int age = 0; age + 1 < newestFirst.size(); age++) {
            double step = distance.applyAsDouble(
                    newestFirst.get(age).results(), newestFirst.get(age + 1).results());
            change = age > 0 && Double.isNaN(step) ? change : Math.max(change, Math.pow(rate, age) * step);
        }
        double slow = Math.max(rate, Math.min(FASTEST_RATE, LAG * rate));
        return SAFETY * change * slow / (1 - slow);
    }

    /** The slower of the last cycle's and the mean of the last two. */
    private double rate() {
        double rate = 0;
        for (int age = 1; age < newestFirst.size(); age++) {
            double ratio = newestFirst.get(0).residual() / newestFirst.get(age).residual();
            rate = Math.max(rate, ratio < 1 ? Math.pow(ratio, 1.0 / age) : 1);
        }
        return Math.min(rate, SLOWEST_RATE);
    }
}
