package kappaflow.model.gas;

import static kappaflow.physics.FaceFlux.LENGTH;
import static kappaflow.physics.FaceFlux.NX;
import static kappaflow.physics.FaceFlux.NY;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.Model;
import kappaflow.simd.Chunk;
import kappaflow.simd.Simd;

/**
 * The steps of {@link OsherFlux}. w is the normal velocity, k = 2 / (gamma - 1), and s = c / z measures the entropy. A
 * <em>term</em> is a bundle with a state (z, w, t, c) in the frame of the face, its gamma p, and its weight in the
 * flux. The kernels give the gamma p of air, z^7.
 */
class OsherKernels {
    static final int GAMMA_P = 4 * PLANE;

    /**
     * By how much a left state, and a right one, enters faster than sound. Each is a running maximum with a
     * stride of {@code Chunk.LANES}, moved on by that much.
     */
    static final int LEFT_EXCESS = 6 * PLANE;

    static final int RIGHT_EXCESS = 8 * PLANE;
    static final int TERM_PLANES = 10;

    private static final int Z = Model.P * PLANE;
    private static final int U = Model.U * PLANE;
    private static final int V = Model.V * PLANE;
    private static final int C = Euler.C * PLANE;
    private static final int W = U;
    private static final int T = V;
    private static final int WEIGHT = 5 * PLANE;

    /** The sound speed that stands for a vacuum between two states that fly apart. */
    private static final double VACUUM = 1e-12;

    /**
     * A wave's speed varies across a face by about the jump in velocity. In a shock it changes sign there, and a
     * Jacobian without a margin of that size can be singular.
     */
    private static final double JUMP_MARGIN = 4;

    static double seventh(double z) {
        double cube = z * z * z;
        return cube * cube * z;
    }

    @Simd
    void seventhPower(double[] states, double[] term, int count) {
        for (int i = 0; i < count; i++) {
            term[GAMMA_P + i] = seventh(states[Z + i]);
        }
    }

    /** Each acoustic wave keeps s and its invariant, w + k c or k c - w. At the contact z and w agree. */
    @Simd
    void upwindState(double[] left, double[] right, double[] faces, double k, double[] term, int count) {
        double sonicFactor = 1 / (k + 1);
        for (int i = 0; i < count; i++) {
            double nx = faces[NX + i];
            double ny = faces[NY + i];
            double wLeft = left[U + i] * nx + left[V + i] * ny;
            double wRight = right[U + i] * nx + right[V + i] * ny;
            double invariantLeft = k * left[C + i] + wLeft;
            double invariantRight = k * right[C + i] - wRight;
            // Both s are multiplied, and zContact is divided, by the product of the two z.
            double sLeft = left[C + i] * right[Z + i];
            double sRight = right[C + i] * left[Z + i];
            double zContact = (invariantLeft + invariantRight) / (k * (sLeft + sRight));
            boolean fromLeft = invariantLeft * sRight >= invariantRight * sLeft;
            double invariant = fromLeft ? invariantLeft : invariantRight;
            double s = fromLeft ? sLeft : sRight;
            double c = larger(larger(s * zContact, sonicFactor * invariant), VACUUM);
            double speed = invariant - k * c;
            double z = c * (left[Z + i] * right[Z + i]) / s;
            term[Z + i] = z;
            term[GAMMA_P + i] = seventh(z);
            term[W + i] = fromLeft ? speed : -speed;
            term[T + i] = (fromLeft ? left[V + i] : right[V + i]) * nx - (fromLeft ? left[U + i] : right[U + i]) * ny;
            term[C + i] = c;
            term[WEIGHT + i] = faces[LENGTH + i];
            term[LEFT_EXCESS + Chunk.LANES + i] = larger(term[LEFT_EXCESS + i], wLeft - left[C + i]);
            term[RIGHT_EXCESS + Chunk.LANES + i] = larger(term[RIGHT_EXCESS + i], -wRight - right[C + i]);
        }
    }

    private static double larger(double a, double b) {
        return a < b ? b : a;
    }

    /** A state and the sonic state on its wave, weighted +1 and -1 where it enters supersonically and 0 elsewhere. */
    @Simd
    void supersonicStates(
            double[] state, double[] faces, double towards, double k, double[] term, double[] sonic, int count) {
        double sonicFactor = 1 / (k + 1);
        for (int i = 0; i < count; i++) {
            double w = state[U + i] * faces[NX + i] + state[V + i] * faces[NY + i];
            double t = state[V + i] * faces[NX + i] - state[U + i] * faces[NY + i];
            double c = state[C + i];
            boolean supersonic = towards * w > c;
            double weight = supersonic ? faces[LENGTH + i] : 0;
            double cSonic = supersonic ? sonicFactor * (k * c + towards * w) : c;
            double zSonic = state[Z + i] * cSonic / c;
            term[Z + i] = state[Z + i];
            term[GAMMA_P + i] = seventh(state[Z + i]);
            term[W + i] = w;
            term[T + i] = t;
            term[C + i] = c;
            term[WEIGHT + i] = weight;
            sonic[Z + i] = zSonic;
            sonic[GAMMA_P + i] = seventh(zSonic);
            sonic[W + i] = towards * cSonic;
            sonic[T + i] = t;
            sonic[C + i] = cSonic;
            sonic[WEIGHT + i] = -weight;
        }
    }

