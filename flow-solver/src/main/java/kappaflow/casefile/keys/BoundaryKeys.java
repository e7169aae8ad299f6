package kappaflow.casefile.keys;

import static kappaflow.casefile.keys.PhysicsKeys.BOUSSINESQ;
import static kappaflow.casefile.keys.PhysicsKeys.INCOMPRESSIBLE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.TomlText;
import kappaflow.mesh.Side;

/** The {@code [[boundary]]} entries. */
public final class BoundaryKeys {
    private static final Form<String> ONE_SIDE = Forms.choice(Forms.words(Side.values()));

    static final Key<String> NAME = Key.optional(
            "name",
            Forms.TEXT,
            "What quantities, profiles and `--set` call it; several entries may share one."
                    + " A name that the mesh has picks those faces");

    private static final Key<String> TYPE =
            Key.required("type", Forms.choice(Forms.words(BoundarySpec.Type.values())), "The condition");
    private static final Key<List<String>> SIDE = Key.optional(
            "side",
            Forms.oneOrMore(ONE_SIDE, "[\"west\", \"east\"]"),
            "Picks the faces at i-min, i-max, j-min, j-max, k-min or k-max");
    private static final Key<Integer> BLOCK =
            Key.optional("block", Forms.count(1), "Picks the faces of a block, counted from 1");
    private static final Key<Formula> WHERE = Key.optional(
            "where",
            Form.of("a condition", "\"y > 0\"", given -> Forms.formula(given, Formula.SPACE)),
            "Picks the faces whose centre meets it");
    private static final Key<List<Formula>> WALL_VELOCITY = Key.withDefault(
                    "velocity", Forms.VECTOR, List.of(0, 0), "Of the wall")
            .forTypes("wall")
            .forModels(INCOMPRESSIBLE, BOUSSINESQ);
    private static final Key<List<Formula>> VELOCITY = Key.required("velocity", Forms.VECTOR, "Of the fluid")
            .forTypes("inflow", "farfield")
            .forModels(INCOMPRESSIBLE, BOUSSINESQ);
    private static final Key<Formula> PRESSURE = Key.withDefault("pressure", Forms.FORMULA, 0, "Static, over density")
            .forTypes("outflow")
            .forModels(INCOMPRESSIBLE, BOUSSINESQ);
    private static final Key<Formula> GAS_PRESSURE = Key.optional(
                    "pressure", Forms.FORMULA, "Static; by default the free stream's, 1 / `gamma`")
            .forTypes("outflow")
            .forModels(PhysicsKeys.EULER);
    private static final Key<Formula> TEMPERATURE = Key.optional("temperature", Forms.FORMULA, "Of the boundary")
            .forTypes("wall", "slip")
            .forModels(BOUSSINESQ);
    private static final Key<Formula> INFLOW_TEMPERATURE = Key.required("temperature", Forms.FORMULA, "Of the fluid")
            .forTypes("inflow")
            .forModels(BOUSSINESQ);
    private static final Key<Formula> FAR_TEMPERATURE = Key.optional(
                    "temperature", Forms.FORMULA, "Of the fluid that enters; by default `reference_temperature`")
            .forTypes("farfield")
            .forModels(BOUSSINESQ);
    private static final Key<Formula> HEAT_FLUX = Key.optional(
                    "heat_flux",
                    Forms.FORMULA,
                    "Into the fluid: diffusivity times the outward derivative of T. With neither key, 0")
            .forTypes("wall", "slip")
            .forModels(BOUSSINESQ);

    private static final Key<Formula> VALUE =
            Key.required("value", Forms.FORMULA, "Of phi").forTypes("value");
    private static final Key<Formula> GRADIENT = Key.withDefault(
                    "value", Forms.FORMULA, 0, "The outward normal derivative of phi")
            .forTypes("gradient");

