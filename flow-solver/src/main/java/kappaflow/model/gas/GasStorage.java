package kappaflow.model.gas;

import static kappaflow.model.gas.Euler.C;
import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.Storage;

/**
 * Mass, momentum and energy from the state (z, u, v, c):
 *
 * <pre>  rho = z^exponent / c^2,   E = rho (c^2 / (gamma (gamma - 1)) + (u^2 + v^2) / 2)</pre>
 */
final class GasStorage implements Storage {
    private final Euler gas;
    private final double heatCapacity;

    GasStorage(Euler gas) {
        this.gas = gas;
        heatCapacity = 1 / (gas.gamma() * (gas.gamma() - 1));
    }

    @Override
    public double scale(int equation) {
        return equation == C ? heatCapacity + 0.5 * gas.mach() * gas.mach() : 1;
    }

    @Override
    public void add(double[][] q, int first, double[] area, int own, double weight, double[] bundle, int count) {
        for (int i = 0; i < count; i++) {
            double u = q[U][first + i];
            double v = q[V][first + i];
            double c = q[C][first + i];
            double mass = weight * area[own + i] * gas.gammaP(q[P][first + i]) / (c * c);
            bundle[P * PLANE + i] += mass;
            bundle[U * PLANE + i] += mass * u;
            bundle[V * PLANE + i] += mass * v;
            bundle[C * PLANE + i] += mass * (heatCapacity * c * c + 0.5 * (u * u + v * v));
        }
    }

    @Override
    public void addJacobian(
            double[][] q, int first, double[] area, int own, double weight, double[] matrix, int count) {
        double exponent = gas.exponent();
        for (int i = 0; i < count; i++) {
            double z = q[P][first + i];
            double u = q[U][first + i];
            double v = q[V][first + i];
            double c = q[C][first + i];
            double mass = weight * area[own + i] * gas.gammaP(z) / (c * c);
            double byZ = exponent * mass / z;
            double byC = -2 * mass / c;
            double kinetic = 0.5 * (u * u + v * v);
            matrix[entry(P, P) + i] += byZ;
            matrix[entry(P, C) + i] += byC;
            matrix[entry(U, P) + i] += byZ * u;
            matrix[entry(U, U) + i] += mass;
            matrix[entry(U, C) + i] += byC * u;
            matrix[entry(V, P) + i] += byZ * v;
            matrix[entry(V, V) + i] += mass;
            matrix[entry(V, C) + i] += byC * v;
            matrix[entry(C, P) + i] += byZ * (heatCapacity * c * c + kinetic);
            matrix[entry(C, U) + i] += mass * u;
            matrix[entry(C, V) + i] += mass * v;
            matrix[entry(C, C) + i] += byC * kinetic;
        }
    }

    private static int entry(int equation, int variable) {
        return (equation * (C + 1) + variable) * PLANE;
    }
}
