package kappaflow.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cells of a 3D mesh that are much longer than both of their widths, as along a duct's corner. Lines smooth a
 * strong coupling along one direction, but not that within a whole plane. So a coarser grid keeps the length of such
 * cells, and takes over the errors that alternate from one to the next.
 */
public final class Needles {
    /** A needle is this many times longer than wide. Measured on ducts, and on a cylinder across one. */
    private static final double NEEDLE = 4;

    /**
     * Needles in only some of a block's layers, and none longer than this, cost less than keeping them. Measured on the
     * cubes.
     */
    private static final double HARMLESS = 6;

    /** The coarser grid has at most this part of the cells; else it keeps only the longer needles. */
    private static final double MOST_CELLS = 0.3;

    private static final double NEXT_LONGER = 1.5;

    /** Across needles, a direction stops when it has no more cells than this. Fewer misjudge a duct's resistance. */
    private static final int FEWEST_ACROSS = 4;

    /**
     * A grid is solved directly, whatever the model, if its band matrix takes no more work than that of 64 x 4 x 4
     * cells.
     */
    private static final double DIRECT_WORK = 1024 * 16 * 16;

    /** The places along each of the two other indices that are looked at, both ends among them. */
    private static final int SAMPLES = 9;

    private final Mesh mesh;

    /** By block, direction and index: the most that a cell of that layer is longer than its larger width. */
    private final double[][][] slenderness;

    private Needles(Mesh mesh) {
        this.mesh = mesh;
        slenderness = new double[mesh.blocks().size()][3][];
        for (int number = 0; number < slenderness.length; number++) {
            Block block = mesh.block(number);
            Arrays.setAll(
                    slenderness[number],
                    direction -> IntStream.range(0, block.cells(direction))
                            .mapToDouble(layer -> ofLayer(block, direction, layer))
                            .toArray());
        }
    }

    /**
     * The lines of a coarser grid that keeps the needles. These are all lines if the mesh had best be the coarsest.
     * Empty if there are no needles to keep, or too many.
     */
    public static Optional<int[][][]> lines(Mesh mesh, Coarsening.Landmark landmark) {
        return mesh.dimension() == 3 ? new Needles(mesh).lines(landmark) : Optional.empty();
    }

    private Optional<int[][][]> lines(Coarsening.Landmark landmark) {
        List<DoubleSummaryStatistics> axes = Arrays.stream(slenderness)
                .flatMap(Arrays::stream)
                .map(layers -> Arrays.stream(layers).summaryStatistics())
                .toList();
        if (axes.stream().noneMatch(axis -> axis.getMax() > HARMLESS || axis.getMin() > NEEDLE)) {
            return Optional.empty();
        }
        double longest = axes.stream()
                .mapToDouble(DoubleSummaryStatistics::getMax)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double fewest = Math.min(FEWEST_ACROSS, Coarsening.fewest(mesh));
        for (double limit = NEEDLE; limit < longest; limit *= NEXT_LONGER) {
            double least = limit;
            int[][][] lines = Coarsening.lines(
                    mesh,
                    landmark,
                    fewest,
                    (block, direction, line) ->
                            Math.min(slenderness[block][direction][line - 1], slenderness[block][direction][line])
                                            > least
                                    || Coarsening.isBend(mesh.block(block), direction, line));
            if (cells(lines) <= MOST_CELLS * mesh.cells()) {
                return Optional.of(lines);
            } else if (isSolvedDirectly()) {
                return Optional.of(Coarsening.lines(mesh, landmark, fewest, (block, direction, line) -> true));
            }
        }
        return Optional.empty();
    }

    private boolean isSolvedDirectly() {
        int longest = mesh.blocks().stream()
                .mapToInt(block -> Math.max(block.ni(), Math.max(block.nj(), block.nk())))
                .max()
                .orElseThrow();
        double band = (double) mesh.cells() / longest;
        return mesh.cells() * band * band <= DIRECT_WORK;
    }

    private static long cells(int[][][] lines) {
        return Arrays.stream(lines)
                .mapToLong(block ->
                        Arrays.stream(block).mapToLong(kept -> kept.length - 1).reduce(1, (a, b) -> a * b))
                .sum();
    }

    private static double ofLayer(Block block, int direction, int layer) {
        int first = (direction + 1) % 3;
        int second = (direction + 2) % 3;
        int[] cell = new int[3];
        cell[direction] = layer;
        double most = 0;
        for (int one : samples(block.cells(first))) {
            for (int other : samples(block.cells(second))) {
                cell[first] = one;
                cell[second] = other;
                most = Math.max(
                        most,
                        extent(block, direction, cell)
                                / Math.max(extent(block, first, cell), extent(block, second, cell)));
            }
        }
        return most;
    }

    private static int[] samples(int cells) {
        int count = Math.min(SAMPLES, cells);
        return IntStream.range(0, count)
                .map(k -> k * (cells - 1) / Math.max(1, count - 1))
                .toArray();
    }

    private static double extent(Block block, int direction, int[] cell) {
        return Quality.midline(block, direction, cell[0], cell[1], cell[2]).length();
    }
}
