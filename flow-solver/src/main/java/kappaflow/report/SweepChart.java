package kappaflow.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** An SVG file with curves through points that have error bars. */
public final class SweepChart {
    private static final int LEFT = 90;
    private static final int TOP = 70;
    private static final int WIDTH = 600;
    private static final int HEIGHT = 400;
    private static final int LEGEND = TOP + HEIGHT + 72;
    private static final int LINE = 18;
    private static final int MOST_IN_LEGEND = 24;
    private static final int CAP = 3;
    private static final String BAR = "stroke-opacity=\".55\"";

    /** The report's blue and orange, and then others that the colour-blind can tell from them. */
    private static final List<String> COLOURS =
            List.of("#1f5fbf", "#c8500a", "#00876c", "#a3418f", "#18212f", "#b08900", "#3aa0d8", "#8a8f99");

    private static final List<String> DASHES = List.of("none", "6 3", "2 3");

    /**
     * What an axis shows.
     *
     * @param words for values that are not numbers, which then stand at their indices
     * @param given whether the values are the sweep's input
     */
    public record Scale(String title, List<String> words, boolean given) {}

    /** A value that is NaN leaves a gap in the curve, and an error that is NaN makes the mark hollow. */
    public record Mark(String label, double x, double xError, double y, double yError) {
        boolean isKnown() {
            return Math.abs(x) < ChartAxis.HUGE && Math.abs(y) < ChartAxis.HUGE;
        }

        boolean hasBars() {
            return Double.isFinite(xError + yError);
        }
    }

    /** The label is empty if there is no other curve. */
    public record Curve(String label, List<Mark> marks) {}

    private final Ruler x;
    private final Ruler y;
    private final boolean labelsEnds;
    private final StringBuilder svg = new StringBuilder();

    private SweepChart(Scale across, Scale up, List<Mark> known) {
        double[] xs = values(known, Mark::x);
        double[] ys = values(known, Mark::y);
        boolean logX = across.words().isEmpty() && across.given() && Ruler.spans(xs, 20) && Ruler.isGeometric(xs);
        // Over a logarithmic key, a power law such as that of Nu and Ra is then a straight line.
        boolean logY = up.words().isEmpty() && logX && Ruler.spans(ys, 3);
        x = Ruler.around(across.words(), logX, xs, values(known, Mark::xError));
        y = Ruler.around(up.words(), logY, ys, values(known, Mark::yError));
        labelsEnds = !across.given() && !up.given();
    }

    public static String svg(String title, Scale across, Scale up, List<Curve> curves) {
        List<Mark> all =
                curves.stream().flatMap(curve -> curve.marks().stream()).toList();
        List<Mark> known = all.stream().filter(Mark::isKnown).toList();
        SweepChart chart = new SweepChart(across, up, known);
        chart.text(LEFT, 28, "font-size=\"17\" font-weight=\"600\" fill=\"#18212f\"", brief(title, 64));
        chart.text(LEFT, 50, "", caption(all, known));
        chart.axes(across.title(), up.title());
        for (int k = 0; k < curves.size(); k++) {
            chart.curve(curves.get(k), k, curves.size());
        }
        int lines = curves.size() < 2 ? 0 : (Math.min(curves.size(), MOST_IN_LEGEND + 1) + 1) / 2;
        return format(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\""
                                + " viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"13\""
                                + " fill=\"#566173\">\n<rect width=\"%1$d\" height=\"%2$d\" fill=\"white\"/>\n",
                        LEFT + WIDTH + 40, LEGEND + LINE * lines - 8)
                + chart.svg + "</svg>\n";
    }

    private static String caption(List<Mark> all, List<Mark> known) {
        List<String> remarks = new ArrayList<>();
        if (known.stream().anyMatch(mark -> mark.xError() > 0 || mark.yError() > 0)) {
            remarks.add("Bars bound the grid's error.");
        }
        if (!known.stream().allMatch(Mark::hasBars)) {
            remarks.add("Hollow points lack a bar.");
        }
        if (known.size() < all.size()) {
            remarks.add("No value for " + (all.size() - known.size()) + " of " + all.size() + " points.");
        }
        return String.join(" ", remarks);
    }