    /** Adds weight * (rho w, rho w u + p n, rho w H), with rho = gamma p / c^2 and H = (k c^2 + w^2 + t^2) / 2. */
    @Simd
    void addFlux(double[] term, double[] faces, double overGamma, double k, double[] before, double[] flux, int count) {
        for (int i = 0; i < count; i++) {
            double w = term[W + i];
            double t = term[T + i];
            double soundSquared = term[C + i] * term[C + i];
            double gammaP = term[WEIGHT + i] * term[GAMMA_P + i];
            double mass = gammaP * w / soundSquared;
            double normal = mass * w + gammaP * overGamma;
            double tangential = mass * t;
            flux[Z + i] = before[Z + i] + mass;
            flux[U + i] = before[U + i] + (normal * faces[NX + i] - tangential * faces[NY + i]);
            flux[V + i] = before[V + i] + (normal * faces[NY + i] + tangential * faces[NX + i]);
            flux[C + i] = before[C + i] + 0.5 * mass * (k * soundSquared + w * w + t * t);
        }
    }

    /**
     * The sum over the waves of max(speed, 0) * strength * eigenvector, at the cell's own state. The strengths are
     * rho (k dz / z -+ dw / c) / 2 for sound, 2 rho (dz / z - dc / c) for entropy and rho dt for shear.
     */
    @Simd
    void jacobian(
            double[] own,
            double[] other,
            double[] term,
            double[] faces,
            double k,
            double outward,
            double pseudoTime,
            double[] matrix,
            int count) {
        for (int i = 0; i < count; i++) {
            double nx = outward * faces[NX + i];
            double ny = outward * faces[NY + i];
            double u = own[U + i];
            double v = own[V + i];
            double c = own[C + i];
            double overZc = 1 / (own[Z + i] * c);
            double overC = overZc * own[Z + i];
            double overZ = overZc * c;
            double w = u * nx + v * ny;
            double halfDensity = 0.5 * faces[LENGTH + i] * term[GAMMA_P + i] * overC * overC;
            double jump = Math.abs(other[U + i] - u) + Math.abs(other[V + i] - v);
            double shift = 2 * pseudoTime * (Math.abs(w) + c) + JUMP_MARGIN * jump;
            double slow = 0.5 * halfDensity * (w - c + Math.abs(w - c) + shift);
            double fast = 0.5 * halfDensity * (w + c + Math.abs(w + c) + shift);
            double carried = halfDensity * (w + Math.abs(w) + shift);
            double kinetic = 0.5 * (u * u + v * v);
            double enthalpy = 0.5 * k * c * c + kinetic;

            double soundByZ = k * overZ * (fast + slow);
            double pushByZ = k * overZ * c * (fast - slow);
            double entropyByZ = 2 * overZ * carried;
            double massByZ = soundByZ + entropyByZ;
            matrix[4 * Z + Z + i] = massByZ;
            matrix[4 * U + Z + i] = massByZ * u + pushByZ * nx;
            matrix[4 * V + Z + i] = massByZ * v + pushByZ * ny;
            matrix[4 * C + Z + i] = soundByZ * enthalpy + pushByZ * w + entropyByZ * kinetic;

            double massByW = overC * (fast - slow);
            double xByW = massByW * u + (fast + slow) * nx;
            double yByW = massByW * v + (fast + slow) * ny;
            double energyByW = massByW * enthalpy + (fast + slow) * w;
            double xByT = carried * ny;
            double yByT = carried * nx;
            double energyByT = carried * (v * nx - u * ny);
            matrix[4 * Z + U + i] = massByW * nx;
            matrix[4 * U + U + i] = xByW * nx + xByT * ny;
            matrix[4 * V + U + i] = yByW * nx - yByT * ny;
            matrix[4 * C + U + i] = energyByW * nx - energyByT * ny;
            matrix[4 * Z + V + i] = massByW * ny;
            matrix[4 * U + V + i] = xByW * ny - xByT * nx;
            matrix[4 * V + V + i] = yByW * ny + yByT * nx;
            matrix[4 * C + V + i] = energyByW * ny + energyByT * nx;

            double massByC = -2 * overC * carried;
            matrix[4 * Z + C + i] = massByC;
            matrix[4 * U + C + i] = massByC * u;
            matrix[4 * V + C + i] = massByC * v;
            matrix[4 * C + C + i] = massByC * kinetic;
        }
    }
}
