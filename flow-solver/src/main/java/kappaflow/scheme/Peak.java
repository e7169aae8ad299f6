package kappaflow.scheme;

import kappaflow.mesh.Point;

/** The defect of one equation in the control volume at a point. */
public record Peak(double size, int equation, Point at) {
    /** On a 2D grid. */
    public Peak(double size, int equation, double x, double y) {
        this(size, equation, new Point(x, y));
    }
    /** Less than any defect. */
    public static final Peak NONE = new Peak(-1, 0, Double.NaN, Double.NaN);

    /** Whether a defect is worse than this one. The first that is not finite is the worst. */
    public boolean yieldsTo(double other) {
        return Double.isFinite(size) && !(other <= size);
    }
}