    private void axes(String across, String up) {
        for (Ruler.Tick tick : x.ticks()) {
            double at = across(tick.value());
            line(at, TOP, at, TOP + HEIGHT, "stroke=\"#e8ebf0\"");
            text(
                    at,
                    TOP + HEIGHT + 18,
                    "text-anchor=\"middle\"",
                    brief(
                            tick.label(),
                            x.words().isEmpty() ? 20 : 76 / x.ticks().size()));
        }
        for (Ruler.Tick tick : y.ticks()) {
            double at = up(tick.value());
            line(LEFT, at, LEFT + WIDTH, at, "stroke=\"#e8ebf0\"");
            text(
                    LEFT - 7,
                    at + 4,
                    "text-anchor=\"end\"",
                    brief(tick.label(), y.words().isEmpty() ? 20 : 9));
        }
        svg.append(format(
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#98a1b0\"/>\n",
                LEFT, TOP, WIDTH, HEIGHT));
        String title = "text-anchor=\"middle\" font-size=\"14\" fill=\"#18212f\"";
        text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 44, title, brief(across, 64));
        text(-TOP - HEIGHT / 2.0, 20, title + " transform=\"rotate(-90)\"", brief(up, 50));
    }

    private void curve(Curve curve, int number, int count) {
        String colour = COLOURS.get(number % COLOURS.size());
        String stroke =
                "stroke-width=\"1.8\" stroke-dasharray=\"" + DASHES.get(number / COLOURS.size() % DASHES.size()) + "\"";
        svg.append("<g stroke=\"" + colour + "\" fill=\"" + colour + "\">\n");
        List<Mark> marks = curve.marks();
        for (int k = 1; k < marks.size(); k++) {
            Mark from = marks.get(k - 1);
            Mark to = marks.get(k);
            if (from.isKnown() && to.isKnown()) {
                line(across(from.x()), up(from.y()), across(to.x()), up(to.y()), stroke);
            }
        }
        List<Mark> known = marks.stream().filter(Mark::isKnown).toList();
        known.forEach(this::mark);
        if (labelsEnds && number == 0 && !known.isEmpty()) {
            label(known.get(0));
            label(known.get(known.size() - 1));
        }
        if (count > 1 && number <= MOST_IN_LEGEND) {
            int left = LEFT + number % 2 * WIDTH / 2;
            int top = LEGEND + number / 2 * LINE;
            line(left, top - 4, left + 22, top - 4, stroke);
            String label = number < MOST_IN_LEGEND ? brief(curve.label(), 38) : "and " + (count - number) + " more";
            text(left + 28, top, "stroke=\"none\" fill=\"#566173\"", label);
        }
        svg.append("</g>\n");
    }

    private void mark(Mark mark) {
        double left = across(mark.x());
        double top = up(mark.y());
        for (int sign = -1; sign <= 1; sign += 2) {
            if (mark.xError() > 0) {
                double end = across(mark.x() + sign * mark.xError());
                line(left, top, end, top, BAR);
                line(end, top - CAP, end, top + CAP, BAR);
            }
            if (mark.yError() > 0) {
                double end = up(mark.y() + sign * mark.yError());
                line(left, top, left, end, BAR);
                line(left - CAP, end, left + CAP, end, BAR);
            }
        }
        svg.append(format(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.8\"%s><title>%s</title></circle>\n",
                left, top, mark.hasBars() ? "" : " fill=\"white\"", escape(brief(mark.label(), 80))));
    }

    /** Outside the curve and its bars: above a point in the upper half, else below. */
    private void label(Mark mark) {
        double error = mark.yError() > 0 ? mark.yError() : 0;
        boolean above = up(mark.y()) < TOP + HEIGHT / 2.0;
        String anchor = across(mark.x()) < LEFT + WIDTH / 2.0 ? "start" : "end";
        text(
                across(mark.x()),
                above ? up(mark.y() + error) - 6 : up(mark.y() - error) + 15,
                "stroke=\"none\" font-size=\"12\" text-anchor=\"" + anchor + "\"",
                brief(mark.label(), 38));
    }

    private double across(double value) {
        return LEFT + WIDTH * x.fraction(value);
    }

    private double up(double value) {
        return TOP + HEIGHT * (1 - y.fraction(value));
    }

    private void line(double fromX, double fromY, double toX, double toY, String paint) {
        svg.append(format("<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>\n", fromX, fromY, toX, toY, paint));
    }

    private void text(double left, double top, String style, String words) {
        svg.append(format("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", left, top, style, escape(words)));
    }

    /** Uncut, as XML does not know HTML's name for an ellipsis, and without the two characters that it forbids. */
    private static String escape(String words) {
        return Html.text(words.replaceAll("[\\x{FFFE}\\x{FFFF}]", "?"), Integer.MAX_VALUE);
    }

    private static String brief(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    private static double[] values(List<Mark> marks, ToDoubleFunction<Mark> part) {
        return marks.stream().mapToDouble(part).toArray();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
