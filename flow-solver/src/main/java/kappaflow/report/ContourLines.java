package kappaflow.report;

import java.util.Arrays;
import kappaflow.mesh.Block;

/**
 * Follows the contours of a field on one block, by marching squares, in one pass for all levels.
 *
 * <p>The points are framed by a rim that lies on the block's sides and is below every level, as is a point without a
 * finite value. So every contour closes, and encloses the region that is at or above its level.
 */
final class ContourLines {
    private final Block block;
    private final double[] values;
    private final double[] levels;
    private final int[] columns;
    private final int[] rows;
    private final int width;

    /** For each point of the framed grid: -1 for the rim, else how many levels its value reaches. */
    private final byte[] reached;

    /** For the edge from each point to the next along i, a bit for each level that was followed across it. */
    private final int[] followed;

    /**
     * On every {@code stride}-th grid line. There are at most 32 levels; they increase, and the first may be minus
     * infinity.
     */
    ContourLines(Block block, double[] values, double[] levels, int stride) {
        this.block = block;
        this.values = values;
        this.levels = levels;
        columns = framed(MeshLines.every(stride, block.ni()));
        rows = framed(MeshLines.every(stride, block.nj()));
        width = columns.length;
        reached = new byte[width * rows.length];
        followed = new int[reached.length];
        Arrays.fill(reached, (byte) -1);
        for (int row = 1; row < rows.length - 1; row++) {
            classify(row);
        }
    }

    private static int[] framed(int[] lines) {
        int[] framed = new int[lines.length + 2];
        System.arraycopy(lines, 0, framed, 1, lines.length);
        framed[lines.length + 1] = lines[lines.length - 1];
        return framed;
    }

    private void classify(int row) {
        int start = rows[row] * (block.ni() + 1);
        int count = 0;
        for (int column = 1; column < width - 1; column++) {
            double value = values[start + columns[column]];
            while (count < levels.length && value >= levels[count]) {
                count++;
            }
            while (count > 0 && value < levels[count - 1]) {
                count--;
            }
            reached[row * width + column] = (byte) (Math.abs(value) < ChartAxis.HUGE ? count : -1);
        }
    }

    /**
     * Draws each level with its own pen: as the outlines of regions, or as lines that end at the block's sides. Gives
     * up, and returns false, once the pens hold more than {@code bytes}.
     */
    boolean draw(Pen[] pens, boolean regions, int bytes) {
        for (int row = 1; row < rows.length - 1; row++) {
            drawFrom(row, pens, regions);
            int size = 0;
            for (Pen pen : pens) {
                size += pen.size();
            }
            if (size > bytes) {
                return false;
            }
        }
        return true;
    }

    /** Every closed contour crosses some edge along i from below to above. */
    private void drawFrom(int row, Pen[] pens, boolean regions) {
        for (int point = row * width; point < (row + 1) * width - 1; point++) {
            for (int level = Math.max(0, reached[point]); level < reached[point + 1]; level++) {
                if ((followed[point] & 1 << level) == 0) {
                    follow(point, level, pens[level], regions);
                }
            }
        }
    }

    /** Walks from edge to edge, each with one end {@code low} under the level and one {@code high}. */
    private void follow(int start, int level, Pen pen, boolean regions) {
        int low = start;
        int high = start + 1;
        cross(low, high, level, pen);
        do {
            int across = high - low;
            if (across == 1) {
                followed[low] |= 1 << level;
            }
            int ahead = Math.abs(across) == 1 ? across * width : -across / width;
            if (!regions && (reached[low] | reached[low + ahead] | reached[high + ahead]) < 0) {
                pen.lift();
            }
            if (reached[high + ahead] <= level) {
                low = high + ahead;
            } else if (reached[low + ahead] <= level) {
                low += ahead;
                high += ahead;
            } else {
                high = low + ahead;
            }
            cross(low, high, level, pen);
        } while (low != start || high != start + 1);
        pen.lift();
    }

    private void cross(int low, int high, int level, Pen pen) {
        int i = columns[high % width];
        int j = rows[high / width];
        double x = block.x(i, j);
        double y = block.y(i, j);
        if (reached[low] >= 0) {
            int lowI = columns[low % width];
            int lowJ = rows[low / width];
            double above = values[j * (block.ni() + 1) + i];
            double part = (above - levels[level]) / (above - values[lowJ * (block.ni() + 1) + lowI]);
            x += part * (block.x(lowI, lowJ) - x);
            y += part * (block.y(lowI, lowJ) - y);
        }
        pen.to(x, y);
    }
}
