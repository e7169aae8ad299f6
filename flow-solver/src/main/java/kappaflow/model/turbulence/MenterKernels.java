package kappaflow.model.turbulence;

import static kappaflow.model.turbulence.Planes.CROSS;
import static kappaflow.model.turbulence.Planes.DIFFUSIVITY;
import static kappaflow.model.turbulence.Planes.DISTANCE;
import static kappaflow.model.turbulence.Planes.EDDY;
import static kappaflow.model.turbulence.Planes.EDDY_BY;
import static kappaflow.model.turbulence.Planes.GAIN;
import static kappaflow.model.turbulence.Planes.GAIN_BY_RATE;
import static kappaflow.model.turbulence.Planes.LOSS_BY;
import static kappaflow.model.turbulence.Planes.OWN;
import static kappaflow.model.turbulence.Planes.RATE;
import static kappaflow.model.turbulence.Planes.SQUARE;
import static kappaflow.model.turbulence.Planes.VALUE;
import static kappaflow.model.turbulence.Planes.VISCOSITY;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.simd.Simd;

/** The formulas of {@link MenterSst}. The second variable is the logarithm of omega over a {@code unit}. */
class MenterKernels {
    /** The plane of omega over its unit. */
    static final int OMEGA = OWN;

    /** These hold -2 x, then e^(-2 x), and at last the blending function tanh x. */
    static final int F1 = OWN + PLANE;

    static final int F2 = OWN + 2 * PLANE;

    /** max(omega, S F2 / a1), which is k over the eddy viscosity. */
    private static final int LIMITED = OWN + 3 * PLANE;

    static final double BETA_1 = 0.075;
    private static final double BETA_2 = 0.0828;
    private static final double SIGMA_K1 = 0.85;
    private static final double SIGMA_K2 = 1;
    private static final double SIGMA_W1 = 0.5;
    private static final double SIGMA_W2 = 0.856;
    private static final double GAMMA_1 = 5.0 / 9;
    private static final double GAMMA_2 = 0.44;
    private static final double BETA_STAR = 0.09;
    private static final double A1 = 0.31;

    /** The most production of k, over its destruction. */
    private static final double MOST_PRODUCTION = 10;

    /** The least cross-diffusion in F1, over the square of the unit. */
    private static final double LEAST_CROSS = 1e-10;

    /**
     * In that same term k gains what this ratio of viscosities would give it. A k that rounds through 0 in a laminar
     * sublayer would else switch F1 off there.
     */
    private static final double LEAST_RATIO = 1e-3;

    /**
     * Without this part of the growth of k in the matrix, the front of transition on NASA's plate and bump creeps for a
     * third more cycles. With twice as much, airfoils stall.
     */
    private static final double GROWTH_IN_MATRIX = 0.4;

    private static double blend(double f1, double inner, double outer) {
        return outer + f1 * (inner - outer);
    }

    @Simd
    void arguments(double[] points, double unit, int count) {
        double least = LEAST_CROSS * unit * unit;
        for (int i = 0; i < count; i++) {
            double k = Math.abs(points[VALUE + i]);
            double distance = points[DISTANCE + i];
            double over = 1 / (unit * points[OMEGA + i] * distance * distance);
            double outer = Math.sqrt(k) * distance * over / BETA_STAR;
            double viscous = 500 * points[VISCOSITY + i] * over;
            double cross = Math.max(2 * SIGMA_W2 * points[CROSS + i], least);
            double first = Math.min(
                    Math.max(outer, viscous),
                    4
                            * SIGMA_W2
                            * (k + LEAST_RATIO * points[VISCOSITY + i] * unit * points[OMEGA + i])
                            / (cross * distance * distance));
            double second = Math.max(2 * outer, viscous);
            points[F1 + i] = -2 * (first * first) * (first * first);
            points[F2 + i] = -2 * second * second;
        }
    }

