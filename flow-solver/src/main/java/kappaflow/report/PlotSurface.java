package kappaflow.report;

import kappaflow.mesh.Point;

/** What a field is drawn on: a 2D mesh itself, a slice of a 3D one, or a wall. It lies in the plane of the picture. */
interface PlotSurface {

    /**
     * How the surface lies in space.
     *
     * @param where for titles; empty in 2D
     * @param across the name of the picture's horizontal axis
     * @param stream the free stream's direction in the picture
     */
    record View(String where, String across, String up, Point stream) {}

    /** Takes the value at a point, with the area that it stands for. */
    interface Visitor {
        void visit(double x, double y, double value, double area);
    }

    /** Hands over all the values of a field. Their areas do not count. */
    void forEachValue(String field, Visitor visitor);

    /** Hands over enough of them to stand for the surface's area. */
    default void forEachSample(String field, Visitor visitor) {
        forEachValue(field, visitor);
    }

    /**
     * Draws each level with its own pen: as the outline of the region at or above it, or as lines that end at the rim.
     * Gives up, and returns false, once the pens hold more than {@code bytes}.
     *
     * @param blur 1 for all detail; else features under about so many cells are left out
     */
    boolean contours(String field, double[] levels, Pen[] pens, boolean regions, int blur, int bytes);

    /** The largest blur that leaves something to see. */
    int mostBlur();

    /** Draws its rim, without the joins. */
    Pen outline(Pen pen);
}
