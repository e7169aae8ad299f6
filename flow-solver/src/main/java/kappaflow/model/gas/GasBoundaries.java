package kappaflow.model.gas;

import static kappaflow.model.gas.Euler.C;
import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;

import java.util.function.Function;
import kappaflow.mesh.Face;
import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;

/**
 * Characteristic boundary conditions of the Euler equations. With w the outward velocity, the wave that leaves the
 * domain brings the invariant w + k c to the face. Each face decides for itself whether it is subsonic.
 */
public final class GasBoundaries {
    /** The face keeps at least this part of the sound speed inside, however fast the gas recedes from it. */
    private static final double STRONGEST_EXPANSION = 0.1;

    private final Euler gas;
    private final double k;
    private final double[] stream;

    public GasBoundaries(Euler gas) {
        this.gas = gas;
        k = gas.riemannFactor();
        stream = gas.startState();
    }

    /** The gas is brought to rest against the wall along its isentrope. */
    public BoundaryCondition wall() {
        return face -> state -> {
            double nx = face.nx();
            double ny = face.ny();
            double w = normal(state, nx, ny);
            followWave(state, Math.max(state[C] + w / k, STRONGEST_EXPANSION * state[C]), nx, ny);
            setNormal(state, 0, nx, ny);
        };
    }

    /** The free stream's total pressure, total enthalpy and direction, or all of it where it enters supersonically. */
    public BoundaryCondition inflow() {
        return new OfStream(this, GasBoundaries::reservoir);
    }

    private BoundaryCondition reservoir() {
        return face -> {
            double nx = face.nx();
            double ny = face.ny();
            if (normal(stream, nx, ny) <= -stream[C]) {
                return new Farfield(nx, ny);
            }
            double dx = Math.cos(gas.alpha());
            double dy = Math.sin(gas.alpha());
            return state -> drawFromReservoir(state, dx, dy, nx, ny);
        };
    }

    /** A static pressure, unless the gas leaves at or above the speed of sound. */
    public BoundaryCondition outflow(SpatialFunction pressure) {
        return face -> {
            double nx = face.nx();
            double ny = face.ny();
            double z = gas.state(1, 0, 0, pressure.value(face))[P];
            return state -> {
                if (normal(state, nx, ny) >= state[C]) {
                    return;
                }
                followWave(state, Math.max(state[C] / state[P] * z, sonicSpeed(state, nx, ny)), nx, ny);
                if (normal(state, nx, ny) < 0) {
                    enterFromStream(state, nx, ny);
                }
            };
        };
    }

    /** The solution on the face of the Riemann problem between the inside and the free stream. */
    public BoundaryCondition farfield() {
        return new OfStream(this, GasBoundaries::riemann);
    }

    /** A condition that changes with the free stream. */
    private record OfStream(GasBoundaries boundaries, Function<GasBoundaries, BoundaryCondition> kind)
            implements BoundaryCondition {
        @Override
        public FaceCondition at(Face face) {
            return kind.apply(boundaries).at(face);
        }

        @Override
        public BoundaryCondition forModel(Model eased) {
            return new OfStream(new GasBoundaries((Euler) eased), kind);
        }
    }

    private BoundaryCondition riemann() {
        return face -> new Farfield(face.nx(), face.ny());
    }

    private final class Farfield implements LiftingFarfield {
        private final double nx;
        private final double ny;

        /** The state outside, which is isentropic, so that z = c. */
        private final double[] outside = stream.clone();

        Farfield(double nx, double ny) {
            this.nx = nx;
            this.ny = ny;
        }

        @Override
        public void impose(double[] state) {
            double incoming = k * outside[C] - normal(outside, nx, ny);
            double s = state[C] / state[P];
            double z = (normal(state, nx, ny) + k * state[C] + incoming) / (k * (s + 1));
            if (k * z >= incoming) {
                if (normal(state, nx, ny) < state[C]) {
                    followWave(state, Math.max(s * z, sonicSpeed(state, nx, ny)), nx, ny);
                }
                return;
            }
            System.arraycopy(outside, 0, state, 0, outside.length);
            if (normal(outside, nx, ny) > -outside[C]) {
                followWave(state, Math.max(z, sonicSpeed(state, -nx, -ny)), -nx, -ny);
            }
        }

        /**
         * Adds the Prandtl-Glauert field of a point vortex with the circulation lift / (rho V) to a subsonic stream:
         * the swirl is circulation sqrt(1 - M^2) / (2 pi r (1 - M^2 sin^2 a)), a being the angle from the stream.
         */
        @Override
        public void feel(double forceX, double forceY, double offsetX, double offsetY) {
            double machSquared = gas.mach() * gas.mach();
            if (machSquared == 0 || machSquared >= 1) {
                return;
            }
            double circulation = (stream[U] * forceY - stream[V] * forceX) / machSquared;
            double beside = stream[U] * offsetY - stream[V] * offsetX;
            double distanceSquared = offsetX * offsetX + offsetY * offsetY;
            double swirl =
                    circulation * Math.sqrt(1 - machSquared) / (2 * Math.PI * (distanceSquared - beside * beside));
            outside[U] = stream[U] + swirl * offsetY;
            outside[V] = stream[V] - swirl * offsetX;
            outside[C] = Math.sqrt(1 + (machSquared - outside[U] * outside[U] - outside[V] * outside[V]) / k);
            outside[P] = outside[C];
        }
    }

    /**
     * Solves k c^2 + q^2 = 2 H and q cos + k c = the outgoing invariant for the speed q along (dx, dy). The free stream
     * has z = c. The speed stops at the sonic one, or at the free stream's if that is higher.
     */
    private void drawFromReservoir(double[] state, double dx, double dy, double nx, double ny) {
        double invariant = normal(state, nx, ny) + k * state[C];
        double twiceEnthalpy = k + gas.mach() * gas.mach();
        double cosine = dx * nx + dy * ny;
        double a = cosine * cosine + k;
        double discriminant = k * (a * twiceEnthalpy - invariant * invariant);
        double speed = (invariant * cosine + Math.sqrt(Math.max(discriminant, 0))) / a;
        double fastest = Math.max(gas.mach(), Math.sqrt(twiceEnthalpy / (k + Math.max(cosine * cosine, 0.25))));
        speed = Math.max(-fastest, Math.min(speed, fastest));
        state[C] = Math.sqrt((twiceEnthalpy - speed * speed) / k);
        state[P] = state[C];
        state[U] = speed * dx;
        state[V] = speed * dy;
    }

    /** Gas that comes back in has the free stream's entropy and tangential velocity. */
    private void enterFromStream(double[] state, double nx, double ny) {
        double w = normal(state, nx, ny);
        state[U] = stream[U];
        state[V] = stream[V];
        state[C] = state[P];
        setNormal(state, w, nx, ny);
    }

    /** Moves a state along its outgoing wave to the sound speed c. */
    private void followWave(double[] state, double c, double nx, double ny) {
        setNormal(state, normal(state, nx, ny) + k * (state[C] - c), nx, ny);
        state[P] *= c / state[C];
        state[C] = c;
    }

    private double sonicSpeed(double[] state, double nx, double ny) {
        return (normal(state, nx, ny) + k * state[C]) / (k + 1);
    }

    private static double normal(double[] state, double nx, double ny) {
        return state[U] * nx + state[V] * ny;
    }

    private static void setNormal(double[] state, double w, double nx, double ny) {
        double change = w - normal(state, nx, ny);
        state[U] += change * nx;
        state[V] += change * ny;
    }
}
