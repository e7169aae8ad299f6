package kappaflow.search;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method for a root. */
public final class Roots {
    /** As a part of the interval. */
    private static final double ACCURACY = 1e-14;

    /** As a part of the function's size. The product of two larger values does not underflow. */
    private static final double NEGLIGIBLE = 1e-150;

    private Roots() {}

    /**
     * Where a function changes its sign between two ends; if it has one sign at both, the end where it is nearer to 0.
     * A value that is not a number counts as 0.
     */
    public static double between(DoubleUnaryOperator function, double from, double to) {
        double first = function.applyAsDouble(from);
        double last = function.applyAsDouble(to);
        if (!(Math.signum(first) * Math.signum(last) < 0)) {
            return Math.abs(last) < Math.abs(first) ? to : from;
        }
        // The solver multiplies values and has absolute tolerances, so it gets a function and an interval of size 1.
        double size = Math.min(Math.max(Math.abs(first), Math.abs(last)), Double.MAX_VALUE);
        UnivariateFunction scaled = part -> {
            double value =
                    (part == 0 ? first : part == 1 ? last : function.applyAsDouble(from + part * (to - from))) / size;
            return Double.isNaN(value) ? 0 : value;
        };
        return from + (to - from) * new BrentSolver(0, ACCURACY, NEGLIGIBLE).solve(Integer.MAX_VALUE, scaled, 0, 1);
    }
}
