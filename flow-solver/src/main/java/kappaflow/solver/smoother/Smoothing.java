package kappaflow.solver.smoother;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Workspace;
import kappaflow.scheme.lines.Strips;

/**
 * One smoothing step by lines or cells.
 *
 * @param directions the sweeps in turn: on one block, 0 relaxes the lines along i, 1 those along j and 2 those along k.
 *     With none, cells are relaxed one by one, which is Vanka's smoother of a staggered grid and the point smoother of
 *     a scalar
 * @param mostStrips the most strips that the lines may be split into; 1 keeps the exact order on one thread
 * @param splitting 2 for the first-order matrix; 1 adds the positive part of a scalar's second-order scheme
 * @param deflates whether a step starts by correcting the model's slow modes
 * @param narrowest the fewest lines of a strip; see {@link Strips}
 */
public record Smoothing(
        List<Integer> directions, Ordering ordering, int mostStrips, int splitting, boolean deflates, int narrowest) {
    /** For errors that travel far. Strips half as wide cost the supersonic bump 15 % more sweeps. */
    public static final int WIDE = 32;

    /** For steady viscous flow. Strips half as wide cost the cavity at Re 100 and the step up to 20 % more sweeps. */
    public static final int MEDIUM = 16;

    /**
     * For a time step, in which errors travel only a few cells. Single lines cost the vortex street 15 % more sweeps.
     */
    public static final int NARROW = 2;
    /** The most cells of a grid whose lines keep their factors from sweep to sweep. */
    public static final int MOST_CELLS_TO_KEEP = 100_000;

    /** The symmetric alternating line smoother. */
    public static Smoothing alternating(int dimension) {
        return new Smoothing(
                IntStream.range(0, dimension).boxed().toList(), Ordering.SYMMETRIC, Integer.MAX_VALUE, 2, false, WIDE);
    }

    public Smoothing inStripsOf(int lines) {
        return new Smoothing(directions, ordering, mostStrips, splitting, deflates, lines);
    }

    /** The sweeps that the cells are gone through in, in turn. */
    List<Integer> sweeps() {
        return isPointwise() ? List.of(0) : directions;
    }

    public boolean isPointwise() {
        return directions.isEmpty();
    }

    public Strips strips() {
        return new Strips(mostStrips, ordering.period(), narrowest);
    }

    /** The smoother of each of a hierarchy's grids. They share their threads' scratch space. */
    public Function<Discretisation, GridSmoother> on(List<Discretisation> grids, Workspace workspace) {
        RowSolvers solvers = new RowSolvers(grids, this, workspace);
        return grid -> new AlternatingLines(grid, this, solvers, workspace.team());
    }
}
