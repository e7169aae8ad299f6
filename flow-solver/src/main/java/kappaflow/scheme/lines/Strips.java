package kappaflow.scheme.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.grid.Grid;
import kappaflow.simd.Chunk;

/**
 * How the sheets of a sweep are cut into strips that are relaxed side by side, and put together in batches. The lines
 * of a batch share vectors, and each batch is one thread's task. The cut depends on the grid alone.
 *
 * @param limit the most strips of sheets that are alike; 1 keeps the exact order of each sheet's lines
 * @param multiple strips start at multiples of this, so that a coloured ordering carries on across them
 * @param narrowest the width down to which strips are cut to fill a batch. Strips see each other a sweep late, so
 *     narrow ones cost cycles
 */
public record Strips(int limit, int multiple, int narrowest) {
    /** The width of strips on a large grid. Wider ones save no cycles. */
    private static final int USUAL = 32;

    /** Strips are made this narrow, or twice the narrowest, to get a second batch and so work for a second thread. */
    private static final int NARROW = 16;

    private static final int MOST = 64;

    /** The widths that are tried for the strips of several 3D sheets. */
    private static final int[] TILES = {USUAL, 24, NARROW};

    /** Lines share a batch with others of at least one of these parts of their length, whichever is cheapest. */
    private static final double[] ALIKE = {0.7, 0.4, 0};

    /**
     * What a row costs beside its cells, and a cell of a single lane, in cells of a full batch. Measured on the vortex
     * street.
     */
    private static final double ROW_COST = 20;

    private static final double SINGLE_COST = 2.2;

    /** The batches of one sweep, each as its strips. */
    List<List<Strip>> batches(Grid grid, int sweep) {
        List<Sheet> sheets = new ArrayList<>(Sheets.of(grid, sweep));
        sheets.sort(Comparator.comparingInt(Sheet::material)
                .thenComparing(Sheet::closed)
                .thenComparingInt(sheet -> -sheet.length()));
        return cheapest(Arrays.stream(ALIKE).mapToObj(part -> batches(sheets, part, grid.dimension())));
    }

    private List<List<Strip>> batches(List<Sheet> sheets, double part, int dimension) {
        List<List<Strip>> batches = new ArrayList<>();
        for (int start = 0, end = 1; end <= sheets.size(); end++) {
            if (end == sheets.size() || !isAlike(sheets.get(start), sheets.get(end), part)) {
                List<Sheet> alike = sheets.subList(start, end);
                List<List<Strip>> usual = ofAlike(alike, dimension, sheets.size() > 1);
                batches.addAll(
                        dimension == 3 && sheets.size() > 1
                                ? cheapest(Stream.concat(Stream.of(usual), tilings(alike)))
                                : usual);
                start = end;
            }
        }
        return batches;
    }

    private static List<List<Strip>> cheapest(Stream<List<List<Strip>>> ways) {
        return ways.min(Comparator.comparingDouble(
                        batches -> batches.stream().mapToDouble(Strips::cost).sum()))
                .orElseThrow();
    }

    /** Lanes without a line, and lines shorter than the longest, cost as much as full ones. */
    private static double cost(List<Strip> batch) {
        int rows = batch.stream().mapToInt(Strip::width).max().orElseThrow()
                * batch.stream().mapToInt(Strip::depth).max().orElseThrow();
        int length =
                batch.stream().mapToInt(strip -> strip.sheet().length()).max().orElseThrow();
        return rows * (ROW_COST + length * (batch.size() == 1 ? SINGLE_COST : Chunk.LANES));
    }

    private static boolean isAlike(Sheet longest, Sheet other, double part) {
        return longest.material() == other.material()
                && longest.closed() == other.closed()
                && other.length() >= (longest.closed() ? 1 : part) * longest.length();
    }

    /** Among several sheets, a batch that is not full may still be cheaper than single lanes. */
    private List<List<Strip>> ofAlike(List<Sheet> sheets, int dimension, boolean several) {
        int lines =
                sheets.stream().mapToInt(sheet -> sheet.width() * sheet.depth()).sum();
        int count = count(lines, dimension);
        int strips = Math.max(count, sheets.size());
        if (limit > 1 && strips >= Chunk.LANES) {
            return inBatches(cut(sheets, (strips + Chunk.LANES - 1) / Chunk.LANES * Chunk.LANES), Chunk.LANES);
        }
        List<List<Strip>> singles = inBatches(cut(sheets, strips), 1);
        int narrow = Math.max(strips, Math.min(lines / linesOf(narrowest, dimension), Math.min(limit, Chunk.LANES)));
        return several && limit > 1
                ? cheapest(Stream.of(singles, inBatches(cut(sheets, narrow), Chunk.LANES)))
                : singles;
    }

