package kappaflow.scheme;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import kappaflow.mesh.Face;
import kappaflow.model.gas.LiftingFarfield;
import kappaflow.physics.Model;

/** Tells a far field that goes all round some bodies about the force on them, which acts at their quarter chord. */
public final class Lift {
    private final Model model;
    private final BoundaryFace[] body;
    private final BoundaryFace[] farfield;
    private final double[] flux;
    private final double centreX;
    private final double centreY;

    private Lift(Model model, BoundaryFace[] body, BoundaryFace[] farfield) {
        this.model = model;
        this.body = body;
        this.farfield = farfield;
        flux = new double[model.size()];
        double[] stream = model.startState();
        Comparator<Face> downstream =
                Comparator.comparingDouble(face -> face.x() * stream[Model.U] + face.y() * stream[Model.V]);
        Face nose = Arrays.stream(body).map(face -> face.face).min(downstream).orElseThrow();
        Face tail = Arrays.stream(body).map(face -> face.face).max(downstream).orElseThrow();
        centreX = 0.75 * nose.x() + 0.25 * tail.x();
        centreY = 0.75 * nose.y() + 0.25 * tail.y();
    }

    public static Optional<Lift> of(Model model, BoundaryFace[] faces) {
        BoundaryFace[] farfield = Arrays.stream(faces)
                .filter(face -> face.condition instanceof LiftingFarfield)
                .toArray(BoundaryFace[]::new);
        BoundaryFace[] body = Arrays.stream(faces)
                .filter(face -> !(face.condition instanceof LiftingFarfield))
                .toArray(BoundaryFace[]::new);
        return body.length == 0 || farfield.length == 0
                ? Optional.empty()
                : Optional.of(new Lift(model, body, farfield)).filter(Lift::isSurrounded);
    }

    /** Whether the far field is a closed curve, so that its normals add up to nothing, with the bodies inside it. */
    private boolean isSurrounded() {
        double sumX = 0;
        double sumY = 0;
        double length = 0;
        double angle = 0;
        for (BoundaryFace outer : farfield) {
            Face face = outer.face;
            double dx = face.x() - centreX;
            double dy = face.y() - centreY;
            sumX += face.nx() * face.length();
            sumY += face.ny() * face.length();
            length += face.length();
            angle += 2 * Math.atan(0.5 * face.length() * (dx * face.nx() + dy * face.ny()) / (dx * dx + dy * dy));
        }
        return Math.hypot(sumX, sumY) < 1e-9 * length && angle > 1.9 * Math.PI;
    }

    public BoundaryFace[] body() {
        return body;
    }

    /** Needs the current states on the bodies. */
    public void update() {
        double forceX = 0;
        double forceY = 0;
        for (BoundaryFace face : body) {
            model.inviscidFlux(face.state, face.face.nx(), face.face.ny(), flux);
            forceX += flux[Model.U] * face.face.length();
            forceY += flux[Model.V] * face.face.length();
        }
        for (BoundaryFace face : farfield) {
            ((LiftingFarfield) face.condition).feel(forceX, forceY, face.face.x() - centreX, face.face.y() - centreY);
        }
    }
}
