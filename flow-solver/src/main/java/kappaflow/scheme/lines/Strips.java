package kappaflow.scheme.lines;

import kappaflow.simd.Chunk;

/**
 * Splits the lines of one direction into strips of neighbouring lines that are relaxed side by side. {@link #lanes()}
 * strips form a <em>batch</em>, whose lines share vectors; each batch is one thread's task. The split depends on the
 * grid alone.
 *
 * @param multiple strips start at multiples of this, so that a coloured ordering carries on across them
 */
public record Strips(int lines, int count, int multiple) {
    /** Narrower strips cost more cycles than they save time. */
    private static final int NARROWEST = 32;

    private static final int MOST = 64;

    /** Lines are batched only where that still leaves work for two threads, which is worth strips half as wide. */
    private static final int BATCHED = 2 * Chunk.LANES;

    private static final int FEWEST_TO_BATCH = BATCHED * NARROWEST / 2;

    /** The number of strips for these lines: a power of two, and at most {@code limit}. */
    public static Strips of(int lines, int limit, int multiple) {
        int count = Math.max(
                1,
                Math.min(Math.min(limit, MOST), Math.max(lines / NARROWEST, lines >= FEWEST_TO_BATCH ? BATCHED : 1)));
        return new Strips(lines, Integer.highestOneBit(count), multiple);
    }

    public int lanes() {
        return count >= BATCHED ? Chunk.LANES : 1;
    }

    public int batches() {
        return count / lanes();
    }

    /** The first line of a strip. */
    public int start(int strip) {
        int units = (lines + multiple - 1) / multiple;
        return Math.min(lines, multiple * (units * strip / count));
    }
}
