package kappaflow.model.boussinesq;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * Incompressible flow that carries heat and feels the force (buoyancyX, buoyancyY) (T - reference), in (p, u, v,
 * theta).
 *
 * <p>The unknown theta is T less the middle of the case's temperatures, and p leaves out the {@link #restPressure} of
 * fluid at that middle. The solver therefore never sees where the user's scale of temperature starts.
 *
 * @param buoyancyX minus the expansion coefficient times gravity
 */
public record Boussinesq(
        Incompressible flow, double diffusivity, double buoyancyX, double buoyancyY, Temperatures temperatures)
        implements Model {
    /** The entry of theta and of the heat equation. */
    public static final int T = 3;

    /**
     * The case's scale of temperature.
     *
     * @param reference the temperature without buoyancy
     * @param middle a typical temperature of the case
     * @param spread a typical difference of temperature in it, above 0
     */
    public record Temperatures(double reference, double middle, double spread) {}

    @Override
    public List<Variable> variables() {
        List<Variable> variables = new ArrayList<>(flow.variables());
        double spread = temperatures.spread();
        double flux = spread * (flow.speed() + Incompressible.STEEPEST_GRADIENT * diffusivity / flow.length());
        variables.add(new Variable("T", spread, flux, diffusivity, false));
        return variables;
    }

    @Override
    public double massWeight(double rate) {
        return flow.massWeight(rate);
    }

    @Override
    public double[] startState() {
        return new double[4];
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> fields() {
        Map<String, ToDoubleFunction<double[]>> fields = flow.fields();
        fields.put("T", state -> state[T] + temperatures.middle());
        return fields;
    }

    @Override
    public boolean hasRelativePressure() {
        return true;
    }

    @Override
    public Optional<Buoyancy> buoyancy() {
        return Optional.of(new Buoyancy(T, buoyancyX, buoyancyY));
    }

    @Override
    public double restPressure(double x, double y) {
        return flow.restPressure(x, y)
                + (temperatures.middle() - temperatures.reference()) * (buoyancyX * x + buoyancyY * y);
    }

    @Override
    public void inviscidFlux(double[] state, double nx, double ny, double[] flux) {
        flow.inviscidFlux(state, nx, ny, flux);
        flux[T] = flux[P] * state[T];
    }

    @Override
    public FaceFlux faceFlux(boolean simd) {
        return new HeatFlux(this, simd);
    }

    /** That fraction of the Reynolds and Rayleigh numbers. */
    @Override
    public Boussinesq eased(double fraction) {
        return new Boussinesq(flow.eased(fraction), diffusivity, buoyancyX, buoyancyY, temperatures);
    }

    @Override
    public List<Equation> equations() {
        List<Equation> all = new ArrayList<>(flow.equations());
        all.add(new Equation("heat", "heat"));
        return all;
    }

    @Override
    public int velocityComponents() {
        return 2;
    }

    @Override
    public double typicalSpeed() {
        return flow.speed();
    }

    @Override
    public OptionalInt heatVariable() {
        return OptionalInt.of(T);
    }

    @Override
    public void addSource(Point at, double[] state, double[] gain) {
        flow.addSource(at, state, gain);
        double excess = state[T] + temperatures.middle() - temperatures.reference();
        gain[U] += buoyancyX * excess;
        gain[V] += buoyancyY * excess;
    }

    @Override
    public List<Picture> pictures(boolean steady) {
        List<Picture> all = new ArrayList<>(flow.pictures(steady));
        all.add(1, Picture.of("Temperature", "T"));
        return all;
    }
}
