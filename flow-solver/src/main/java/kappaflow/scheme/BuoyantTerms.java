package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.model.boussinesq.Buoyancy;
import kappaflow.physics.Model;
import kappaflow.scheme.lines.LineBatch;

/**
 * What {@link Hydrostatics} adds to the assembly of a chunk. A flux bundle carries the faces' forces after its fluxes.
 */
final class BuoyantTerms {
    static final int EXTRA_PLANES = 2;

    private final Buoyancy buoyancy;
    private final int size;
    private final BuoyancyKernels kernels;

    BuoyantTerms(Buoyancy buoyancy, int size, boolean simd) {
        this.buoyancy = buoyancy;
        this.size = size;
        kernels = simd ? new BuoyancyKernelsSimd() : new BuoyancyKernels();
    }

    /** Corrects the pressure of a reconstructed bundle, and appends the potential of its cells for the Jacobian. */
    void reconstruct(Scheme scheme, LineBatch lines, int cell, int step, double[] face, int count) {
        int own = cell - lines.layout().offset();
        double a = scheme.order() == 1 ? 0 : 0.25 * (1 - scheme.kappa());
        double b = scheme.order() == 1 ? 0 : 0.25 * (1 + scheme.kappa());
        kernels.reconstruct(heat(lines), cell, lines.potential, own, step, a, b, face, count);
        System.arraycopy(lines.potential, own, face, size * PLANE, count);
    }

    void force(LineBatch lines, int cell, int step, double[] faces, double[] flux, int count) {
        kernels.force(
                heat(lines),
                cell,
                lines.potential,
                cell - lines.layout().offset(),
                step,
                faces,
                flux,
                size * PLANE,
                count);
    }

    void boundaryForce(BoundaryFace face, double[] flux, int at) {
        flux[size * PLANE + at] = face.rise * face.face.length() * face.face.nx();
        flux[(size + 1) * PLANE + at] = face.rise * face.face.length() * face.face.ny();
    }

    void addForce(double[] along, int lanes, double[] low, double[] high, double[] defect, int count) {
        kernels.addForce(along, lanes, low, high, size * PLANE, defect, Model.U * PLANE, count);
        kernels.addForce(along, lanes, low, high, (size + 1) * PLANE, defect, Model.V * PLANE, count);
    }

    void addDerivative(LineBatch lines, int cell, double[] diagonal, int count) {
        int own = cell - lines.layout().offset();
        kernels.addDerivative(
                lines.area, own, buoyancy.x(), diagonal, (Model.U * size + buoyancy.variable()) * PLANE, count);
        kernels.addDerivative(
                lines.area, own, buoyancy.y(), diagonal, (Model.V * size + buoyancy.variable()) * PLANE, count);
    }

    private double[] heat(LineBatch lines) {
        return lines.state()[buoyancy.variable()];
    }
}