    /** Sheets of many shapes fill their batches better as tiles of about one size, sorted by shape. */
    private Stream<List<List<Strip>>> tilings(List<Sheet> sheets) {
        return IntStream.of(TILES)
                .filter(size -> size >= narrowest)
                .mapToObj(size -> tiles(sheets, size))
                .filter(tiles -> tiles.size() <= limit)
                .map(tiles -> inBatches(tiles, Chunk.LANES).stream()
                        .flatMap(batch -> cheapest(Stream.of(List.of(batch), inBatches(batch, 1))).stream())
                        .toList());
    }

    private List<Strip> tiles(List<Sheet> sheets, int size) {
        List<Strip> tiles = new ArrayList<>();
        for (Sheet sheet : sheets) {
            cut(sheet, (sheet.width() + size - 1) / size, (sheet.depth() + size - 1) / size, tiles);
        }
        tiles.sort(Comparator.comparingInt(Strip::width)
                .thenComparingInt(Strip::depth)
                .reversed());
        return tiles;
    }

    private static List<List<Strip>> inBatches(List<Strip> strips, int lanes) {
        List<List<Strip>> batches = new ArrayList<>();
        for (int first = 0; first < strips.size(); first += lanes) {
            batches.add(strips.subList(first, Math.min(first + lanes, strips.size())));
        }
        return batches;
    }

    /** The number of strips for so many lines: a power of two. */
    private int count(int lines, int dimension) {
        int count = lines / linesOf(USUAL, dimension);
        if (lines >= 2 * Chunk.LANES * linesOf(Math.min(NARROW, 2 * narrowest), dimension)) {
            count = Math.max(count, 2 * Chunk.LANES);
        } else if (lines >= Chunk.LANES * linesOf(narrowest, dimension)) {
            count = Math.max(count, Chunk.LANES);
        }
        return Integer.highestOneBit(Math.max(1, Math.min(count, Math.min(limit, MOST))));
    }

    private static int linesOf(int width, int dimension) {
        return dimension == 2 ? width : width * width;
    }

    /** Each further strip goes to the sheet whose strips are the largest. */
    private List<Strip> cut(List<Sheet> sheets, int count) {
        int[] parts = new int[sheets.size()];
        Arrays.fill(parts, 1);
        IntToDoubleFunction size =
                k -> (double) sheets.get(k).width() * sheets.get(k).depth() / parts[k];
        for (int made = parts.length; made < count; made++) {
            int largest = 0;
            for (int k = 1; k < parts.length; k++) {
                largest = size.applyAsDouble(k) > size.applyAsDouble(largest) ? k : largest;
            }
            parts[largest]++;
        }
        List<Strip> strips = new ArrayList<>();
        for (int k = 0; k < parts.length; k++) {
            cut(sheets.get(k), parts[k], strips);
        }
        return strips;
    }

    /** In 3D the strips are as near to square as powers of two allow. */
    private void cut(Sheet sheet, int parts, List<Strip> strips) {
        int across = parts;
        int deep = 1;
        while (across % 2 == 0
                && sheet.depth() >= 2 * deep
                && (long) sheet.depth() * across > 2L * deep * sheet.width()) {
            across /= 2;
            deep *= 2;
        }
        cut(sheet, across, deep, strips);
    }

    private void cut(Sheet sheet, int across, int deep, List<Strip> strips) {
        for (int part = 0; part < across * deep; part++) {
            int first = start(sheet.width(), part % across, across);
            int width = start(sheet.width(), part % across + 1, across) - first;
            int layer = sheet.depth() * (part / across) / deep;
            if (width > 0) {
                strips.add(new Strip(sheet, first, width, layer, sheet.depth() * (part / across + 1) / deep - layer));
            }
        }
    }

    private int start(int lines, int strip, int count) {
        int units = (lines + multiple - 1) / multiple;
        return Math.min(lines, multiple * (units * strip / count));
    }
}
