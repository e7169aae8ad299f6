package kappaflow.scheme.lines;

import java.util.stream.IntStream;
import kappaflow.simd.Chunk;

/** A list of copies between a plane of a grid and the interleaved rows of a batch. */
final class RowCopies {
    /**
     * The positions {@code from} to before {@code to} of one lane of a row, where position 0 would be at
     * {@code origin}.
     */
    record Run(int origin, int step, int from, int to) {}

    private static final int SINGLE = 4;
    private static final int OCTET = 3 + Chunk.LANES;

    private final int lanes;

    /** For each copy of one lane: its place in the rows, its count, and its step and place in the grid. */
    private final int[] singles;

    /** The same with eight places in the grid, for all lanes at once, which uses whole cache lines of the rows. */
    private final int[] octets;

    private RowCopies(Builder builder) {
        lanes = builder.lanes;
        singles = builder.singles.build().toArray();
        octets = builder.octets.build().toArray();
    }

    static final class Builder {
        private final int lanes;
        private final IntStream.Builder singles = IntStream.builder();
        private final IntStream.Builder octets = IntStream.builder();
        private final Run[] now;

        Builder(int lanes) {
            this.lanes = lanes;
            now = new Run[lanes];
        }

        /** Adds what the runs of each lane hold between two positions, for a row whose position 0 is at {@code row}. */
        void add(int row, Run[][] runs, int from, int to) {
            for (int start = from, end = to; start < to; start = end, end = to) {
                int together = 0;
                for (int lane = 0; lane < lanes; lane++) {
                    now[lane] = runAt(runs[lane], start, to);
                    end = Math.min(end, now[lane].from > start ? now[lane].from : now[lane].to);
                    together += now[lane].from <= start && now[lane].step == now[0].step ? 1 : 0;
                }
                emit(row, start, end, together == Chunk.LANES);
            }
        }

        /** The first run that ends after a position; an empty one at {@code end} if there is none. */
        private static Run runAt(Run[] runs, int position, int end) {
            for (Run run : runs) {
                if (run.to > position) {
                    return run;
                }
            }
            return new Run(0, 0, end, end);
        }

        private void emit(int row, int start, int end, boolean together) {
            if (together) {
                octets.add(row + start * lanes).add(end - start).add(now[0].step);
            }
            for (int lane = 0; lane < lanes; lane++) {
                int inGrid = now[lane].origin + start * now[lane].step;
                if (together) {
                    octets.add(inGrid);
                } else if (now[lane].from <= start) {
                    singles.add(row + start * lanes + lane)
                            .add(end - start)
                            .add(now[lane].step)
                            .add(inGrid);
                }
            }
        }

        RowCopies build() {
            return new RowCopies(this);
        }
    }

    /** From the grid to the rows, which start at {@code offset} in their plane. */
    void load(double[] grid, double[] rows, int offset) {
        for (int at = 0; at < octets.length; at += OCTET) {
            interleave(grid, at, rows, offset + octets[at]);
        }
        for (int at = 0; at < singles.length; at += SINGLE) {
            copy(grid, singles[at + 3], singles[at + 2], rows, offset + singles[at], lanes, singles[at + 1]);
        }
    }

    void store(double[] grid, double[] rows, int offset) {
        for (int at = 0; at < octets.length; at += OCTET) {
            separate(grid, at, rows, offset + octets[at]);
        }
        for (int at = 0; at < singles.length; at += SINGLE) {
            copy(rows, offset + singles[at], lanes, grid, singles[at + 3], singles[at + 2], singles[at + 1]);
        }
    }

    private void interleave(double[] grid, int at, double[] rows, int first) {
        int step = octets[at + 2];
        int a = octets[at + 3];
        int b = octets[at + 4];
        int c = octets[at + 5];
        int d = octets[at + 6];
        int e = octets[at + 7];
        int f = octets[at + 8];
        int g = octets[at + 9];
        int h = octets[at + 10];
        for (int to = first, end = first + 8 * octets[at + 1], shift = 0; to < end; to += 8, shift += step) {
            rows[to] = grid[a + shift];
            rows[to + 1] = grid[b + shift];
            rows[to + 2] = grid[c + shift];
            rows[to + 3] = grid[d + shift];
            rows[to + 4] = grid[e + shift];
            rows[to + 5] = grid[f + shift];
            rows[to + 6] = grid[g + shift];
            rows[to + 7] = grid[h + shift];
        }
    }

    private void separate(double[] grid, int at, double[] rows, int first) {
        int step = octets[at + 2];
        int a = octets[at + 3];
        int b = octets[at + 4];
        int c = octets[at + 5];
        int d = octets[at + 6];
        int e = octets[at + 7];
        int f = octets[at + 8];
        int g = octets[at + 9];
        int h = octets[at + 10];
        for (int from = first, end = first + 8 * octets[at + 1], shift = 0; from < end; from += 8, shift += step) {
            grid[a + shift] = rows[from];
            grid[b + shift] = rows[from + 1];
            grid[c + shift] = rows[from + 2];
            grid[d + shift] = rows[from + 3];
            grid[e + shift] = rows[from + 4];
            grid[f + shift] = rows[from + 5];
            grid[g + shift] = rows[from + 6];
            grid[h + shift] = rows[from + 7];
        }
    }

    private static void copy(
            double[] source, int from, int sourceStep, double[] target, int to, int targetStep, int count) {
        if (sourceStep == 1 && targetStep == 1) {
            System.arraycopy(source, from, target, to, count);
            return;
        }
        for (int k = 0; k < count; k++) {
            target[to + k * targetStep] = source[from + k * sourceStep];
        }
    }
}
