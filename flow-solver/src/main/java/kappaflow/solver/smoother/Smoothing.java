package kappaflow.solver.smoother;

import java.util.List;
import java.util.Optional;
import kappaflow.method.birken.Explicit;

/**
 * One smoothing step.
 *
 * @param directions the indices that the lines run along, in turn: 0 for i and 1 for j. With none, cells are
 *     relaxed one by one, which is Vanka's smoother of a staggered grid and the point smoother of a scalar
 * @param mostStrips the most strips that the lines may be split into; 1 keeps the exact order on one thread
 * @param splitting 2 for the first-order matrix; 1 adds the positive part of a scalar's second-order scheme
 * @param deflates whether a step starts by correcting a steady scalar along any closed streamlines
 * @param explicit a smoother that takes the place of the relaxation of lines or cells
 */
public record Smoothing(
        List<Integer> directions,
        Ordering ordering,
        int mostStrips,
        int splitting,
        boolean deflates,
        Optional<Explicit> explicit) {
    /** The most cells of a grid whose lines keep their factors from sweep to sweep. */
    public static final int MOST_CELLS_TO_KEEP = 100_000;

    /** The symmetric alternating line smoother. */
    public static final Smoothing DEFAULT = new Smoothing(List.of(0, 1), Ordering.SYMMETRIC, Integer.MAX_VALUE);

    public Smoothing(List<Integer> directions, Ordering ordering, int mostStrips) {
        this(directions, ordering, mostStrips, 2, false);
    }

    public Smoothing(List<Integer> directions, Ordering ordering, int mostStrips, int splitting, boolean deflates) {
        this(directions, ordering, mostStrips, splitting, deflates, Optional.empty());
    }

    /** The indices that the cells are gone through along, in turn. */
    List<Integer> sweeps() {
        return isPointwise() ? List.of(0) : directions;
    }

    public boolean isPointwise() {
        return directions.isEmpty();
    }

    /** The heap that all grids together take for a cell of the finest, beyond what the line smoother does. */
    public long bytesPerCell(int variables) {
        // The local steps' blocks and face rates, and at most two vectors more than a step has passes.
        long planes = explicit.map(smoother -> variables * (variables + smoother.passes() + 2) + 5)
                .orElse(ordering == Ordering.JACOBI ? directions.size() * variables : 0);
        return planes * Double.BYTES * 4 / 3;
    }

    /** How often a step passes over the grid. */
    public int passes() {
        return explicit.map(Explicit::passes).orElse(sweeps().size() * ordering.passes());
    }
}
