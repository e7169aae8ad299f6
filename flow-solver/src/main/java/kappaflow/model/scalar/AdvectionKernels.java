package kappaflow.model.scalar;

import static kappaflow.physics.FaceFlux.FLOW;
import static kappaflow.physics.FaceFlux.INVERSE_SPACING;
import static kappaflow.physics.FaceFlux.LENGTH;

import kappaflow.simd.Simd;

/** A scalar goes with a given velocity. */
class AdvectionKernels {
    @Simd
    void flux(double[] left, double[] right, double[] faces, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            flux[i] = faces[LENGTH + i] * faces[FLOW + i] * (faces[FLOW + i] > 0 ? left[i] : right[i]);
        }
    }

    @Simd
    void jacobian(double[] faces, double diffusivity, double outward, double margin, double[] matrix, int count) {
        for (int i = 0; i < count; i++) {
            double leaving = outward * faces[FLOW + i];
            double conduction = diffusivity * faces[INVERSE_SPACING + i];
            matrix[i] = faces[LENGTH + i] * (0.5 * (leaving + Math.abs(leaving)) + conduction + margin);
        }
    }
}
