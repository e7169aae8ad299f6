package kappaflow.method.semicoarsening;

import org.jspecify.annotations.Nullable;

/**
 * Between a grid and the next coarser one, along the characteristics. Coarse line n is fine line 2 n. An odd last line
 * lies beyond the coarse grid, and gets its values from upstream.
 */
final class NarrowTransfers {
    private static final double[] LINEAR = {0.5, 0, 0.5};
    private static final double[] CUBIC = {-1.0 / 16, 0, 9.0 / 16, 0, 9.0 / 16, 0, -1.0 / 16};

    private final int lines;

    /** (3.5) and the average of section 4. Their weights add up to 2, as a coarse equation spans twice the time. */
    private final Molecule upwindSum;

    private final Molecule centredSum;

    /** For fine line 2 n - 1, in coarse lines counted from n. */
    private final Molecule linear;

    private final Molecule cubic;
    private final Molecule carried;
    private final Molecule extrapolated;

    /** With full coarsening: the coarse lines with the fine rows. */
    private final @Nullable NodeArray halfway;

    /** For a fine grid with these lines and rows, and this slope. */
    NarrowTransfers(int lines, int rows, double slope, boolean rowsToo) {
        this.lines = lines;
        upwindSum = Molecule.along(slope, -1, 1, 1);
        centredSum = Molecule.along(slope, -1, 0.5, 1, 0.5);
        linear = fromCoarse(Molecule.along(slope, -1, LINEAR));
        cubic = fromCoarse(Molecule.along(slope, -3, CUBIC));
        carried = fromCoarse(Molecule.along(slope, -1, 1));
        extrapolated = fromCoarse(Molecule.along(slope, -3, -0.5, 0, 1.5));
        halfway = rowsToo ? new NodeArray(1, lines / 2, rows) : null;
    }

    private static Molecule fromCoarse(Molecule inFineLines) {
        return inFineLines.renumbered(line -> (line - 1) / 2);
    }

    void restrictDefect(NodeArray fine, NodeArray coarse) {
        restrict(fine, upwindSum, coarse);
    }

    void restrictSource(NodeArray fine, NodeArray coarse) {
        restrict(fine, centredSum, coarse);
    }

    private void restrict(NodeArray fine, Molecule inner, NodeArray coarse) {
        NodeArray sums = halfway == null ? coarse : halfway;
        sums.clear();
        for (int line = 1; line <= sums.last(); line++) {
            (2 * line < lines ? inner : upwindSum).addTo(sums, line, 1, fine, 2 * line);
            for (int row = 0; halfway != null && row < coarse.rows; row++) {
                double beside = sums.get(line, 2 * row - 1) + sums.get(line, 2 * row + 1);
                coarse.set(line, row, 0.5 * sums.get(line, 2 * row) + 0.25 * beside);
            }
        }
    }

    /** Adds a coarse change by (3.6). */
    void correct(NodeArray coarse, NodeArray fine) {
        NodeArray change = halfway == null ? coarse : spread(coarse, LINEAR, halfway);
        for (int line = 1; line <= lines; line++) {
            if (line % 2 == 0) {
                fine.add(line, 1, change, line / 2, 0);
            } else {
                (line < lines ? linear : carried).addTo(fine, line, 1, change, (line + 1) / 2);
            }
        }
    }

    /** The start of full multigrid: cubic, but linear next to the outflow. */
    void interpolate(NodeArray coarse, NodeArray coarseInflow, NodeArray fine) {
        NodeArray state = halfway == null ? coarse : spread(coarse, CUBIC, halfway);
        NodeArray inflow =
                halfway == null ? coarseInflow : spread(coarseInflow, CUBIC, new NodeArray(-1, 0, fine.rows));
        fine.clear();
        for (int line = 1; line <= lines; line++) {
            if (line % 2 == 0) {
                fine.add(line, 1, state, line / 2, 0);
            } else {
                Molecule formula = line + 3 <= lines ? cubic : line < lines ? linear : extrapolated;
                formula.addTo(fine, line, 1, state, (line + 1) / 2);
                formula.addTo(fine, line, 1, inflow, (line + 1) / 2);
            }
        }
    }

    /** Interpolates to twice the rows; the weights are for the fine rows round an odd one. */
    private static NodeArray spread(NodeArray coarse, double[] weights, NodeArray target) {
        for (int line = coarse.first(); line <= coarse.last(); line++) {
            for (int row = 0; row < coarse.rows; row++) {
                double between = 0;
                for (int n = 0; n < weights.length; n += 2) {
                    between += weights[n] * coarse.get(line, row + (n + 1 - weights.length / 2) / 2);
                }
                target.set(line, 2 * row, coarse.get(line, row));
                target.set(line, 2 * row + 1, between);
            }
        }
        return target;
    }
}
