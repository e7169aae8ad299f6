package kappaflow.solver.multigrid;

import kappaflow.solver.Relaxation;

/**
 * One way to cycle.
 *
 * @param pre smoothing steps before the coarse-grid correction
 * @param post smoothing steps after it
 * @param firstOrderCells coarse grids with no more cells than this take the first-order scheme
 * @param acceleration how many earlier iterates the nonlinear Krylov method combines; 0 for none
 * @param droppedLevels how many of the coarsest grids are left out
 * @param straddles whether the one step after the correction relaxes only the j-lines, as its i-lines went before
 */
public record Cycle(
        CycleShape shape,
        int pre,
        int post,
        Relaxation relaxation,
        int firstOrderCells,
        int acceleration,
        int droppedLevels,
        boolean straddles,
        Variant variant) {
    /**
     * Departures from the usual multigrid, for comparing methods.
     *
     * @param startsOnFinest whether the guess goes to the finest grid, with no full multigrid
     * @param smoothsCoarsest whether the coarsest grid gets the cycle's smoothing steps, and is not solved
     * @param correctsDefect whether cycles solve the first-order scheme, with the rest moved into the forcing
     * @param agglomerates whether the levels are to correct by agglomeration
     */
    public record Variant(
            boolean startsOnFinest, boolean smoothsCoarsest, boolean correctsDefect, boolean agglomerates) {
        public static final Variant USUAL = new Variant(false, false, false, false);
    }
    /** A method on all grids. */
    public Cycle(CycleShape shape, int pre, int post, Relaxation relaxation, int firstOrderCells, int acceleration) {
        this(shape, pre, post, relaxation, firstOrderCells, acceleration, 0, false, Variant.USUAL);
    }

    /** One smoothing step, with the coarse-grid correction between its two directions. */
    public Cycle straddling() {
        return new Cycle(shape, 0, 1, relaxation, firstOrderCells, acceleration, droppedLevels, true, variant);
    }

    public Cycle with(Variant other) {
        return new Cycle(shape, pre, post, relaxation, firstOrderCells, acceleration, droppedLevels, straddles, other);
    }

    /** An interpolated state is rough, so the first cycle on a grid always starts by smoothing. */
    Cycle afterInterpolation() {
        return pre == 0 && !straddles && !variant.startsOnFinest() ? withSteps(1, post) : this;
    }

    Cycle withSteps(int newPre, int newPost) {
        return new Cycle(
                shape, newPre, newPost, relaxation, firstOrderCells, acceleration, droppedLevels, false, variant);
    }

    Cycle withRelaxation(double damping, double pseudoTime) {
        return new Cycle(
                shape,
                pre,
                post,
                new Relaxation(damping, pseudoTime),
                firstOrderCells,
                acceleration,
                droppedLevels,
                straddles,
                variant);
    }

    Cycle withCoarseGrids(int newFirstOrderCells, int newDroppedLevels) {
        return new Cycle(
                shape, pre, post, relaxation, newFirstOrderCells, acceleration, newDroppedLevels, straddles, variant);
    }
}
