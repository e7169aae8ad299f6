package kappaflow.solver.time;

/** A scheme in time. */
public enum Integrator {
    /** The second-order backward difference, whose first step is one of {@link #DIRK}. */
    BDF2,
    IMPLICIT_EULER,
    THETA,
    /** A third-order, L-stable, diagonally implicit Runge-Kutta scheme with an error estimate. */
    DIRK
}
