package kappaflow.model.gas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.physics.Equation;
import kappaflow.physics.FaceFlux;
import kappaflow.physics.FreeStream;
import kappaflow.physics.Model;
import kappaflow.physics.Picture;
import kappaflow.physics.Storage;
import kappaflow.physics.Variable;

/**
 * The Euler equations of a perfect gas, whose free stream has density 1 and sound speed 1.
 *
 * <p>The state is (z, u, v, c), with c the sound speed and z = (gamma p)^((gamma - 1) / (2 gamma)). Along an isentrope
 * z is proportional to c, so the states of Osher's flux follow without logarithms, and density and pressure are
 * positive whenever z and c are. The equations are mass, momentum and energy.
 *
 * @param alpha the direction of the free stream in radians
 */
public record Euler(double mach, double alpha, double gamma) implements Model {
    /** The entry of the sound speed and of the energy equation. */
    public static final int C = 3;

    @Override
    public List<Variable> variables() {
        return List.of(
                new Variable("z", 1 / riemannFactor(), 1, 0, true),
                new Variable("u", 1, 1 + mach, 0, false),
                new Variable("v", 1, 1 + mach, 0, false),
                new Variable("c", 1 / riemannFactor(), 0.5 * (riemannFactor() + mach * mach), 0, true));
    }

    @Override
    public double[] startState() {
        return new double[] {1, mach * Math.cos(alpha), mach * Math.sin(alpha), 1};
    }

    /** The state of a gas with the given density, velocity and pressure. */
    public double[] state(double density, double u, double v, double pressure) {
        return new double[] {Math.pow(gamma * pressure, 1 / exponent()), u, v, Math.sqrt(gamma * pressure / density)};
    }

    /** {@code entropy} is (p / rho^gamma) over its free-stream value, less 1. */
    @Override
    public Map<String, ToDoubleFunction<double[]>> fields() {
        Map<String, ToDoubleFunction<double[]>> fields = new LinkedHashMap<>();
        fields.put("u", state -> state[U]);
        fields.put("v", state -> state[V]);
        fields.put("p", state -> gammaP(state[P]) / gamma);
        fields.put("rho", state -> gammaP(state[P]) / (state[C] * state[C]));
        fields.put("mach", state -> Math.sqrt(state[U] * state[U] + state[V] * state[V]) / state[C]);
        fields.put("entropy", state -> Math.pow(state[C] / state[P], 2 * gamma) - 1);
        if (mach > 0) {
            fields.put("cp", state -> 2 * (gammaP(state[P]) - 1) / (gamma * mach * mach));
        }
        return fields;
    }

    @Override
    public boolean hasRelativePressure() {
        return false;
    }

    @Override
    public void inviscidFlux(double[] state, double nx, double ny, double[] flux) {
        double gammaP = gammaP(state[P]);
        double soundSquared = state[C] * state[C];
        double mass = gammaP / soundSquared * (state[U] * nx + state[V] * ny);
        flux[P] = mass;
        flux[U] = mass * state[U] + gammaP / gamma * nx;
        flux[V] = mass * state[V] + gammaP / gamma * ny;
        flux[C] = 0.5 * mass * (riemannFactor() * soundSquared + state[U] * state[U] + state[V] * state[V]);
    }

    @Override
    public FaceFlux faceFlux(boolean simd) {
        return new OsherFlux(this, simd);
    }

    @Override
    public Storage storage() {
        return new GasStorage(this);
    }

    /** A Mach number further from 1. */
    @Override
    public Euler eased(double fraction) {
        double factor = 0.7 + 0.3 * fraction;
        return new Euler(mach < 1 ? mach * factor : mach / factor, alpha, gamma);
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

    @Override
    public List<Equation> equations() {
        List<Equation> all = new ArrayList<>(Equation.ofFlow(2, Space.PLANAR));
        all.add(new Equation("energy", "energy"));
        return all;
    }

    @Override
    public int velocityComponents() {
        return 2;
    }

    @Override
    public double typicalSpeed() {
        return 1;
    }

    @Override
    public boolean allowsShocks() {
        return true;
    }

    @Override
    public Optional<FreeStream> freeStream() {
        return Optional.of(new FreeStream(mach > 0 ? mach : 1, new Point(Math.cos(alpha), Math.sin(alpha)), 1 / gamma));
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
}
