package kappaflow.casefile;

import java.util.Optional;
import java.util.OptionalDouble;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Point;

/**
 * One number to report. Each type has the keys that the schema asks of it; the others are empty or at their defaults.
 * Field and boundary names have been checked. Points have not been compared with the mesh.
 *
 * @param field empty for the types that have none
 * @param boundary the name of one or more boundary entries; with a {@code line}, neither it nor a {@code plane} is
 *     given
 * @param which the crossing to report, counted from 1, or {@link #LAST}
 * @param direction of a force, as given: not zero, and not normalised
 * @param at where a point value is taken, or the point that a moment is taken about
 * @param onWall in place of {@code at}, for a point value on a boundary
 * @param part of a force; empty for the whole
 * @param referenceArea of a coefficient in 3D and axisymmetric flow; empty in plane flow, where the length stands for
 *     it
 * @param referenceSpeed empty for the free stream's, else 1
 * @param byFlow whether a mean on a boundary is weighted by the mass flow
 * @param accuracy the largest error bar that is accepted; empty for the case's
 */
public record QuantitySpec(
        Location location,
        String name,
        Type type,
        String field,
        Optional<Point> at,
        Optional<WallProbe> onWall,
        Optional<Segment> line,
        Optional<String> boundary,
        Optional<CutPlane> plane,
        double level,
        int which,
        Coordinate coordinate,
        Optional<Point> direction,
        Optional<Part> part,
        double referenceLength,
        OptionalDouble referenceArea,
        OptionalDouble referenceSpeed,
        double referenceTemperatureDifference,
        Optional<Formula> exact,
        boolean largestError,
        boolean byFlow,
        Optional<Expectation> expectation,
        Optional<Tolerance> accuracy,
        Optional<Statistic> statistic) {
    public static final int LAST = -1;

    /** One that needs no more than a type and perhaps a boundary. */
    public static QuantitySpec plain(Location location, String name, Type type, Optional<String> boundary) {
        return new QuantitySpec(
                location,
                name,
                type,
                "",
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                boundary,
                Optional.empty(),
                0,
                1,
                Coordinate.X,
                Optional.empty(),
                Optional.empty(),
                1,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                1,
                Optional.empty(),
                false,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Whether the true value is known to be 0. */
    public boolean isMeantToVanish() {
        return type == Type.ERROR
                || expectation.filter(expected -> expected.value() == 0).isPresent();
    }

    /** What its values over time are called. A statistic's own name would mislead. */
    public String signalName() {
        return statistic.isEmpty() ? name : (field.isEmpty() ? Words.of(type) : field) + ", for " + name;
    }

    /** What is measured. */
    public enum Type {
        POINT,
        DIFFERENCE,
        MIN,
        MAX,
        MEAN,
        CROSSING,
        FORCE,
        LIFT,
        DRAG,
        MOMENT,
        TORQUE,
        NUSSELT,
        HEAT_FLOW,
        MASS_FLOW,
        DRIVING_FORCE,
        ERROR
    }

    /** The two parts of a force. */
    public enum Part {
        PRESSURE,
        VISCOUS
    }

    /** What makes a quantity a check. */
    public record Expectation(double value, Tolerance tolerance) {}
}
