package kappaflow.model.incompressible;

import static kappaflow.physics.FaceFlux.INVERSE_SPACING;
import static kappaflow.physics.FaceFlux.LENGTH;
import static kappaflow.physics.FaceFlux.NX;
import static kappaflow.physics.FaceFlux.NY;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.Model;
import kappaflow.simd.Simd;

/**
 * Dick's flux-difference splitting. With w the normal and t the tangential velocity, the flux (w, w^2 + p, w t) is
 * quadratic in (p, w, t), so its jump is exactly A times the jump of the state, A being the Jacobian at the mean state.
 * Weighing the mass equation by c^2 gives A the eigenvalues w and w +- a, a = sqrt(w^2 + c^2), and
 *
 * <pre>
 *       | 0  1   0 |           | 1/a                w/a                    0  |
 *   A = | 1  2w  0 |     |A| = | w/a                a + w^2/a              0  |
 *       | 0  t   w |           | t (a - |w|)/a^2    t w (2a - |w|)/a^2    |w| |
 * </pre>
 */
public class DickKernels {
    /** The entries of {@code flow}, the constants of the case. */
    static final int HALF_SPEED = 0;

    static final int VISCOSITY = 1;
    static final int GAP = 2;

    /** The planes of {@code mean}: w, t, a, 1 / a, and twice the viscous speed and the margin together. */
    static final int MEAN_PLANES = 5;

    private static final int W = 0;
    private static final int T = PLANE;
    private static final int A = 2 * PLANE;
    private static final int OVER_A = 3 * PLANE;
    private static final int FRICTION = 4 * PLANE;

    private static final int P = Model.P * PLANE;
    private static final int U = Model.U * PLANE;
    private static final int V = Model.V * PLANE;

    /**
     * The Jacobian leaves out the change of |A|, which is as large as the jump in velocity. A margin of that size keeps
     * the steps on coarse grids from blowing up, and vanishes on fine ones.
     */
    public static final double JUMP_MARGIN = 2.5;

    /** Stands for the length of a face that has collapsed to a point. */
    private static final double NO_LENGTH = 1e-100;

    /**
     * c = speed / 2 + 2 viscosity / h keeps the pressure's dissipation in scale at any cell Reynolds number. h is the
     * spacing d across the face, but less where cells are thin, or mass would leak along them: at most the length of
     * the face, and at most gap^2 / d, where the leak would outweigh the flow that the pressure drives along a narrow
     * gap.
     */
    private static double waveSpeed(
            double w, double halfSpeed, double viscosity, double gap, double inverseSpacing, double length) {
        double width = length > gap ? length : gap;
        double narrow = width * width * inverseSpacing;
        double inverseH = 1 / ((narrow < length ? narrow : length) + NO_LENGTH);
        double c = halfSpeed + 2 * viscosity * (inverseSpacing > inverseH ? inverseSpacing : inverseH);
        return Math.sqrt(w * w + c * c);
    }

    /** F = (F(left) + F(right) - |A| (right - left)) / 2. Leaves in {@code mean} what the Jacobians need. */
    @Simd
    void flux(double[] left, double[] right, double[] faces, double[] flow, double[] mean, double[] flux, int count) {
        double halfSpeed = flow[HALF_SPEED];
        double viscosity = flow[VISCOSITY];
        double gap = flow[GAP];
        for (int i = 0; i < count; i++) {
            double nx = faces[NX + i];
            double ny = faces[NY + i];
            double u = 0.5 * (left[U + i] + right[U + i]);
            double v = 0.5 * (left[V + i] + right[V + i]);
            double du = 0.5 * (right[U + i] - left[U + i]);
            double dv = 0.5 * (right[V + i] - left[V + i]);
            double p = 0.5 * (left[P + i] + right[P + i]);
            double dp = 0.5 * (right[P + i] - left[P + i]);
            double w = u * nx + v * ny;
            double t = v * nx - u * ny;
            double dw = du * nx + dv * ny;
            double dt = dv * nx - du * ny;
            double a = waveSpeed(w, halfSpeed, viscosity, gap, faces[INVERSE_SPACING + i], faces[LENGTH + i]);
            double overA = 1 / a;
            double leak = (dp + w * dw) * overA;
            double mass = w - leak;
            double normal = w * mass + p + dw * (dw - a);
            double tangential = t * (mass + (Math.abs(w) * leak - w * dw) * overA) + dt * (dw - Math.abs(w));
            double length = faces[LENGTH + i];
            mean[W + i] = w;
            mean[T + i] = t;
            mean[A + i] = a;
            mean[OVER_A + i] = overA;
            mean[FRICTION + i] =
                    2 * (viscosity * faces[INVERSE_SPACING + i] + JUMP_MARGIN * (Math.abs(du) + Math.abs(dv)));
            flux[P + i] = length * mass;
            flux[U + i] = length * (normal * nx - tangential * ny);
            flux[V + i] = length * (normal * ny + tangential * nx);
        }
    }

