package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.FaceFlux;
import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.lines.FaceBundle;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineFaces;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.scheme.reconstruction.Reconstruction;
import org.jspecify.annotations.Nullable;

/** The whole flux through a chunk of interior faces, and then its Jacobians. For use by one thread. */
final class FaceEvaluator {
    private final FaceFlux upwind;
    private final Reconstruction reconstruction;
    private final BalanceKernels kernels;
    private final @Nullable BuoyantTerms buoyant;
    private final double[] diffusivities;
    private final FaceBundle alongLines = new FaceBundle();
    private final FaceBundle betweenLines = new FaceBundle();
    private final double[] left;
    private final double[] right;

    /** Those of the last flux. */
    private double[] faces = {};

    FaceEvaluator(Model model, BalanceKernels kernels, @Nullable BuoyantTerms buoyant, boolean simd) {
        this.buoyant = buoyant;
        this.kernels = kernels;
        upwind = model.faceFlux(simd);
        reconstruction = new Reconstruction(model, simd);
        diffusivities =
                model.variables().stream().mapToDouble(Variable::diffusivity).toArray();
        left = reconstruction.left;
        right = reconstruction.right;
    }

    /**
     * The states on both sides of the faces before the cells that start at {@code cell}; {@code across} steps through
     * them.
     */
    void reconstruct(LineBatch lines, int cell, int across, int count) {
        reconstruction.apply(lines.grid.scheme(), lines.state(), cell, across, count);
    }

    /**
     * With vertex centring, the face between two half cells has its midpoint a quarter of the way to the next row. This
     * moves what is carried through face {@code at} there; left on a moving wall, it would pump too much into corners.
     */
    void moveToMidpoint(double[][] state, int cell, int across, int inward, int at) {
        for (int k = 0; k < state.length; k++) {
            if (diffusivities[k] > 0) {
                double[] q = state[k];
                int own = cell + at;
                double change = 0.125 * (q[own + inward] - q[own] + (q[own - across + inward] - q[own - across]));
                left[k * PLANE + at] += change;
                right[k * PLANE + at] += change;
            }
        }
    }

    /** The flux of the last reconstruction. {@code along} steps along the faces. */
    void flux(LineBatch lines, double[][] geometry, int cell, int across, int along, double[] flux, int count) {
        faces = (across == lines.layout().lanes() ? alongLines : betweenLines).of(geometry);
        evaluate(lines, LineFaces.isSkewed(geometry), cell, across, along, flux, count);
    }

    /** Reconstructs and evaluates some of the faces along the lines of a chunk, from element {@code at} on. */
    void fluxAlong(LineBatch lines, int row, int chunk, int at, double[] flux, int count) {
        LineLayout layout = lines.layout();
        double[][] geometry = lines.faces.along(row, chunk);
        faces = alongLines.of(geometry, at, count);
        int cell = layout.first(row, chunk) + at;
        reconstruct(lines, cell, layout.lanes(), count);
        evaluate(lines, LineFaces.isSkewed(geometry), cell, layout.lanes(), layout.rowStride(), flux, count);
    }

    private void evaluate(LineBatch lines, boolean skewed, int cell, int across, int along, double[] flux, int count) {
        double[][] state = lines.state();
        int before = cell - across;
        if (buoyant != null) {
            buoyant.reconstruct(lines.grid.scheme(), lines, before, across, left, count);
            buoyant.reconstruct(lines.grid.scheme(), lines, cell, -across, right, count);
            buoyant.force(lines, before, across, faces, flux, count);
        }
        upwind.use(lines.grid.leak());
        upwind.flux(left, right, faces, flux, count);
        if (lines.grid.scheme().order() == 1) {
            upwind.amendFirstOrder(left, right, faces, flux, count);
        }
        for (int k = 0; k < state.length; k++) {
            if (diffusivities[k] > 0) {
                kernels.diffuse(state[k], before, cell, faces, diffusivities[k], flux, k * PLANE, count);
                if (skewed) {
                    kernels.diffuseSkew(
                            state[k],
                            before - along,
                            before + along,
                            across,
                            faces,
                            diffusivities[k],
                            flux,
                            k * PLANE,
                            count);
                }
            }
        }
    }

    /** The derivative of the last flux by the state on its left. */
    void leftJacobian(double pseudoTime, double[] matrix, int count) {
        upwind.jacobian(left, right, faces, 1, pseudoTime, matrix, count);
    }

    /** The derivative of the last flux by the state on its right, negated. */
    void rightJacobian(double pseudoTime, double[] matrix, int count) {
        upwind.jacobian(right, left, faces, -1, pseudoTime, matrix, count);
    }
}
