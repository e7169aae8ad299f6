package kappaflow.scheme.solution;

/** A solution of a method that exists only in 2D. */
public interface PlanarSolution extends Solution {
    double x(int a, int b);

    double y(int a, int b);

    void state(int a, int b, double[] state);

    @Override
    default double coordinate(int axis, int a, int b, int c) {
        return axis == 0 ? x(a, b) : y(a, b);
    }

    @Override
    default void state(int a, int b, int c, double[] state) {
        state(a, b, state);
    }
}
