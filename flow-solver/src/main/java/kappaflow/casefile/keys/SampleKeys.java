package kappaflow.casefile.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.Segment;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.toml.TomlText;

/** What quantities and profiles share: a name, a field, and a line or a boundary to take it on. */
public final class SampleKeys {
    private static final String WALL_SHEAR = "wall_shear";
    private static final String TEMPERATURE = "T";
    private static final List<String> FLOW_FIELDS = List.of("u", "v", "p", "speed", "vorticity", "psi", "cp");
    private static final List<String> SCALAR_FIELDS = List.of("phi", "u", "v", "speed");
    private static final List<String> GAS_FIELDS = List.of("rho", "mach", "entropy");

    static final Key<String> FIELD = Key.required("field", Forms.choice(allFields()), "What is sampled");
    static final Key<Segment> LINE = Key.optional("line", Forms.SEGMENT, "The ends of a straight line to sample on");
    static final Key<String> BOUNDARY =
            Key.optional("boundary", Forms.TEXT, "In place of `line`: the name of a boundary");

    private final Entry physics;
    private final List<String> boundaryNames;

    public SampleKeys(Entry physics, List<Entry> boundaries) {
        this.physics = physics;
        boundaryNames = boundaries.stream()
                .flatMap(entry -> entry.find(BoundaryKeys.NAME).stream())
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

    public void check(Entry entry) {
        entry.forbidBoth(LINE, BOUNDARY, "Keep one.");
        entry.find(FIELD).ifPresent(field -> checkField(entry, field));
        entry.find(BOUNDARY).ifPresent(name -> checkBoundary(entry, name));
    }

    private boolean isGasAtRest() {
        return physics.find(PhysicsKeys.MACH).filter(mach -> mach == 0).isPresent();
    }

    private void checkField(Entry entry, String field) {
        String model = physics.find(PhysicsKeys.MODEL).orElse("");
        List<String> fields = new ArrayList<>(FLOW_FIELDS);
        fields.addAll(model.equals(PhysicsKeys.EULER) ? GAS_FIELDS : List.of(WALL_SHEAR));
        if (model.equals(PhysicsKeys.BOUSSINESQ)) {
            fields.add(TEMPERATURE);
        } else if (model.equals(PhysicsKeys.SCALAR)) {
            fields = SCALAR_FIELDS;
        }
        if (!model.isEmpty() && !fields.contains(field)) {
            entry.report(
                    FIELD, "model " + model + " has no field " + field, "It has " + Words.list(fields, "and") + ".");
        } else if (field.equals(WALL_SHEAR) && !entry.has(BOUNDARY)) {
            entry.report(FIELD, "wall_shear exists only on a boundary", "Take it with boundary = \"NAME\".");
        } else if (field.equals("cp") && isGasAtRest()) {
            entry.report(FIELD, "cp has no meaning at mach = 0", "Use p.");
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
        List<String> fields = new ArrayList<>(FLOW_FIELDS);
        fields.add(TEMPERATURE);
        fields.addAll(GAS_FIELDS);
        fields.add("phi");
        fields.add(WALL_SHEAR);
        return fields;
    }
}