    /**
     * On a first-order jump, the part viscosity / h of the wave speed would act as a viscosity that no grid removes.
     */
    @Simd
    void removeViscousDissipation(
            double[] left, double[] right, double[] faces, double[] mean, double halfSpeed, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            double jump = (right[U + i] - left[U + i]) * faces[NX + i] + (right[V + i] - left[V + i]) * faces[NY + i];
            double excess = mean[A + i] - Math.sqrt(mean[W + i] * mean[W + i] + halfSpeed * halfSpeed);
            double dissipation = 0.5 * faces[LENGTH + i] * excess * jump;
            flux[U + i] += dissipation * faces[NX + i];
            flux[V + i] += dissipation * faces[NY + i];
        }
    }

    /** Puts a smaller {@link PressureDissipation} in the place of 1 / a, in the last flux and for its Jacobians. */
    @Simd
    void tighten(
            double[] left,
            double[] right,
            double[] faces,
            double inertia,
            double least,
            double[] mean,
            double[] flux,
            int count) {
        for (int i = 0; i < count; i++) {
            double nx = faces[NX + i];
            double ny = faces[NY + i];
            double w = mean[W + i];
            double t = mean[T + i];
            double dw = (right[U + i] - left[U + i]) * nx + (right[V + i] - left[V + i]) * ny;
            double inverseSpacing = Math.abs(faces[INVERSE_SPACING + i]);
            double tight =
                    Math.max(inverseSpacing / (mean[A + i] * inverseSpacing + inertia), least * mean[OVER_A + i]);
            double kept = 0.5 * faces[LENGTH + i] * (mean[OVER_A + i] - tight) * (right[P + i] - left[P + i] + w * dw);
            mean[OVER_A + i] = tight;
            flux[P + i] += kept;
            flux[U + i] += kept * (w * nx - t * ny);
            flux[V + i] += kept * (w * ny + t * nx);
        }
    }

    /** (A + |A|) / 2 and the viscous term, turned from (w, t) to (u, v), as the top left of a matrix of some size. */
    @Simd
    void jacobian(
            double[] mean, double[] faces, double outward, double pseudoTime, double[] matrix, int size, int count) {
        double twicePseudoTime = 2 * pseudoTime;
        int rowX = size * U;
        int rowY = size * V;
        for (int i = 0; i < count; i++) {
            double nx = outward * faces[NX + i];
            double ny = outward * faces[NY + i];
            double w = outward * mean[W + i];
            double t = outward * mean[T + i];
            double a = mean[A + i];
            double overA = mean[OVER_A + i];
            double half = 0.5 * faces[LENGTH + i];
            double massByP = half * overA;
            double massByW = half + w * massByP;
            double friction = mean[FRICTION + i] + twicePseudoTime * a;
            double normalByW = half * (w + a + friction) + w * massByW;
            double slack = massByP * (1 - Math.abs(w) * overA);
            double tangentialByP = t * slack;
            double tangentialByW = t * (massByW + w * slack);
            double tangentialByT = half * (w + Math.abs(w) + friction);
            double xByW = nx * normalByW - ny * tangentialByW;
            double yByW = ny * normalByW + nx * tangentialByW;
            double xByT = ny * tangentialByT;
            double yByT = nx * tangentialByT;
            matrix[P + i] = massByP;
            matrix[U + i] = massByW * nx;
            matrix[V + i] = massByW * ny;
            matrix[rowX + P + i] = nx * massByW - ny * tangentialByP;
            matrix[rowX + U + i] = xByW * nx + xByT * ny;
            matrix[rowX + V + i] = xByW * ny - xByT * nx;
            matrix[rowY + P + i] = ny * massByW + nx * tangentialByP;
            matrix[rowY + U + i] = yByW * nx - yByT * ny;
            matrix[rowY + V + i] = yByW * ny + yByT * nx;
        }
    }
}
