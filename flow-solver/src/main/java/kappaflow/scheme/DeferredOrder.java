package kappaflow.scheme;

/**
 * Classical defect correction on one grid: while it lasts, the equations are N1(state) = N1(start) + defect(start),
 * with N1 the first-order scheme. The defect is the same at the start, and only its derivative is of first order.
 */
public final class DeferredOrder {
    private final Discretisation grid;
    private final double[][] ownForcing;
    private final double[][] ownDefect;
    private boolean wasForced;
    private boolean wasFirstOrder;

    public DeferredOrder(Discretisation grid) {
        this.grid = grid;
        ownForcing = grid.grid().planes(grid.state().length);
        ownDefect = grid.grid().planes(grid.state().length);
    }

    /** Needs a current defect, and leaves it so. */
    public void begin() {
        wasForced = grid.isForced();
        wasFirstOrder = grid.scheme().order() == 1;
        copy(grid.forcing(), ownForcing);
        copy(grid.defect(), ownDefect);
        grid.useFirstOrder(true);
        grid.force(false);
        grid.findDefect();
        for (int k = 0; k < ownDefect.length; k++) {
            for (int cell = 0; cell < ownDefect[k].length; cell++) {
                grid.forcing()[k][cell] = ownDefect[k][cell] - grid.defect()[k][cell];
            }
        }
        copy(ownDefect, grid.defect());
        grid.force(true);
    }

    public void end() {
        copy(ownForcing, grid.forcing());
        grid.force(wasForced);
        grid.useFirstOrder(wasFirstOrder);
    }

    private static void copy(double[][] from, double[][] to) {
        for (int k = 0; k < from.length; k++) {
            System.arraycopy(from[k], 0, to[k], 0, from[k].length);
        }
    }
}
