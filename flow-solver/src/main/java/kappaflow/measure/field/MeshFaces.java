package kappaflow.measure.field;

import java.util.ArrayList;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.scheme.solution.Solution;
import kappaflow.scheme.solution.Solution.BoundaryValues;

/**
 * A side's boundary values, one for each face of the mesh. With vertex centring the scheme's faces surround the points;
 * each is then shared between the mesh's faces beside it, so that the sum over a patch stays the scheme's own.
 */
final class MeshFaces {
    private MeshFaces() {}

    static List<BoundaryValues> of(Solution solution, Side side) {
        List<BoundaryValues> own = solution.boundary(side);
        Block block = solution.block();
        if (block.dimension() == 3) {
            return own;
        }
        Face first = own.get(0).face();
        Point start = block.position(block.point(side, 0));
        if (first.length() == 0 || first.x() != start.x() || first.y() != start.y()) {
            return own;
        }
        List<BoundaryValues> faces = new ArrayList<>();
        for (int k = 0; k < block.faces(side); k++) {
            int next = (k + 1) % own.size();
            faces.add(blend(
                    block.face(side, k),
                    own.get(k),
                    shareAhead(block, side, own, k),
                    own.get(next),
                    1 - shareAhead(block, side, own, next)));
        }
        return faces;
    }

    /** The part of a point's flux that goes to the face after it. A point between two patches is in the later one. */
    private static double shareAhead(Block block, Side side, List<BoundaryValues> points, int point) {
        int faces = block.faces(side);
        boolean wraps = points.size() == faces;
        int before = point == 0 && wraps ? faces - 1 : point - 1;
        if (point == faces) {
            return 0;
        } else if (before < 0 || !samePatch(points.get(before), points.get(point))) {
            return 1;
        }
        double ahead = block.face(side, point).length();
        return ahead / (ahead + block.face(side, before).length());
    }

    static boolean samePatch(BoundaryValues one, BoundaryValues other) {
        return one.patch().name().equals(other.patch().name())
                && one.patch().condition().equals(other.patch().condition());
    }

    /** The face keeps its middle and its normal, and takes the length that its fluxes belong to. */
    private static BoundaryValues blend(Face face, BoundaryValues from, double ofFrom, BoundaryValues to, double ofTo) {
        double length = ofFrom * from.face().length() + ofTo * to.face().length();
        double weight = ofTo > 0 ? 0.5 : 0;
        return new BoundaryValues(
                new Face(face.x(), face.y(), face.nx(), face.ny(), length),
                from.patch(),
                sum(1 - weight, from.state(), weight, to.state()),
                sum(ofFrom, from.flux(), ofTo, to.flux()),
                sum(ofFrom, from.diffusiveFlux(), ofTo, to.diffusiveFlux()));
    }

    private static double[] sum(double a, double[] first, double b, double[] second) {
        double[] sum = new double[first.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = a * first[k] + b * second[k];
        }
        return sum;
    }
}
