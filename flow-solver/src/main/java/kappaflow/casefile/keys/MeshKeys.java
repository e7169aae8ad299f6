package kappaflow.casefile.keys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.files.MeshFiles;
import kappaflow.casefile.files.TextFile;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;
import kappaflow.casefile.toml.Given;
import kappaflow.mesh.Block;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Space;
import kappaflow.mesh.read.GridFile;
import kappaflow.mesh.shape.Outline;

/** The {@code [mesh]} section. */
public final class MeshKeys {
    public static final String PLOT3D = "plot3d";
    public static final String GMSH = "gmsh";

    static final String TOO_MANY = "A mesh may have " + Mesh.MOST_CELLS + " cells, which is 8192 by 8192.";
    static final String AIRFOIL = "airfoil";
    private static final String BLOCKS = "blocks";
    private static final String RECTANGLE = "rectangle";
    private static final String FORMULA = "formula";
    private static final String BUMP = "bump";

    static final Form<List<Double>> INTERVAL = Form.of("two numbers, the smaller first", "[0, 1]", given -> {
        List<Double> ends = Form.two(given, Forms::number);
        Form.require(ends.get(0) < ends.get(1));
        return ends;
    });

    static final Form<Formula> MAPPING =
            Form.of("a formula in s and t", "\"s + 0.1*t\"", given -> Forms.formula(given, List.of("s", "t")));

    private static final Form<Formula> BLOCK_MAPPING =
            Form.of("a formula in s, t and q", "\"s + 0.1*t\"", given -> Forms.formula(given, List.of("s", "t", "q")));

    private static final Key<String> TYPE = Key.required(
            "type",
            Forms.choice(List.of(RECTANGLE, FORMULA, BUMP, PLOT3D, GMSH, AIRFOIL, BLOCKS)),
            "How the points are made; see [meshes](meshes.md)");

    private static final Key<List<Double>> CELLS = Key.required(
                    "cells",
                    cells(
                            "two or three whole numbers from 2 up",
                            given -> Form.components(given, item -> Forms.whole(item, 2))),
                    "Along i and j, and along k for a 3D mesh; at most " + Mesh.MOST_CELLS + " in all")
            .forTypes(RECTANGLE, FORMULA);

    static final Key<List<Double>> PLANE_CELLS = Key.required(
                    "cells",
                    cells("two whole numbers from 2 up", given -> Form.two(given, item -> Forms.whole(item, 2))),
                    "Along i and j")
            .forTypes(BUMP, AIRFOIL);

    private static final Key<Boolean> AXISYMMETRIC = Key.optional(
            "axisymmetric",
            Forms.SWITCH,
            "Whether a 2D mesh is turned round the x axis, with y as the radius; see [axisymmetric"
                    + " flow](axisymmetric.md)");

    private static final Key<List<Double>> Z_RANGE = Key.optional(
                    "z", INTERVAL, "From back to front, with three `cells`; by default `[0, 1]`")
            .forTypes(RECTANGLE);

    private static final Key<Formula> Z = Key.optional(
                    "z", BLOCK_MAPPING, "With three `cells`; q runs from 0 to 1 along k")
            .forTypes(FORMULA);
    private static final Key<List<Double>> X_RANGE =
            Key.withDefault("x", INTERVAL, List.of(0, 1), "From west to east").forTypes(RECTANGLE);
    private static final Key<List<Double>> Y_RANGE =
            Key.withDefault("y", INTERVAL, List.of(0, 1), "From south to north").forTypes(RECTANGLE);
    private static final Key<List<Double>> STRETCH = Key.withDefault(
                    "stretch",
                    Form.of("two or three numbers from 0 up", "[1.2, 1.2]", given -> {
                                List<Double> all = Form.components(given, Forms::number);
                                Form.require(all.stream().allMatch(stretch -> stretch >= 0));
                                return all;
                            })
                            .withComponents(),
                    List.of(0, 0),
                    "Clusters each coordinate at both ends by `(1 + tanh(b (2s - 1)) / tanh b) / 2`; b = 0 is uniform")
            .forTypes(RECTANGLE);
    private static final Key<Formula> X = Key.required("x", BLOCK_MAPPING, "s and t run from 0 to 1 along i and j")
            .forTypes(FORMULA);
    private static final Key<Formula> Y =
            Key.required("y", BLOCK_MAPPING, "Likewise").forTypes(FORMULA);
    private static final Key<Double> LENGTH = Key.required(
                    "length", Forms.POSITIVE, "Of the channel, which is centred at x = 0")
            .forTypes(BUMP);
    private static final Key<Double> HEIGHT =
            Key.required("height", Forms.POSITIVE, "Of the channel").forTypes(BUMP);
    private static final Key<Double> CHORD = Key.withDefault(
                    "chord", Forms.POSITIVE, 1, "Of the circular arc on the south wall; both corners are grid points")
            .forTypes(BUMP);
    private static final Key<Double> THICKNESS = Key.required(
                    "thickness",
                    Forms.number("a number from 0 to below 0.5", "0.042 for 4.2 %", value -> value >= 0 && value < 0.5),
                    "The arc's height as a fraction of its chord")
            .forTypes(BUMP);
    private static final Key<String> FILE = Key.required("file", Forms.TEXT, "The grid, from the case file's folder")
            .forTypes(PLOT3D, GMSH);
    private static final Key<Integer> REFINE = Key.withDefault(
                    "refine", Forms.count(1, 4096), 1, "Splits each cell into this many each way")
            .forTypes(PLOT3D, GMSH, BLOCKS);

