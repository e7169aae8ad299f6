package kappaflow.model.incompressible;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;
import kappaflow.model.MeshedCase;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Motion;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;

/** Puts an incompressible fluid on a case's mesh: its conditions, its body force, its start and its scales. */
public final class Liquid {
    private final MeshedCase setting;
    private final LiquidSpec spec;
    private final Motion motion;
    private final BodyForce force;
    private final FlowScales scales;

    /** Throws a {@link CaseException} for the case's mistakes, and if mass cannot balance. */
    public Liquid(MeshedCase setting, LiquidSpec spec) {
        this.setting = setting;
        this.spec = spec;
        motion = setting.spec().motion();
        Domain domain = setting.domain(entry -> condition(entry, SpatialFunction.ZERO));
        MassBalance.require(setting, domain.mesh());
        force = BodyForce.of(spec.force(), domain.mesh(), setting.boundaries().periods());
        scales = new FlowScales(setting, spec.viscosity(), domain, force);
    }

    public FlowScales scales() {
        return scales;
    }

    /** With a typical speed. A fluid at rest gets the speed viscosity / length, a Reynolds number of 1. */
    public Incompressible model(double speed) {
        return new Incompressible(
                spec.viscosity(),
                speed > 0 ? speed : spec.viscosity() / scales.length(),
                scales.length(),
                force.weight(),
                motion);
    }

    /** The body force, but for its weight. */
    public Optional<Problem.PointValues> source() {
        return force.source(motion);
    }

    /** {@code leftOut} is taken from a given pressure. */
    public BoundaryCondition condition(BoundarySpec entry, SpatialFunction leftOut) {
        Formula given = entry.value(IncompressibleType.PRESSURE).orElse(Formula.constant(0));
        SpatialFunction pressure = (x, y, z) -> given.value(x, y, z) - leftOut.value(x, y, z);
        SpatialFunction[] velocity = new SpatialFunction[motion.components()];
        Arrays.setAll(
                velocity,
                axis -> axis < entry.velocity().size() ? entry.velocity().get(axis) : SpatialFunction.ZERO);
        return switch (entry.type()) {
            case WALL, INFLOW -> ViscousBoundaries.velocity(velocity);
            case SLIP -> ViscousBoundaries.slip(velocity.length);
            case AXIS -> ViscousBoundaries.axis(velocity.length);
            case OUTFLOW -> ViscousBoundaries.outflow(pressure, velocity.length);
            case FARFIELD -> ViscousBoundaries.farfield(pressure, velocity);
            default -> throw new IllegalArgumentException("a liquid has no condition of type " + entry.type());
        };
    }

    /** The state of {@code [initial]}, which holds p less the model's rest pressure. Any further variables are 0. */
    public Problem.PointValues start(Model model) {
        Optional<Formula> pressure =
                Optional.ofNullable(setting.spec().initial().get("p"));
        List<Formula> velocity = setting.initialVelocity(Point.ZERO);
        int size = model.size();
        return (x, y, z) -> {
            double[] state = new double[size];
            state[Model.P] = pressure.isPresent() ? pressure.get().value(x, y, z) - model.restPressure(x, y, z) : 0;
            for (int axis = 0; axis < velocity.size(); axis++) {
                state[Model.U + axis] = velocity.get(axis).value(x, y, z);
            }
            return state;
        };
    }
}
