package kappaflow.model.boussinesq;

import kappaflow.model.incompressible.DickFlux;
import kappaflow.model.incompressible.PressureDissipation;
import kappaflow.physics.FaceFlux;

/** Dick's flux, and the heat that its mass flux carries. */
final class HeatFlux implements FaceFlux {
    private final DickFlux flow;
    private final HeatKernels kernels;
    private final double diffusivity;
    private final double halfSpeed;

    HeatFlux(Boussinesq model, boolean simd) {
        flow = new DickFlux(model.flow(), model.size(), simd);
        kernels = simd ? new HeatKernelsSimd() : new HeatKernels();
        diffusivity = model.diffusivity();
        halfSpeed = 0.5 * model.flow().speed();
    }

    @Override
    public void flux(double[] left, double[] right, double[] faces, double[] flux, int count) {
        flow.flux(left, right, faces, flux, count);
        kernels.flux(left, right, flux, count);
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
        flow.jacobian(own, other, faces, outward, pseudoTime, matrix, count);
        kernels.jacobian(own, other, faces, diffusivity, outward, pseudoTime * halfSpeed, matrix, count);
    }

    @Override
    public void use(PressureDissipation leak) {
        flow.use(leak);
    }

    @Override
    public void amendFirstOrder(double[] left, double[] right, double[] faces, double[] flux, int count) {
        flow.amendFirstOrder(left, right, faces, flux, count);
    }
}
