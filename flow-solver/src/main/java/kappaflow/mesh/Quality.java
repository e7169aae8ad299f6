package kappaflow.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The worst cells of a block. A cell's size is its area on a 2D mesh, and its volume in 3D.
 *
 * @param aspectRatio the longest over the shortest of a cell's midlines
 * @param skewDegrees how far the angle between two of them is from a right angle
 * @param growth the larger over the smaller size of two neighbours
 */
public record Quality(double smallestSize, double largestSize, double aspectRatio, double skewDegrees, double growth) {
    private static final int FOLDS_LISTED = 5;

    public static Quality of(Block block) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        double aspect = 1;
        double cosine = 0;
        double growth = 1;
        for (int cell = 0; cell < block.cells(); cell++) {
            int i = cell % block.ni();
            int j = cell / block.ni() % block.nj();
            int k = cell / (block.ni() * block.nj());
            double size = size(block, i, j, k);
            smallest = Math.min(smallest, size);
            largest = Math.max(largest, size);
            growth = Math.max(growth, ratio(size, size(block, Math.max(i - 1, 0), j, k)));
            growth = Math.max(growth, ratio(size, size(block, i, Math.max(j - 1, 0), k)));
            growth = Math.max(growth, ratio(size, size(block, i, j, Math.max(k - 1, 0))));
            for (int direction = 1; direction < block.dimension(); direction++) {
                Point a = midline(block, direction, i, j, k);
                for (int other = 0; other < direction; other++) {
                    Point b = midline(block, other, i, j, k);
                    aspect = Math.max(aspect, ratio(a.length(), b.length()));
                    cosine = Math.max(cosine, Math.abs(a.dot(b)) / (a.length() * b.length()));
                }
            }
        }
        return new Quality(smallest, largest, aspect, Math.toDegrees(Math.asin(Math.min(1, cosine))), growth);
    }

    /** The area of a 2D cell in its plane, or the volume of a 3D one. */
    public static double size(Block block, int i, int j, int k) {
        return block.dimension() == 2 ? block.area(i, j) : block.volume(i, j, k);
    }

    /**
     * The largest aspect ratio among the cells at nine places along each direction of each block, its ends included.
     */
    public static double sampledAspectRatio(Mesh mesh) {
        double aspect = 1;
        for (Block block : mesh.blocks()) {
            for (int place = 0; place < (block.dimension() == 3 ? 9 * 9 * 9 : 9 * 9); place++) {
                int i = place % 9 * (block.ni() - 1) / 8;
                int j = place / 9 % 9 * (block.nj() - 1) / 8;
                int k = place / 81 * (block.nk() - 1) / 8;
                double shortest = Double.POSITIVE_INFINITY;
                double longest = 0;
                for (int direction = 0; direction < block.dimension(); direction++) {
                    double length = midline(block, direction, i, j, k).length();
                    shortest = Math.min(shortest, length);
                    longest = Math.max(longest, length);
                }
                aspect = Math.max(aspect, ratio(longest, shortest));
            }
        }
        return aspect;
    }

    /** From the centre of a cell's low face to that of its high one. */
    static Point midline(Block block, int direction, int i, int j, int k) {
        Face high = block.face(
                direction, direction == 0 ? i + 1 : i, direction == 1 ? j + 1 : j, direction == 2 ? k + 1 : k);
        return high.centre().minus(block.face(direction, i, j, k).centre());
    }

    /** Up to a few of the cells that are folded or flat, described for the user. */
    public static List<String> folds(Block block) {
        List<String> folds = new ArrayList<>();
        for (int k = 0; k < block.nk(); k++) {
            for (int j = 0; j < block.nj(); j++) {
                for (int i = 0; i < block.ni() && folds.size() < FOLDS_LISTED; i++) {
                    if (isFolded(block, i, j, k)) {
                        folds.add(describe(block, i, j, k));
                    }
                }
            }
        }
        return folds;
    }

    private static String describe(Block block, int i, int j, int k) {
        Point at = block.centre(i, j, k);
        return block.dimension() == 2
                ? String.format(Locale.ROOT, "cell (%d, %d) at x = %.6g, y = %.6g", i, j, at.x(), at.y())
                : String.format(
                        Locale.ROOT,
                        "cell (%d, %d, %d) at x = %.6g, y = %.6g, z = %.6g",
                        i,
                        j,
                        k,
                        at.x(),
                        at.y(),
                        at.z());
    }

    /** Whether a cell is inside out, twisted or flat. */
    public static boolean isFolded(Block block, int i, int j, int k) {
        return !(size(block, i, j, k) > 0)
                || (block.dimension() == 2 ? isTwisted(block, i, j) : facesInwards(block, i, j, k));
    }

    /** Whether the normal of one of a hexahedron's faces points towards its centre. */
    private static boolean facesInwards(Block block, int i, int j, int k) {
        Point centre = block.centre(i, j, k);
        for (int d = 0; d < 3; d++) {
            Face low = block.face(d, i, j, k);
            Face high = block.face(d, d == 0 ? i + 1 : i, d == 1 ? j + 1 : j, d == 2 ? k + 1 : k);
            if (centre.minus(low.centre()).dot(low.normal()) < 0
                    || high.centre().minus(centre).dot(high.normal()) < 0) {
                return true;
            }
        }
        return false;
    }

    /** A bow tie: neither diagonal cuts the cell into two triangles that face the right way. */
    private static boolean isTwisted(Block block, int i, int j) {
        double area = block.area(i, j);
        double first = triangle(block, i, j, 1);
        double second = triangle(block, i + 1, j, -1);
        return (first < 0 || first > area * (1 + 1e-9)) && (second < 0 || second > area * (1 + 1e-9));
    }

    /** The area of the triangle at the corner (i, j) of a cell that lies towards {@code i + side} and {@code j + 1}. */
    private static double triangle(Block block, int i, int j, int side) {
        double ax = block.x(i + side, j) - block.x(i, j);
        double ay = block.y(i + side, j) - block.y(i, j);
        double bx = block.x(i, j + 1) - block.x(i, j);
        double by = block.y(i, j + 1) - block.y(i, j);
        return 0.5 * side * block.handedness() * (ax * by - ay * bx);
    }

    private static double ratio(double a, double b) {
        return Math.max(a / b, b / a);
    }
}
