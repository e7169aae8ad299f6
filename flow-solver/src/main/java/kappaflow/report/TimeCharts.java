package kappaflow.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kappaflow.casefile.Statistic;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.measure.signal.Periodic;
import kappaflow.measure.signal.Signal;
import kappaflow.measure.signal.Timeline;
import kappaflow.output.RunRecord;
import kappaflow.output.TimeRecord;

/** The quantities and the solver's work over time. */
final class TimeCharts {
    private static final int CHART_BYTES = 200_000;
    private static final int TABLE_BYTES = 50_000;
    private static final double ASPECT = 1.8;

    /** The first steps may set the axis to at most this many times the range of the others. */
    private static final double LONGEST_REACH = 1.5;

    private static final double EARLY = 0.03;

    private static final List<String> PERIODIC =
            List.of("Periodic", "Mean", "Amplitude", "Frequency", "Least", "Greatest");

    private final List<QuantityResult> quantities;
    private final TimeRecord time;

    TimeCharts(RunRecord run, TimeRecord time) {
        quantities = run.results().quantities();
        this.time = time;
    }

    /** The figures of the periodic quantities, and a chart of each quantity. */
    String quantities() {
        Html.Some rows = Html.upTo(TABLE_BYTES, quantities.size(), this::row, "summary.json");
        Html.Some charts = Html.upTo(CHART_BYTES, quantities.size(), this::chart, "history.csv");
        return Html.table(PERIODIC, rows.shown()) + rows.rest() + Html.gallery("", charts.shown()) + charts.rest();
    }

    private String row(int quantity) {
        return time.periodic()
                .get(quantity)
                .map(periodic -> Html.row(
                        PERIODIC,
                        title(quantity),
                        figure(periodic, Statistic.Kind.MEAN),
                        figure(periodic, Statistic.Kind.AMPLITUDE),
                        figure(periodic, Statistic.Kind.FREQUENCY),
                        figure(periodic, Statistic.Kind.MIN),
                        figure(periodic, Statistic.Kind.MAX)))
                .orElse("");
    }

    private static String figure(Periodic periodic, Statistic.Kind kind) {
        double error = periodic.error(kind);
        return ResultTables.number(Digits.matching(periodic.value(kind), error))
                + (Double.isFinite(error) ? " " + ResultTables.number("&plusmn; " + Digits.bar(error)) : "");
    }

    private String title(int quantity) {
        return Html.text(quantities.get(quantity).spec().signalName());
    }

    private String chart(int quantity) {
        Signal signal = Timeline.signal(time.overview(), quantity);
        Plot plot = new Plot(timeAxis(signal.times()), valueAxis(title(quantity), signal), ASPECT);
        plot.curve("curve ours", signal.times(), signal.values());
        Optional<Periodic> periodic = time.periodic().get(quantity);
        periodic.ifPresent(found -> {
            plot.event(found.oscillation().from(), "");
            plot.event(found.oscillation().to(), "");
        });
        return "<figure>" + plot.chart(title(quantity) + " over time")
                + periodic.map(found ->
                                "<figcaption>" + Plot.key("dashed theirs", "the last whole period") + "</figcaption>")
                        .orElse("")
                + "</figure>\n";
    }

    private static ChartAxis timeAxis(double[] times) {
        return ChartAxis.around("t", 0, times);
    }

    /** The jolt of an impulsive start runs off the chart, so that it does not flatten all the rest. */
    private static ChartAxis valueAxis(String title, Signal signal) {
        double[] values = signal.values();
        ChartAxis whole = ChartAxis.around(title, 0.05, values);
        ChartAxis later =
                ChartAxis.around(title, 0.05, Arrays.copyOfRange(values, (int) (EARLY * values.length), values.length));
        return whole.length() > LONGEST_REACH * later.length() ? later : whole;
    }

    /** The length of the steps and their cycles, each as a mean where steps are left out, and the remedies. */
    String steps(List<Report.Remedy> remedies) {
        List<Timeline.Row> rows = time.overview();
        double[] times = rows.stream().skip(1).mapToDouble(Timeline.Row::time).toArray();
        String charts = times.length < 2
                ? ""
                : perStep("step", times, Timeline.Row::time)
                        + perStep("cycles a step", times, row -> (double) row.cycles());
        StringBuilder list = new StringBuilder();
        remedies.forEach(remedy -> list.append("<li>" + Html.text(remedy.line()) + "</li>\n"));
        return Html.gallery("", charts)
                + (remedies.isEmpty() ? "" : Html.note("On the way:") + "<ol>" + list + "</ol>\n");
    }

    private String perStep(String title, double[] times, ToDoubleFunction<Timeline.Row> sum) {
        List<Timeline.Row> rows = time.overview();
        double[] values = IntStream.range(1, rows.size())
                .mapToDouble(k -> (sum.applyAsDouble(rows.get(k)) - sum.applyAsDouble(rows.get(k - 1)))
                        / (rows.get(k).step() - rows.get(k - 1).step()))
                .toArray();
        // The first step has the start-up's cycles too.
        ChartAxis up = ChartAxis.around(title, 0.05, Arrays.copyOfRange(values, 1, values.length), new double[] {0});
        Plot plot = new Plot(timeAxis(times), up, ASPECT);
        plot.curve("curve ours", times, values);
        return "<figure>" + plot.chart(title + " over time") + "</figure>\n";
    }
}
