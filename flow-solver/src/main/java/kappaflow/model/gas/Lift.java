package kappaflow.model.gas;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kappaflow.grid.OwnedCells;
import kappaflow.mesh.Point;
import kappaflow.physics.BoundaryFace;
import kappaflow.physics.GridTerms;
import kappaflow.physics.Model;

/**
 * In plane flow, tells a far field that goes all round some bodies about the force on them, which acts at their quarter
 * chord.
 */
final class Lift implements GridTerms {
    private final Euler gas;
    private final OwnedCells sums;
    private final double[] flux;
    /** These two are made once, as a cycle must make no garbage. */
    @SuppressWarnings("UnnecessaryLambda")
    private final ToDoubleFunction<BoundaryFace> forceX = face -> force(face, Model.U);

    @SuppressWarnings("UnnecessaryLambda")
    private final ToDoubleFunction<BoundaryFace> forceY = face -> force(face, Model.V);

    private BoundaryFace[] body = {};
    private BoundaryFace[] farfield = {};
    private Point centre = Point.ZERO;

    Lift(Euler gas, OwnedCells sums) {
        this.gas = gas;
        this.sums = sums;
        flux = new double[gas.size()];
    }

    @Override
    public void boundaryReady(List<BoundaryFace> faces) {
        farfield = faces.stream()
                .filter(face -> face.condition instanceof LiftingFarfield)
                .toArray(BoundaryFace[]::new);
        body = faces.stream()
                .filter(face -> !(face.condition instanceof LiftingFarfield))
                .toArray(BoundaryFace[]::new);
        if (body.length > 0) {
            Point stream = gas.direction().times(gas.mach());
            List<Point> points =
                    Arrays.stream(body).map(face -> face.face.centre()).toList();
            Comparator<Point> downstream = Comparator.comparingDouble(stream::dot);
            centre = Collections.min(points, downstream).towards(Collections.max(points, downstream), 0.25);
        }
    }

    @Override
    public List<BoundaryFace> feedbackFaces() {
        return isSurrounded() ? List.of(body) : List.of();
    }

    /** Whether the far field is a closed curve, so that its normals add up to nothing, with the bodies inside it. */
    private boolean isSurrounded() {
        double gap = Math.hypot(
                sums.sum(farfield, outer -> outer.face.vector().x()),
                sums.sum(farfield, outer -> outer.face.vector().y()));
        double angle = sums.sum(farfield, outer -> {
            Point offset = outer.face.centre().minus(centre);
            return 2 * Math.atan(0.5 * outer.face.vector().dot(offset) / offset.dot(offset));
        });
        return gap < 1e-9 * sums.sum(farfield, outer -> outer.face.area()) && angle > 1.9 * Math.PI;
    }

    private double force(BoundaryFace face, int momentum) {
        gas.inviscidFlux(face.state, face.face, flux);
        return flux[momentum] * face.face.area();
    }

    @Override
    public void feedBack() {
        double alongX = sums.sum(body, forceX);
        double alongY = sums.sum(body, forceY);
        for (BoundaryFace face : farfield) {
            ((LiftingFarfield) face.condition)
                    .feel(alongX, alongY, face.face.x() - centre.x(), face.face.y() - centre.y());
        }
    }
}
