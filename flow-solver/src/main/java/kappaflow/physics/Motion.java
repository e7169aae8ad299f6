package kappaflow.physics;

import java.util.Arrays;
import kappaflow.mesh.Space;

/**
 * How a flow can move: in which space, and with how many velocity components. Plane flow has two and 3D flow three. An
 * axisymmetric flow has the swirl as a third, or not.
 */
public record Motion(Space space, int components) {
    public static final Motion PLANAR = new Motion(Space.PLANAR, 2);

    /** For a result file, to follow a model's own constants. Plane flow adds none. */
    public double[] appendTo(double... constants) {
        double[] all = Arrays.copyOf(constants, constants.length + (space == Space.PLANAR ? 0 : 2));
        if (space != Space.PLANAR) {
            all[constants.length] = space.dimension();
            all[constants.length + 1] = components;
        }
        return all;
    }

    /** The inverse, for a model with {@code own} constants of its own. */
    public static Motion after(int own, double[] constants) {
        return constants.length == own
                ? PLANAR
                : new Motion(constants[own] == 3 ? Space.SPATIAL : Space.AXISYMMETRIC, (int) constants[own + 1]);
    }

    public boolean isAxisymmetric() {
        return space == Space.AXISYMMETRIC;
    }

    /** Whether the third component is a swirl. */
    public boolean swirls() {
        return isAxisymmetric() && components == 3;
    }

    public Velocity velocity() {
        return new Velocity(components);
    }

    /** For messages. */
    public String describe() {
        return switch (space) {
            case PLANAR -> "plane flow";
            case AXISYMMETRIC -> swirls() ? "axisymmetric flow" : "axisymmetric flow without swirl";
            case SPATIAL -> "3D";
        };
    }
}
