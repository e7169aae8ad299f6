package kappaflow.method.blackbox;

import java.util.Arrays;
import kappaflow.scheme.DefectNorm;

/**
 * The size of a defect with each equation divided by its diagonal, for a diffusivity that varies. The plain norm sees
 * only the best conductor: beside a jump of 1e6, smoothing that alone would pass for convergence.
 */
final class BalancedNorm {
    /** The unit grows in steps so coarse that a restart finds the same one. */
    private static final double UNIT_STEP = 1024;

    private final int[] cells;
    private final double[] weights;
    private final DefectNorm.Kind kind;

    BalancedNorm(LinearSystem system, DefectNorm.Kind kind, double unit) {
        this.kind = kind;
        cells = system.cells();
        weights = Arrays.stream(system.diagonal())
                .map(diagonal -> 1 / (diagonal * unit))
                .toArray();
    }

    /** The model's scale, or about the size of a state that a poor conductor has let grow far beyond it. */
    static double unit(LinearSystem system, double[] state, double scale) {
        double largest = Arrays.stream(system.cells())
                .mapToDouble(cell -> Math.abs(state[cell]))
                .reduce(scale, Math::max);
        return scale * Math.pow(UNIT_STEP, Math.rint(Math.log(largest / scale) / Math.log(UNIT_STEP)));
    }

    /** NaN if a defect is not finite. */
    double of(double[] defect) {
        double squares = 0;
        double largest = 0;
        for (int k = 0; k < cells.length; k++) {
            double weighted = Math.abs(weights[k] * defect[cells[k]]);
            squares += weighted * weighted;
            largest = weighted > largest ? weighted : largest;
        }
        if (!Double.isFinite(squares)) {
            return Double.NaN;
        }
        return kind == DefectNorm.Kind.RMS ? Math.sqrt(squares / cells.length) : largest;
    }
}
