package kappaflow.physics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import kappaflow.mesh.Point;
import kappaflow.model.boussinesq.Buoyancy;

/**
 * A set of conservation laws. A state is an array with one entry for each variable, and a flux one for each equation.
 * In every flow model, entry {@link #P} pairs the pressure with the mass equation, and {@link #U} and {@link #V} the
 * velocity with the momentum equations.
 */
public interface Model {
    int P = 0;
    int U = 1;
    int V = 2;
    int W = 3;

    /** The {@link #smoothDifference} of a flow. */
    double SMOOTH = 1e-3;

    List<Variable> variables();

    /** One for each variable. */
    List<Equation> equations();

    /** The number of velocity components in the state, from {@link #U} on; 0 where a given flow carries the state. */
    int velocityComponents();

    /** A typical speed of the flow. */
    double typicalSpeed();

    /** The variable whose flux through a wall gives the Nusselt number, if there is one. */
    default OptionalInt heatVariable() {
        return OptionalInt.empty();
    }

    /** What coefficients refer to, where the model itself fixes that. */
    default Optional<FreeStream> freeStream() {
        return Optional.empty();
    }

    /** Whether a solution may have shocks, behind which any scheme is of first order. */
    default boolean allowsShocks() {
        return false;
    }

    /** What the report shows. */
    default List<Picture> pictures(boolean steady) {
        return fields().keySet().stream().map(name -> Picture.of(name, name)).toList();
    }

    /**
     * Adds what each equation gains per unit volume at a point, for the balances, beside the source of the {@code Problem}.
     * The state is that of a solution, with the whole pressure.
     */
    default void addSource(Point at, double[] state, double[] gain) {}

    default int size() {
        return variables().size();
    }

    /** The uniform state that a solve starts from. */
    double[] startState();

    /** The fields that are functions of the state at a point, by the names that users know them by. */
    Map<String, ToDoubleFunction<double[]>> fields();

    /** Whether only differences of pressure matter, unless a boundary sets its level. */
    boolean hasRelativePressure();

    /** Whether the equations are linear in the state, so that no step is too long. */
    default boolean isLinear() {
        return false;
    }

    /** Differences between cells below this part of a variable's scale count as smooth for a limiter. */
    default double smoothDifference() {
        return SMOOTH;
    }

    /** A force that the pressure can balance. */
    default Optional<Buoyancy> buoyancy() {
        return Optional.empty();
    }

    /** The part of the pressure at a point that the state leaves out. It is linear. */
    default double restPressure(double x, double y) {
        return 0;
    }

    default boolean hasRestPressure() {
        return restPressure(0, 0) != 0 || restPressure(1, 0) != 0 || restPressure(0, 1) != 0;
    }

    /** A relative of this model whose flow is easier to find: from very easy near a fraction of 0 to this one at 1. */
    Model eased(double fraction);

    /** How much more the first equation counts in the residual of a time step that stores at this rate. */
    default double massWeight(double rate) {
        return 1;
    }

    /** What stands under the time derivative. */
    default Storage storage() {
        return new PlainStorage(this);
    }

    /** The model with its coefficients as they are at a time; itself if they stay as they are. */
    default Model atTime(double time) {
        return this;
    }

    /** Whether a coefficient depends on the time. */
    default boolean varies() {
        return false;
    }

    /** The exact inviscid flux of one state through a face of unit length. */
    void inviscidFlux(double[] state, double nx, double ny, double[] flux);

    /** The numerical flux, for use by one thread. */
    FaceFlux faceFlux(boolean simd);
}
