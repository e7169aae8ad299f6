package kappaflow.method.birken;

import java.util.Arrays;
import kappaflow.solver.Relaxation;
import kappaflow.solver.smoother.GridSmoother;

/**
 * A few steps of GMRES on an implicit Euler step in pseudo-time, (1 / CFL - f') change = f, where f is the slope at a
 * CFL number of 1. With no pseudo-time these are the equations themselves. Products with f' are differences of f.
 */
public final class GmresSmoother implements GridSmoother {
    /** The root mean square of the change that a difference is taken over, in the variables' scales. */
    private static final double DIFFERENCE_STEP = 1e-7;

    /** A new direction this much shorter than the product that it comes from is that difference's noise. */
    private static final double EXHAUSTED = 1e-6;

    private final CellVectors vectors;
    private final LocalSteps steps;
    private final double[] slope;
    private final double[][] basis;

    /** Arnoldi's Hessenberg matrix by columns, which Givens rotations make triangular. */
    private final double[][] columns;

    private final double[] cosines;
    private final double[] sines;
    private final double[] rest;

    public GmresSmoother(int dimension, CellVectors vectors, LocalSteps steps) {
        this.vectors = vectors;
        this.steps = steps;
        slope = vectors.newVector();
        basis = new double[dimension + 1][slope.length];
        columns = new double[dimension][dimension + 1];
        cosines = new double[dimension];
        sines = new double[dimension];
        rest = new double[dimension + 1];
    }

    @Override
    public int smooth(Relaxation relaxation) {
        steps.update();
        vectors.mark();
        steps.findSlope(slope);
        System.arraycopy(slope, 0, basis[0], 0, slope.length);
        rest[0] = normalise(basis[0]);
        int found = 0;
        for (boolean grows = rest[0] > 0; grows && found < columns.length; ) {
            grows = extend(found, relaxation.pseudoTime());
            found += rotate(found) ? 1 : 0;
        }
        double[] change = slope;
        Arrays.fill(change, 0);
        for (int k = found - 1; k >= 0; k--) {
            double weight = rest[k] / columns[k][k];
            for (int row = 0; row < k; row++) {
                rest[row] -= weight * columns[k][row];
            }
            add(weight, basis[k], change);
        }
        vectors.move(relaxation.damping(), change);
        return basis.length;
    }

    /** One step of Arnoldi's method. Returns whether it has found a new direction. */
    private boolean extend(int k, double pseudoTime) {
        double[] next = basis[k + 1];
        double shift = DIFFERENCE_STEP * Math.sqrt(slope.length);
        vectors.move(shift, basis[k]);
        steps.findSlope(next);
        for (int at = 0; at < next.length; at++) {
            next[at] = pseudoTime * basis[k][at] + (slope[at] - next[at]) / shift;
        }
        double length = Math.sqrt(dot(next, next));
        for (int row = 0; row <= k; row++) {
            columns[k][row] = dot(next, basis[row]);
            add(-columns[k][row], basis[row], next);
        }
        columns[k][k + 1] = normalise(next);
        return columns[k][k + 1] > EXHAUSTED * length;
    }

    /** Takes a column into the least-squares problem. Returns false, with nothing taken, if it adds nothing. */
    private boolean rotate(int k) {
        double[] column = columns[k];
        for (int row = 0; row < k; row++) {
            double upper = cosines[row] * column[row] + sines[row] * column[row + 1];
            column[row + 1] = cosines[row] * column[row + 1] - sines[row] * column[row];
            column[row] = upper;
        }
        double length = Math.hypot(column[k], column[k + 1]);
        if (!(length > 0)) {
            return false;
        }
        cosines[k] = column[k] / length;
        sines[k] = column[k + 1] / length;
        column[k] = length;
        rest[k + 1] = -sines[k] * rest[k];
        rest[k] *= cosines[k];
        return true;
    }

    /** Returns the length that it had. */
    private static double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int at = 0; at < vector.length && length > 0; at++) {
            vector[at] /= length;
        }
        return length;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }

    private static void add(double factor, double[] source, double[] target) {
        for (int at = 0; at < target.length; at++) {
            target[at] += factor * source[at];
        }
    }
}
