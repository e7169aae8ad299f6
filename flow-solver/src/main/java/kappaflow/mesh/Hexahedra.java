package kappaflow.mesh;

/** The measures of trilinear cells and their bilinear faces, from the points of a block. */
final class Hexahedra {
    private Hexahedra() {}

    /**
     * The face with one corner at a point and the others {@code a}, {@code b} and {@code a + b} further on. Its vector
     * is half the cross product of its diagonals, so the six of a cell add up to zero.
     */
    static Face face(double[][] xyz, int point, int a, int b, double sense) {
        Point alongA = midline(xyz, point, a, b);
        Point alongB = midline(xyz, point, b, a);
        Point vector = alongA.cross(alongB);
        double area = vector.length();
        double divisor = area > 0 ? sense * area : 1;
        return new Face(
                mean(xyz[0], point, a, b),
                mean(xyz[1], point, a, b),
                mean(xyz[2], point, a, b),
                vector.x() / divisor,
                vector.y() / divisor,
                vector.z() / divisor,
                Math.sqrt(Math.min(alongA.dot(alongA), alongB.dot(alongB))),
                area);
    }

    /**
     * The mean of the four corners of such a face. Taken by diagonals, it has the same bits from both sides of a join.
     */
    static double mean(double[] values, int point, int a, int b) {
        return 0.25 * (values[point] + values[point + a + b] + (values[point + a] + values[point + b]));
    }

    private static Point midline(double[][] xyz, int point, int along, int across) {
        return new Point(
                meanEdge(xyz[0], point, along, across),
                meanEdge(xyz[1], point, along, across),
                meanEdge(xyz[2], point, along, across));
    }

    private static double meanEdge(double[] values, int point, int along, int across) {
        return 0.5
                * (values[point + along] - values[point] + (values[point + across + along] - values[point + across]));
    }

    /**
     * The exact volume of the cell whose first corner is a point, negative for a left-handed cell. This is the sum of
     * three triple products from Grandy, Efficient computation of volume of hexahedral cells (1997).
     */
    static double signedVolume(double[][] xyz, int point, int j, int k) {
        int last = point + 1 + j + k;
        Point d71 = between(xyz, point + 1, last);
        Point d72 = between(xyz, point + j, last);
        Point d74 = between(xyz, point + k, last);
        Point d60 = between(xyz, point, point + j + k);
        Point d50 = between(xyz, point, point + 1 + k);
        Point d30 = between(xyz, point, point + 1 + j);
        return (d71.plus(d60).dot(d72.cross(d30))
                        + d60.dot(d72.plus(d50).cross(d74))
                        + d71.dot(d50.cross(d74.plus(d30))))
                / 12;
    }

    private static Point between(double[][] xyz, int from, int to) {
        return new Point(xyz[0][to] - xyz[0][from], xyz[1][to] - xyz[1][from], xyz[2][to] - xyz[2][from]);
    }
}
