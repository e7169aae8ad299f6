package kappaflow.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.grid.Centring;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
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
        List<Consumer<Point>> inside = new ArrayList<>();
        problem.source().ifPresent(source -> inside.add(at -> source.at(at.x(), at.y(), at.z())));
        problem.guess().ifPresent(guess -> inside.add(at -> guess.at(at.x(), at.y(), at.z())));
        List<Consumer<Point>> measured = new ArrayList<>();
        spec.quantities().forEach(quantity -> quantity.exact().ifPresent(exact -> measured.add(exact::value)));
        for (Domain grid : grids.subList(atPoints ? 0 : 1, grids.size())) {
            onBoundary(grid, atPoints);
            for (Block block : grid.mesh().blocks()) {
                inside.forEach(formula -> in(block, atPoints, formula));
                measured.forEach(formula -> in(block, false, formula));
            }
        }
    }

    private static void in(Block block, boolean atPoints, Consumer<Point> formula) {
        for (int k = 0; k < (atPoints ? block.points() : block.cells()); k++) {
            formula.accept(atPoints ? block.position(k) : block.centre(k));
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

                grid.patch(id)
                        .condition()
                        .at(atPoints ? face.movedTo(block.position(block.point(id.side(), id.index() + end))) : face);
            }
        }
    }
}
