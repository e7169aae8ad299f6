package kappaflow.mesh;

import java.util.List;

/**
 * A side of a block: i-min, i-max, j-min, j-max, and in 3D k-min and k-max. Its faces are numbered by the indices that
 * run along it, the earlier of i, j and k fastest.
 */
public enum Side {
    WEST(0, false),
    EAST(0, true),
    SOUTH(1, false),
    NORTH(1, true),
    BACK(2, false),
    FRONT(2, true);

    private static final List<Side> ALL = List.of(values());

    /** The four sides of a 2D block. */
    public static final List<Side> PLANAR = List.of(WEST, EAST, SOUTH, NORTH);

    private final int direction;
    private final boolean high;

    Side(int direction, boolean high) {
        this.direction = direction;
        this.high = high;
    }

    public static Side of(int direction, boolean high) {
        return numbered(2 * direction + (high ? 1 : 0));
    }

    /** The sides of a block in two or in three dimensions. */
    public static List<Side> in(int dimension) {
        return dimension == 2 ? PLANAR : ALL;
    }

    /** The index that is constant on this side: 0 for i, 1 for j, 2 for k. */
    public int direction() {
        return direction;
    }

    /** The first (0) or, in 3D, the second (1) of the indices that run along this side. */
    public int tangent(int which) {
        return which < direction ? which : which + 1;
    }

    /** Whether the constant index is at its maximum here. */
    public boolean isHigh() {
        return high;
    }

    /** 0 to 5 for west, east, south, north, back and front. Result files store this. */
    public int number() {
        return 2 * direction + (high ? 1 : 0);
    }

    public static Side numbered(int number) {
        return ALL.get(number);
    }

    public Side opposite() {
        return of(direction, !high);
    }

    /** Which {@link #tangent} an index is that runs along this side. */
    public int tangentOf(int index) {
        return index < direction ? index : index - 1;
    }

    /** +1 if the index grows towards this side, else -1. */
    public int sense() {
        return high ? 1 : -1;
    }
}
