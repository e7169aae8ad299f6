package kappaflow.scheme;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.mesh.Space;
import kappaflow.physics.Model;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.Touches;
import kappaflow.simd.Chunk;

/**
 * What the cells of a scalar's chunk do to each other's defects while they change one by one. Only the two faces along
 * the line see that; a boundary's flux stands still for a sweep, as it does for the line smoother. For one thread.
 */
public final class PointDefects {
    private final FaceEvaluator evaluator;
    private final double[] before = Chunk.bundle(1);
    private final double[] now = Chunk.bundle(1);
    private final boolean[] onBoundary = new boolean[PLANE];
    private final boolean[] fixed = new boolean[PLANE];

    public PointDefects(Model model, Space space) {
        evaluator = new FaceEvaluator(model, space, false);
    }

    /** Notes the state that the chunk's defect was assembled from. */
    public void start(LineBatch lines, int row, int chunk) {
        int lanes = lines.layout().lanes();
        evaluator.reconstructSome(lines, row, chunk, 0, lines.layout().count(chunk) + lanes);
        evaluator.flux(before);
        Arrays.fill(onBoundary, false);
        Arrays.fill(fixed, false);
        for (Touches.Touch touch : lines.touches().outer(row, chunk)) {
            onBoundary[touch.at() + (touch.high() ? lanes : 0)] |= touch.way() == 0;
            fixed[touch.at()] |= touch.face().constraint != null;
        }
    }

    /** Brings the defect of one cell in every lane, from element {@code first} on, up to date. */
    public void update(LineBatch lines, int row, int chunk, int first, double[] defect) {
        int lanes = lines.layout().lanes();
        evaluator.reconstructSome(lines, row, chunk, first, 2 * lanes);
        evaluator.flux(now);
        for (int lane = 0, at = first; lane < lanes; lane++, at++) {
            double entering = onBoundary[at] ? 0 : now[lane] - before[at];
            double leaving = onBoundary[at + lanes] ? 0 : now[lanes + lane] - before[at + lanes];
            defect[at] += fixed[at] ? 0 : entering - leaving;
        }
    }
}
