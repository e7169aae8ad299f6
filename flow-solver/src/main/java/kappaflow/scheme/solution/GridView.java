package kappaflow.scheme.solution;

import kappaflow.scheme.Discretisation;
import org.jspecify.annotations.Nullable;

/** What the solutions on all blocks of a grid share, for one state. */
final class GridView {
    final Discretisation grid;

    /** What is taken from the first variable. */
    final double pressureLevel;

    private double @Nullable [] massFlux;

    GridView(Discretisation grid, double pressureLevel) {
        this.grid = grid;
        this.pressureLevel = pressureLevel;
    }

    /** Through the low-i face of every cell. One pass serves all blocks. */
    synchronized double[] massFlux() {
        if (massFlux == null) {
            massFlux = grid.findMassFlux();
        }
        return massFlux;
    }
}
