package kappaflow.model.gas;

import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;

import java.util.Arrays;
import java.util.function.Function;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Velocity;

/**
 * Characteristic boundary conditions of the Euler equations. With w the outward velocity, the wave that leaves the
 * domain brings the invariant w + k c to the face. Each face decides for itself whether it is subsonic.
 */
public final class GasBoundaries {
    /** The face keeps at least this part of the sound speed inside, however fast the gas recedes from it. */
    private static final double STRONGEST_EXPANSION = 0.1;

    private final Euler gas;
    private final Velocity velocity;
    private final int sound;
    private final double k;
    private final double[] stream;

    public GasBoundaries(Euler gas) {
        this.gas = gas;
        velocity = gas.motion().velocity();
        sound = gas.sound();
        k = gas.riemannFactor();
        stream = gas.startState();
    }

    /** The gas is brought to rest against the wall along its isentrope. */
    public BoundaryCondition wall() {
        return face -> state -> {
            double w = velocity.normal(state, face);
            followWave(state, Math.max(state[sound] + w / k, STRONGEST_EXPANSION * state[sound]), face);
            setNormal(state, 0, face);
        };
    }

    /** The axis of an axisymmetric flow, where the radial velocity and the swirl vanish. */
    public BoundaryCondition axis() {
        return face -> state -> Arrays.fill(state, V, sound, 0);
    }

    /** The free stream's total pressure, total enthalpy and direction, or all of it where it enters supersonically. */
    public BoundaryCondition inflow() {
        return new OfStream(this, GasBoundaries::reservoir);
    }

    private BoundaryCondition reservoir() {
        Point direction = gas.direction();
        return face -> velocity.normal(stream, face) <= -stream[sound]
                ? new Farfield(face)
                : state -> drawFromReservoir(state, direction, face);
    }

    /** A static pressure, unless the gas leaves at or above the speed of sound. */
    public BoundaryCondition outflow(SpatialFunction pressure) {
        return face -> {
            double z = gas.state(1, Point.ZERO, pressure.value(face))[P];
            return state -> {
                if (velocity.normal(state, face) >= state[sound]) {
                    return;
                }
                followWave(state, Math.max(state[sound] / state[P] * z, sonicSpeed(state, face)), face);
                if (velocity.normal(state, face) < 0) {
                    enterFromStream(state, face);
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
        return Farfield::new;
    }

    private final class Farfield implements LiftingFarfield {
        private final Face face;
        private final Face inward;

        /** The state outside, which is isentropic, so that z = c. */
        private final double[] outside = stream.clone();

        Farfield(Face face) {
            this.face = face;
            inward = face.reversed();
        }

        @Override
        public void impose(double[] state) {
            double incoming = k * outside[sound] - velocity.normal(outside, face);
            double s = state[sound] / state[P];
            double z = (velocity.normal(state, face) + k * state[sound] + incoming) / (k * (s + 1));
            if (k * z >= incoming) {
                if (velocity.normal(state, face) < state[sound]) {
                    followWave(state, Math.max(s * z, sonicSpeed(state, face)), face);
                }
                return;
            }
            System.arraycopy(outside, 0, state, 0, outside.length);
            if (velocity.normal(outside, face) > -outside[sound]) {
                followWave(state, Math.max(z, sonicSpeed(state, inward)), inward);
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
            outside[sound] = Math.sqrt(1 + (machSquared - outside[U] * outside[U] - outside[V] * outside[V]) / k);
            outside[P] = outside[sound];
        }
    }

    /**
     * Solves k c^2 + q^2 = 2 H and q cos + k c = the outgoing invariant for the speed q along a direction. The free
     * stream has z = c. The speed stops at the sonic one, or at the free stream's if that is higher.
     */
    private void drawFromReservoir(double[] state, Point direction, Face face) {
        double invariant = velocity.normal(state, face) + k * state[sound];
        double twiceEnthalpy = k + gas.mach() * gas.mach();
        double cosine = direction.x() * face.nx() + direction.y() * face.ny();
        double a = cosine * cosine + k;
        double discriminant = k * (a * twiceEnthalpy - invariant * invariant);
        double speed = (invariant * cosine + Math.sqrt(Math.max(discriminant, 0))) / a;
        double fastest = Math.max(gas.mach(), Math.sqrt(twiceEnthalpy / (k + Math.max(cosine * cosine, 0.25))));
        speed = Math.max(-fastest, Math.min(speed, fastest));
        state[sound] = Math.sqrt((twiceEnthalpy - speed * speed) / k);
        state[P] = state[sound];
        for (int axis = 0; axis < velocity.components(); axis++) {
            state[U + axis] = speed * direction.get(axis);
        }
    }

    /** Gas that comes back in has the free stream's entropy and tangential velocity. */
    private void enterFromStream(double[] state, Face face) {
        double w = velocity.normal(state, face);
        System.arraycopy(stream, U, state, U, velocity.components());
        state[sound] = state[P];
        setNormal(state, w, face);
    }

    /** Moves a state along its outgoing wave to the sound speed c. */
    private void followWave(double[] state, double c, Face face) {
        velocity.addNormal(state, k * (state[sound] - c), face);
        state[P] *= c / state[sound];
        state[sound] = c;
    }

    private double sonicSpeed(double[] state, Face face) {
        return (velocity.normal(state, face) + k * state[sound]) / (k + 1);
    }

    private void setNormal(double[] state, double w, Face face) {
        velocity.addNormal(state, w - velocity.normal(state, face), face);
    }
}
