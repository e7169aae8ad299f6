package kappaflow.model.scalar;

import kappaflow.physics.CellChunk;
import kappaflow.physics.PlaneKernels;
import kappaflow.physics.Source;
import kappaflow.simd.KernelForms;

/** The loss rate * phi. */
final class Reaction implements Source {
    private final PlaneKernels kernels;

    Reaction(boolean simd) {
        kernels = KernelForms.of(PlaneKernels.class, simd);
    }

    @Override
    public void add(CellChunk cells, double[] defect) {
        kernels.addProduct(
                -1,
                cells.auxiliary(ScalarCoefficients.SINK),
                cells.fixedFirst(),
                cells.state()[0],
                cells.first(),
                defect,
                0,
                cells.count());
    }

    @Override
    public void subtractJacobian(CellChunk cells, double[] diagonal) {
        kernels.addMultiple(
                1, cells.auxiliary(ScalarCoefficients.SINK), cells.fixedFirst(), diagonal, 0, cells.count());
    }
}
