package kappaflow.casefile.keys;

import static kappaflow.simd.Chunk.PLANE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Coordinate;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.SampledFields;
import kappaflow.casefile.Segment;
import kappaflow.casefile.Tolerance;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.Given;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;

/** The {@code [[quantity]]} entries. */
public final class QuantityKeys {
    public static final Key<String> NAME = Key.required(
            "name",
            Forms.LABEL.that(
                    name -> !name.matches("(?i)cycle|residual|work"),
                    "is a column of history.csv already",
                    "Choose another name."),
            "Its name in the results");

    private static final Key<String> TYPE =
            Key.required("type", Forms.choice(Forms.words(QuantitySpec.Type.values())), "What is measured");
    private static final Key<String> FIELD =
            SampleKeys.FIELD.forTypes("point", "difference", "min", "max", "mean", "crossing", "error");

    private static final Key<Point> PIVOT = Key.optional(
                    "at", Forms.POINT, "Its pivot; by default the quarter chord of an `airfoil` mesh, else the origin")
            .forTypes("moment");
    private static final Key<Segment> LINE = SampleKeys.LINE.forTypes("min", "max", "mean", "crossing");
    private static final Key<Segment> ENDS = Key.required(
                    "line", Forms.SEGMENT, "The field at the first point, less that at the second")
            .forTypes("difference");
    private static final Key<String> PATH = SampleKeys.BOUNDARY.forTypes("min", "max", "mean", "crossing");
    private static final Key<CutPlane> PLANE = SampleKeys.PLANE.forTypes("min", "max", "mean", "crossing");
    private static final Key<String> BOUNDARY = Key.required("boundary", Forms.TEXT, "The name of a boundary")
            .forTypes("force", "lift", "drag", "moment", "torque", "nusselt", "heat_flow", "mass_flow");
    private static final Key<String> WEIGHT = Key.optional(
                    "weight",
                    Forms.choice(List.of("area", "mass_flow")),
                    "On a `boundary`: `mass_flow` gives a bulk value, such as the mixed temperature")
            .forTypes("mean");
    private static final Key<String> PERIODIC = Key.optional(
                    "boundary", Forms.TEXT, "The periodic boundary with the `mass_flow`, where there are several")
            .forTypes("driving_force");
    private static final Key<Double> LEVEL = Key.withDefault(
                    "level", Forms.NUMBER, 0, "The value that the field crosses")
            .forTypes("crossing");
    private static final Key<Integer> WHICH = Key.withDefault(
                    "which",
                    Form.of("\"first\", \"last\" or a whole number from 1 up", "2", QuantityKeys::which),
                    "first",
                    "The crossing to report")
            .forTypes("crossing");
    private static final Key<String> COORDINATE = Key.withDefault(
                    "coordinate", Forms.choice(Forms.words(Coordinate.values())), "x", "The coordinate to report")
            .forTypes("crossing");
    private static final Key<Point> DIRECTION = Key.required(
                    "direction",
                    Forms.POINT.that(
                            way -> way.x() != 0 || way.y() != 0 || way.z() != 0,
                            "points nowhere",
                            "For example: [1, 0]"),
                    "The component to report")
            .forTypes("force");
    private static final Key<String> PART = Key.optional(
                    "part", Forms.choice(Forms.words(QuantitySpec.Part.values())), "Only that part of the force")
            .forTypes("force", "lift", "drag");
    private static final Key<Double> REFERENCE_LENGTH = Key.withDefault(
                    "reference_length",
                    Forms.POSITIVE,
                    1,
                    "Of a plane flow's coefficient, a moment's arm, and a Nusselt or Strouhal number")
            .forTypes("lift", "drag", "moment", "nusselt");
    private static final Key<Double> REFERENCE_AREA = Key.optional(
                    "reference_area", Forms.POSITIVE, "Of the coefficient; required in 3D and axisymmetric flow")
            .forTypes("lift", "drag", "moment");
    private static final Key<Double> REFERENCE_DIFFERENCE = Key.withDefault(
                    "reference_temperature_difference", Forms.POSITIVE, 1, "Of the Nusselt number")
            .forTypes("nusselt");
    private static final Key<Double> REFERENCE_SPEED = Key.optional(
                    "reference_speed", Forms.POSITIVE, "Of the coefficient; by default the free stream's, else 1")
            .forTypes("lift", "drag", "moment");
    private static final Key<Formula> EXACT =
            Key.required("exact", Forms.FORMULA, "The field's exact value").forTypes("error");
    private static final Key<String> NORM = Key.withDefault(
                    "norm",
                    Forms.choice(List.of("rms", "max")),
                    "rms",
                    "The root mean square over the domain, or the largest at any unknown")
            .forTypes("error");
    private static final Key<Double> EXPECT = Key.optional("expect", Forms.NUMBER, "Makes the quantity a check");
    private static final Key<Tolerance> TOLERANCE =
            Key.optional("tolerance", Forms.TOLERANCE, "Goes with `expect`: absolute, or a percentage of it");
    private static final Key<Tolerance> ACCURACY = Key.optional(
            "accuracy",
            Forms.ACCURACY,
            "Refine the mesh until its error bar is at most this; overrides `solver.accuracy`");

