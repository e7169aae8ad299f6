package kappaflow.model.gas;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.SpatialFunction;
import kappaflow.model.BoundaryMap;
import kappaflow.physics.BoundaryCondition;

/** What each boundary entry of a gas gives, with the free stream's values for those that it leaves out. */
final class GasSupply {

    private final Euler gas;
    private final BoundaryMap boundaries;

    GasSupply(Euler gas, BoundaryMap boundaries) {
        this.gas = gas;
        this.boundaries = boundaries;
    }

    BoundaryCondition condition(BoundarySpec entry, GasBoundaries conditions) {
        return switch (entry.type()) {
            case WALL, SLIP -> wall(entry, conditions);
            case AXIS -> gas.motion().isAxisymmetric() ? conditions.axis() : BoundaryCondition.NONE;
            case INFLOW -> inflow(entry, conditions);
            case OUTFLOW ->
                conditions.outflow(
                        entry.value(GasKeys.PRESSURE).map(SpatialFunction.class::cast),
                        entry.value(GasKeys.TEMPERATURE));
            case OPENING -> {
                BoundaryCondition abrupt =
                        conditions.opening(face -> total(entry, face), face -> direction(entry, face));
                yield face -> Grazing.of(gas, face, abrupt.at(face));
            }
            case FARFIELD -> conditions.farfield();
            default -> throw new IllegalArgumentException("a gas has no condition of type " + entry.type());
        };
    }

    private BoundaryCondition wall(BoundarySpec entry, GasBoundaries conditions) {
        return gas.transport().isPresent() ? GasWalls.of(entry, gas, conditions.wall()) : conditions.wall();
    }

    private BoundaryCondition inflow(BoundarySpec entry, GasBoundaries conditions) {
        Function<Face, Point> direction = face -> direction(entry, face);
        if (GasKeys.isBare(entry)) {
            return conditions.inflow();
        } else if (holdsVelocity(entry)) {
            return conditions.velocityInflow(face -> state(entry, face));
        } else if (hasState(entry)) {
            return conditions.inflow(face -> state(entry, face));
        } else if (entry.massFlow().isPresent()) {
            double flow = entry.massFlow().get().value(Point.ZERO);
            // One that is shut has no gas to give it its temperature.
            return flow == 0
                    ? wall(entry, conditions)
                    : conditions.massFlow(flow, 1, totalTemperature(entry), direction);
        }
        return entry.value(GasKeys.PRESSURE)
                .map(pressure -> conditions.staticInflow(pressure, totalTemperature(entry), direction))
                .orElseGet(() -> conditions.opening(face -> total(entry, face), direction));
    }

    /** Whether the solver finds an entry's pressure: for an outflow's mass flow, or for an inflow's static pressure. */
    static boolean isHeld(BoundarySpec entry) {
        return entry.is(BoundarySpec.Type.OUTFLOW)
                ? entry.massFlow().isPresent()
                : entry.is(BoundarySpec.Type.INFLOW)
                        && !hasState(entry)
                        && entry.value(GasKeys.PRESSURE).isPresent();
    }

    /** Whether an inflow has a whole state: its own, or the free stream's. */
    static boolean hasState(BoundarySpec entry) {
        return entry.is(BoundarySpec.Type.INFLOW)
                && (GasKeys.isBare(entry) || !entry.velocity().isEmpty());
    }

    /**
     * Whether an inflow keeps its velocity below the speed of sound. Without viscosity it keeps its total conditions.
     */
    boolean holdsVelocity(BoundarySpec entry) {
        return holdsVelocity(entry, gas);
    }

    static boolean holdsVelocity(BoundarySpec entry, Euler gas) {
        return entry.is(BoundarySpec.Type.INFLOW)
                && !entry.velocity().isEmpty()
                && gas.transport().isPresent();
    }

    GasState state(BoundarySpec entry, Face face) {
        if (entry.velocity().isEmpty()) {
            return gas.stream();
        }
        GasState still = still(entry, face, gas.stream());
        return new GasState(
                entry.value(GasKeys.RHO).map(rho -> rho.value(face)).orElse(still.density()),
                vector(entry.velocity(), face),
                still.pressure());
    }

    /** The gas at rest that an inflow or an opening draws from. A static pressure stands for the total one. */
    GasState total(BoundarySpec entry, Face face) {
        if (hasState(entry)) {
            return state(entry, face).total(gas.gamma());
        }
        return still(
                entry,
                face,
                entry.is(BoundarySpec.Type.OPENING)
                        ? gas.stream()
                        : gas.stream().total(gas.gamma()));
    }

    /** Gas at rest with the entry's pressure and temperature, or else the usual ones. */
    private GasState still(BoundarySpec entry, Face face, GasState usual) {
        Optional<Formula> pressure = entry.value(GasKeys.TOTAL_PRESSURE).or(() -> entry.value(GasKeys.PRESSURE));
        Optional<Formula> temperature =
                entry.value(GasKeys.TOTAL_TEMPERATURE).or(() -> entry.value(GasKeys.TEMPERATURE));
        return gas.atRest(
                pressure.map(given -> given.value(face)).orElse(usual.pressure()),
                temperature.map(given -> given.value(face)).orElse(gas.temperature(usual)));
    }

    private SpatialFunction totalTemperature(BoundarySpec entry) {
        return entry.value(GasKeys.TOTAL_TEMPERATURE)
                .orElseGet(() -> Formula.constant(gas.temperature(gas.stream().total(gas.gamma()))));
    }

    /** Of length 1, or 0 for a state at rest. */
    Point direction(BoundarySpec entry, Face face) {
        List<Formula> given = entry.vector(GasKeys.DIRECTION.name());
        if (hasState(entry)) {
            return GasKeys.isBare(entry)
                    ? gas.direction()
                    : vector(entry.velocity(), face).unit();
        }
        return given.isEmpty() ? face.normal().times(-1) : vector(given, face).unit();
    }

    static Point vector(List<Formula> components, Face face) {
        return Point.of(
                components.stream().map(component -> component.value(face)).toList());
    }

    /**
     * The highest (sign 1) or lowest pressure of the outflows and openings; empty if one of them has a mass flow, or
     * there is none.
     */
    OptionalDouble backPressure(int sign) {
        List<BoundarySpec> exits = boundaries.entries().stream()
                .filter(entry ->
                        entry.is(BoundarySpec.Type.OUTFLOW, BoundarySpec.Type.OPENING, BoundarySpec.Type.FARFIELD))
                .toList();
        return exits.stream().anyMatch(entry -> entry.massFlow().isPresent())
                ? OptionalDouble.empty()
                : exits.stream()
                        .flatMapToDouble(entry -> boundaries.faces(entry).stream()
                                .mapToDouble(face -> sign
                                        * entry.value(GasKeys.PRESSURE)
                                                .map(given -> given.value(face))
                                                .orElse(gas.stream().pressure())))
                        .max()
                        .stream()
                        .map(extreme -> sign * extreme)
                        .findFirst();
    }
}
