package kappaflow.model.scalar;

import kappaflow.physics.FaceFlux;

/** The upwind flux of a scalar in a given flow. */
final class AdvectiveFlux implements FaceFlux {
    /** This part of the typical speed keeps the matrix regular where nothing moves or diffuses. */
    static final double LEAST_MARGIN = 1e-13;

    private final AdvectionKernels kernels;
    private final Scalar.Scales scales;

    AdvectiveFlux(Scalar.Scales scales, boolean simd) {
        this.scales = scales;
        kernels = simd ? new AdvectionKernelsSimd() : new AdvectionKernels();
    }

    @Override
    public void flux(double[] left, double[] right, double[] faces, double[] flux, int count) {
        kernels.flux(left, right, faces, flux, count);
    }

    @Override
    public void jacobian(
            double[] own,
            double[] other,
            double[] faces,
            double outward,
            double pseudoTime,
            double[] matrix,
            int count) {
        double margin = (pseudoTime + LEAST_MARGIN) * scales.speed();
        kernels.jacobian(faces, scales.diffusivity(), outward, margin, matrix, count);
    }
}
