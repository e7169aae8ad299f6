package kappaflow.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Side;

/** How much of a scalar passes through a steady domain. */
public final class Throughput {
    private final Discretisation grid;
    private final BoundaryFace[] faces;

    public Throughput(Discretisation grid) {
        this.grid = grid;
        List<BoundaryFace> all = new ArrayList<>();
        for (int block = 0; block < grid.geometry().blocks().size(); block++) {
            for (Side side : Side.PLANAR) {
                all.addAll(Arrays.asList(grid.boundary().side(block, side)));
            }
        }
        faces = all.stream().filter(face -> !face.joined).toArray(BoundaryFace[]::new);
    }

    /** The sizes of all boundary fluxes and of the sources in some cells, added up. Needs a current defect. */
    public double gross(int[] cells) {
        double sum = 0;
        for (BoundaryFace face : faces) {
            sum += Math.abs(face.flux[0] + (face.constraint == null ? 0 : face.constraint.reaction(0)));
        }
        for (int k = 0; k < cells.length && grid.isForced(); k++) {
            sum += Math.abs(grid.forcing()[0][cells[k]]);
        }
        return sum;
    }
}
