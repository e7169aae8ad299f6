package kappaflow.measure.error;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import kappaflow.measure.error.Estimate.OnGrid;
import kappaflow.search.Roots;

/**
 * The error bar of one number from its values on the last grids: Roache's grid convergence index, with the fit of Eca
 * and Hoekstra as a check on it. docs/error-bars.md gives the rules and how they fare.
 *
 * <pre>bar = max(safety * Richardson's error, safety * the error by a two-term fit, 1.5 * its scatter) + iteration
 * error</pre>
 */
final class GridError {
    /**
     * For grids that converge regularly. Roache's 1.25 misses too often where the order sinks as the grid is refined.
     */
    private static final double SAFETY = 1.5;

    /** Roache's safety factor for an order that is assumed and not observed. */
    private static final double BLIND_SAFETY = 3;

    /** The safety factor for irregular convergence, where the two-term fit already takes up much of the doubt. */
    private static final double WIDE_SAFETY = 2;

    /** A bar is at least this many standard deviations of the fit. */
    private static final double SCATTERS = 1.5;

    /** Regular orders lie between this and the formal order plus {@link #MOST_EXCESS}. */
    private static final double LOWEST_ORDER = 0.5;

    private static final double MOST_EXCESS = 2;

    /** Irregular differences still converge if the last is under this part of those before it. */
    private static final double SHRINKING = 0.7;

    private static final double ROUND_OFF = 1e-12;
    private static final double NOTHING = 1e-14;

    private static final double LARGEST_ORDER = 20;

    private final List<OnGrid> all;

    /** The last grids on which the iteration error is small enough to use the value. */
    private final List<OnGrid> grids;

    private final int formalOrder;

    private GridError(List<OnGrid> all, int formalOrder) {
        this.all = all;
        this.formalOrder = formalOrder;
        int first = all.size();
        while (first > 0
                && Double.isFinite(
                        all.get(first - 1).value() + all.get(first - 1).iterationError())
                && !isUnsettled(all, first - 1)) {
            first--;
        }
        grids = all.subList(first, all.size());
    }

    /**
     * A coarse grid is left out if its iteration error exceeds its difference from the next finer grid.
     */
    private static boolean isUnsettled(List<OnGrid> grids, int index) {
        int last = grids.size() - 1;
        return index < last - 1
                && grids.get(index).iterationError()
                        > Math.max(
                                Math.abs(grids.get(index).value()
                                        - grids.get(index + 1).value()),
                                Math.abs(grids.get(last).value()
                                        - grids.get(last - 1).value()));
    }

    /** {@code grids} are coarsest first. */
    static Estimate estimate(List<OnGrid> grids, int formalOrder) {
        return new GridError(grids, formalOrder).estimate();
    }

    /** For a number that is known to converge, although its own differences may not show it. */
    static double barAnyway(List<OnGrid> grids, int formalOrder) {
        GridError study = new GridError(grids, formalOrder);
        Estimate estimate = study.estimate();
        return estimate.hasBar() || study.grids.size() < 2 ? estimate.error() : study.bar(BLIND_SAFETY, 1);
    }

    private Estimate estimate() {
        if (grids.size() < 2) {
            return Estimate.none(
                    all,
                    all.size() < 2
                            ? "no error bar, as the mesh is too coarse to halve or the halved one did not converge"
                            : "no error bar, as it comes and goes with the grid or the cycle");
        } else if (range() <= noise()) {
            return new Estimate(all, Double.NaN, grid(0).value(), range() + noise(), "");
        } else if (grids.size() == 2) {
            return widened(Double.NaN, 1, "only two grids give a value");
        }
        double order = observedOrder();
        if (order >= LOWEST_ORDER && order <= formalOrder + MOST_EXCESS) {
            return regular(order);
        } else if (order > formalOrder) {
            return widened(order, formalOrder, "the observed order is far above the scheme's");
        } else if (Math.abs(step(0)) > SHRINKING * earlierStep()) {
            return hasTurned() ? turned(order) : unconverged(order);
        }
        return widened(
                order,
                formalOrder,
                Double.isNaN(order) ? "the values oscillate from grid to grid" : "the grids converge unevenly");
    }

    /** Monotone convergence. An observed order above the formal one falls back on finer grids, so it narrows no bar. */
    private Estimate regular(double order) {
        double trusted = Math.min(order, formalOrder);
        return grids.size() < GridStudy.GRIDS
                ? widened(order, trusted, "no fourth grid confirms the order")
                : new Estimate(all, order, grid(0).value() - richardson(order), bar(SAFETY, trusted), "");
    }

