package kappaflow.report;

/**
 * Writes the data of an SVG path in whole units of a square of {@link #SIZE}. It leaves out points that lie on a
 * straight stretch (after Reumann and Witkam) or out of sight, so a path's size follows its shape and not the grid's.
 */
final class Pen {
    static final int SIZE = 4000;

    /** A fifth of a pixel at a width of 800. */
    private static final double TOLERANCE = 1;

    private static final double FAR = 1e7;

    private final ChartAxis horizontal;
    private final ChartAxis vertical;
    private final StringBuilder data = new StringBuilder();
    private boolean down;
    private boolean pending;
    private long writtenX;
    private long writtenY;

    /** The last point that was kept, the unit direction from there or else zero, and the latest point. */
    private double anchorX;

    private double anchorY;
    private double headingX;
    private double headingY;
    private double lastX;
    private double lastY;

    Pen(ChartAxis horizontal, ChartAxis vertical) {
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Draws on to a point. One that is not finite breaks the line. */
    void to(double worldX, double worldY) {
        if (!Double.isFinite(worldX) || !Double.isFinite(worldY)) {
            lift();
            return;
        }
        double x = Math.max(-FAR, Math.min(SIZE * horizontal.fraction(worldX), FAR));
        double y = Math.max(-FAR, Math.min(SIZE * (1 - vertical.fraction(worldY)), FAR));
        if (!down) {
            anchor(x, y);
            down = true;
        } else {
            if (!pending) {
                write("m", anchorX, anchorY);
            } else if (!mayReplaceLast(x, y)) {
                keep(lastX, lastY);
            }
            aimAt(x, y);
            pending = true;
        }
        lastX = x;
        lastY = y;
    }

    /** Ends the line. */
    void lift() {
        if (pending) {
            keep(lastX, lastY);
        }
        down = false;
        pending = false;
    }

    void line(double fromX, double fromY, double toX, double toY) {
        to(fromX, fromY);
        to(toX, toY);
        lift();
    }

    int size() {
        return data.length();
    }

    String data() {
        lift();
        return data.toString();
    }

    private boolean mayReplaceLast(double x, double y) {
        if ((beyond(anchorX, anchorY) & beyond(lastX, lastY) & beyond(x, y)) != 0) {
            headingX = 0;
            headingY = 0;
            return true;
        }
        double aside = (x - anchorX) * headingY - (y - anchorY) * headingX;
        return Math.abs(aside) <= TOLERANCE && (x - lastX) * headingX + (y - lastY) * headingY >= 0;
    }

    private void aimAt(double x, double y) {
        if (headingX == 0 && headingY == 0) {
            double distance = Math.sqrt((x - anchorX) * (x - anchorX) + (y - anchorY) * (y - anchorY));
            if (distance > TOLERANCE) {
                headingX = (x - anchorX) / distance;
                headingY = (y - anchorY) / distance;
            }
        }
    }

    /** A bit for each edge of the picture that a point is well beyond. */
    private static int beyond(double x, double y) {
        double margin = 0.02 * SIZE;
        return (x < -margin ? 1 : 0)
                | (x > SIZE + margin ? 2 : 0)
                | (y < -margin ? 4 : 0)
                | (y > SIZE + margin ? 8 : 0);
    }

    private void keep(double x, double y) {
        write(Math.round(x) >= writtenX ? " " : "", x, y);
        anchor(x, y);
    }

    private void write(String lead, double x, double y) {
        long stepX = Math.round(x) - writtenX;
        long stepY = Math.round(y) - writtenY;
        data.append(lead).append(stepX);
        data.append(stepY >= 0 ? " " : "").append(stepY);
        writtenX += stepX;
        writtenY += stepY;
    }

    private void anchor(double x, double y) {
        anchorX = x;
        anchorY = y;
        headingX = 0;
        headingY = 0;
    }
}
