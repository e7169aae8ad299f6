package kappaflow.method.blackbox;

import java.util.Arrays;
import java.util.Comparator;
import kappaflow.solver.BandMatrix;

/** The complete factors of a coarsest matrix. */
final class DirectSolver implements Matrix.Factors {
    private final int[] order;
    private final BandMatrix band;
    private final double[] scratch;

    /**
     * Where the equations leave a constant open, the largest diagonal entry is doubled. That ties its point to 0 and
     * leaves the solutions of a consistent system what they were.
     */
    DirectSolver(Matrix matrix, boolean floats) {
        order = matrix.bandOrder();
        int[] number = new int[matrix.length()];
        for (int k = 0; k < order.length; k++) {
            number[order[k]] = k;
        }
        int[] reach = {0};
        matrix.forEach((row, column, value) -> reach[0] = Math.max(reach[0], Math.abs(number[row] - number[column])));
        BandMatrix factors = new BandMatrix(order.length, reach[0]);
        matrix.forEach((row, column, value) -> factors.set(number[row], number[column], value));
        if (floats) {
            Arrays.stream(order)
                    .boxed()
                    .max(Comparator.comparingDouble(place -> matrix.get(place, place)))
                    .ifPresent(place -> factors.set(number[place], number[place], 2 * matrix.get(place, place)));
        }
        factors.factor();
        band = factors;
        scratch = new double[order.length];
    }

    @Override
    public void solve(double[] vector) {
        for (int k = 0; k < order.length; k++) {
            scratch[k] = vector[order[k]];
        }
        band.solve(scratch);
        for (int k = 0; k < order.length; k++) {
            vector[order[k]] = scratch[k];
        }
    }
}
