package kappaflow.model.incompressible;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.physics.Equation;
import kappaflow.physics.FaceFlux;
import kappaflow.physics.Model;
import kappaflow.physics.Picture;
import kappaflow.physics.Variable;

/**
 * The incompressible Navier-Stokes equations at unit density, in (p, u, v).
 *
 * @param speed a typical speed of the case
 * @param length a typical length of the case
 * @param weightX a uniform force that the {@link #restPressure} balances, so that the solver never sees it
 */
public record Incompressible(double viscosity, double speed, double length, double weightX, double weightY)
        implements Model {
    /** Where diffusion rules, gradients are about this many times a typical value over a typical length. */
    public static final double STEEPEST_GRADIENT = 20;

    /** The part of the typical length over which an iteration error varies. */
    private static final double REACH = 0.03;

    public Incompressible(double viscosity, double speed, double length) {
        this(viscosity, speed, length, 0, 0);
    }

    @Override
    public double restPressure(double x, double y) {
        return weightX * x + weightY * y;
    }

    @Override
    public List<Variable> variables() {
        double stress = speed * (speed + STEEPEST_GRADIENT * viscosity / length);
        return List.of(
                new Variable("p", stress, speed, 0, false),
                new Variable("u", speed, stress, viscosity, false),
                new Variable("v", speed, stress, viscosity, false));
    }

    /** A short step takes a large pressure to make up a defect of mass: rate times the flow times its reach. */
    @Override
    public double massWeight(double rate) {
        return 1 + rate * REACH * length / (speed + STEEPEST_GRADIENT * viscosity / length);
    }

    @Override
    public double[] startState() {
        return new double[3];
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> fields() {
        Map<String, ToDoubleFunction<double[]>> fields = new LinkedHashMap<>();
        fields.put("u", state -> state[U]);
        fields.put("v", state -> state[V]);
        fields.put("p", state -> state[P]);
        return fields;
    }

    @Override
    public boolean hasRelativePressure() {
        return true;
    }

    @Override
    public void inviscidFlux(double[] state, double nx, double ny, double[] flux) {
        double w = state[U] * nx + state[V] * ny;
        flux[P] = w;
        flux[U] = w * state[U] + state[P] * nx;
        flux[V] = w * state[V] + state[P] * ny;
    }

    @Override
    public FaceFlux faceFlux(boolean simd) {
        return new DickFlux(this, 3, simd);
    }

    /** That fraction of the Reynolds number. */
    @Override
    public Incompressible eased(double fraction) {
        return new Incompressible(viscosity / fraction, speed, length, weightX, weightY);
    }

    @Override
    public List<Equation> equations() {
        return Equation.ofFlow(2, Space.PLANAR);
    }

    @Override
    public int velocityComponents() {
        return 2;
    }

    @Override
    public double typicalSpeed() {
        return speed;
    }

    @Override
    public void addSource(Point at, double[] state, double[] gain) {
        gain[U] += weightX;
        gain[V] += weightY;
    }

    @Override
    public List<Picture> pictures(boolean steady) {
        return List.of(
                new Picture("Speed and streamlines", "speed", Picture.Overlay.STREAMLINES, true),
                Picture.of("Pressure", "p"),
                new Picture("Vorticity", "vorticity", Picture.Overlay.NONE, true));
    }
}
