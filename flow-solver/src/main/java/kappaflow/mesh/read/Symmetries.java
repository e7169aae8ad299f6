package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kappaflow.mesh.Side;

/**
 * The 8 ways to lay the indices i and j in a quadrilateral, or the 48 to lay i, j and k in a hexahedron. Each goes by
 * its number, and 0 is the identity. Bit d of a corner's number is set at the high end of direction d.
 */
final class Symmetries {
    private static final int[] QUARTER_ABOUT_K = {1, 3, 0, 2, 5, 7, 4, 6};
    private static final int[] QUARTER_ABOUT_I = {2, 3, 6, 7, 0, 1, 4, 5};
    private static final int[] I_FOR_J = {0, 2, 1, 3, 4, 6, 5, 7};
    private static final int[] I_REVERSED = {1, 0, 3, 2, 5, 4, 7, 6};

    final int dimension;

    /** The rotations come first, and then as many mirror images. */
    final int rotations;

    /** For each symmetry, the old number of the corner that has each new number. */
    private final List<int[]> corners = new ArrayList<>();

    private final int[][] products;

    Symmetries(int dimension) {
        this.dimension = dimension;
        corners.add(IntStream.range(0, 1 << dimension).toArray());
        List<int[]> turns = List.of(QUARTER_ABOUT_K, QUARTER_ABOUT_I).subList(0, dimension - 1);
        for (int known = 0; known < corners.size(); known++) {
            for (int[] turn : turns) {
                int[] next = followed(corners.get(known), turn);
                if (number(next) < 0) {
                    corners.add(next);
                }
            }
        }
        rotations = corners.size();
        for (int rotation = 0; rotation < rotations; rotation++) {
            corners.add(followed(corners.get(rotation), I_FOR_J));
        }
        products = corners.stream()
                .map(first -> corners.stream()
                        .mapToInt(second -> number(followed(first, second)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int[] followed(int[] first, int[] second) {
        return Arrays.stream(second, 0, first.length)
                .map(corner -> first[corner])
                .toArray();
    }

    private int number(int[] order) {
        for (int symmetry = 0; symmetry < corners.size(); symmetry++) {
            if (Arrays.equals(corners.get(symmetry), 0, 1 << dimension, order, 0, 1 << dimension)) {
                return symmetry;
            }
        }
        return -1;
    }

    int count() {
        return products.length;
    }

    /** The symmetry that does what {@code first} and then {@code second} do. */
    int product(int first, int second) {
        return products[first][second];
    }

    /** The old number of a corner. */
    int corner(int symmetry, int corner) {
        return corners.get(symmetry)[corner];
    }

    /** The old name of a side. */
    Side side(int symmetry, Side side) {
        int origin = corner(symmetry, 0);
        int bit = origin ^ corner(symmetry, 1 << side.direction());
        return Side.of(Integer.numberOfTrailingZeros(bit), side.isHigh() == ((origin & bit) == 0));
    }

    /** The mirror image in which i and j change places. */
    int transposition() {
        return number(I_FOR_J);
    }

    /** The mirror image in which i runs backwards. */
    int reversalOfI() {
        return number(I_REVERSED);
    }

    /** Turns that, made one after the other, bring each of the other sides to the south. */
    List<Integer> tour() {
        int quarter = number(QUARTER_ABOUT_K);
        int half = product(quarter, quarter);
        return dimension == 2
                ? List.of(half, quarter, half)
                : List.of(half, quarter, half, number(QUARTER_ABOUT_I), half);
    }
}
