package kappaflow.casefile.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import kappaflow.casefile.Coordinate;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.ModelKeys;
import kappaflow.casefile.SampledFields;
import kappaflow.casefile.Segment;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.toml.Given;
import kappaflow.casefile.toml.TomlText;
import kappaflow.mesh.Space;
import kappaflow.physics.Motion;

/** What quantities and profiles share: a name, a field, and a line or a boundary to take it on. */
public final class SampleKeys {

    public static final Key<String> FIELD = Key.required("field", Forms.choice(allFields()), "What is sampled");
    static final Key<Segment> LINE = Key.optional("line", Forms.SEGMENT, "The ends of a straight line to sample on");
    static final Key<String> BOUNDARY =
            Key.optional("boundary", Forms.TEXT, "In place of `line`: the name of a boundary");

    static final Key<CutPlane> PLANE = Key.optional(
            "plane",
            Form.of("a table with one of x, y and z", "{ x = 0.5 }", SampleKeys::plane),
            "In 3D: a cut through the `boundary` or, for a quantity without one, through the domain");
    static final Key<Double> SPEED =
            Key.optional("reference_speed", Forms.POSITIVE, "Of the field `cf`; by default the free stream's");

    private final Optional<ModelKeys> model;
    private final Optional<String> turbulence;
    private final Motion motion;
    private final List<String> boundaryNames;

    public SampleKeys(
            Optional<ModelKeys> model,
            Optional<String> turbulence,
            Motion motion,
            List<Entry> boundaries,
            List<String> solids) {
        this.model = model;
        this.turbulence = turbulence;
        this.motion = motion;
        boundaryNames = Stream.concat(
                        boundaries.stream().flatMap(entry -> entry.find(BoundaryKeys.NAME).stream()), solids.stream())
                .distinct()
                .toList();
    }

    /** Names that differ only in letter case are the same file on some systems. */
    public static void requireDistinct(List<Entry> entries, Key<String> key) {
        Map<String, Location> seen = new HashMap<>();
        for (Entry entry : entries) {
            entry.find(key).ifPresent(name -> {
                Location first = seen.putIfAbsent(Words.folded(name), entry.location(key));
                if (first != null) {
                    entry.report(key, "the name \"" + name + "\" is already used at " + first, "Choose another name.");
                }
            });
        }
    }

    /**
     * Gives the boundary names that differ only in letter case one spelling, so that a quantity takes them all. Only
     * a mesh file can tell two such names apart.
     */
    public static void unifyNames(List<Entry> boundaries, Optional<MeshSpec> mesh) {
        Set<String> ofFile = mesh.filter(spec -> spec.file().isPresent())
                .map(spec -> spec.shape().names())
                .orElse(Set.of());
        Map<String, String> spellings = new HashMap<>();
        for (Entry entry : boundaries) {
            entry.find(BoundaryKeys.NAME).ifPresent(name -> {
                String first = spellings.computeIfAbsent(Words.folded(name), folded -> name);
                if (!first.equals(name) && !(ofFile.contains(first) && ofFile.contains(name))) {
                    entry.replace(BoundaryKeys.NAME, first);
                }
            });
        }
    }

    static void requirePath(Entry entry, String what) {
        if (!entry.has(LINE) && !entry.has(BOUNDARY)) {
            entry.report(what + " has neither line nor boundary", "Add one, such as line = [[0.5, 0], [0.5, 1]].");
        }
    }

    static OptionalDouble speed(Entry entry) {
        return entry.find(SPEED).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public void check(Entry entry) {
        entry.forbidBoth(LINE, BOUNDARY, "Keep one.");
        entry.forbidBoth(PLANE, LINE, "Keep one.");
        checkPlane(entry);
        entry.find(FIELD).ifPresent(field -> checkField(entry, field));
        entry.find(BOUNDARY).ifPresent(name -> checkBoundary(entry, name));
    }

    private void checkPlane(Entry entry) {
        if (motion.space() != Space.SPATIAL && entry.has(PLANE)) {
            entry.report(PLANE, "a plane cuts a 3D mesh, and this one is 2D", "Give a line.");
        }
    }

    private static CutPlane plane(Given given) {
        Map<Coordinate, Double> named = PointKeys.coordinates(given);
        Form.require(named.size() == 1);
        Map.Entry<Coordinate, Double> only = named.entrySet().iterator().next();
        return new CutPlane(only.getKey(), only.getValue());
    }

    private void checkField(Entry entry, String field) {
        List<String> fields =
                new ArrayList<>(model.map(known -> known.fields(motion)).orElse(List.of(field)));
        turbulence.map(TurbulenceKeys::fields).ifPresent(fields::addAll);
        if (!fields.contains(field) && TurbulenceKeys.FIELDS.contains(field)) {
            entry.report(
                    FIELD,
                    turbulence.map(name -> "turbulence " + name).orElse("a flow without turbulence") + " has no field "
                            + field,
                    "It has " + Words.list(fields, "and") + ".");
        } else if (!fields.contains(field)) {
            boolean elsewhere = SampledFields.inAnySpace(model.orElseThrow()).contains(field);
            entry.report(
                    FIELD,
                    "model " + model.orElseThrow().name() + " has no field " + field
                            + (elsewhere ? " in " + motion.describe() : ""),
                    "It has " + Words.list(fields, "and") + ".");
        } else if (SampledFields.ON_WALLS.contains(field)
                && !entry.has(BOUNDARY)
                && !entry.type().equals("point")) {
            entry.report(
                    FIELD,
                    field + " exists only on a boundary",
                    List.of("difference", "error").contains(entry.type())
                            ? "Take it at a point of a wall, or its min, max or mean there."
                            : "Take it with boundary = \"NAME\".");
        } else if (entry.has(SPEED) && !field.equals(SampledFields.CF)) {
            entry.report(
                    SPEED,
                    "reference_speed does not apply to the field " + field,
                    "It belongs to cf, and to lift, drag and moment.");
        }
    }

    private void checkBoundary(Entry entry, String name) {
        Words.match(name, boundaryNames)
                .ifPresentOrElse(
                        known -> entry.replace(BOUNDARY, known),
                        () -> entry.report(
                                BOUNDARY,
                                "no boundary is called \"" + Words.brief(name) + "\"",
                                boundaryNames.isEmpty()
                                        ? "Add name = " + TomlText.of(name) + " to the [[boundary]] that is meant."
                                        : Words.suggest(name, boundaryNames)));
    }

    private static List<String> allFields() {
        return Stream.concat(
                        PhysicsKeys.MODELS.stream().flatMap(model -> SampledFields.inAnySpace(model).stream()),
                        TurbulenceKeys.FIELDS.stream())
                .distinct()
                .toList();
    }
}
