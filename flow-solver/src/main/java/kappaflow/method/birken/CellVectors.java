package kappaflow.method.birken;

import java.util.stream.IntStream;
import kappaflow.grid.Grid;
import kappaflow.scheme.Discretisation;

/**
 * Vectors with one entry for each unknown of a grid and no ghost cells, variable after variable. Entries are in units
 * of their variable's scale, so that a plain dot product weighs the variables alike.
 */
public final class CellVectors {
    /** A variable of a nonlinear problem changes by at most this part of its scale, as in the line smoother. */
    private static final double LARGEST_STEP = 0.3;

    private final Discretisation grid;
    private final int[] cells;
    private final double[] scales;
    private final boolean[] positive;
    private final double[] base;

    public CellVectors(Discretisation grid) {
        this.grid = grid;
        int size = grid.state().length;
        Grid geometry = grid.grid();
        cells = IntStream.range(0, geometry.planeSize())
                .filter(geometry::isCell)
                .toArray();
        scales = new double[size];
        positive = new boolean[size];
        for (int k = 0; k < size; k++) {
            scales[k] = grid.model().variables().get(k).scale();
            positive[k] = grid.model().variables().get(k).positive();
        }
        base = newVector();
    }

    public double[] newVector() {
        return new double[scales.length * cells.length];
    }

    /** Makes the present state the one that {@link #move} starts from. */
    public void mark() {
        for (int k = 0, at = 0; k < scales.length; k++) {
            double[] q = grid.state()[k];
            for (int cell : cells) {
                base[at++] = q[cell];
            }
        }
    }

    /** Sets the state to the marked one plus factor times a vector, shortened in cells where that is too bold. */
    public void move(double factor, double[] vector) {
        boolean linear = grid.model().isLinear();
        double[][] state = grid.state();
        for (int n = 0; n < cells.length; n++) {
            double weight = linear ? factor : bounded(factor, vector, n);
            for (int k = 0, at = n; k < scales.length; k++, at += cells.length) {
                state[k][cells[n]] = base[at] + weight * scales[k] * vector[at];
            }
        }
    }

    private double bounded(double factor, double[] vector, int n) {
        double weight = factor;
        for (int k = 0, at = n; k < scales.length; k++, at += cells.length) {
            double allowed = LARGEST_STEP * (positive[k] ? Math.min(1, base[at] / scales[k]) : 1);
            double size = Math.abs(vector[at]);
            weight = weight * size > allowed ? allowed / size : weight;
        }
        return weight;
    }

    /** The index in a plane of each cell. */
    int[] cells() {
        return cells;
    }

    double scale(int variable) {
        return scales[variable];
    }
}