    public static final Section SECTION = new Section(
            "mesh",
            Section.Count.ONE,
            List.of(
                    TYPE,
                    CELLS,
                    PLANE_CELLS,
                    X_RANGE,
                    Y_RANGE,
                    Z_RANGE,
                    STRETCH,
                    X,
                    Y,
                    Z,
                    LENGTH,
                    HEIGHT,
                    CHORD,
                    THICKNESS,
                    FILE,
                    REFINE,
                    AirfoilKeys.FILE,
                    AirfoilKeys.NACA,
                    AirfoilKeys.RADIUS,
                    AirfoilKeys.TOPOLOGY,
                    AirfoilKeys.WALL_SPACING,
                    AXISYMMETRIC,
                    ExtrusionKeys.EXTRUDE,
                    ExtrusionKeys.REVOLVE),
            List.of());

    private MeshKeys() {}

    private static Form<List<Double>> cells(String description, Function<Given, List<Double>> reader) {
        return Form.of(description, "[128, 64]", reader)
                .that(cells -> cells.stream().reduce(1.0, (a, b) -> a * b) <= Mesh.MOST_CELLS, "is too many", TOO_MANY);
    }

    /** What the mesh is, as far as can be told. */
    public static Space space(Entry entry) {
        return ExtrusionKeys.isGiven(entry) ? Space.SPATIAL : ownSpace(entry);
    }

    /** The same before it is extruded or revolved. */
    private static Space ownSpace(Entry entry) {
        if (entry.find(CELLS).map(List::size).orElse(entry.has(Z) ? 3 : 2) == 3) {
            return Space.SPATIAL;
        }
        return entry.find(AXISYMMETRIC).orElse(false) ? Space.AXISYMMETRIC : Space.PLANAR;
    }

    /** Returns whether the keys agree on the dimension. */
    private static boolean checkDimension(Entry entry) {
        Space space = ownSpace(entry);
        boolean sound = entry.checkDimension(space);
        if (space != Space.SPATIAL && entry.has(Z)) {
            entry.report(Z, "z is given, but cells has only two numbers", "Add the cells along k, or remove z.");
        } else if (space == Space.SPATIAL && entry.find(AXISYMMETRIC).orElse(false)) {
            entry.report(
                    AXISYMMETRIC,
                    "an axisymmetric mesh is 2D, but cells has three numbers",
                    "Give two, or remove this key.");
        } else if (space == Space.SPATIAL && !entry.has(Z) && entry.get(TYPE).equals(FORMULA)) {
            entry.report("[mesh] has three numbers of cells, but no z", "Add z: a formula in s, t and q.");
        } else {
            return sound;
        }
        return false;
    }

    /** Reads the files that the mesh needs. Empty if there are mistakes, which are then reported. */
    public static Optional<MeshSpec> check(Entry entry, List<Entry> blocks, Path caseFile) {
        checkBump(entry);
        String type = entry.find(TYPE).orElse("");
        if (!blocks.isEmpty() && !type.isEmpty() && !type.equals(BLOCKS)) {
            blocks.get(0).report("[[block]] does not apply to a mesh of type " + type, "Write type = \"blocks\".");
        }
        try {
            Optional<MeshSpec> spec = entry.isSound() && checkDimension(entry)
                    ? build(entry, blocks, caseFile)
                            .flatMap(mesh -> inItsSpace(entry, mesh))
                            .flatMap(mesh -> ExtrusionKeys.apply(
                                    entry, mesh, entry.find(REFINE).orElse(1)))
                    : Optional.empty();
            spec.filter(mesh -> mesh.shape().cells() > Mesh.MOST_CELLS)
                    .ifPresent(mesh -> entry.report(mesh.shape().size() + " cells are too many", TOO_MANY));
            return spec;
        } catch (CaseException unreadable) {
            unreadable.mistakes().forEach(entry::report);
            return Optional.empty();
        }
    }

