package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.output.HistoryRow;

/** The residual after each cycle on each grid in turn, and the remedies that the solver took. */
final class HistoryChart {
    private static final int MOST_REMEDIES = 40;

    /** A solve that goes back and forth between grids more often than this gets one curve for them all. */
    private static final int MOST_CURVES = 24;

    /** Labels that are nearer than this part of the axis would overlap on a phone. */
    private static final double LABEL_ROOM = 0.06;

    private final List<HistoryRow> history;
    private final double[] cycles;
    private final double[] decades;
    private final ChartAxis along;
    private final Plot plot;

    private HistoryChart(List<HistoryRow> history) {
        this.history = history;
        cycles = new double[history.size()];
        decades = new double[history.size()];
        for (int k = 0; k < cycles.length; k++) {
            cycles[k] = k == 0 ? 0 : cycles[k - 1] + (history.get(k).cycle() > 0 ? 1 : 0);
            decades[k] =
                    history.get(k).residual() > 0 ? Math.log10(history.get(k).residual()) : Double.NaN;
        }
        ChartAxis range = ChartAxis.around("", 0.03, decades);
        along = ChartAxis.around("cycles, on each grid in turn", 0.02, cycles, new double[] {5});
        plot = new Plot(along, new ChartAxis("residual", Math.floor(range.start()), Math.ceil(range.end()), true), 2.2);
    }

    static String html(List<HistoryRow> history, List<Report.Remedy> remedies) {
        if (history.isEmpty()) {
            return "";
        }
        HistoryChart chart = new HistoryChart(history);
        String keys = chart.drawGrids();
        String list = chart.drawRemedies(remedies);
        return "<figure style=\"max-width:760px\">" + chart.plot.chart("Residual history") + "<figcaption>" + keys
                + "</figcaption></figure>\n" + list;
    }

    /** Returns the legend. */
    private String drawGrids() {
        List<Integer> starts = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        for (int k = 0; k < history.size(); k++) {
            int cells = history.get(k).cells();
            if (k == 0 || cells != history.get(k - 1).cells()) {
                starts.add(k);
            }
            if (!sizes.contains(cells)) {
                sizes.add(cells);
            }
        }
        if (starts.size() > MOST_CURVES) {
            plot.curve("curve ours", cycles, decades);
            return Plot.key("curve ours", "all grids");
        }
        starts.add(history.size());
        sizes.sort(null);
        for (int k = 0; k + 1 < starts.size(); k++) {
            double[] xs = Arrays.copyOfRange(cycles, starts.get(k), starts.get(k + 1));
            double[] ys = Arrays.copyOfRange(decades, starts.get(k), starts.get(k + 1));
            plot.add("<g color=\"" + colour(sizes, history.get(starts.get(k)).cells()) + "\">");
            plot.curve("curve", xs, ys);
            if (history.size() < 100 || xs.length == 1) {
                plot.dots("", xs, ys);
            }
            plot.add("</g>");
        }
        StringBuilder keys = new StringBuilder();
        for (int cells : sizes) {
            keys.append("<span class=\"key\"><i class=\"dot\" style=\"color:" + colour(sizes, cells) + "\"></i>" + cells
                    + " cells</span> ");
        }
        return keys.toString();
    }

    /** The finest grid is the darkest. */
    private static String colour(List<Integer> sizes, int cells) {
        return ColourScale.viridis(0.85 * (sizes.size() - 1 - sizes.indexOf(cells)) / Math.max(sizes.size() - 1, 2));
    }

    /** Returns their list. */
    private String drawRemedies(List<Report.Remedy> remedies) {
        if (remedies.isEmpty()) {
            return "";
        }
        StringBuilder list =
                new StringBuilder(Html.note("At the dashed lines the solver changed its method or its grid:") + "<ol>");
        double labelled = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < Math.min(remedies.size(), MOST_REMEDIES); k++) {
            double at = cycles[Math.max(0, Math.min(remedies.get(k).rows(), cycles.length) - 1)];
            boolean room = at - labelled > LABEL_ROOM * along.length();
            plot.event(at, room ? Integer.toString(k + 1) : "");
            labelled = room ? at : labelled;
            list.append("<li>" + Html.text(remedies.get(k).line()) + "</li>\n");
        }
        int rest = remedies.size() - MOST_REMEDIES;
        return list + "</ol>\n" + (rest > 0 ? Html.note(rest + " more are in run.log.") : "");
    }
}
