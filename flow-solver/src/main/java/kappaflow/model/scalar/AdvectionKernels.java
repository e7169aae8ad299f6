package kappaflow.model.scalar;

import static kappaflow.physics.FaceGeometry.AREA;

import kappaflow.simd.Simd;

/** A scalar goes with a given velocity. */
class AdvectionKernels {
    private static final int FLOW = ScalarCoefficients.FLOW;

    @Simd
    void flux(double[] left, double[] right, double[] faces, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            flux[i] = faces[AREA + i] * faces[FLOW + i] * (faces[FLOW + i] > 0 ? left[i] : right[i]);
        }
    }

    @Simd
    void jacobian(double[] faces, double outward, double margin, double[] matrix, int count) {
        for (int i = 0; i < count; i++) {
            double leaving = outward * faces[FLOW + i];
            matrix[i] = faces[AREA + i] * (0.5 * (leaving + Math.abs(leaving)) + margin);
        }
    }
}
