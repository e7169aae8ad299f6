package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.physics.Model;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.scheme.reconstruction.Limiter;

/**
 * Oosterlee et al.'s splitting 1 for a scalar. To the first-order matrix it adds their term L_alpha, the part
 * (Psi / 2) a (phi - phi upwind) of the second-order scheme, with Psi = -kappa or the limiter's present value.
 */
final class PositivePart {
    private final double smooth;

    /** By way, the viscous parts of the derivatives of what leaves each cell through its earlier and its later face. */
    final double[][] lowViscous = new double[3][PLANE];

    final double[][] highViscous = new double[3][PLANE];

    private final BalanceKernels kernels;
    private final double[] fromLow = new double[PLANE];
    private final double[] fromHigh = new double[PLANE];

    PositivePart(Model model, BalanceKernels kernels) {
        this.kernels = kernels;
        smooth = model.smoothDifference() * model.variables().get(0).scale();
    }

    /** Neither the first order nor Fromm's scheme has one. */
    static boolean exists(Scheme scheme) {
        return scheme.order() > 1 && (scheme.limiter() != Limiter.NONE || scheme.kappa() != 0);
    }

    /** The diagonal must be complete, since each entry of {@code lower} and {@code upper} then serves one row. */
    void add(LineBatch lines, int row, int chunk, double[][] low, double[][] high, double[] diagonal) {
        LineLayout layout = lines.layout();
        int count = layout.count(chunk);
        int lanes = layout.lanes();
        for (int way = 0; way < layout.dimension(); way++) {
            findHalfPsi(lines, row, chunk, layout.step(way), fromLow);
            findHalfPsi(lines, row, chunk, -layout.step(way), fromHigh);
            kernels.timesExcess(high[way], highViscous[way], 0, fromLow, count);
            kernels.timesExcess(low[way], lowViscous[way], way == 0 ? lanes : 0, fromHigh, count);
            kernels.addBoth(fromLow, 0, fromHigh, 0, diagonal, 0, count);
            for (int at = 0; way == 0 && at < count; at++) {
                high[0][at] += fromLow[at];
                low[0][at + lanes] += fromHigh[at];
            }
        }
    }

    /** For a flow that takes {@code step} from one cell to the next. */
    private void findHalfPsi(LineBatch lines, int row, int chunk, int step, double[] halfPsi) {
        Scheme scheme = lines.equations().scheme();
        int count = lines.layout().count(chunk);
        if (scheme.limiter() == Limiter.NONE) {
            Arrays.fill(halfPsi, 0, count, -0.5 * scheme.kappa());
            return;
        }
        double[] q = lines.state()[0];
        for (int at = 0, cell = lines.layout().first(row, chunk); at < count; at++, cell++) {
            double behind = q[cell] - q[cell - step];
            double ahead = q[cell + step] - q[cell];
            halfPsi[at] = Math.abs(behind) > smooth
                    ? Math.max(0, 0.5 * scheme.limiter().slope(behind, ahead, smooth) / behind)
                    : 0;
        }
    }
}
