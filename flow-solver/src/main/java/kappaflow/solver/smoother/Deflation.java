package kappaflow.solver.smoother;

import kappaflow.physics.SlowModes;
import kappaflow.scheme.Discretisation;
import kappaflow.solver.BandMatrix;

/**
 * Removes the errors that a model names as its slow modes, such as those that are constant along closed streamlines. A
 * sweep only carries those round, and a coarser grid, whose scheme damps them eight times as much, corrects an eighth
 * of them. So with Z the modes and A this grid's own matrix, the state gains Z (Z' A Z)^-1 Z' defect.
 */
final class Deflation {
    /** Keeps the matrix regular where the equations leave a constant open. */
    private static final double SHIFT = 1e-11;

    private final Discretisation grid;
    private final SlowModes modes;
    private final BandMatrix matrix;
    private final double[] amounts;

    Deflation(Discretisation grid, SlowModes modes) {
        this.grid = grid;
        this.modes = modes;
        matrix = new BandMatrix(modes.count(), modes.reach());
        amounts = new double[modes.count()];
        findMatrix();
    }

    /** Reads Z' A Z off the defects of modes that lie far apart. The equations must be linear. */
    private void findMatrix() {
        int count = modes.count();
        int period = 2 * modes.reach() + 1;
        double size = grid.model().variables().get(0).scale();
        double[] state = grid.state()[0].clone();

        double[] ofNothing = response(state);
        matrix.clear();
        for (int colour = 0; colour < period; colour++) {
            for (int mode = 0; mode < count; mode++) {
                amounts[mode] = mode % period == colour ? size : 0;
            }
            double[] sums = response(state);
            for (int column = colour; column < count; column += period) {
                for (int row = Math.max(0, column - modes.reach());
                        row <= Math.min(count - 1, column + modes.reach());
                        row++) {
                    double entry = (ofNothing[row] - sums[row]) / size;
                    matrix.set(row, column, row == column ? diagonal(entry) : entry);
                }
            }
        }
        matrix.factor();
    }

    /** A mode that is left out has no entries at all. */
    private static double diagonal(double entry) {
        return entry == 0 ? 1 : entry * (1 + SHIFT);
    }

    /** Z' defect for a state plus Z amounts. */
    private double[] response(double[] state) {
        modes.add(amounts, grid.state()[0]);
        grid.findDefect();
        double[] sums = new double[amounts.length];
        modes.project(grid.defect()[0], sums);
        System.arraycopy(state, 0, grid.state()[0], 0, state.length);
        return sums;
    }

    void apply() {

        grid.findDefect();
        modes.project(grid.defect()[0], amounts);
        matrix.solve(amounts);
        modes.add(amounts, grid.state()[0]);
    }
}
