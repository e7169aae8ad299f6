package kappaflow.solver.multigrid;

import java.util.List;
import kappaflow.solver.Level;

/** The levels of a problem, and those of its easier relatives. */
public interface Hierarchy {
    /** Finest first. */
    List<? extends Level> levels();

    /** Whether the user gave a starting guess, which picks among several steady states. */
    boolean hasGuess();

    /**
     * New levels, from number {@code top} down, for a problem whose Reynolds, Rayleigh or Mach number is eased. Their
     * planes have the same layout.
     *
     * @param fraction from near 0 for an easy problem to 1 for this one
     */
    Hierarchy eased(int top, double fraction);

    /**
     * Whether the problem is linear and its interpolation leaves a smooth state. Then full multigrid needs no smoothing
     * before a grid's first cycle, and one cycle on each coarser grid.
     */
    default boolean startsWell() {
        return false;
    }

    /** Whether the solution has no shocks and the scheme is of second order, so that the next grid can be foreseen. */
    default boolean isSmooth() {
        return false;
    }

    /** Whether errors mostly travel one way, as in supersonic flow, so that the smoother alone can sweep them out. */
    default boolean marches() {
        return false;
    }
}
