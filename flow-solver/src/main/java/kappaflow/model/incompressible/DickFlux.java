package kappaflow.model.incompressible;

import kappaflow.physics.FaceFlux;
import kappaflow.simd.Chunk;

/** Dick's flux for the first three of {@code size} variables. */
public final class DickFlux implements FaceFlux {
    /**
     * The part of a channel's width at which the dissipation of pressure and that of velocity matter equally little.
     */
    private static final double GAP = 0.4;

    private final DickKernels kernels;
    private final double[] constants = new double[3];
    private final double[] mean = Chunk.bundle(DickKernels.MEAN_PLANES);
    private final int size;
    private PressureDissipation leak = PressureDissipation.FULL;

    public DickFlux(Incompressible flow, int size, boolean simd) {
        kernels = simd ? new DickKernelsSimd() : new DickKernels();
        constants[DickKernels.HALF_SPEED] = 0.5 * flow.speed();
        constants[DickKernels.VISCOSITY] = flow.viscosity();
        constants[DickKernels.GAP] = GAP * flow.length();
        this.size = size;
    }

    @Override
    public void flux(double[] left, double[] right, double[] faces, double[] flux, int count) {
        kernels.flux(left, right, faces, constants, mean, flux, count);
        if (leak.inertia() > 0) {
            kernels.tighten(left, right, faces, leak.inertia(), leak.least(), mean, flux, count);
        }
    }

    @Override
    public void use(PressureDissipation other) {
        leak = other;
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
        kernels.jacobian(mean, faces, outward, pseudoTime, matrix, size, count);
    }

    @Override
    public void amendFirstOrder(double[] left, double[] right, double[] faces, double[] flux, int count) {
        kernels.removeViscousDissipation(left, right, faces, mean, constants[DickKernels.HALF_SPEED], flux, count);
    }
}
