package kappaflow.mesh;

/**
 * A face of a cell: its centre, its unit normal and its size. A face that has collapsed has a zero normal.
 *
 * @param length of the edge on a 2D mesh; in 3D, the shorter of the face's two midlines
 * @param area what fluxes pass through: per unit depth in plane flow, and of the whole ring in axisymmetric flow
 */
public record Face(double x, double y, double z, double nx, double ny, double nz, double length, double area) {
    /** An edge of a plane mesh. */
    public Face(double x, double y, double nx, double ny, double length) {
        this(x, y, 0, nx, ny, 0, length, length);
    }

    public Point centre() {
        return new Point(x, y, z);
    }

    public Point normal() {
        return new Point(nx, ny, nz);
    }

    /** The normal's component along x (axis 0), y (1) or z (2). */
    public double normal(int axis) {
        return axis == 0 ? nx : axis == 1 ? ny : nz;
    }

    /** The normal times the area. */
    public Point vector() {
        return normal().times(area);
    }

    public Face reversed() {
        return new Face(x, y, z, -nx, -ny, -nz, length, area);
    }

    /** The same face with its centre at another point. */
    public Face movedTo(Point point) {
        return new Face(point.x(), point.y(), point.z(), nx, ny, nz, length, area);
    }
}
