package kappaflow.scheme;

import static kappaflow.physics.FaceFlux.INVERSE_SPACING;
import static kappaflow.physics.FaceFlux.LENGTH;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.scheme.reconstruction.Limiter;

/**
 * Oosterlee et al.'s splitting 1 for a scalar. To the first-order matrix it adds their term L_alpha, the part
 * (Psi / 2) a (phi - phi upwind) of the second-order scheme, with Psi = -kappa or the limiter's present value.
 */
final class PositivePart {
    private final double diffusivity;
    private final double smooth;

    PositivePart(Model model) {
        Variable phi = model.variables().get(0);
        diffusivity = phi.diffusivity();
        smooth = model.smoothDifference() * phi.scale();
    }

    /** The diagonal must be complete, since each entry of {@code lower} and {@code upper} then serves one row. */
    void addAlong(LineBatch lines, int row, int chunk, double[] lower, double[] diagonal, double[] upper) {
        LineLayout layout = lines.layout();
        double[][] faces = lines.faces.along(row, chunk);
        int lanes = layout.lanes();
        for (int at = 0, cell = layout.first(row, chunk); at < layout.count(chunk); at++, cell++) {
            double fromLow = halfPsi(lines, cell, lanes) * carried(lower, faces, at);
            double fromHigh = halfPsi(lines, cell, -lanes) * carried(upper, faces, at + lanes);
            diagonal[at] += fromLow + fromHigh;
            lower[at] += fromLow;
            upper[at + lanes] += fromHigh;
        }
    }

    /** {@code low} and {@code high} are what leaves a cell through those sides. */
    void addAcross(LineBatch lines, int row, int chunk, double[] low, double[] high, double[] diagonal) {
        LineLayout layout = lines.layout();
        double[][] lowFaces = lines.faces.across(row, chunk);
        double[][] highFaces = lines.faces.across(row + 1, chunk);
        for (int at = 0, cell = layout.first(row, chunk); at < layout.count(chunk); at++, cell++) {
            diagonal[at] += halfPsi(lines, cell, layout.rowStride()) * carried(high, highFaces, at)
                    + halfPsi(lines, cell, -layout.rowStride()) * carried(low, lowFaces, at);
        }
    }

    /** An entry of the matrix without its diffusion. */
    private double carried(double[] matrix, double[][] faces, int at) {
        double conduction =
                diffusivity > 0 ? diffusivity * faces[LENGTH / PLANE][at] * faces[INVERSE_SPACING / PLANE][at] : 0;
        return Math.max(0, matrix[at] - conduction);
    }

    /** For a flow that takes {@code step} from one cell to the next. */
    private double halfPsi(LineBatch lines, int cell, int step) {
        Scheme scheme = lines.grid.scheme();
        if (scheme.order() == 1 || scheme.limiter() == Limiter.NONE) {
            return scheme.order() == 1 ? 0 : -0.5 * scheme.kappa();
        }
        double[] q = lines.state()[0];
        double behind = q[cell] - q[cell - step];
        double ahead = q[cell + step] - q[cell];
        return Math.abs(behind) > smooth
                ? Math.max(0, 0.5 * scheme.limiter().slope(behind, ahead, smooth) / behind)
                : 0;
    }
}
