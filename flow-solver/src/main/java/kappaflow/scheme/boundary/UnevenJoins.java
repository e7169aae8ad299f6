package kappaflow.scheme.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Turn;
import kappaflow.physics.Model;
import kappaflow.simd.Chunk;

/**
 * Periodic joins whose two sides need not find the same flux: their faces differ by the rounding of a mesh file, or
 * they are turned, and a limiter acts on other components. Both sides take the mean of the two fluxes, so nothing
 * leaks. The smoother uses each side's {@link SideFace#surplus} as of the last defect.
 */
public final class UnevenJoins {

    /** Faces whose vectors differ by less than this part are the same but for round-off. */
    private static final double EVEN = 1e-13;

    /** {@code turn} takes the vectors of the other face to this one. */
    private record Half(SideFace own, SideFace other, Turn turn) {}

    private final Half[] halves;

    /** The components of the momentum along the mesh's axes. */
    private final int turned;

    UnevenJoins(Mesh mesh, Model model, Function<FaceId, SideFace> faces) {
        List<Half> found = new ArrayList<>();
        for (FaceId id : mesh.sideFaces()) {
            SideFace own = faces.apply(id);
            SideFace other = own.joined ? faces.apply(mesh.partner(id).orElseThrow()) : null;
            if (other != null && (mesh.turn(id).isPresent() || differ(own.face, other.face))) {
                own.surplus = new double[model.size()];
                own.turn = mesh.turn(id).orElse(null);
                found.add(new Half(own, other, mesh.turn(id).orElse(Turn.NONE)));
            }
        }
        halves = found.toArray(new Half[0]);
        turned = Math.min(model.velocityComponents(), mesh.dimension());
    }

    private static boolean differ(Face one, Face other) {
        return one.vector().plus(other.vector()).length() > EVEN * Math.max(one.area(), other.area());
    }

    public boolean exist() {
        return halves.length > 0;
    }

    /**
     * Makes a derivative by the ghost behind a turned join one by the cell that it stands for, so that a line can close
     * there.
     */
    public void turnColumns(SideFace face, double[] matrices, int at) {
        Turn turn = face.turn;
        int size = face.flux.length;
        for (int row = 0; turn != null && turned > 0 && row < size; row++) {
            int first = (row * size + Model.U) * Chunk.PLANE + at;
            double x = matrices[first];
            double y = matrices[first + Chunk.PLANE];
            double z = turned == 3 ? matrices[first + 2 * Chunk.PLANE] : 0;
            for (int axis = 0; axis < turned; axis++) {
                Point image = axis == 0 ? turn.ofX() : axis == 1 ? turn.ofY() : turn.ofZ();
                matrices[first + axis * Chunk.PLANE] = x * image.x() + y * image.y() + z * image.z();
            }
        }
    }

    /** Call it before the defect is assembled. */
    public void clear() {
        for (Half half : halves) {
            Arrays.fill(half.own.surplus, 0);
        }
    }

    /** Corrects the fluxes of the joins, and the defect that was assembled with them. */
    public void even(double[][] defect) {
        for (Half half : halves) {
            double[] theirs = half.other.flux;
            for (int k = 0; k < theirs.length; k++) {
                boolean isMomentum = k >= Model.U && k < Model.U + turned;
                double seen = isMomentum
                        ? half.turn.component(
                                k - Model.U, theirs[Model.U], theirs[Model.V], turned == 3 ? theirs[Model.W] : 0)
                        : theirs[k];
                half.own.surplus[k] = 0.5 * (half.own.flux[k] + seen);
            }
        }
        for (Half half : halves) {
            for (int k = 0; k < defect.length; k++) {
                half.own.flux[k] -= half.own.surplus[k];
                defect[k][half.own.rule.cell()] += half.own.surplus[k];
            }
        }
    }
}
