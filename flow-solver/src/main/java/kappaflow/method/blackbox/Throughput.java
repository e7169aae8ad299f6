package kappaflow.method.blackbox;

import kappaflow.scheme.Discretisation;
import kappaflow.scheme.boundary.SideFace;

/** How much of a scalar passes through a steady domain. */
public final class Throughput {
    private final Discretisation grid;
    private final SideFace[] faces;

    public Throughput(Discretisation grid) {
        this.grid = grid;
        faces = grid.boundary().outer().toArray(new SideFace[0]);
    }

    /** The sizes of all boundary fluxes and of the sources in some cells, added up. Needs a current defect. */
    public double gross(int[] cells) {
        double sum = 0;
        for (SideFace face : faces) {
            sum += Math.abs(face.flux[0] + (face.constraint == null ? 0 : face.constraint.reaction(0)));
        }
        for (int k = 0; k < cells.length && grid.isForced(); k++) {
            sum += Math.abs(grid.forcing()[0][cells[k]]);
        }
        return sum;
    }
}
