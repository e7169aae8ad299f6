package kappaflow.model.boussinesq;

import static kappaflow.physics.FaceFlux.INVERSE_SPACING;
import static kappaflow.physics.FaceFlux.LENGTH;
import static kappaflow.physics.FaceFlux.NX;
import static kappaflow.physics.FaceFlux.NY;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.model.incompressible.DickKernels;
import kappaflow.physics.Model;
import kappaflow.simd.Simd;

/** Heat goes with the scheme's own mass flux, dissipation included, so that a uniform temperature stays uniform. */
class HeatKernels {
    private static final int P = Model.P * PLANE;
    private static final int U = Model.U * PLANE;
    private static final int V = Model.V * PLANE;
    private static final int T = Boussinesq.T * PLANE;
    private static final int POTENTIAL = T + PLANE;
    private static final double JUMP_MARGIN = DickKernels.JUMP_MARGIN;

    @Simd
    void flux(double[] left, double[] right, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            flux[T + i] = flux[P + i] * (flux[P + i] > 0 ? left[T + i] : right[T + i]);
        }
    }

    /**
     * Completes the 4 by 4 matrix whose flow part is there. The temperature enters the mass flux through the
     * hydrostatic rise that is taken off the jump in pressure.
     */
    @Simd
    void jacobian(
            double[] own,
            double[] other,
            double[] faces,
            double diffusivity,
            double outward,
            double pseudoSpeed,
            double[] matrix,
            int count) {
        for (int i = 0; i < count; i++) {
            double massByP = matrix[P + i];
            double massByT = 0.5 * massByP * (other[POTENTIAL + i] - own[POTENTIAL + i]);
            double twiceW = (own[U + i] + other[U + i]) * faces[NX + i] + (own[V + i] + other[V + i]) * faces[NY + i];
            double mass = 0.5 * outward * twiceW * faces[LENGTH + i] - massByP * (other[P + i] - own[P + i]);
            double carried = mass > 0 ? own[T + i] : other[T + i];
            double jump = Math.abs(other[U + i] - own[U + i]) + Math.abs(other[V + i] - own[V + i]);
            double conduction = diffusivity * faces[INVERSE_SPACING + i] + pseudoSpeed + 0.5 * JUMP_MARGIN * jump;
            matrix[4 * P + T + i] = massByT;
            matrix[4 * U + T + i] = 0;
            matrix[4 * V + T + i] = 0;
            matrix[4 * T + P + i] = carried * massByP;
            matrix[4 * T + U + i] = carried * matrix[U + i];
            matrix[4 * T + V + i] = carried * matrix[V + i];
            matrix[4 * T + T + i] = carried * massByT + 0.5 * (mass + Math.abs(mass)) + conduction * faces[LENGTH + i];
        }
    }
}
