package kappaflow.measure.locate;

import kappaflow.mesh.Point;

/** Three vectors that span space. On a 2D mesh the third is the unit vector along z. */
public record Basis(Point first, Point second, Point third) {
    /** The (a, b, c) with vector = a first + b second + c third, by Cramer's rule. */
    Point components(Point vector) {
        Point normal = second.cross(third);
        double determinant = first.dot(normal);
        return new Point(
                vector.dot(normal) / determinant,
                vector.dot(third.cross(first)) / determinant,
                vector.dot(first.cross(second)) / determinant);
    }

    /** The gradient of a function whose derivatives along the three vectors are given. */
    public Point gradient(double alongFirst, double alongSecond, double alongThird) {
        Point normal = second.cross(third);
        return normal.times(alongFirst)
                .plus(third.cross(first).times(alongSecond))
                .plus(first.cross(second).times(alongThird))
                .times(1 / first.dot(normal));
    }
}
