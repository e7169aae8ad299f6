package kappaflow.physics;

import java.util.List;
import kappaflow.mesh.Space;

/**
 * The names of one equation.
 *
 * @param name in messages, such as "x-momentum"
 * @param balance in {@code summary.json}, such as "momentum_x"; empty where a sum over the domain has no meaning
 */
public record Equation(String name, String balance) {
    public static final Equation MASS = new Equation("mass", "mass");

    /** Mass, and the momentum of each velocity component. Round an axis, the third is the angular momentum. */
    public static List<Equation> ofFlow(int components, Space space) {
        boolean round = space == Space.AXISYMMETRIC;
        return List.of(
                        MASS,
                        new Equation("x-momentum", "momentum_x"),
                        round ? new Equation("radial momentum", "") : new Equation("y-momentum", "momentum_y"),
                        round
                                ? new Equation("angular momentum", "angular_momentum")
                                : new Equation("z-momentum", "momentum_z"))
                .subList(0, 1 + components);
    }
}
