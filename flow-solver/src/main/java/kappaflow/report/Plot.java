package kappaflow.report;

import java.util.List;
import java.util.stream.IntStream;

/** A frame with two axes, and what is drawn in it. A {@code style} is classes of the {@link Style} sheet. */
final class Plot {
    /** A longer series is thinned to about so many points. */
    private static final int MOST_POINTS = 600;

    private static final int MOST_MARKS = 150;
    private static final int TALLEST_PIXELS = 480;
    private static final int CHARACTER_PIXELS = 8;

    /** So many characters fit across a phone's screen. */
    static final int CHARACTERS = 38;

    private final ChartAxis x;
    private final ChartAxis y;
    private final double aspect;
    private final StringBuilder shapes = new StringBuilder();
    private final StringBuilder labels = new StringBuilder();
    private final List<Double> up;

    /** The characters left of the frame. */
    private int margin;

    /** {@code aspect} is its width over its height. */
    Plot(ChartAxis x, ChartAxis y, double aspect) {
        this.x = x;
        this.y = y;
        this.aspect = aspect;
        up = y.ticks(aspect > 5 ? 2 : aspect > 2.5 ? 4 : 6);
        margin = y.longestLabel(up) + 2;
    }

    /** Gives two plots, one above the other, the same left edge. */
    void alignWith(Plot other) {
        margin = Math.max(margin, other.margin);
        other.margin = margin;
    }

    Pen pen() {
        return new Pen(x, y);
    }

    void add(String svg) {
        shapes.append(svg);
    }

    void add(String style, Pen pen) {
        shapes.append(path(style, pen));
    }

    static String path(String style, Pen pen) {
        return pen.size() == 0 ? "" : "<path class=\"" + style + "\" d=\"" + pen.data() + "\"/>\n";
    }

    /** NaN breaks the curve. Of a long series, each stretch keeps its lowest and highest point, so no spike is lost. */
    void curve(String style, double[] xs, double[] ys) {
        Pen pen = pen();
        int stretch = 1 + 2 * xs.length / MOST_POINTS;
        for (int first = 0; first < xs.length; first += stretch) {
            int low = first;
            int high = first;
            boolean broken = false;
            for (int k = first; k < Math.min(first + stretch, xs.length); k++) {
                low = ys[k] < ys[low] ? k : low;
                high = ys[k] > ys[high] ? k : high;
                broken |= Double.isNaN(ys[k]);
            }
            pen.to(xs[Math.min(low, high)], ys[Math.min(low, high)]);
            pen.to(xs[Math.max(low, high)], ys[Math.max(low, high)]);
            if (broken) {
                pen.lift();
            }
        }
        add(style, pen);
    }

    /** The area within {@code widths} of a curve. NaN breaks it; of a long series, each stretch keeps its widest. */
    void band(String style, double[] xs, double[] ys, double[] widths) {
        int stretch = 1 + 2 * xs.length / MOST_POINTS;
        int[] kept = new int[(xs.length + stretch - 1) / stretch];
        Pen pen = pen();
        int count = 0;
        for (int first = 0; first < xs.length; first += stretch) {
            int widest = first;
            for (int k = first; k < Math.min(first + stretch, xs.length); k++) {
                widest = Double.compare(widths[k], widths[widest]) > 0 ? k : widest;
            }
            boolean broken = !Double.isFinite(ys[widest] + widths[widest]);
            if (!broken) {
                kept[count++] = widest;
            }
            if (broken || first + stretch >= xs.length) {
                for (int k = 0; k < 2 * count; k++) {
                    int point = kept[k < count ? k : 2 * count - 1 - k];
                    pen.to(xs[point], ys[point] + (k < count ? widths[point] : -widths[point]));
                }
                pen.lift();
                count = 0;
            }
        }
        add("band " + style, pen);
    }

    /** Marks are lines of no length with round ends, which keep their size when the plot is scaled. */
    void dots(String style, double[] xs, double[] ys) {
        add("dot " + style, marks(xs, ys));
    }