    public static final Section SECTION = new Section(
            "quantity",
            Section.Count.MANY,
            List.of(
                    TYPE,
                    NAME,
                    FIELD,
                    PointKeys.AT,
                    PIVOT,
                    LINE,
                    ENDS,
                    PATH,
                    PointKeys.BOUNDARY,
                    PointKeys.SIDE,
                    PLANE,
                    BOUNDARY,
                    PERIODIC,
                    WEIGHT,
                    LEVEL,
                    WHICH,
                    COORDINATE,
                    DIRECTION,
                    PART,
                    REFERENCE_LENGTH,
                    REFERENCE_AREA,
                    REFERENCE_SPEED,
                    SampleKeys.SPEED.forTypes("point", "min", "max", "mean", "crossing"),
                    REFERENCE_DIFFERENCE,
                    EXACT,
                    NORM,
                    StatisticKeys.STATISTIC,
                    StatisticKeys.FROM,
                    EXPECT,
                    TOLERANCE,
                    ACCURACY),
            List.of());

    private QuantityKeys() {}

    public static void check(Entry entry, Entry physics, Optional<MeshSpec> mesh) {
        if (entry.find(TYPE).orElse("").equals("moment")) {
            Point pivot = mesh.flatMap(MeshSpec::quarterChord).orElse(new Point(0, 0));
            int dimension = mesh.map(known -> known.space().dimension()).orElse(2);
            entry.fill(PIVOT, List.of(pivot.x(), pivot.y(), pivot.z()).subList(0, dimension));
        }
        mesh.ifPresent(known -> checkSpace(entry, known.space()));
        if (entry.type().equals("point")) {
            mesh.ifPresent(known -> PointKeys.check(entry, known.space().dimension()));
        }
        if (entry.has(ACCURACY)
                && entry.find(FIELD).filter(SampledFields::belongsToGrid).isPresent()) {
            entry.report(
                    ACCURACY,
                    entry.get(FIELD) + " belongs to the grid, so it has no error bar",
                    "Remove the accuracy.");
        }
        entry.requireWith(WEIGHT, PATH, "A mean is weighted only on a boundary.");
        entry.forbidBoth(PLANE, WEIGHT, "The mean along a cut is by length: keep one.");
        if (entry.find(TYPE).orElse("").equals("crossing")) {
            SampleKeys.requirePath(entry, "a crossing");
        }
        entry.requireWith(EXPECT, TOLERANCE, "Add tolerance: a number, or a percentage such as \"0.2%\".");
        entry.requireWith(TOLERANCE, EXPECT, "Add the expected value, or remove the tolerance.");
        if (entry.find(EXPECT).filter(value -> value == 0).isPresent()
                && entry.find(TOLERANCE).filter(Tolerance::relative).isPresent()) {
            entry.report(
                    TOLERANCE, "a percentage of expect = 0 allows no error at all", "Give a number, such as 1e-6.");
        }
    }

