package kappaflow.model.gas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import kappaflow.mesh.Point;
import kappaflow.physics.OneFace;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** States here are (rho, w, t, p), with the velocity along the face's normal and tangent. */
class OsherFluxTest {
    private static final double[] NORMAL_SPEEDS = {-2.5, -1.3, -0.7, -0.1, 0.2, 0.8, 1.4, 2.2};

    /** All pairs of speeds: compressions and expansions through either sonic point, both or none, either way. */
    @ParameterizedTest
    @ValueSource(doubles = {1.4, 1.2})
    void fluxIsTheIntegralAlongThePath(double gamma) {
        for (double wLeft : NORMAL_SPEEDS) {
            for (double wRight : NORMAL_SPEEDS) {
                double[] left = {1, wLeft, 0.3, 0.8};
                double[] right = {0.6, wRight, -0.5, 0.5};
                assertArrayEquals(
                        OneFace.turned(integratePath(gamma, left, right)),
                        flux(gamma, left, right),
                        1e-7,
                        wLeft + " to " + wRight);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.8, -0.3, 0, 0.3, 1.8})
    void aContactIsCarriedWithoutDissipation(double w) {
        double[] left = {1, w, 0.4, 0.7};
        double[] right = {3, w, -0.9, 0.7};
        assertArrayEquals(OneFace.turned(exactFlux(1.4, w > 0 ? left : right)), flux(1.4, left, right), 1e-12);
    }

    @Test
    void nothingCrossesAVacuum() {
        assertArrayEquals(new double[4], flux(1.4, new double[] {1, -8, 0, 0.7}, new double[] {1, 8, 0, 0.7}), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.4, 1.2, 5.0 / 3})
    void jacobianMatchesDifferences(double gamma) {
        Euler gas = new Euler(0.5, 0, gamma);
        for (double w : NORMAL_SPEEDS) {
            new OneFace(gas).assertJacobianMatchesDifferences(state(gas, new double[] {0.9, w, 0.4, 0.65}));
        }
    }

    private static double[] flux(double gamma, double[] left, double[] right) {
        Euler gas = new Euler(0.5, 0, gamma);
        return new OneFace(gas).flux(state(gas, left), state(gas, right));
    }

    private static double[] state(Euler gas, double[] q) {
        return OneFace.turned(gas.state(q[0], new Point(q[1], q[2]), q[3]));
    }

    private static double[] conserved(double gamma, double[] q) {
        return new double[] {q[0], q[0] * q[1], q[0] * q[2], q[3] / (gamma - 1) + q[0] * (q[1] * q[1] + q[2] * q[2]) / 2
        };
    }

    private static double[] exactFlux(double gamma, double[] q) {
        double[] held = conserved(gamma, q);
        return new double[] {q[1] * held[0], q[1] * held[1] + q[3], q[1] * held[2], q[1] * (held[3] + q[3])};
    }

    /** F(left) + the integral of min(wave speed, 0) dQ, using no Riemann invariant and looking for no sonic point. */
    private static double[] integratePath(double gamma, double[] left, double[] right) {
        Wave slow = new Wave(gamma, -1);
        Wave fast = new Wave(gamma, 1);
        double contact = new BrentSolver(1e-11)
                .solve(100, logP -> slow.follow(left, logP)[1] - fast.follow(right, logP)[1], -12, 5);
        double[] before = slow.follow(left, contact);
        double[] after = fast.follow(right, contact);
        double[] flux = exactFlux(gamma, left);
        for (int k = 0; k < 4; k++) {
            double jump = conserved(gamma, after)[k] - conserved(gamma, before)[k];
            flux[k] += before[4 + k] + Math.min(before[1], 0) * jump - after[4 + k];
        }
        return flux;
    }

    /** The state, and then the integral, along the eigenvector of w + sign * c, as functions of log p. */
    private record Wave(double gamma, int sign) implements FirstOrderDifferentialEquations {
        double[] follow(double[] start, double logP) {
            double[] y = Arrays.copyOf(start, getDimension());
            new DormandPrince54Integrator(1e-12, 0.1, 1e-13, 1e-13).integrate(this, Math.log(start[3]), y, logP, y);
            return y;
        }

        @Override
        public int getDimension() {
            return 8;
        }

        @Override
        public void computeDerivatives(double logP, double[] y, double[] rate) {
            double c = Math.sqrt(gamma * y[3] / y[0]);
            rate[0] = y[3] / (c * c);
            rate[1] = sign * y[3] / (y[0] * c);
            rate[2] = 0;
            rate[3] = y[3];
            double speed = Math.min(y[1] + sign * c, 0);
            rate[4] = speed * rate[0];
            rate[5] = speed * (rate[0] * y[1] + y[0] * rate[1]);
            rate[6] = speed * rate[0] * y[2];
            rate[7] =
                    speed * (rate[3] / (gamma - 1) + rate[0] * (y[1] * y[1] + y[2] * y[2]) / 2 + y[0] * y[1] * rate[1]);
        }
    }
}
