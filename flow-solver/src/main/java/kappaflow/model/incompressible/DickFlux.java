package kappaflow.model.incompressible;

import kappaflow.physics.BoundaryState;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.FaceChunk;
import kappaflow.simd.Chunk;
import kappaflow.simd.KernelForms;

/** Dick's flux for the pressure and the velocity. */
public final class DickFlux implements ConvectiveFlux {
    /**
     * The Jacobian leaves out the change of |A|, which is as large as the jump in velocity. A margin of that size keeps
     * the steps on coarse grids from blowing up, and vanishes on fine ones.
     */
    public static final double JUMP_MARGIN = 2.5;

    /**
     * The part of a channel's width at which the dissipation of pressure and that of velocity matter equally little.
     */
    private static final double GAP = 0.4;

    private final Incompressible flow;
    private final DickKernels kernels;
    private final double[] constants = new double[3];
    private final double[] mean = Chunk.bundle(DickKernels.MEAN_PLANES);

    public DickFlux(Incompressible flow, boolean simd) {
        this.flow = flow;

        kernels = KernelForms.of(DickKernels.class, flow.velocityComponents(), simd);
        constants[DickKernels.HALF_SPEED] = 0.5 * flow.speed();
        constants[DickKernels.VISCOSITY] = flow.viscosity();
        constants[DickKernels.GAP] = GAP * flow.length();
    }

    @Override
    public void flux(FaceChunk faces, double[] flux) {
        double[] left = faces.left();
        double[] right = faces.right();
        double[] geometry = faces.geometry();
        int count = faces.count();
        kernels.flux(left, right, geometry, faces.lengthPlane(), constants, mean, flux, count);
        double most = PressureDissipation.most(faces.rate(), flow.speed(), faces.spacing());
        if (faces.rate() > 0 && (faces.depth() > 0 || most < PressureDissipation.UNBOUNDED)) {
            kernels.tighten(
                    left,
                    right,
                    geometry,
                    PressureDissipation.inertia(faces.rate()),
                    PressureDissipation.least(faces.depth()),
                    most,
                    mean,
                    flux,
                    count);
        }
        if (faces.isFirstOrder()) {
            kernels.removeViscousDissipation(
                    left, right, geometry, mean, constants[DickKernels.HALF_SPEED], flux, count);
        }
    }

    @Override
    public void jacobian(FaceChunk faces, int outward, double pseudoTime, double[] matrix) {
        kernels.jacobian(mean, faces.geometry(), outward, pseudoTime, matrix, faces.state().length, faces.count());
    }

    @Override
    public void onBoundary(BoundaryState at, double[] flux) {
        flow.inviscidFlux(at.state(), at.face().face, flux);
    }
}
