package kappaflow.model.incompressible;

import kappaflow.physics.CellChunk;
import kappaflow.physics.Model;
import kappaflow.physics.Source;
import kappaflow.simd.KernelForms;

/**
 * The forces on a ring of fluid that the fluxes through its faces leave out: the pressure and the hoop stress on its
 * cut, and the centrifugal force. Volume / r is exactly the net radial area of the ring's faces, so a uniform pressure
 * moves nothing.
 */
final class RingForces implements Source {
    private final RingKernels kernels;
    private final double viscosity;

    /** Without swirl the kernels do not read this variable. */
    private final int swirl;

    RingForces(double viscosity, int components, boolean simd) {
        this.viscosity = viscosity;
        kernels = KernelForms.of(RingKernels.class, components, simd);
        swirl = components;
    }

    @Override
    public void add(CellChunk cells, double[] defect) {
        double[][] q = cells.state();
        kernels.radialForce(
                q[Model.P],
                q[Model.V],
                q[swirl],
                cells.first(),
                cells.coordinate(1),
                cells.volume(),
                cells.fixedFirst(),
                viscosity,
                defect,
                cells.count());
    }

    @Override
    public void subtractJacobian(CellChunk cells, double[] diagonal) {
        double[][] q = cells.state();
        kernels.radialJacobian(
                q[swirl],
                cells.first(),
                cells.coordinate(1),
                cells.volume(),
                cells.fixedFirst(),
                viscosity,
                diagonal,
                q.length,
                cells.count());
    }
}
