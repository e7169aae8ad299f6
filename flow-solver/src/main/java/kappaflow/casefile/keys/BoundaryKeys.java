package kappaflow.casefile.keys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.ModelKeys;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Dimensions;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.TomlText;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;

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
    static final Form<Formula> CONDITION =
            Form.of("a condition", "\"y > 0\"", given -> Forms.formula(given, Formula.SPACE));
    private static final Key<Formula> WHERE = Key.optional("where", CONDITION, "Picks the faces whose centre meets it");
    public static final Section SECTION = new Section(
            "boundary",
            Section.Count.MANY,
            PhysicsKeys.withModels(List.of(TYPE, NAME, SIDE, BLOCK, WHERE), ModelKeys::boundaryKeys, Key::forModels),
            List.of());

    private BoundaryKeys() {}

    private static void checkType(Entry entry, ModelKeys model, Space space) {
        List<String> known =
                new ArrayList<>(model.boundaryTypes().stream().map(Words::of).toList());
        known.add("periodic");
        if (entry.type().equals("axis")) {
            if (space == Space.PLANAR) {
                entry.report(
                        TYPE,
                        "only an axisymmetric or a 3D mesh has an axis",
                        "Set axisymmetric = true in [mesh]. A plane of symmetry is of type slip.");
            }
        } else if (!entry.type().isEmpty() && !known.contains(entry.type())) {
            entry.report(
                    TYPE,
                    "model " + model.name() + " has no boundary of type " + entry.type(),
                    "Use " + Words.list(known, "or") + ".");
        }
    }

    public static void check(
            Entry entry, Optional<ModelKeys> model, Optional<MeshSpec> mesh, Space space, List<String> solids) {
        model.ifPresent(known -> checkType(entry, known, space));
        if (space != Space.SPATIAL
                && entry.has(SIDE)
                && !Side.PLANAR.containsAll(entry.find(SIDE).isPresent() ? sides(entry) : List.of())) {
            entry.report(SIDE, "a 2D mesh has no back and no front", "Its sides are west, east, south and north.");
        }
        List<String> given = entry.find(SIDE).orElse(List.of());
        if (given.contains("north") && mesh.filter(MeshSpec::cGrid).isPresent()) {
            // So that north is the whole far field, as it is on the O-grid.
            entry.replace(
                    SIDE,
                    Stream.concat(given.stream(), Stream.of("west", "east"))
                            .distinct()
                            .toList());
        }
        if (!entry.has(SIDE) && !entry.has(BLOCK) && !entry.has(WHERE)) {
            // A name cannot be judged while the mesh has mistakes of its own.
            if (mesh.isPresent() || !entry.has(NAME)) {
                Set<String> names =
                        new TreeSet<>(mesh.map(spec -> spec.shape().names()).orElse(Set.of()));
                names.addAll(solids);
                requireMeshName(entry, names, mesh);
            }
        }
    }

    /** An entry with a solid's name is for that solid's surface, which has no sides or blocks of its own. */
    static void checkOnSolid(Entry entry, List<String> solids) {
        entry.find(NAME).flatMap(name -> Words.match(name, solids)).ifPresent(name -> {
            entry.replace(NAME, name);
            if (entry.has(SIDE) || entry.has(BLOCK)) {
                entry.report(
                        entry.has(SIDE) ? SIDE : BLOCK,
                        "\"" + name + "\" is a solid, whose surface has no side and no block",
                        "Pick a part of that surface by where, or give this boundary another name.");
            }
        });
    }

    private static void requireMeshName(Entry entry, Set<String> names, Optional<MeshSpec> mesh) {
        String name = entry.find(NAME).orElse("");
        String why = name.isEmpty()
                ? ""
                : mesh.map(spec -> spec.shape().whyLacking(name)).orElse("");
        String pick = "Add side, where or block, such as side = \"north\"";
        if (name.isEmpty() || (names.isEmpty() && why.isEmpty())) {
            entry.report(
                    "[[boundary]] picks no faces",
                    pick + (names.isEmpty() ? "." : ", or one of the mesh's names: " + Words.list(names, "or") + "."));
        } else if (Words.match(name, names).isEmpty()) {
            entry.report(
                    NAME,
                    "the mesh has no boundary called \"" + Words.brief(name) + "\""
                            + (names.isEmpty() ? ", nor any other name" : ""),
                    (why + " "
                                    + (names.isEmpty()
                                            ? "Or pick the faces by side, where or block."
                                            : Words.suggest(name, names)))
                            .strip());
        }
    }

    /** Where no sides can coincide, those that no entry mentions are reported along with the other mistakes. */
    public static void checkCover(List<Entry> entries, Entry mesh) {
        // Keys are found by name, so this is the type of the mesh.
        if (!entries.isEmpty()
                && (!List.of("rectangle", "bump").contains(mesh.find(TYPE).orElse(""))
                        || mesh.has(ExtrusionKeys.REVOLVE))) {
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

    public static BoundarySpec build(Entry entry, ModelKeys model) {
        Map<String, List<Formula>> values = new LinkedHashMap<>();
        for (Key<?> key : model.boundaryKeys()) {
            entry.find(key)
                    .ifPresent(value ->
                            values.put(key.name(), Dimensions.formulas(value).toList()));
        }
        return new BoundarySpec(
                entry.location(),
                entry.find(NAME).orElse(""),
                sides(entry),
                entry.find(BLOCK).map(number -> number - 1),
                entry.find(WHERE),
                Forms.constant(BoundarySpec.Type.class, entry.get(TYPE)),
                Collections.unmodifiableMap(values));
    }

    private static List<Side> sides(Entry entry) {
        return entry.find(SIDE).orElse(Forms.words(Side.values())).stream()
                .map(word -> Forms.constant(Side.class, word))
                .toList();
    }
}
