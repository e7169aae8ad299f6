package kappaflow.method.staggered;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The cells along one index, 0 to {@code cells - 1}. Beyond a periodic end they repeat. Beyond any other end lies a
 * ghost cell of no width, so that its centre is on the boundary.
 */
final class StaggeredAxis {
    /** Tables reach this far beyond both ends. */
    static final int PAD = 4;

    final int cells;
    final boolean periodic;

    private final double[] lines;
    private final int[] offsets;
    private final double[] widths;

    /** {@code lines} start at 0, and {@code stride} is the step from cell to cell in a plane. */
    StaggeredAxis(double[] lines, boolean periodic, int stride) {
        this.lines = lines;
        this.periodic = periodic;
        cells = lines.length - 1;
        offsets = new int[cells + 2 * PAD];
        Arrays.setAll(offsets, at -> (inside(at - PAD) + 1) * stride);
        widths = table(k -> line(k + 1) - line(k));
    }

    /** The cell or ghost that holds the values of cell k. */
    int inside(int k) {
        return periodic ? Math.floorMod(k, cells) : Math.max(-1, Math.min(k, cells));
    }

    /** An index in a plane is the sum of the offsets along both axes. */
    int offset(int k) {
        return offsets[k + PAD];
    }

    double length() {
        return lines[cells];
    }

    /** The position of the low face of cell k. */
    double line(int k) {
        return periodic
                ? lines[Math.floorMod(k, cells)] + Math.floorDiv(k, cells) * length()
                : lines[Math.max(0, Math.min(k, cells))];
    }

    double centre(int k) {
        return 0.5 * (line(k) + line(k + 1));
    }

    double width(int k) {
        return widths[k + PAD];
    }

    /** The value for k is at {@code k + PAD}. */
    double[] table(IntToDoubleFunction value) {
        double[] table = new double[cells + 2 * PAD];
        Arrays.setAll(table, at -> value.applyAsDouble(at - PAD));
        return table;
    }
}
