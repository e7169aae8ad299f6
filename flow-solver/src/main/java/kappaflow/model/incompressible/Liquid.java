package kappaflow.model.incompressible;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Location;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;
import kappaflow.model.BoundaryMap;
import kappaflow.model.FluidRegion;
import kappaflow.model.MeshedCase;
import kappaflow.model.TypicalSizes;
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
    private final Function<BoundarySpec, SpatialFunction> surroundings;

    /**
     * Of each closed region, the last outflow. Its mass flow follows from the others', and it sets the level of the
     * pressure.
     */
    private final Set<BoundarySpec> implied = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The area of each inflow with a mass flow, by the place of its entry. */
    private final Map<Location, Double> areas = new HashMap<>();

    /**
     * Throws a {@link CaseException} for the case's mistakes, and if mass cannot balance.
     *
     * @param surroundings gives what the weight of the fluid outside adds to an entry's pressure
     */
    public Liquid(MeshedCase setting, LiquidSpec spec, Function<BoundarySpec, SpatialFunction> surroundings) {
        this.setting = setting;
        this.spec = spec;
        this.surroundings = surroundings;
        motion = setting.spec().motion();
        BoundaryMap boundaries = setting.boundaries();
        boundaries.entries().stream()
                .filter(entry -> entry.massFlow().isPresent())
                .forEach(entry -> areas.put(
                        entry.location(),
                        boundaries.faces(entry).stream().mapToDouble(Face::area).sum()));
        Domain domain = setting.domain(
                entry -> condition(
                        entry,
                        entry.massFlow().isPresent() ? (x, y, z) -> Double.NaN : SpatialFunction.ZERO,
                        SpatialFunction.ZERO),
                Liquid::isDrawn);
        MassBalance.require(setting, domain.mesh());
        for (FluidRegion region :
                areas.isEmpty() ? List.<FluidRegion>of() : FluidRegion.of(domain.mesh(), boundaries)) {
            region.faces().stream()
                    .map(FluidRegion.OuterFace::entry)
                    .filter(entry -> !region.isOpen() && entry.is(BoundarySpec.Type.OUTFLOW))
                    .max(Comparator.comparing(BoundarySpec::location, Location.ORDER))
                    .ifPresent(implied::add);
        }
        force = BodyForce.of(spec.force(), domain.mesh(), boundaries.periods());
        scales = new FlowScales(setting, spec.viscosity(), domain, force);
    }

    /** The mesh with these conditions, and the flows that they hold. */
    public Domain domain(Function<BoundarySpec, BoundaryCondition> condition) {
        return setting.domain(condition, entry -> isDrawn(entry) && !implied.contains(entry));
    }

    private static boolean isDrawn(BoundarySpec entry) {
        return entry.is(BoundarySpec.Type.OUTFLOW) && entry.massFlow().isPresent();
    }

    public FlowScales scales() {
        return scales;
    }

    /**
     * With a typical speed. A fluid at rest gets the speed viscosity / length, a Reynolds number of 1.
     *
     * @param restPressure what the model adds to that of the weight and the level
     */
    public Incompressible model(double speed, SpatialFunction restPressure) {
        DoubleSummaryStatistics given = scales.pressures(restPressure, 0);
        Formula start = setting.spec().initial().get("p");
        if (given.getCount() == 0 && start != null) {
            given = TypicalSizes.sample(
                    setting.mesh(),
                    (x, y, z) -> start.value(x, y, z)
                            - force.weight().dot(new Point(x, y, z))
                            - restPressure.value(x, y, z));
        }
        double level = given.getCount() == 0 ? 0 : 0.5 * (given.getMin() + given.getMax());
        return new Incompressible(
                spec.viscosity(),
                speed > 0 ? speed : spec.viscosity() / scales.length(),
                scales.length(),
                force.weight(),
                level,
                motion);
    }

    /** The body force, but for its weight. */
    public Optional<Problem.PointValues> source() {
        return force.source(motion);
    }

    /**
     * {@code restPressure} is taken from a given pressure. An outflow with a mass flow has that of fluid at rest, to
     * begin with.
     */
    public BoundaryCondition condition(BoundarySpec entry, SpatialFunction restPressure) {
        return condition(entry, entry.massFlow().isPresent() ? restPressure : SpatialFunction.ZERO, restPressure);
    }

    private BoundaryCondition condition(BoundarySpec entry, SpatialFunction otherwise, SpatialFunction leftOut) {
        SpatialFunction given =
                LiquidKeys.pressure(entry).map(SpatialFunction.class::cast).orElse(otherwise);
        SpatialFunction outside = surroundings.apply(entry);
        SpatialFunction pressure = (x, y, z) -> given.value(x, y, z) + outside.value(x, y, z) - leftOut.value(x, y, z);
        SpatialFunction[] velocity = new SpatialFunction[motion.components()];
        Arrays.setAll(
                velocity,
                axis -> axis < entry.velocity().size() ? entry.velocity().get(axis) : SpatialFunction.ZERO);
        if (LiquidKeys.opensToRest(entry)
                || entry.value(LiquidKeys.TOTAL_PRESSURE).isPresent()) {
            return new PressureBoundary(motion.velocity(), pressure, PressureBoundary.Entering.TOTAL);
        }
        return switch (entry.type()) {
            case WALL -> ViscousBoundaries.velocity(velocity);
            case INFLOW -> inflow(entry, velocity, pressure);
            case SLIP -> ViscousBoundaries.slip(velocity.length);
            case AXIS -> motion.isAxisymmetric() ? ViscousBoundaries.axis(velocity.length) : BoundaryCondition.NONE;
            case OUTFLOW -> ViscousBoundaries.outflow(pressure, velocity.length);
            case FARFIELD -> ViscousBoundaries.farfield(pressure, velocity);
            default -> throw new IllegalArgumentException("a liquid has no condition of type " + entry.type());
        };
    }

    private BoundaryCondition inflow(BoundarySpec entry, SpatialFunction[] velocity, SpatialFunction pressure) {
        if (entry.massFlow().isPresent()) {
            return ViscousBoundaries.massFlow(
                    entry.massFlow().get().value(Point.ZERO),
                    areas.getOrDefault(entry.location(), 1.0),
                    velocity.length);
        }
        return entry.velocity().isEmpty()
                ? new PressureBoundary(motion.velocity(), pressure, PressureBoundary.Entering.STATIC)
                : ViscousBoundaries.velocity(velocity);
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
