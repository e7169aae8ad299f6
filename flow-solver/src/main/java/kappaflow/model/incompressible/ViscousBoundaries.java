package kappaflow.model.incompressible;

import java.util.Arrays;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Velocity;

/** Boundary conditions of incompressible flow whose velocity has two or three components. */
public final class ViscousBoundaries {
    private ViscousBoundaries() {}

    /** A no-slip wall or an inflow. The pressure comes from inside. */
    public static BoundaryCondition velocity(SpatialFunction... components) {
        return face -> {
            double[] given = new double[components.length];
            Arrays.setAll(given, axis -> components[axis].value(face));
            return state -> {
                for (int axis = 0; axis < given.length; axis++) {
                    state[Model.U + axis] = given[axis];
                }
            };
        };
    }

    /** No flow through the face and no shear on it. */
    public static BoundaryCondition slip(int components) {
        Velocity velocity = new Velocity(components);
        return face -> new Slip(velocity, face);
    }

    /** The axis of an axisymmetric flow, where the radial velocity and the swirl vanish. */
    public static BoundaryCondition axis(int components) {
        return face -> state -> Arrays.fill(state, Model.V, Model.U + components, 0);
    }

    /** A given pressure and no normal derivative of the velocity. */
    public static BoundaryCondition outflow(SpatialFunction pressure, int components) {
        Velocity velocity = new Velocity(components);
        return face -> new Outflow(velocity, pressure.value(face), Point.ZERO, face);
    }

    /** The given velocity where it enters or runs along the boundary, and an outflow at the pressure elsewhere. */
    public static BoundaryCondition farfield(SpatialFunction pressure, SpatialFunction... components) {
        BoundaryCondition inflow = velocity(components);
        Velocity velocity = new Velocity(components.length);
        return face -> {
            Point given = Point.of(Arrays.stream(components)
                    .map(component -> component.value(face))
                    .toList());
            boolean leaves = given.dot(face.normal()) > 1e-9 * given.length();
            return leaves ? new Outflow(velocity, pressure.value(face), given, face) : inflow.at(face);
        };
    }

    private record Slip(Velocity velocity, Face face) implements FaceCondition {
        @Override
        public void impose(double[] state) {
            velocity.addNormal(state, -velocity.normal(state, face), face);
        }

        @Override
        public void diffuse(double[] flux) {
            double normal = velocity.normal(flux, face);
            velocity.set(flux, Point.ZERO);
            velocity.addNormal(flux, normal, face);
        }
    }

    /** {@code outside} is the velocity of the fluid beyond the face, of which the part along the face counts. */
    private record Outflow(Velocity velocity, double pressure, Point outside, Face face) implements FaceCondition {
        /** Backflow has fully taken the outside's tangential velocity once it is steeper than about this. */
        private static final double GRAZING = 0.1;

        /** Fluid that comes back in is drawn from that pressure, so that it brings no energy with it. */
        @Override
        public void impose(double[] state) {
            double w = velocity.normal(state, face);
            state[Model.P] = pressure;
            if (w < 0) {
                double across = w - (outside.x() * face.nx() + outside.y() * face.ny() + outside.z() * face.nz());
                double slipSquared = 0;
                for (int axis = 0; axis < velocity.components(); axis++) {
                    slipSquared += slip(state, across, axis) * slip(state, across, axis);
                }
                double share = w * w / (w * w + GRAZING * GRAZING * slipSquared + Double.MIN_NORMAL);
                state[Model.P] -= 0.5 * w * w;
                for (int axis = 0; axis < velocity.components(); axis++) {
                    state[Model.U + axis] -= share * slip(state, across, axis);
                }
            }
        }

        /** One component of the velocity less the outside's, without its part {@code across} the face. */
        private double slip(double[] state, double across, int axis) {
            return state[Model.U + axis] - outside.get(axis) - across * face.normal(axis);
        }

        @Override
        public void diffuse(double[] flux) {
            velocity.set(flux, Point.ZERO);
        }

        @Override
        public boolean setsPressure() {
            return true;
        }
    }
}
