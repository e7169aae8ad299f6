package kappaflow.model.scalar;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** What carries a scalar. */
public sealed interface Advection {
    /** The speed at which values travel along x (axis 0) or y (1), at a point of the mesh that holds phi. */
    double speed(int axis, double x, double y, double phi);

    /** The flux (a phi, b phi). */
    record Velocity(Coefficient a, Coefficient b) implements Advection {
        public static final Velocity REST = new Velocity(Coefficient.ZERO, Coefficient.ZERO);

        /** Half the distance of Gauss's two points, over the length. */
        private static final double GAUSS = 0.5 / Math.sqrt(3);

        @Override
        public double speed(int axis, double x, double y, double phi) {
            return (axis == 0 ? a : b).at(x, y);
        }

        /**
         * The mean along the normal over a face with midpoint (x, y). Gauss's rule keeps what the grid adds to the
         * divergence at fourth order; on closed streamlines that error would compete with a weak diffusion.
         */
        public double across(double x, double y, double nx, double ny, double length) {
            double dx = -GAUSS * length * ny;
            double dy = GAUSS * length * nx;
            return 0.5 * (normal(x - dx, y - dy, nx, ny) + normal(x + dx, y + dy, nx, ny));
        }

        private double normal(double x, double y, double nx, double ny) {
            return (nx == 0 ? 0 : nx * a.at(x, y)) + (ny == 0 ? 0 : ny * b.at(x, y));
        }
    }

    /** A computed flow, which is known only at the points of the mesh. Differences of psi have no divergence at all. */
    record Stream(DoubleBinaryOperator psi, DoubleBinaryOperator u, DoubleBinaryOperator v) implements Advection {
        @Override
        public double speed(int axis, double x, double y, double phi) {
            return (axis == 0 ? u : v).applyAsDouble(x, y);
        }
    }

    /** The flux (f(phi), g(phi)). {@code step} is that of the differences that give its slope. */
    record Flux(DoubleUnaryOperator f, DoubleUnaryOperator g, double step) implements Advection {
        @Override
        public double speed(int axis, double x, double y, double phi) {
            return slope(phi, 1 - axis, axis);
        }

        double normal(double phi, double nx, double ny) {
            return (nx == 0 ? 0 : nx * f.applyAsDouble(phi)) + (ny == 0 ? 0 : ny * g.applyAsDouble(phi));
        }

        /** One-sided, and to the side where the flux has a value, as sqrt(phi) has only one at 0. */
        double slope(double phi, double nx, double ny) {
            double here = normal(phi, nx, ny);
            double ahead = (normal(phi + step, nx, ny) - here) / step;
            return Double.isNaN(ahead) ? (here - normal(phi - step, nx, ny)) / step : ahead;
        }

        /**
         * Engquist and Osher's flux: the mean of the two fluxes, less half of what the flux varies by between the two
         * states. That is taken along the parabola through the ends and the middle, which finds a sonic point.
         */
        public double upwind(double left, double right, double nx, double ny) {
            double first = normal(left, nx, ny);
            double last = normal(right, nx, ny);
            double bend = 4 * (first + last - 2 * normal(0.5 * (left + right), nx, ny));
            double rise = last - first;
            // The parabola's slope runs from rise - bend / 2 to rise + bend / 2.
            double variation = Math.abs(bend) <= 2 * Math.abs(rise)
                    ? Math.abs(rise)
                    : (rise * rise + 0.25 * bend * bend) / Math.abs(bend);
            return 0.5 * (first + last - Math.signum(right - left) * variation);
        }
    }
}