    void rings(String style, double[] xs, double[] ys) {
        Pen marks = marks(xs, ys);
        add("ring " + style, marks);
        add("hole", marks);
    }

    private Pen marks(double[] xs, double[] ys) {
        Pen pen = pen();
        for (int k = 0; k < xs.length; k += 1 + xs.length / MOST_MARKS) {
            pen.line(xs[k], ys[k], xs[k], ys[k]);
        }
        return pen;
    }

    /** A dashed line across the plot. */
    void level(String style, double value) {
        Pen pen = pen();
        pen.line(x.start(), value, x.end(), value);
        add("dashed " + style, pen);
    }

    /** A dashed line up the plot, with a label above it. */
    void event(double position, String label) {
        Pen pen = pen();
        pen.line(position, y.start(), position, y.end());
        add("dashed theirs", pen);
        labels.append("<text x=\"" + percent(x.fraction(position)) + "\" y=\"-4\" text-anchor=\"middle\">" + label
                + "</text>");
    }

    /** An entry of a legend. */
    static String key(String style, String label) {
        return "<span class=\"key\"><i class=\"" + style + "\"></i>" + label + "</span> ";
    }

    /** With rules and the axes' titles. */
    String chart(String description) {
        String along = x.title().isEmpty() ? "" : "<div class=\"along\">" + x.title() + "</div>\n";
        return "<div class=\"across\">" + y.title() + "</div>\n" + html(description, true) + along;
    }

    /** For a part of the plane. */
    String picture(String description) {
        return html(description, false);
    }

    private String html(String description, boolean ruled) {
        List<Double> along = x.ticksAlong((int) Math.min(CHARACTERS, aspect * TALLEST_PIXELS / CHARACTER_PIXELS));
        while (along.size() > 1
                && (along.size() - 1) * (x.longestLabel(along) + 1) * CHARACTER_PIXELS > aspect * TALLEST_PIXELS) {
            List<Double> crowded = along;
            along = IntStream.range(0, (crowded.size() + 1) / 2)
                    .mapToObj(k -> crowded.get(2 * k))
                    .toList();
        }
        StringBuilder svg = new StringBuilder("<div class=\"plot\" style=\"padding-left:" + margin
                + "ch\"><svg role=\"img\" aria-label=\"" + description + "\" style=\"aspect-ratio:"
                + (float) aspect + ";max-width:" + Math.round(TALLEST_PIXELS * aspect) + "px\">\n");
        for (double tick : along) {
            String at = percent(x.fraction(tick));
            svg.append(ruled ? "<line class=\"rule\" x1=\"" + at + "\" x2=\"" + at + "\" y2=\"100%\"/>" : "");
            svg.append(tickBelow(at, x.label(tick)));
        }
        for (double tick : up) {
            String at = percent(1 - y.fraction(tick));
            svg.append("<line class=\"" + (ruled ? "rule\" x2=\"100%" : "tick\" x2=\"-4") + "\" y1=\"" + at + "\" y2=\""
                    + at + "\"/><text x=\"-7\" y=\"" + at + "\" dy=\"4\" text-anchor=\"end\">" + y.label(tick)
                    + "</text>\n");
        }
        return svg + "<svg viewBox=\"0 0 " + Pen.SIZE + " " + Pen.SIZE + "\" preserveAspectRatio=\"none\">\n" + shapes
                + "</svg><rect class=\"frame\" width=\"100%\" height=\"100%\"/>" + labels + "</svg></div>\n";
    }

    static String tickBelow(String at, String label) {
        return "<svg x=\"" + at + "\" y=\"100%\" overflow=\"visible\"><line class=\"tick\" y2=\"4\"/>"
                + "<text y=\"17\" text-anchor=\"middle\">" + label + "</text></svg>\n";
    }

    static String percent(double fraction) {
        return Math.round(1e4 * fraction) / 100.0 + "%";
    }
}
