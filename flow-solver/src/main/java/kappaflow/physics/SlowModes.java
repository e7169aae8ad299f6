package kappaflow.physics;

/** A few smooth functions on a grid, numbered so that each one's residual touches only those near it in the order. */
public interface SlowModes {
    int count();

    /** How far in the order a function's residual reaches. */
    int reach();

    /** The sums of a plane's values, weighted by each function. */
    void project(double[] plane, double[] sums);

    /** Adds a combination of the functions to a plane. */
    void add(double[] amounts, double[] plane);
}