    /** An exact value is that at the time {@code end}. */
    public static QuantitySpec build(Entry entry, double end) {
        boolean point = entry.type().equals("point");
        return new QuantitySpec(
                entry.location(),
                entry.get(NAME),
                Forms.constant(QuantitySpec.Type.class, entry.get(TYPE)),
                entry.find(FIELD).orElse(""),
                point ? PointKeys.inMesh(entry) : entry.find(PIVOT),
                point ? PointKeys.onWall(entry) : Optional.empty(),
                entry.find(LINE),
                entry.find(BOUNDARY),
                entry.find(PLANE),
                entry.find(LEVEL).orElse(0.0),
                entry.find(WHICH).orElse(1),
                Forms.constant(Coordinate.class, entry.find(COORDINATE).orElse("x")),
                entry.find(DIRECTION),
                entry.find(PART).map(part -> Forms.constant(QuantitySpec.Part.class, part)),
                entry.find(REFERENCE_LENGTH).orElse(1.0),
                entry.find(REFERENCE_AREA).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                SampleKeys.speed(entry),
                entry.find(REFERENCE_DIFFERENCE).orElse(1.0),
                entry.find(EXACT).map(exact -> exact.at(end)),
                entry.find(NORM).orElse("").equals("max"),
                entry.find(WEIGHT).orElse("").equals("mass_flow"),
                entry.find(EXPECT).map(value -> new QuantitySpec.Expectation(value, entry.get(TOLERANCE))),
                entry.find(ACCURACY),
                StatisticKeys.build(entry));
    }

    /** The case's quantities, and then the force of each periodic flow at a given rate that none of them asks for. */
    public static List<QuantitySpec> withDrivingForces(List<QuantitySpec> given, List<BoundarySpec> boundaries) {
        List<BoundarySpec> held = boundaries.stream()
                .filter(entry ->
                        entry.is(BoundarySpec.Type.PERIODIC) && entry.massFlow().isPresent())
                .toList();
        List<QuantitySpec> all = new ArrayList<>(given);
        for (BoundarySpec entry : held) {
            String name = held.size() == 1 ? "driving_force" : "driving_force_" + entry.name();
            if (all.stream()
                    .noneMatch(quantity -> quantity.name().equalsIgnoreCase(name)
                            || (quantity.type() == QuantitySpec.Type.DRIVING_FORCE
                                    && quantity.boundary().orElse(entry.name()).equals(entry.name())))) {
                all.add(QuantitySpec.plain(
                        entry.location(), name, QuantitySpec.Type.DRIVING_FORCE, Optional.of(entry.name())));
            }
        }
        return List.copyOf(all);
    }

    static boolean isCoefficient(Entry entry) {
        return List.of("lift", "drag", "moment").contains(entry.find(TYPE).orElse("lift"));
    }

    private static int which(Given given) {
        return switch (Words.plain(given.value().toString())) {
            case "first" -> 1;
            case "last" -> QuantitySpec.LAST;
            default -> (int) Forms.whole(given, 1);
        };
    }

    /** An area has no default: a guess would give a coefficient that looks right and is not. */
    private static void checkSpace(Entry entry, Space space) {
        String type = entry.find(TYPE).orElse("");
        if (space == Space.PLANAR && entry.has(REFERENCE_AREA)) {
            entry.report(
                    REFERENCE_AREA,
                    "a plane flow's forces are per unit depth, so its coefficients take no area",
                    "Give reference_length.");
        } else if (space != Space.PLANAR && !type.isEmpty() && isCoefficient(entry) && !entry.has(REFERENCE_AREA)) {
            entry.report(
                    type + " has no reference_area, which a coefficient needs in "
                            + (space == Space.SPATIAL ? "3D" : "axisymmetric flow"),
                    "Add it, such as reference_area = \"pi/4\" for a sphere of diameter 1. Or use type = \"force\".");
        }
        if (space == Space.PLANAR && type.equals("torque")) {
            entry.report(
                    TYPE,
                    "a torque is about the x axis, and a plane flow has none",
                    "Use type = \"moment\", which is about z. It is a coefficient; reference_speed ="
                            + " \"sqrt(2)\" makes it the torque.");
        }

        if (space != Space.SPATIAL && entry.find(COORDINATE).orElse("").equals("z")) {
            entry.report(COORDINATE, "a 2D mesh has no coordinate z", "Use x or y.");
        }
    }
}
