package kappaflow.scheme;

/**
 * One grid of a time-dependent problem. Every implicit step or stage has the equations
 *
 * <pre>  rate (stored(state) - history) + N(state, time) = source(time),</pre>
 *
 * where stored is what a control volume holds of each conserved quantity.
 */
public interface Evolving {
    /**
     * Sets the boundary values and coefficients to those of a time, and the rate.
     *
     * @param depth how many grids lie above this one
     */
    void moveTo(double time, double rate, int depth);

    /** On the finest grid, sets the forcing to the source plus weight times some planes, such as rate times history. */
    void pose(double weight, double[][] planes);

    /** Puts stored(state) into the planes, where there are control volumes. */
    void findStored(double[][] planes);

    /**
     * Planes with what each control volume stores of a variable that is 1; 0 where there is none or it stores nothing.
     */
    double[][] volumes();

    /** Whether every control volume could hold what is stored plus a multiple of the current defect. */
    default boolean admits(double[][] stored, double timesDefect) {
        return true;
    }

    /** The width of a cell of the mean size. */
    double cellWidth();

    /** The thickness of the thinnest layer of cells. */
    default double thinnestWidth() {
        return cellWidth();
    }

    /**
     * Whether the rate is that of a cell of the mean size, and the others step in proportion to their width, if they
     * can.
     */
    default void stepLocally(boolean local) {}

    /** Whether some equations have no time derivative, so that a given start need not meet them. */
    boolean hasConstraints();

    /** Takes out a constant that the equations leave open in the pressure, which would else drift off. */
    void holdLevel();
}
