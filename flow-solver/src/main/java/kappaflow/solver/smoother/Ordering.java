package kappaflow.solver.smoother;

import java.util.stream.IntStream;

/** The order in which the lines of one direction are relaxed. */
public enum Ordering {
    FORWARD(1),
    BACKWARD(1),
    /** Forward, then backward. */
    SYMMETRIC(2),
    /** Every third line at a time, in the orders 1-2-3 and then 1-3-2, with the lines counted downwards. */
    ZEBRA(2),

    /** Cell by cell, from each corner of the grid in turn. */
    FOUR_WAY(4),

    /** All lines at once, each from its neighbours' old values. */
    JACOBI(1);

    /** A line reads this many lines on either side. */
    private static final int REACH = 2;

    private final int passes;

    Ordering(int passes) {
        this.passes = passes;
    }

    /** How often each line is relaxed. */
    public int passes() {
        return passes;
    }

    /** The ordering repeats after this many lines. */
    int period() {
        return this == ZEBRA ? REACH + 1 : 1;
    }

    /** Whether cells that are relaxed one by one go against their line's index in a phase. */
    boolean runsBackward(int phase) {
        return this == BACKWARD || (this != ZEBRA && (phase == 1 || phase == 2));
    }

    /** The rows of a strip in order, cut into phases between which the strips exchange their halos. */
    int[][] phases(int rows) {
        int[] forward = IntStream.range(0, rows).toArray();
        int[] backward = IntStream.range(0, rows).map(row -> rows - 1 - row).toArray();
        return switch (this) {
            case FORWARD, JACOBI -> new int[][] {forward};
            case BACKWARD -> new int[][] {backward};
            case SYMMETRIC -> new int[][] {forward, backward};
            case FOUR_WAY -> new int[][] {forward, forward, backward, backward};
            case ZEBRA ->
                IntStream.of(0, 2, 1, 0, 1, 2)
                        .mapToObj(colour -> IntStream.of(forward)
                                .filter(row -> row % period() == colour)
                                .toArray())
                        .toArray(int[][]::new);
        };
    }
}
