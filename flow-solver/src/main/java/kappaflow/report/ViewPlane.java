package kappaflow.report;

import kappaflow.mesh.Point;

/**
 * The plane of the points p with normal . p = offset, and the two directions in it that a picture has. As far as it
 * can, x runs across and y points up.
 *
 * @param tolerance a point is on the plane within this distance
 */
record ViewPlane(Point normal, double offset, double tolerance, Point across, Point up) {

    /** A component of a unit vector under this does not show in three digits. */
    private static final double NEGLIGIBLE = 5e-4;

    static ViewPlane of(Point normal, Point through, double tolerance) {
        Point unit = positive(normal.unit());
        Point axis = Point.axis(Math.abs(unit.x()) < 0.5 ? 0 : 2);
        Point across = axis.minus(unit.times(axis.dot(unit))).unit();
        return new ViewPlane(unit, unit.dot(through), tolerance, across, positive(unit.cross(across)));
    }

    /** Of the two opposite vectors, that whose first large component is positive. */
    private static Point positive(Point vector) {
        double lead = Math.abs(vector.x()) > 0.5 ? vector.x() : Math.abs(vector.y()) > 0.5 ? vector.y() : vector.z();
        return lead < 0 ? vector.times(-1) : vector;
    }

    /** Exactly 0 on the plane. */
    double height(Point point) {
        double height = normal.dot(point) - offset;
        return Math.abs(height) <= tolerance ? 0 : height;
    }

    Point project(Point point) {
        return new Point(across.dot(point), up.dot(point));
    }

    /** Such as "z = 0.5". */
    String equation() {
        return formula(normal) + " = " + Digits.of(Math.abs(offset) <= tolerance ? 0 : offset, 4);
    }

    PlotSurface.View view(String where, Point stream) {
        return new PlotSurface.View(where, formula(across), formula(up), project(stream));
    }

    /** The coordinate along a unit vector: "x", or "0.6 y + 0.8 z". */
    static String formula(Point direction) {
        StringBuilder text = new StringBuilder();
        for (int axis = 0; axis < 3; axis++) {
            double size = Math.abs(direction.get(axis));
            if (size > NEGLIGIBLE) {
                String sign = direction.get(axis) < 0 ? "&minus;" : text.isEmpty() ? "" : "+";
                text.append(text.isEmpty() ? sign : " " + sign + " ")
                        .append(size > 1 - NEGLIGIBLE ? "" : Digits.of(size, 3) + " ")
                        .append("xyz".charAt(axis));
            }
        }
        return text.toString();
    }
}
