package kappaflow.report;

import java.util.List;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.quantity.QuantityResult;

/** A quantity against the size of the cells, with its extrapolation to cells of no size. */
final class GridChart {
    static final String KEYS = Plot.key("dot ours", "value on a grid")
            + Plot.key("ring ours", "extrapolated")
            + Plot.key("band ours", "error bar")
            + Plot.key("dashed theirs", "expected");

    private GridChart() {}

    /** Nothing for a quantity that is known on fewer than two grids. */
    static String html(QuantityResult quantity, Estimate estimate) {
        List<Estimate.OnGrid> grids = estimate.grids();
        if (grids.size() < 2 || !Double.isFinite(quantity.value())) {
            return "";
        }
        double[] spacings = new double[grids.size()];
        double[] values = new double[grids.size()];
        StringBuilder caption = new StringBuilder();
        for (int k = 0; k < grids.size(); k++) {
            Estimate.OnGrid grid = grids.get(k);
            spacings[k] = grid.spacing();
            values[k] = grid.value();
            caption.append("<span class=\"key\">" + Html.text(grid.grid()).replace(" x ", " &times; ") + ": "
                    + Digits.matching(grid.value(), estimate.error()) + "</span> ");
        }
        double value = quantity.value();
        double error = estimate.error();
        double expected =
                quantity.isCheck() ? quantity.spec().expectation().orElseThrow().value() : Double.NaN;
        double[] marks = {value - error, value + error, estimate.extrapolated(), expected};
        ChartAxis along = ChartAxis.around("cell size, relative to this run's", 0.05, spacings, new double[] {0});
        Plot plot = new Plot(along, ChartAxis.around("", 0.08, values, marks), 1.5);
        plot.band("ours", new double[] {along.start(), along.end()}, new double[] {value, value}, new double[] {
            error, error
        });
        plot.level("theirs", expected);
        plot.curve("curve ours", spacings, values);
        plot.curve("dashed ours", new double[] {0, spacings[spacings.length - 1]}, new double[] {
            estimate.extrapolated(), value
        });
        plot.dots("ours", spacings, values);
        plot.rings("ours", new double[] {0}, new double[] {estimate.extrapolated()});
        return Html.figure(
                Html.text(quantity.spec().name()), plot.chart("Values on the last grids"), caption.toString());
    }
}
