package kappaflow.report;

import java.util.List;
import java.util.Optional;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;

/** The rectangle of the plane that a picture shows. */
record Window(double left, double right, double bottom, double top) {
    private static final Window EMPTY = new Window(ChartAxis.HUGE, -ChartAxis.HUGE, ChartAxis.HUGE, -ChartAxis.HUGE);

    /** A picture that is longer than this many times its breadth is a mere line on a phone. */
    private static final double LONGEST = 10;

    /** A body gets a close-up where the domain is this many times as large in both directions. */
    private static final double FAR_FIELD = 6;

    static Window around(Mesh mesh) {
        return around(mesh, mesh.sideFaces(), EMPTY);
    }

    private static Window around(Mesh mesh, List<FaceId> faces, Window start) {
        Window window = start;
        for (FaceId face : faces) {
            Block block = mesh.block(face.block());
            for (int end = 0; end < 2; end++) {
                int point = block.point(face.side(), face.index() + end);
                window = window.including(block.x(point), block.y(point));
            }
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
    Optional<Window> closeUp(Mesh mesh, List<FaceId> walls, Point downstream) {
        Window body = around(
                mesh,
                walls.stream()
                        .filter(id ->
                                isWellInside(mesh.face(id).x(), mesh.face(id).y()))
                        .toList(),
                EMPTY);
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

    private boolean isWellInside(double x, double y) {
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

    /** The picture's width over its height. */
    double aspect() {
        return width() > height() ? width() / height() / stretch() : width() / height() * stretch();
    }

    Plot plot(PlotSurface.View view) {
        return new Plot(new ChartAxis(view.across(), left, right), new ChartAxis(view.up(), bottom, top), aspect());
    }
}
