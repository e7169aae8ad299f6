package kappaflow.model.scalar;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import kappaflow.mesh.Point;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.physics.Equation;
import kappaflow.physics.FaceFlux;
import kappaflow.physics.Model;
import kappaflow.physics.Picture;
import kappaflow.physics.Variable;

/**
 * The transport of one scalar, phi.
 *
 * @param mean that which phi is given, where the equation leaves a constant in it open
 */
public record Scalar(Transport transport, Scales scales, OptionalDouble mean) implements Model {
    public static final int PHI = 0;
    public static final String NAME = "phi";

    /** A limiter is exact down to differences of this part of phi's scale, so that no overshoot can be seen. */
    private static final double UNSEEN = 1e-9;

    /**
     * Typical sizes in a case.
     *
     * @param middle where phi starts from
     * @param spread how far phi varies
     * @param diffusivity the largest
     * @param rate of the reaction
     */
    public record Scales(double middle, double spread, double length, double speed, double diffusivity, double rate) {
        /** The flux per unit of phi. */
        public double exchange() {
            double sum = speed + Incompressible.STEEPEST_GRADIENT * diffusivity / length + rate * length;
            return sum > 0 ? sum : 1;
        }
    }

    @Override
    public List<Variable> variables() {
        return List.of(
                new Variable(NAME, scales.spread(), scales.spread() * scales.exchange(), scales.diffusivity(), false));
    }

    @Override
    public double[] startState() {
        return new double[] {scales.middle()};
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> fields() {
        return Map.of(NAME, state -> state[PHI]);
    }

    @Override
    public boolean hasRelativePressure() {
        return false;
    }

    @Override
    public boolean isLinear() {
        return transport.isLinear();
    }

    @Override
    public double smoothDifference() {
        return UNSEEN;
    }

    @Override
    public Scalar atTime(double time) {
        return transport
                .evolution()
                .map(later -> later.apply(time))
                .map(then -> new Transport(then.carrier(), then.diffusivity(), then.reaction(), transport.evolution()))
                .map(then -> new Scalar(then, scales, mean))
                .orElse(this);
    }

    @Override
    public boolean varies() {
        return transport.evolution().isPresent();
    }

    /** Nothing eases a scalar that the remedies have not tried. */
    @Override
    public Model eased(double fraction) {
        return this;
    }

    /** A velocity depends on the place, so the scheme asks the {@link #transport()} for the flux on a boundary. */
    @Override
    public void inviscidFlux(double[] state, double nx, double ny, double[] flux) {
        throw new UnsupportedOperationException("the flux of a scalar is no function of its state alone");
    }

    @Override
    public FaceFlux faceFlux(boolean simd) {
        return transport.carrier() instanceof Advection.Flux law
                ? new NonlinearFlux(law, scales)
                : new AdvectiveFlux(scales, simd);
    }

    @Override
    public List<Equation> equations() {
        return List.of(new Equation("transport", NAME));
    }

    @Override
    public int velocityComponents() {
        return 0;
    }

    @Override
    public double typicalSpeed() {
        return scales.speed();
    }

    @Override
    public OptionalInt heatVariable() {
        return OptionalInt.of(PHI);
    }

    @Override
    public boolean allowsShocks() {
        return !isLinear();
    }

    @Override
    public void addSource(Point at, double[] state, double[] gain) {
        gain[PHI] -= transport.reaction().at(at.x(), at.y()) * state[PHI];
    }

    @Override
    public List<Picture> pictures(boolean steady) {
        return List.of(Picture.of("Scalar", NAME), new Picture("Speed", "speed", Picture.Overlay.NONE, true));
    }
}
