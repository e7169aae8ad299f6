package kappaflow.model.turbulence;

import static kappaflow.model.turbulence.Planes.DIFFUSIVITY;
import static kappaflow.model.turbulence.Planes.SQUARE;
import static kappaflow.physics.FaceGeometry.AREA;
import static kappaflow.physics.FaceGeometry.INVERSE_SPACING;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.simd.Simd;

/** The transport of one of a closure's variables. {@code own} is its offset among the pairs of {@link Planes}. */
class EddyKernels {
    /**
     * Summed over a cell's faces, the diffusive inflow times half the jump is the volume times diffusivity |grad q|^2.
     * This bounds square times half the jump by 1, so that a cell never gains from a lower neighbour.
     */
    static double bounded(double half) {
        return half / Math.sqrt(Math.sqrt(1 + half * half * (half * half)));
    }

    /** The volume flow times the upwind value, and diffusion. {@code slope} is area times dq/dn. */
    @Simd
    void flux(
            double[] left,
            double[] right,
            double[] points,
            int own,
            double[] slope,
            double[] volumeFlow,
            double[] flux,
            int plane,
            int count) {
        for (int i = 0; i < count; i++) {
            double flow = volumeFlow[i];
            flux[plane + i] =
                    flow * (flow > 0 ? left[plane + i] : right[plane + i]) - points[DIFFUSIVITY + own + i] * slope[i];
        }
    }

    /**
     * Fills three planes of {@code rates}: the conductance; by how much more the square makes the left cell feel the
     * right one, and the right cell less; and what both cells gain from the square.
     *
     * @param denser half the jump in density over the density, where diffusion goes by mass
     */
    @Simd
    void shares(
            double[] q,
            int left,
            int right,
            double[] points,
            int own,
            double[] slope,
            double[] denser,
            double[] faces,
            double[] rates,
            int count) {
        for (int i = 0; i < count; i++) {
            double half = 0.5 * (q[right + i] - q[left + i]);
            double diffusivity = points[DIFFUSIVITY + own + i];
            double part = bounded(points[SQUARE + own + i] * half);
            double conductance = diffusivity * faces[AREA + i] * faces[INVERSE_SPACING + i];
            rates[i] = conductance;
            rates[PLANE + i] = conductance * Math.max(-1, Math.min(2 * part, 1));
            rates[2 * PLANE + i] = diffusivity * slope[i] * (part + denser[i]);
        }
    }

    /**
     * The volume flow times the derivative of a face's value by that of its cell, if that is over 1. Van Albada's
     * limiter takes it to 1.6 at the edge of a wake, where a sweep with the first-order matrix would overshoot.
     *
     * @param after the cell across the face, and {@code before} the one on the other side
     */
    @Simd
    void steepened(
            double[] q,
            int before,
            int cell,
            int after,
            double smooth,
            double part,
            double[] volumeFlow,
            double[] flow,
            int count) {

        for (int i = 0; i < count; i++) {
            double own = q[cell + i];
            double a = own - q[before + i];
            double b = q[after + i] - own;
            double s = smooth + part * Math.abs(own);
            double over = 1 / (a * a + b * b + 2 * s * s);
            double twoSlopes = 2 * (a * b + s * s) * (a + b) * over;
            double byThreshold = 2 * s * (a + b - twoSlopes) * (own > 0 ? part : -part);
            flow[i] = volumeFlow[i] * (1 + 0.5 * Math.max(((b - a) * (a + b + twoSlopes) + byThreshold) * over, 0));
        }
    }

    /** The derivative of the flux out of a cell by its own value. */
    @Simd
    void jacobian(double[] volumeFlow, double[] rates, double outward, double[] matrix, int plane, int count) {
        for (int i = 0; i < count; i++) {
            matrix[plane + i] += Math.max(outward * volumeFlow[i], 0) + rates[i] - outward * rates[PLANE + i];
        }
    }

    @Simd
    void halfJump(double[] left, double[] right, double[] half, int count) {
        for (int i = 0; i < count; i++) {
            half[i] = (right[i] - left[i]) / (right[i] + left[i]);
        }
    }
}
