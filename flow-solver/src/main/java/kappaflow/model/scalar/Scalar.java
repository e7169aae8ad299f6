package kappaflow.model.scalar;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import kappaflow.grid.Grid;
import kappaflow.mesh.Point;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.Diffusion;
import kappaflow.physics.Equation;
import kappaflow.physics.FaceGeometry;
import kappaflow.physics.GridTerms;
import kappaflow.physics.Model;
import kappaflow.physics.Picture;
import kappaflow.physics.Source;
import kappaflow.physics.Variable;
import kappaflow.physics.ViscousFlux;

/**
 * The transport of one scalar, phi:
 *
 * <pre>  d phi / dt + div(carried flux - K grad(phi)) + reaction phi = source.</pre>
 *
 * @param alpha the weight of a neighbour in the {@link Averaging} of a central scheme; 0 for none
 * @param givenMean that which phi is given, where the equation leaves a constant in it open
 */
public record Scalar(Transport transport, Scales scales, double alpha, OptionalDouble givenMean) implements Model {
    /** As a case spells the model. */
    public static final String MODEL = "scalar";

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
            double sum = speed + Variable.STEEPEST_GRADIENT * diffusivity / length + rate * length;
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
    public String name() {
        return MODEL;
    }

    @Override
    public double[] constants() {
        return new double[] {
            scales.middle(), scales.spread(), scales.length(), scales.speed(), scales.diffusivity(), scales.rate()
        };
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
                .map(then -> new Scalar(then, scales, alpha, givenMean))
                .orElse(this);
    }

    @Override
    public boolean varies() {
        return transport.evolution().isPresent();
    }

    /** Whether the diffusivity is the typical one everywhere and in all directions. */
    public boolean diffusesUniformly() {
        return (transport.diffusivity().isConstant() && transport.diffusivity().isIsotropic())
                || scales.diffusivity() == 0;
    }

    @Override
    public List<ViscousFlux> viscousFluxes(boolean simd) {
        return Diffusion.of(
                variables(), diffusesUniformly() ? FaceGeometry.INVERSE_SPACING : ScalarCoefficients.CONDUCTION, simd);
    }

    @Override
    public List<Source> sources(boolean simd) {
        return transport.reaction().isZero() ? List.of() : List.of(new Reaction(simd));
    }

    @Override
    public GridTerms on(Grid grid) {
        return new ScalarCoefficients(this, grid);
    }

    @Override
    public double carrierSpeed(int axis, Point at, double phi) {
        return transport.carrier().speed(axis, at, phi);
    }

    @Override
    public ConvectiveFlux convectiveFlux(boolean simd) {
        return transport.carrier() instanceof Advection.Flux law
                ? new NonlinearFlux(law, scales.speed())
                : new AdvectiveFlux(scales.speed(), simd);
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
        gain[PHI] -= transport.reaction().at(at) * state[PHI];
    }

    @Override
    public List<Picture> pictures(boolean steady) {
        return List.of(Picture.of("Scalar", NAME), new Picture("Speed", "speed", Picture.Overlay.NONE, true));
    }
}
