package kappaflow.model.incompressible;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.mesh.Face;
import kappaflow.physics.BoundaryState;
import kappaflow.physics.FaceChunk;
import kappaflow.physics.Model;
import kappaflow.physics.PlaneKernels;
import kappaflow.physics.ViscousFlux;
import kappaflow.simd.Chunk;
import kappaflow.simd.KernelForms;

/**
 * The shear stress of a swirl is viscosity (dw/dn - n_r w / r), which vanishes in a rigid rotation. {@link Diffusion}
 * gives the first part, and this the second.
 */
final class SwirlStress implements ViscousFlux {
    private final RingKernels kernels;
    private final PlaneKernels planes;
    private final double viscosity;
    private final double[] factor = Chunk.bundle(1);

    SwirlStress(double viscosity, boolean simd) {
        this.viscosity = viscosity;
        kernels = KernelForms.of(RingKernels.class, simd);
        planes = KernelForms.of(PlaneKernels.class, simd);
    }

    @Override
    public void add(FaceChunk faces, double[] flux) {
        int across = faces.step(0);
        double[] w = faces.state()[Model.W];
        kernels.turning(
                faces.coordinate(1),
                faces.fixedFirst() - across,
                faces.fixedFirst(),
                faces.geometry(),
                viscosity,
                factor,
                faces.count());
        planes.addProduct(1, factor, 0, w, faces.first() - across, flux, Model.W * PLANE, faces.count());
        planes.addProduct(1, factor, 0, w, faces.first(), flux, Model.W * PLANE, faces.count());
    }

    @Override
    public void addJacobian(FaceChunk faces, int outward, double[] matrix) {
        planes.addMultiple(outward, factor, 0, matrix, Model.W * (faces.state().length + 1) * PLANE, faces.count());
    }

    @Override
    public void addOnBoundary(BoundaryState at, double[] flux) {
        Face face = at.face().face;
        flux[Model.W] += face.y() > 0 ? viscosity * face.ny() * at.state()[Model.W] / face.y() : 0;
    }
}
