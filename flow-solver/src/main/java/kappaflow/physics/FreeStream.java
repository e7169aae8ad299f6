package kappaflow.physics;

import kappaflow.mesh.Point;

/**
 * What coefficients refer to. Its density is 1.
 *
 * @param direction of length 1
 */
public record FreeStream(double speed, Point direction, double pressure) {
    /** Where a flow has no free stream. */
    public static final FreeStream UNIT = new FreeStream(1, new Point(1, 0), 0);
}
