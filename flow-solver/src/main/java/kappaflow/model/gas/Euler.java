package kappaflow.model.gas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import kappaflow.grid.Grid;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.Equation;
import kappaflow.physics.FreeStream;
import kappaflow.physics.GridTerms;
import kappaflow.physics.Model;
import kappaflow.physics.Motion;
import kappaflow.physics.Picture;
import kappaflow.physics.Source;
import kappaflow.physics.Storage;
import kappaflow.physics.Variable;
import kappaflow.physics.Velocity;

/**
 * The Euler equations of a perfect gas, whose free stream has density 1 and sound speed 1.
 *
 * <p>The state is z, the velocity and the sound speed c, with z = (gamma p)^((gamma - 1) / (2 gamma)). Along an
 * isentrope z is proportional to c, so the states of Osher's flux follow without logarithms, and density and pressure
 * are positive whenever z and c are. The equations are mass, momentum and energy.
 *
 * @param alpha the direction of the free stream in radians, from +x towards +y
 */
public record Euler(double mach, double alpha, double gamma, Motion motion) implements Model {
    public static final String NAME = "euler";

    /** A plane flow. */
    public Euler(double mach, double alpha, double gamma) {
        this(mach, alpha, gamma, Motion.PLANAR);
    }

    /** The entry of the sound speed and of the energy equation. */
    public int sound() {
        return U + motion.components();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double[] constants() {
        return motion.appendTo(mach, alpha, gamma);
    }

    @Override
    public List<Variable> variables() {
        List<Variable> variables = new ArrayList<>(List.of(new Variable("z", 1 / riemannFactor(), 1, 0, true)));
        for (int axis = 0; axis < motion.components(); axis++) {
            variables.add(new Variable(Velocity.name(axis), 1, 1 + mach, 0, false));
        }
        variables.add(new Variable("c", 1 / riemannFactor(), 0.5 * (riemannFactor() + mach * mach), 0, true));
        return variables;
    }

    @Override
    public List<Equation> equations() {
        List<Equation> equations = new ArrayList<>(Equation.ofFlow(motion.components(), motion.space()));
        equations.add(new Equation("energy", "energy"));
        return equations;
    }

    @Override
    public int velocityComponents() {
        return motion.components();
    }

    @Override
    public double[] startState() {
        double[] state = new double[sound() + 1];
        state[P] = 1;
        motion.velocity().set(state, direction().times(mach));
        state[sound()] = 1;
        return state;
    }

    /** The direction of the free stream. */
    Point direction() {
        return new Point(Math.cos(alpha), Math.sin(alpha));
    }

    /** The state of a gas with the given density, velocity and pressure. */
    public double[] state(double density, Point velocity, double pressure) {
        double[] state = new double[sound() + 1];
        state[P] = Math.pow(gamma * pressure, 1 / exponent());
        motion.velocity().set(state, velocity);
        state[sound()] = Math.sqrt(gamma * pressure / density);
        return state;
    }

    @Override
    public ConvectiveFlux convectiveFlux(boolean simd) {
        return new OsherFlux(this, simd);
    }

    @Override
    public List<Source> sources(boolean simd) {
        return motion.isAxisymmetric() ? List.of(new GasRingForces(this)) : List.of();
    }

    @Override
    public Storage storage(boolean simd) {
        return new GasStorage(this);
    }

    @Override
    public GridTerms on(Grid grid) {
        return motion.space() == Space.PLANAR ? new Lift(this, grid.owned()) : GridTerms.NONE;
    }

    /** The exact flux of one state through a unit area of a face. */
    public void inviscidFlux(double[] state, Face face, double[] flux) {
        int sound = sound();
        double gammaP = gammaP(state[P]);
        double soundSquared = state[sound] * state[sound];
        double w = 0;
        double twiceEnthalpy = riemannFactor() * soundSquared;
        for (int k = U; k < sound; k++) {
            w += state[k] * face.normal(k - U);
            twiceEnthalpy += state[k] * state[k];
        }
        double mass = gammaP / soundSquared * w;
        flux[P] = mass;
        for (int k = U; k < sound; k++) {
            flux[k] = mass * state[k] + gammaP / gamma * face.normal(k - U);
        }
        flux[sound] = 0.5 * mass * twiceEnthalpy;
    }

    @Override
    public boolean allowsShocks() {
        return true;
    }

    @Override
    public boolean isSupersonic() {
        return mach > 1;
    }

    /** A Mach number further from 1. */
    @Override
    public Euler eased(double fraction) {
        double factor = 0.7 + 0.3 * fraction;
        return new Euler(mach < 1 ? mach * factor : mach / factor, alpha, gamma, motion);
    }

    /** {@code entropy} is (p / rho^gamma) over its free-stream value, less 1. */
    @Override
    public Map<String, ToDoubleFunction<double[]>> fields() {
        int c = sound();
        Velocity velocity = motion.velocity();
        Map<String, ToDoubleFunction<double[]>> fields = new LinkedHashMap<>();
        velocity.addFields(fields);
        fields.put("p", state -> gammaP(state[P]) / gamma);
        fields.put("rho", state -> gammaP(state[P]) / (state[c] * state[c]));
        fields.put("mach", state -> Math.sqrt(velocity.squared(state)) / state[c]);
        fields.put("entropy", state -> Math.pow(state[c] / state[P], 2 * gamma) - 1);
        if (mach > 0) {
            fields.put("cp", state -> 2 * (gammaP(state[P]) - 1) / (gamma * mach * mach));
        }
        return fields;
    }

    @Override
    public double typicalSpeed() {
        return 1;
    }

    @Override
    public Optional<FreeStream> freeStream() {
        return Optional.of(new FreeStream(mach > 0 ? mach : 1, direction(), 1 / gamma));
    }

    @Override
    public List<Picture> pictures(boolean steady) {
        if (!steady) {
            return List.of(
                    Picture.of("Density", "rho"), Picture.of("Pressure", "p"), Picture.of("Mach number", "mach"));
        }
        return List.of(
                Picture.of("Mach number", "mach"),
                new Picture(
                        mach > 0 ? "Pressure coefficient and streamlines" : "Pressure and streamlines",
                        mach > 0 ? "cp" : "p",
                        Picture.Overlay.STREAMLINES,
                        false),
                new Picture("Entropy", "entropy", Picture.Overlay.NONE, false));
    }

    /** k in the Riemann invariants w +- k c. */
    double riemannFactor() {
        return 2 / (gamma - 1);
    }

    /** gamma p = z^exponent. */
    double exponent() {
        return 2 * gamma / (gamma - 1);
    }

    /** Air has the exponent 7, which needs no {@code pow}. */
    boolean isAir() {
        return gamma == 1.4;
    }

    double gammaP(double z) {
        return isAir() ? OsherKernels.seventh(z) : Math.pow(z, exponent());
    }
}
