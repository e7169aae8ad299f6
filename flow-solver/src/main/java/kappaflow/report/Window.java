package kappaflow.report;

import java.util.List;
import java.util.Optional;
import kappaflow.casefile.Segment;
import kappaflow.mesh.Point;

/** The rectangle of the plane that a picture shows. */
record Window(double left, double right, double bottom, double top) {
    private static final Window EMPTY = new Window(ChartAxis.HUGE, -ChartAxis.HUGE, ChartAxis.HUGE, -ChartAxis.HUGE);

    /** A picture that is longer than this many times its breadth is a mere line on a phone. */
    private static final double LONGEST = 10;

    /** A picture whose aspect is above this takes the page's whole width. */
    static final double WIDE = 2.2;

    /** A body gets a close-up where the domain is this many times as large in both directions. */
    private static final double FAR_FIELD = 6;

    /** A body that covers this part of a direction reaches across the domain. */
    private static final double SPANS = 0.999;

    static final Window EVERYWHERE = new Window(-ChartAxis.HUGE, ChartAxis.HUGE, -ChartAxis.HUGE, ChartAxis.HUGE);

    static Window around(List<Segment> edges) {
        Window window = EMPTY;
        for (Segment edge : edges) {
            window = window.including(edge.from().x(), edge.from().y())
                    .including(edge.to().x(), edge.to().y());
        }
        return window;
    }

    private Window including(double x, double y) {
        return new Window(Math.min(left, x), Math.max(right, x), Math.min(bottom, y), Math.max(top, y));
    }

    /**
     * The part of this window round the walls inside it, if they are small in it. A slender body fills half the
     * picture; a bluff one leaves room for its wake, which lies {@code downstream}.
     */
    Optional<Window> closeUp(List<Segment> walls, Point downstream) {
        Window body = around(walls.stream()
                .filter(edge -> isWellInside(edge.from().towards(edge.to(), 0.5)))
                .toList());
        boolean spansUp = body.height() > SPANS * height();
        if (spansUp != body.width() > SPANS * width()) {
            return alongSpan(body, spansUp, downstream);
        }
        double size = Math.max(body.width(), body.height());
        if (!(size > 0) || FAR_FIELD * size > Math.min(width(), height())) {
            return Optional.empty();
        }
        boolean slender = body.height() < 0.4 * body.width();
        double shift = slender ? 0 : 1.25 * size;
        double halfWidth = (slender ? 1 : 3) * size;
        double halfHeight = 0.75 * halfWidth;
        double x = 0.5 * (body.left + body.right) + shift * downstream.x();
        double y = 0.5 * (body.bottom + body.top) + shift * downstream.y();
        return Optional.of(new Window(
                Math.max(left, x - halfWidth),
                Math.min(right, x + halfWidth),
                Math.max(bottom, y - halfHeight),
                Math.min(top, y + halfHeight)));
    }

    /** For a body that reaches from one side to the other, as an extruded one does in a slice along its span. */
    private Optional<Window> alongSpan(Window body, boolean spansUp, Point downstream) {
        double size = spansUp ? body.width() : body.height();
        double reach = Math.max(3 * size, spansUp ? height() : width());
        if (!(size > 0) || FAR_FIELD * reach > (spansUp ? width() : height())) {
            return Optional.empty();
        }
        double x = 0.5 * (body.left + body.right) + 1.25 * size * downstream.x();
        double y = 0.5 * (body.bottom + body.top) + 1.25 * size * downstream.y();
        return Optional.of(
                spansUp
                        ? new Window(Math.max(left, x - reach), Math.min(right, x + reach), bottom, top)
                        : new Window(left, right, Math.max(bottom, y - reach), Math.min(top, y + reach)));
    }

    private boolean isWellInside(Point point) {
        double x = point.x();
        double y = point.y();
        double margin = 1e-6 * Math.min(width(), height());
        return x > left + margin && x < right - margin && y > bottom + margin && y < top - margin;
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    /** The round factor by which the short direction is drawn too large: 1 but for a very long window. */
    double stretch() {
        double length = Math.max(width() / height(), height() / width());
        return length <= LONGEST * (1 + 1e-9) ? 1 : ChartAxis.roundStep(length / (0.6 * LONGEST));
    }

    /** That in words, unless it is 1. */
    Optional<String> stretching(PlotSurface.View view) {
        return stretch() == 1
                ? Optional.empty()
                : Optional.of((aspect() > 1 ? view.up() : view.across()) + " is drawn " + Digits.of(stretch(), 3)
                        + " times too large");
    }

    /** The picture's width over its height. */
    double aspect() {
        return width() > height() ? width() / height() / stretch() : width() / height() * stretch();
    }

    Plot plot(PlotSurface.View view) {
        return new Plot(new ChartAxis(view.across(), left, right), new ChartAxis(view.up(), bottom, top), aspect());
    }
}
