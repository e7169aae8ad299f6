package kappaflow.model.incompressible;

import static kappaflow.physics.FaceGeometry.AREA;
import static kappaflow.physics.FaceGeometry.INVERSE_SPACING;
import static kappaflow.physics.FaceGeometry.NX;
import static kappaflow.physics.FaceGeometry.NY;
import static kappaflow.physics.FaceGeometry.NZ;
import static kappaflow.physics.FaceGeometry.THICKNESS;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.Model;
import kappaflow.simd.Simd;
import kappaflow.simd.ThirdAxis;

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
 *
 * Here t is the vector velocity - w n, so the same holds in three dimensions.
 */
@ThirdAxis({"Z", "NZ", "TZ", "rowZ"})
class DickKernels {
    /** The entries of {@code flow}, the constants of the case. */
    static final int HALF_SPEED = 0;

    static final int VISCOSITY = 1;
    static final int GAP = 2;

    /** The planes of {@code mean}: w, a, 1 / a, twice the margin, and t. */
    static final int MEAN_PLANES = 7;

    private static final int W = 0;
    private static final int A = PLANE;
    private static final int OVER_A = 2 * PLANE;
    private static final int MARGIN = 3 * PLANE;
    private static final int TX = 4 * PLANE;
    private static final int TY = 5 * PLANE;
    private static final int TZ = 6 * PLANE;

    /** The planes of a state: the pressure, and the velocity along x, y and z. */
    private static final int P = Model.P * PLANE;

    private static final int X = Model.U * PLANE;
    private static final int Y = Model.V * PLANE;
    private static final int Z = Model.W * PLANE;

    /** Stands for the length of a face that has collapsed to a point. */
    private static final double NO_LENGTH = 1e-100;