    private Estimate widened(double observed, double assumed, String why) {
        return new Estimate(
                all,
                observed,
                grid(0).value() - richardson(assumed),
                bar(grids.size() == 2 ? BLIND_SAFETY : WIDE_SAFETY, assumed),
                "the bar is widened, as " + why);
    }

    /**
     * Whether the values have passed an extremum as the grid is refined. The differences are small there and then grow,
     * which is no divergence: diverging values keep one direction, or oscillate with a growing amplitude.
     */
    private boolean hasTurned() {
        return grids.size() > 3
                && (step(0) * step(1) < 0 || step(1) * step(2) < 0)
                && Math.abs(step(0)) <= Math.max(Math.abs(step(1)), Math.abs(step(2))) / SHRINKING;
    }

    private Estimate turned(double order) {
        return new Estimate(
                all,
                order,
                grid(0).value() - richardson(formalOrder),
                bar(BLIND_SAFETY, formalOrder),
                "the bar is widened, as the values have only just turned towards their limit");
    }

    /** For differences that do not shrink. They may be round-off, which a value near 0 gives no scale to judge. */
    private Estimate unconverged(double order) {
        if (range() < NOTHING) {
            return new Estimate(all, Double.NaN, grid(0).value(), BLIND_SAFETY * range() + noise(), "");
        }
        String reason = String.format(
                Locale.ROOT,
                "no error bar, as its changes from grid to grid (%.1e, then %.1e) hardly shrink:"
                        + " the grid is too coarse, or the quantity has no finite limit",
                -step(1),
                -step(0));
        return new Estimate(all, order, Double.NaN, Double.NaN, reason);
    }

    /** The two-term fit sees an error that the last difference hides, where terms of opposite sign cancel in it. */
    private double bar(double safety, double order) {
        double bar = safety * Math.abs(richardson(order));
        if (grids.size() > 2) {
            PowerFit lastThree = PowerFit.of(grids.subList(grids.size() - 3, grids.size()), formalOrder);
            bar = Math.max(bar, safety * Math.abs(lastThree.error()));
            bar = Math.max(bar, SCATTERS * PowerFit.of(grids, formalOrder).scatter());
        }
        double doubt = (grid(0).iterationError() + grid(1).iterationError()) / (Math.pow(grid(1).spacing(), order) - 1);
        return bar + doubt + grid(0).iterationError();
    }

    /** The last grid's error, if errors go as h^order. */
    private double richardson(double order) {
        return step(0) / (Math.pow(grid(1).spacing(), order) - 1);
    }

    /** The p for which the last three values lie on limit + a h^p, whatever the ratios of h; NaN if they oscillate. */
    private double observedOrder() {
        if (step(0) * step(1) < 0 || step(1) == 0) {
            return Double.NaN;
        }
        double middle = grid(1).spacing();
        double coarse = grid(2).spacing();
        DoubleUnaryOperator ratio = p -> (Math.pow(coarse, p) - Math.pow(middle, p)) / (Math.pow(middle, p) - 1);
        return Roots.between(
                p -> ratio.applyAsDouble(p) - Math.abs(step(1) / step(0)), -0.5 * LARGEST_ORDER, LARGEST_ORDER);
    }

    /** The difference between grids before the last. If that is small by chance, the one before stands in for it. */
    private double earlierStep() {
        return Math.max(Math.abs(step(1)), grids.size() > 3 ? 0.5 * Math.abs(step(2)) : 0);
    }

    /** The larger of the last two differences between grids. */
    private double range() {
        return Math.max(Math.abs(step(0)), grids.size() > 2 ? Math.abs(step(1)) : 0);
    }

    /** How large iteration error and round-off alone could make those differences. */
    private double noise() {
        return ROUND_OFF * Math.abs(grid(0).value())
                + grids.stream()
                        .skip(Math.max(0, grids.size() - 3))
                        .mapToDouble(OnGrid::iterationError)
                        .sum();
    }

    /** A coarser grid's value less the next finer one's; 0 for the last two grids. */
    private double step(int back) {
        return grid(back + 1).value() - grid(back).value();
    }

    private OnGrid grid(int back) {
        return grids.get(grids.size() - 1 - back);
    }
}