    /** Only once a file has been read is it known whether its mesh is 3D. */
    private static Optional<MeshSpec> inItsSpace(Entry entry, MeshSpec mesh) {
        if (mesh.space() != Space.SPATIAL) {
            return Optional.of(mesh.in(ownSpace(entry)));
        } else if (ownSpace(entry) == Space.AXISYMMETRIC) {
            entry.report(AXISYMMETRIC, "an axisymmetric mesh is 2D, but the file holds a 3D one", "Remove this key.");
            return Optional.empty();
        }
        return Optional.of(mesh);
    }

    /** Whether the dimension is that of a file. */
    public static boolean isRead(Entry entry) {
        return entry.type().equals(PLOT3D) || entry.type().equals(GMSH);
    }

    private static void checkBump(Entry entry) {
        double chord = entry.find(CHORD).orElse(Double.NaN);
        if (entry.find(LENGTH).filter(length -> length <= chord).isPresent()) {
            entry.report(LENGTH, "the channel is no longer than the bump", "Make length larger than chord.");
        }
        double crest = chord * entry.find(THICKNESS).orElse(Double.NaN);
        if (entry.find(HEIGHT).filter(height -> height <= crest).isPresent()) {
            entry.report(HEIGHT, "the bump closes the channel", "Make height larger than thickness times chord.");
        }
    }

    private static Optional<MeshSpec> build(Entry entry, List<Entry> blocks, Path caseFile) {
        String type = entry.get(TYPE);
        return switch (type) {
            case RECTANGLE -> {
                List<Generators.Axis> axes = axes(entry);
                yield oneBlock(entry, type, false, cells -> Generators.box(cells, axes));
            }
            case FORMULA -> {
                List<Formula> mapping = Stream.of(X, Y, Z)
                        .flatMap(key -> entry.find(key).stream())
                        .toList();
                yield oneBlock(entry, type, true, cells -> Generators.formula(cells, mapping));
            }
            case BUMP -> {
                Generators.Bump bump = new Generators.Bump(
                        entry.get(LENGTH), entry.get(HEIGHT), entry.get(CHORD), entry.get(THICKNESS));
                yield oneBlock(entry, type, false, cells -> Generators.bump(cells.get(0), cells.get(1), bump));
            }
            case AIRFOIL -> AirfoilKeys.mesh(entry, caseFile);
            case BLOCKS -> outlined(entry, blocks);
            default -> {
                Path file = file(entry, caseFile);
                GridFile grid = MeshFiles.grid(file, type, entry.location(FILE));
                yield Optional.of(
                        new MeshSpec(entry.location(), grid.flavour(), new MeshSpec.Stored(grid, entry.get(REFINE)))
                                .readFrom(file));
            }
        };
    }

    static Optional<MeshSpec> oneBlock(
            Entry entry, String origin, boolean mayTouch, Function<List<Integer>, Block> points) {
        List<Integer> cells = entry.get(CELLS).stream().map(Double::intValue).toList();
        return Optional.of(new MeshSpec(entry.location(), origin, new MeshSpec.OneBlock(cells, mayTouch, points)));
    }

    private static Optional<MeshSpec> outlined(Entry entry, List<Entry> blocks) {
        if (blocks.isEmpty()) {
            entry.report("the mesh has no [[block]]", "Add one for each block, with its corners and cells.");
            return Optional.empty();
        }
        List<Outline> outlines = blocks.stream()
                .flatMap(block -> BlockKeys.outline(block).stream())
                .toList();
        return Optional.of(new MeshSpec(entry.location(), BLOCKS, new MeshSpec.Outlined(outlines, entry.get(REFINE))))
                .filter(spec -> outlines.size() == blocks.size());
    }

    /** The resolved text gets the whole path, since it is kept with the results, far from the case file. */
    static Path file(Entry entry, Path caseFile) {
        Path file = TextFile.beside(caseFile, entry.get(FILE));
        entry.replace(FILE, TextFile.absolute(file).toString());
        return file;
    }

    private static List<Generators.Axis> axes(Entry entry) {
        if (ownSpace(entry) == Space.SPATIAL) {
            entry.fill(Z_RANGE, List.of(0, 1));
        }
        List<Generators.Axis> axes = new ArrayList<>();
        for (Key<List<Double>> range : List.of(X_RANGE, Y_RANGE, Z_RANGE)) {
            entry.find(range)
                    .ifPresent(ends -> axes.add(new Generators.Axis(
                            ends.get(0), ends.get(1), entry.get(STRETCH).get(axes.size()))));
        }
        return axes;
    }
}
