package kappaflow.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.scheme.Centring;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;

/**
 * Tries the formulas where only the solver would come to them: on the coarser grids, whose centres are lines of the
 * finest, and at the points where vertex centring keeps its unknowns.
 */
final class FormulaCheck {
    private FormulaCheck() {}

    /** Throws a {@link CaseException} that says where one is not finite. */
    static void require(Case spec, Problem problem, List<Domain> grids) {
        boolean atPoints = problem.scheme().centring() == Centring.VERTEX;
        List<BiConsumer<Double, Double>> inside = new ArrayList<>();
        problem.source().ifPresent(source -> inside.add((x, y) -> source.at(x, y, 0)));
        problem.guess().ifPresent(guess -> inside.add((x, y) -> guess.at(x, y, 0)));
        List<BiConsumer<Double, Double>> measured = new ArrayList<>();
        spec.quantities()
                .forEach(quantity -> quantity.exact().ifPresent(exact -> measured.add((x, y) -> exact.value(x, y, 0))));
        for (Domain grid : grids.subList(atPoints ? 0 : 1, grids.size())) {
            onBoundary(grid, atPoints);
            for (Block block : grid.mesh().blocks()) {
                inside.forEach(formula -> in(block, atPoints, formula));
                measured.forEach(formula -> in(block, false, formula));
            }
        }
    }

    private static void in(Block block, boolean atPoints, BiConsumer<Double, Double> formula) {
        int more = atPoints ? 1 : 0;
        for (int j = 0; j < block.nj() + more; j++) {
            for (int i = 0; i < block.ni() + more; i++) {
                formula.accept(
                        atPoints ? block.x(i, j) : block.centreX(i, j), atPoints ? block.y(i, j) : block.centreY(i, j));
            }
        }
    }

    /** A point between two faces belongs to the later one. */
    private static void onBoundary(Domain grid, boolean atPoints) {
        Mesh mesh = grid.mesh();
        for (FaceId id : mesh.sideFaces()) {
            if (mesh.partner(id).isPresent()) {
                continue;
            }
            Block block = mesh.block(id.block());
            Face face = mesh.face(id);
            int ends = atPoints && id.index() == block.faces(id.side()) - 1 ? 2 : 1;
            for (int end = 0; end < ends; end++) {
                int point = block.point(id.side(), id.index() + end);
                grid.patch(id).condition().at(atPoints ? face.movedTo(block.position(point)) : face);
            }
        }
    }
}