    public static final Section SECTION = new Section(
            "boundary",
            Section.Count.MANY,
            List.of(
                    TYPE,
                    NAME,
                    SIDE,
                    BLOCK,
                    WHERE,
                    WALL_VELOCITY,
                    VELOCITY,
                    PRESSURE,
                    GAS_PRESSURE,
                    TEMPERATURE,
                    INFLOW_TEMPERATURE,
                    FAR_TEMPERATURE,
                    HEAT_FLUX,
                    VALUE,
                    GRADIENT),
            List.of());

    private BoundaryKeys() {}

    private static void checkModel(Entry entry, String type, String model) {
        boolean ofScalar = List.of("value", "gradient").contains(type);
        if (!model.isEmpty() && !type.equals("periodic") && ofScalar != model.equals(PhysicsKeys.SCALAR)) {
            entry.report(
                    TYPE,
                    "model " + model + " has no boundary of type " + type,
                    ofScalar
                            ? "Use wall, slip, inflow, outflow, farfield or periodic."
                            : "Use value where phi is given, and gradient on an insulated wall or an outlet.");
        }
    }

    public static void check(Entry entry, String model, Optional<MeshSpec> mesh) {
        entry.find(TYPE).ifPresent(type -> checkModel(entry, type, model));
        entry.forbidBoth(TEMPERATURE, HEAT_FLUX, "Keep one: the flow decides the other.");
        if (!entry.has(SIDE) && !entry.has(BLOCK) && !entry.has(WHERE)) {
            // A name cannot be judged while the mesh has mistakes of its own.
            if (mesh.isPresent() || !entry.has(NAME)) {
                requireMeshName(
                        entry,
                        new TreeSet<>(mesh.map(spec -> spec.shape().names()).orElse(Set.of())));
            }
        }
    }

    private static void requireMeshName(Entry entry, Set<String> names) {
        String name = entry.find(NAME).orElse("");
        if (names.isEmpty() || name.isEmpty()) {
            entry.report(
                    "[[boundary]] picks no faces",
                    "Add side, where or block, such as side = \"north\""
                            + (names.isEmpty()
                                    ? "."
                                    : ", or one of the mesh's names: " + Words.list(names, "or") + "."));
        } else if (Words.match(name, names).isEmpty()) {
            entry.report(
                    NAME, "the mesh has no boundary called \"" + Words.brief(name) + "\"", Words.suggest(name, names));
        }
    }

    /** Where no sides can coincide, those that no entry mentions are reported along with the other mistakes. */
    public static void checkCover(List<Entry> entries, Entry mesh) {
        // Keys are found by name, so this is the type of the mesh.
        if (!entries.isEmpty()
                && !List.of("rectangle", "bump").contains(mesh.find(TYPE).orElse(""))) {
            return;
        }
        List<Side> covered =
                entries.stream().flatMap(entry -> sides(entry).stream()).toList();
        List<String> bare = Side.in(MeshKeys.space(mesh).dimension()).stream()
                .filter(side -> !covered.contains(side))
                .map(Words::of)
                .toList();
        if (!bare.isEmpty()) {
            (entries.isEmpty() ? mesh : entries.get(0))
                    .report(
                            "no boundary condition on the " + Words.list(bare, "and")
                                    + (bare.size() > 1 ? " sides" : " side"),
                            "Add a [[boundary]] with side = " + TomlText.of(bare) + ".");
        }
    }

    public static BoundarySpec build(Entry entry) {
        return new BoundarySpec(
                entry.location(),
                entry.find(NAME).orElse(""),
                sides(entry),
                entry.find(BLOCK).map(number -> number - 1),
                entry.find(WHERE),
                Forms.constant(BoundarySpec.Type.class, entry.get(TYPE)),
                entry.find(VELOCITY).orElse(List.of()),
                entry.find(PRESSURE),
                entry.find(TEMPERATURE),
                entry.find(HEAT_FLUX),
                entry.find(VALUE));
    }

    private static List<Side> sides(Entry entry) {
        return entry.find(SIDE).orElse(Forms.words(Side.values())).stream()
                .map(word -> Forms.constant(Side.class, word))
                .toList();
    }
}
