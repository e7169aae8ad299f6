package kappaflow.model.scalar;

import kappaflow.physics.FaceFlux;

/** Engquist and Osher's flux for a scalar conservation law. */
final class NonlinearFlux implements FaceFlux {
    private final Advection.Flux law;
    private final Scalar.Scales scales;

    NonlinearFlux(Advection.Flux law, Scalar.Scales scales) {
        this.law = law;
        this.scales = scales;
    }

    @Override
    public void flux(double[] left, double[] right, double[] faces, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            flux[i] = faces[LENGTH + i] * law.upwind(left[i], right[i], faces[NX + i], faces[NY + i]);
        }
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
        double margin = (pseudoTime + AdvectiveFlux.LEAST_MARGIN) * scales.speed();
        for (int i = 0; i < count; i++) {
            double leaving = Math.max(0, outward * law.slope(own[i], faces[NX + i], faces[NY + i]));
            matrix[i] = faces[LENGTH + i] * (leaving + scales.diffusivity() * faces[INVERSE_SPACING + i] + margin);
        }
    }
}
