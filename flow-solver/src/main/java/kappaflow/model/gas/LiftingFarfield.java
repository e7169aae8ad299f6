package kappaflow.model.gas;

import kappaflow.physics.FaceCondition;

/** A far-field face that allows for the circulation round a lifting body. */
public interface LiftingFarfield extends FaceCondition {
    /** Takes the force on the bodies inside, and the place of the face as seen from them. */
    void feel(double forceX, double forceY, double offsetX, double offsetY);
}