    @Simd
    void coefficients(double[] points, double unit, int count) {
        for (int i = 0; i < count; i++) {
            double k = points[VALUE + i];
            double omega = unit * points[OMEGA + i];
            double f1 = (1 - points[F1 + i]) / (1 + points[F1 + i]);
            double f2 = (1 - points[F2 + i]) / (1 + points[F2 + i]);
            double limited = Math.max(omega, points[RATE + i] * f2 / A1);
            double byK = k > 0 ? 1 / limited : 0;
            double eddy = k * byK;
            double byLogarithm = limited > omega ? 0 : -eddy;
            double sigmaK = blend(f1, SIGMA_K1, SIGMA_K2);
            double sigmaW = blend(f1, SIGMA_W1, SIGMA_W2);
            points[F1 + i] = f1;
            points[LIMITED + i] = limited;
            points[EDDY + i] = eddy;
            points[EDDY_BY + i] = byK;
            points[EDDY_BY + PLANE + i] = byLogarithm;
            points[DIFFUSIVITY + i] = points[VISCOSITY + i] + sigmaK * eddy;
            points[DIFFUSIVITY + PLANE + i] = points[VISCOSITY + i] + sigmaW * eddy;

            points[SQUARE + i] = 0;
            points[SQUARE + PLANE + i] = 1;
        }
    }

    /** A negative k has no production, and decays. */
    @Simd
    void gains(double[] points, double unit, int count) {
        for (int i = 0; i < count; i++) {
            double k = points[VALUE + i];
            double omega = unit * points[OMEGA + i];
            double f1 = points[F1 + i];
            double limited = points[LIMITED + i];
            double overEddy =
                    Math.min(points[RATE + i] * points[RATE + i], MOST_PRODUCTION * BETA_STAR * omega * limited);
            double cross = 2 * SIGMA_W2 * (1 - f1) * points[CROSS + i];
            points[GAIN + i] = points[EDDY + i] * overEddy - BETA_STAR * omega * k;
            points[GAIN + PLANE + i] =
                    (blend(f1, GAMMA_1, GAMMA_2) * overEddy + cross) / omega - blend(f1, BETA_1, BETA_2) * omega;
        }
    }

    /**
     * With the blending functions held. Of a gain that rises with k it has only a part, and none while k is under
     * {@code seed}.
     */
    @Simd
    void jacobian(double[] points, double unit, double seed, int count) {
        for (int i = 0; i < count; i++) {
            double k = points[VALUE + i];
            double omega = unit * points[OMEGA + i];
            double f1 = points[F1 + i];
            double limited = points[LIMITED + i];
            double rate = points[RATE + i];
            double most = MOST_PRODUCTION * BETA_STAR * omega * limited;
            double overEddy = Math.min(rate * rate, most);
            double production = points[EDDY + i] * overEddy;
            double gamma = blend(f1, GAMMA_1, GAMMA_2);
            double cross = 2 * SIGMA_W2 * (1 - f1) * points[CROSS + i];
            double overRate = rate * rate < most ? (rate > 0 ? 1 / rate : 0) : 0;
            double loss = BETA_STAR * omega - points[EDDY_BY + i] * overEddy;
            points[LOSS_BY + i] = loss > 0 ? loss : GROWTH_IN_MATRIX * loss * k / (Math.abs(k) + seed);
            points[LOSS_BY + PLANE + i] =
                    BETA_STAR * omega * k - (rate * rate < most ? points[EDDY_BY + PLANE + i] * overEddy : 0);
            points[LOSS_BY + 3 * PLANE + i] =
                    (gamma * overEddy + Math.abs(cross)) / omega + blend(f1, BETA_1, BETA_2) * omega;
            points[GAIN_BY_RATE + i] = (limited > omega ? 1 : 2) * production * overRate;
            points[GAIN_BY_RATE + PLANE + i] = 2 * gamma * overEddy * overRate / omega;
        }
    }
}