    private static final double JUMP_MARGIN = DickFlux.JUMP_MARGIN;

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
    void flux(
            double[] left,
            double[] right,
            double[] faces,
            int length,
            double[] flow,
            double[] mean,
            double[] flux,
            int count) {
        double halfSpeed = flow[HALF_SPEED];
        double viscosity = flow[VISCOSITY];
        double gap = flow[GAP];
        for (int i = 0; i < count; i++) {
            double nx = faces[NX + i];
            double ny = faces[NY + i];
            double nz = faces[NZ + i];
            double ux = 0.5 * (left[X + i] + right[X + i]);
            double uy = 0.5 * (left[Y + i] + right[Y + i]);
            double uz = 0.5 * (left[Z + i] + right[Z + i]);
            double dx = 0.5 * (right[X + i] - left[X + i]);
            double dy = 0.5 * (right[Y + i] - left[Y + i]);
            double dz = 0.5 * (right[Z + i] - left[Z + i]);
            double p = 0.5 * (left[P + i] + right[P + i]);
            double dp = 0.5 * (right[P + i] - left[P + i]);
            double w = ux * nx + uy * ny + uz * nz;
            double dw = dx * nx + dy * ny + dz * nz;
            double a = waveSpeed(w, halfSpeed, viscosity, gap, faces[INVERSE_SPACING + i], faces[length + i]);
            double overA = 1 / a;
            double leak = (dp + w * dw) * overA;
            double mass = w - leak;
            double carried = mass + (Math.abs(w) * leak - w * dw) * overA;
            double shear = dw - Math.abs(w);
            double normal = w * mass + p + dw * (dw - a - shear);
            double tx = ux - w * nx;
            double ty = uy - w * ny;
            double tz = uz - w * nz;
            double area = faces[AREA + i];
            mean[W + i] = w;
            mean[A + i] = a;
            mean[OVER_A + i] = overA;
            double jump = faces[THICKNESS + i] * (Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
            mean[MARGIN + i] = 2 * JUMP_MARGIN * (jump > Math.abs(dw) ? jump : Math.abs(dw));
            mean[TX + i] = tx;
            mean[TY + i] = ty;
            mean[TZ + i] = tz;
            flux[P + i] = area * mass;
            flux[X + i] = area * (normal * nx + carried * tx + shear * dx);
            flux[Y + i] = area * (normal * ny + carried * ty + shear * dy);
            flux[Z + i] = area * (normal * nz + carried * tz + shear * dz);
        }
    }

    /**
     * On a first-order jump, the part viscosity / h of the wave speed would act as a viscosity that no grid removes.
     */
    @Simd
    void removeViscousDissipation(
            double[] left, double[] right, double[] faces, double[] mean, double halfSpeed, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            double jump = (right[X + i] - left[X + i]) * faces[NX + i]
                    + (right[Y + i] - left[Y + i]) * faces[NY + i]
                    + (right[Z + i] - left[Z + i]) * faces[NZ + i];
            double excess = mean[A + i] - Math.sqrt(mean[W + i] * mean[W + i] + halfSpeed * halfSpeed);
            double dissipation = 0.5 * faces[AREA + i] * excess * jump;
            flux[X + i] += dissipation * faces[NX + i];
            flux[Y + i] += dissipation * faces[NY + i];
            flux[Z + i] += dissipation * faces[NZ + i];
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
            double most,
            double[] mean,
            double[] flux,
            int count) {
        for (int i = 0; i < count; i++) {
            double nx = faces[NX + i];
            double ny = faces[NY + i];
            double nz = faces[NZ + i];
            double w = mean[W + i];
            double dw = (right[X + i] - left[X + i]) * nx
                    + (right[Y + i] - left[Y + i]) * ny
                    + (right[Z + i] - left[Z + i]) * nz;
            double inverseSpacing = Math.abs(faces[INVERSE_SPACING + i]);
            double tight = Math.max(
                    inverseSpacing / (mean[A + i] * inverseSpacing + inertia),
                    least * Math.min(mean[OVER_A + i], most * inverseSpacing));
            double kept = 0.5 * faces[AREA + i] * (mean[OVER_A + i] - tight) * (right[P + i] - left[P + i] + w * dw);
            double along = 1 - Math.abs(w) * mean[OVER_A + i];
            mean[OVER_A + i] = tight;
            flux[P + i] += kept;
            flux[X + i] += kept * (w * nx + along * mean[TX + i]);
            flux[Y + i] += kept * (w * ny + along * mean[TY + i]);
            flux[Z + i] += kept * (w * nz + along * mean[TZ + i]);
        }
    }

    /** (A + |A|) / 2, turned from (w, t) to the axes, as the top left of a matrix of some size. */
    @Simd
    void jacobian(
            double[] mean, double[] faces, double outward, double pseudoTime, double[] matrix, int size, int count) {
        double twicePseudoTime = 2 * pseudoTime;
        int rowX = size * X;
        int rowY = size * Y;
        int rowZ = size * Z;
        for (int i = 0; i < count; i++) {
            double nx = outward * faces[NX + i];
            double ny = outward * faces[NY + i];
            double nz = outward * faces[NZ + i];
            double w = outward * mean[W + i];
            double tx = mean[TX + i];
            double ty = mean[TY + i];
            double tz = mean[TZ + i];
            double a = mean[A + i];
            double overA = mean[OVER_A + i];
            double half = 0.5 * faces[AREA + i];
            double massByP = half * overA;
            double massByW = half + w * massByP;
            double slack = massByP * (1 - Math.abs(w) / a);
            double own = half * (w + Math.abs(w) + mean[MARGIN + i] + twicePseudoTime * faces[THICKNESS + i] * a);
            double normalByW = half * (a - Math.abs(w)) + w * massByW;
            double tangentialByW = massByW + w * slack;
            double xByW = nx * normalByW + tx * tangentialByW;
            double yByW = ny * normalByW + ty * tangentialByW;
            double zByW = nz * normalByW + tz * tangentialByW;
            matrix[P + i] = massByP;
            matrix[X + i] = massByW * nx;
            matrix[Y + i] = massByW * ny;
            matrix[Z + i] = massByW * nz;
            matrix[rowX + P + i] = massByW * nx + slack * tx;
            matrix[rowX + X + i] = xByW * nx + own;
            matrix[rowX + Y + i] = xByW * ny;
            matrix[rowX + Z + i] = xByW * nz;
            matrix[rowY + P + i] = massByW * ny + slack * ty;
            matrix[rowY + X + i] = yByW * nx;
            matrix[rowY + Y + i] = yByW * ny + own;
            matrix[rowY + Z + i] = yByW * nz;
            matrix[rowZ + P + i] = massByW * nz + slack * tz;
            matrix[rowZ + X + i] = zByW * nx;
            matrix[rowZ + Y + i] = zByW * ny;
            matrix[rowZ + Z + i] = zByW * nz + own;
        }
    }
}
