package kappaflow.model.scalar;

import kappaflow.physics.BoundaryState;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.FaceChunk;
import kappaflow.simd.KernelForms;

/** The upwind flux of a scalar in a given flow. */
final class AdvectiveFlux implements ConvectiveFlux {
    /** This part of the typical speed keeps the matrix regular where nothing moves or diffuses. */
    static final double LEAST_MARGIN = 1e-13;

    private final AdvectionKernels kernels;
    private final double speed;

    /** {@code speed} is a typical one. */
    AdvectiveFlux(double speed, boolean simd) {
        this.speed = speed;
        kernels = KernelForms.of(AdvectionKernels.class, simd);
    }

    @Override
    public void flux(FaceChunk faces, double[] flux) {
        kernels.flux(faces.left(), faces.right(), faces.geometry(), flux, faces.count());
    }

    @Override
    public void jacobian(FaceChunk faces, int outward, double pseudoTime, double[] matrix) {
        kernels.jacobian(faces.geometry(), outward, (pseudoTime + LEAST_MARGIN) * speed, matrix, faces.count());
    }

    /** What enters is held fixed in the Jacobian, which would else lose its diagonal. */
    @Override
    public void onBoundary(BoundaryState at, double[] flux) {
        double outflow = at.face().coefficient;
        flux[0] = outflow * (outflow > 0 ? at.inside()[0] : at.face().state[0]);
    }
}
