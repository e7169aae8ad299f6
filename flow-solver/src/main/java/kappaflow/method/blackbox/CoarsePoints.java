package kappaflow.method.blackbox;

import java.util.Arrays;

/**
 * Ruge and Stueben's choice of coarse points. Every other point depends strongly on one of them, and two fine points
 * that are strongly coupled share one, so that each body of good conductor keeps a point of its own on every grid.
 */
final class CoarsePoints {
    private static final byte OPEN = 0;
    private static final byte COARSE = 1;
    private static final byte FINE = 2;
    private static final int NONE = -1;

    private final SparseRows strong;
    private final SparseRows dependants;
    private final byte[] kind;

    /** How useful an open point would be: its open dependants count once, and its fine ones twice. */
    private final int[] worth;

    /**
     * The open points of each worth form a ring through {@code next} and {@code previous}, with a head after all
     * points.
     */
    private final int[] next;

    private final int[] previous;
    private int highest;

    private CoarsePoints(SparseRows strong) {
        this.strong = strong;
        dependants = strong.transposed();
        kind = new byte[strong.height()];
        worth = new int[kind.length];
        Arrays.setAll(worth, dependants::count);
        next = new int[kind.length + 2 * Arrays.stream(worth).max().orElse(0) + 1];
        Arrays.setAll(next, node -> node);
        previous = next.clone();
    }

    /**
     * For each point its number on the coarse grid, or -1.
     *
     * @param strong for each point, those that it depends on strongly
     */
    static int[] numbers(SparseRows strong) {
        CoarsePoints points = new CoarsePoints(strong);
        points.pickGreedily();
        points.linkFinePairs();
        int[] numbers = new int[strong.height()];
        for (int point = 0, count = 0; point < numbers.length; point++) {
            numbers[point] = points.kind[point] == COARSE ? count++ : NONE;
        }
        return numbers;
    }

    private void pickGreedily() {
        for (int point = 0; point < kind.length; point++) {
            if (strong.count(point) == 0) {
                kind[point] = FINE; // the smoother alone settles it
            } else {
                enqueue(point);
            }
        }
        while (highest >= 0) {
            int point = next[kind.length + highest];
            if (point >= kind.length) {
                highest--;
            } else {
                makeCoarse(point);
            }
        }
    }

    private void makeCoarse(int point) {
        settle(point, COARSE, -1);
        for (int k = dependants.start[point]; k < dependants.start[point + 1]; k++) {
            if (kind[dependants.column[k]] == OPEN) {
                settle(dependants.column[k], FINE, 1);
            }
        }
    }

    /** Decides a point, which changes the worth of those that it depends on. */
    private void settle(int point, byte decision, int change) {
        kind[point] = decision;
        dequeue(point);
        for (int k = strong.start[point]; k < strong.start[point + 1]; k++) {
            int other = strong.column[k];
            if (kind[other] == OPEN) {
                dequeue(other);
                worth[other] += change;
                enqueue(other);
            }
        }
    }

    private void enqueue(int point) {
        int head = kind.length + worth[point];
        previous[point] = previous[head];
        next[point] = head;
        next[previous[head]] = point;
        previous[head] = point;
        highest = Math.max(highest, worth[point]);
    }

    private void dequeue(int point) {
        next[previous[point]] = next[point];
        previous[next[point]] = previous[point];
    }

    /** A fine point with one unlinked neighbour makes that coarse; with more, it becomes coarse itself. */
    private void linkFinePairs() {
        int[] serves = new int[kind.length];
        Arrays.fill(serves, NONE);
        for (int point = 0; point < kind.length; point++) {
            for (int k = strong.start[point]; k < strong.start[point + 1]; k++) {
                serves[strong.column[k]] = kind[strong.column[k]] == COARSE ? point : NONE;
            }
            int promoted = NONE;
            for (int k = strong.start[point]; k < strong.start[point + 1] && kind[point] == FINE; k++) {
                int other = strong.column[k];
                if (kind[other] == FINE && !isLinked(other, point, serves)) {
                    kind[point] = promoted == NONE ? FINE : COARSE;
                    promoted = other;
                    serves[other] = point;
                }
            }
            if (promoted != NONE && kind[point] == FINE) {
                kind[promoted] = COARSE;
            }
        }
    }

    private boolean isLinked(int other, int point, int[] serves) {
        for (int k = strong.start[other]; k < strong.start[other + 1]; k++) {
            if (serves[strong.column[k]] == point) {
                return true;
            }
        }
        return strong.count(other) == 0;
    }
}
