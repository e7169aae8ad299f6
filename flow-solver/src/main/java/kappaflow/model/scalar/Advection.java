package kappaflow.model.scalar;

import java.util.function.DoubleUnaryOperator;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.model.StoredFlows;

/** What carries a scalar. */
public sealed interface Advection {
    /** The speed at which values travel along an axis, at a point of the mesh that holds phi. */
    double speed(int axis, Point at, double phi);

    /** The flux (a phi, b phi, c phi). */
    record Velocity(Coefficient a, Coefficient b, Coefficient c) implements Advection {
        public static final Velocity REST = new Velocity(Coefficient.ZERO, Coefficient.ZERO, Coefficient.ZERO);

        /** Half the distance of Gauss's two points, over the length. */
        private static final double GAUSS = 0.5 / Math.sqrt(3);

        @Override
        public double speed(int axis, Point at, double phi) {
            return (axis == 0 ? a : axis == 1 ? b : c).at(at);
        }

        boolean isUniform() {
            return a.isConstant() && b.isConstant() && c.isConstant();
        }

        /**
         * The mean along the normal over the low face of a cell. Gauss's rule keeps what the grid adds to the
         * divergence at fourth order; on closed streamlines that error would compete with a weak diffusion.
         */
        double across(Block block, int direction, int i, int j, int k) {
            Face face = block.face(direction, i, j, k);
            if (isUniform()) {
                return normal(face.centre(), face);
            } else if (block.dimension() == 2) {
                Point half = new Point(-face.ny(), face.nx()).times(GAUSS * face.length());
                double tilt = block.space() == Space.AXISYMMETRIC && face.y() > 0 ? half.y() / face.y() : 0;
                return 0.5
                        * ((1 - tilt) * normal(face.centre().minus(half), face)
                                + (1 + tilt) * normal(face.centre().plus(half), face));
            }
            Side side = Side.of(direction, false);
            double sum = 0;
            for (int point = 0; point < 4; point++) {
                double[] index = {i, j, k};
                index[side.tangent(0)] += point % 2 == 0 ? 0.5 - GAUSS : 0.5 + GAUSS;
                index[side.tangent(1)] += point < 2 ? 0.5 - GAUSS : 0.5 + GAUSS;
                sum += normal(block.position(index[0], index[1], index[2]), face);
            }
            return 0.25 * sum;
        }

        private double normal(Point at, Face face) {
            return (face.nx() == 0 ? 0 : face.nx() * a.at(at))
                    + (face.ny() == 0 ? 0 : face.ny() * b.at(at))
                    + (face.nz() == 0 ? 0 : face.nz() * c.at(at));
        }
    }

    /**
     * A computed 2D flow, which is known only at the points of the mesh. Differences of psi have no divergence at all.
     */
    record Stream(StoredFlows.Flow flow) implements Advection {
        @Override
        public double speed(int axis, Point at, double phi) {
            return axis == 2 ? 0 : (axis == 0 ? flow.u() : flow.v()).value(at);
        }
    }

    /** The flux (f(phi), g(phi), h(phi)). {@code step} is that of the differences that give its slope. */
    record Flux(DoubleUnaryOperator f, DoubleUnaryOperator g, DoubleUnaryOperator h, double step) implements Advection {
        @Override
        public double speed(int axis, Point at, double phi) {
            Point along = Point.axis(axis);
            return slope(phi, along.x(), along.y(), along.z());
        }

        private double normal(double phi, double nx, double ny, double nz) {
            return (nx == 0 ? 0 : nx * f.applyAsDouble(phi))
                    + (ny == 0 ? 0 : ny * g.applyAsDouble(phi))
                    + (nz == 0 ? 0 : nz * h.applyAsDouble(phi));
        }

        /** One-sided, and to the side where the flux has a value, as sqrt(phi) has only one at 0. */
        double slope(double phi, double nx, double ny, double nz) {
            double here = normal(phi, nx, ny, nz);
            double ahead = (normal(phi + step, nx, ny, nz) - here) / step;
            return Double.isNaN(ahead) ? (here - normal(phi - step, nx, ny, nz)) / step : ahead;
        }

        /**
         * Engquist and Osher's flux: the mean of the two fluxes, less half of what the flux varies by between the two
         * states. That is taken along the parabola through the ends and the middle, which finds a sonic point.
         */
        double upwind(double left, double right, double nx, double ny, double nz) {
            double first = normal(left, nx, ny, nz);
            double last = normal(right, nx, ny, nz);
            double bend = 4 * (first + last - 2 * normal(0.5 * (left + right), nx, ny, nz));
            double rise = last - first;
            // The parabola's slope runs from rise - bend / 2 to rise + bend / 2.
            double variation = Math.abs(bend) <= 2 * Math.abs(rise)
                    ? Math.abs(rise)
                    : (rise * rise + 0.25 * bend * bend) / Math.abs(bend);
            return 0.5 * (first + last - Math.signum(right - left) * variation);
        }
    }
}
