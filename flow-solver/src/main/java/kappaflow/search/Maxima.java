package kappaflow.search;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.MathArrays;

/** Local maxima without derivatives, since the functions have kinks. A value that is not a number is lower than any. */
public final class Maxima {
    /** As a part of the interval or of the first step. That close to its top, a parabola is flat to round-off. */
    private static final double ACCURACY = 1e-8;

    private static final int MOST_STEPS = 300;
    private static final int MOST_STARTS = 4;

    /** A further start must move by this part of the first step, or it is the last. */
    private static final double MOVED = 1e-5;

    private Maxima() {}

    /** Where a function is highest between two ends, by Brent's method. It comes near the ends, but not to them. */
    public static double between(DoubleUnaryOperator function, double from, double to) {
        return from
                + (to - from)
                        * new BrentOptimizer(ACCURACY, ACCURACY)
                                .optimize(
                                        MaxEval.unlimited(),
                                        GoalType.MAXIMIZE,
                                        new SearchInterval(0, 1),
                                        new UnivariateObjectiveFunction(
                                                part -> ranked(function.applyAsDouble(from + part * (to - from)))))
                                .getPoint();
    }

    /**
     * Climbs from the best point round the origin with Nelder and Mead's simplex, whose first edges have length 1. A
     * simplex may go flat at a kink or a boundary, so it starts again from its top, turned round, until that stays.
     */
    public static double[] near(int dimension, ToDoubleFunction<double[]> function) {
        PointValuePair best = bestNeighbour(dimension, function);
        for (int start = 0; start < MOST_STARTS; start++) {
            PointValuePair top = new SimplexOptimizer(new SimplePointChecker<>(0, ACCURACY, MOST_STEPS))
                    .optimize(
                            MaxEval.unlimited(),
                            GoalType.MAXIMIZE,
                            new InitialGuess(best.getPoint()),
                            new NelderMeadSimplex(dimension, start % 2 == 0 ? 1 : -1),
                            new ObjectiveFunction(point -> ranked(function.applyAsDouble(point))));
            boolean higher = top.getValue() > best.getValue();
            boolean moved = higher && MathArrays.distanceInf(top.getPoint(), best.getPoint()) > MOVED;
            best = higher ? top : best;
            if (start > 0 && !moved) {
                break;
            }
        }
        return best.getPoint();
    }

    /** Of the origin and the points one step from it along the axes and diagonals. Two peaks may lie that close. */
    private static PointValuePair bestNeighbour(int dimension, ToDoubleFunction<double[]> function) {
        PointValuePair best = null;
        for (int n = 0; n < (int) Math.pow(3, dimension); n++) {
            double[] point = new double[dimension];
            for (int axis = 0, digits = n; axis < dimension; axis++, digits /= 3) {
                point[axis] = (digits + 1) % 3 - 1;
            }
            double value = ranked(function.applyAsDouble(point));
            best = best == null || value > best.getValue() ? new PointValuePair(point, value) : best;
        }
        return Objects.requireNonNull(best);
    }

    private static double ranked(double value) {
        return Double.isNaN(value) ? -Double.MAX_VALUE : Math.max(-Double.MAX_VALUE, Math.min(value, Double.MAX_VALUE));
    }
}
