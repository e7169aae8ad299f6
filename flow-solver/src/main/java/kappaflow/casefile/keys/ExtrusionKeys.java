package kappaflow.casefile.keys;

import java.util.List;
import java.util.Optional;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Form;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.InlineTable;
import kappaflow.casefile.schema.Key;
import kappaflow.mesh.Extrusion;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Space;

/** The keys of {@code [mesh]} that make a 3D mesh from a 2D one. */
final class ExtrusionKeys {
    /** A cell's straight edges stand for arcs, and the error bars need two coarser grids. */
    private static final double WIDEST_LAYER = 90;

    private static final Form<Integer> LAYERS = Forms.count(2, Mesh.MOST_CELLS);
    private static final Form<Double> ANGLE = Forms.number(
            "a number of degrees above 0, up to 360", "90", angle -> angle > 0 && angle <= Extrusion.WHOLE_TURN);

    static final Key<Extrusion> EXTRUDE = Key.optional(
            "extrude",
            Form.of(
                    "a table with cells, and perhaps z and stretch",
                    "{ z = [0, 1], cells = 32, stretch = 1.2 }",
                    given -> {
                        InlineTable table = new InlineTable(given, List.of("z", "cells", "stretch"));
                        List<Double> z = table.find("z", MeshKeys.INTERVAL).orElse(List.of(0.0, 1.0));
                        double stretch =
                                table.find("stretch", Forms.NOT_NEGATIVE).orElse(0.0);
                        return new Extrusion(
                                new Generators.Axis(z.get(0), z.get(1), stretch), table.get("cells", LAYERS), false);
                    }),
            "Draws a 2D mesh out along z; see [3D flow](3d.md#extrude-and-revolve)");
    static final Key<Extrusion> REVOLVE = Key.optional(
            "revolve",
            Form.of("a table with cells, and perhaps angle", "{ angle = 90, cells = 24 }", given -> {
                        InlineTable table = new InlineTable(given, List.of("angle", "cells"));
                        double angle = table.find("angle", ANGLE).orElse(Extrusion.WHOLE_TURN);
                        return new Extrusion(new Generators.Axis(0, angle, 0), table.get("cells", LAYERS), true);
                    })
                    .that(
                            turn -> turn.travel().to() <= WIDEST_LAYER * turn.layers(),
                            "has too few cells",
                            "Give at least one for each 90 degrees."),
            "Turns a 2D mesh round the x axis into a 3D one");

    private ExtrusionKeys() {}

    static boolean isGiven(Entry entry) {
        return entry.has(EXTRUDE) || entry.has(REVOLVE);
    }

    /** The mesh in its layers, if it is to have some. Empty if there are mistakes, which are then reported. */
    static Optional<MeshSpec> apply(Entry entry, MeshSpec section, int refine) {
        Key<Extrusion> key = entry.has(EXTRUDE) ? EXTRUDE : REVOLVE;
        if (!isGiven(entry)) {
            return Optional.of(section);
        } else if (entry.has(EXTRUDE) && entry.has(REVOLVE)) {
            entry.forbidBoth(EXTRUDE, REVOLVE, "Keep one of them.");
        } else if (section.space() == Space.SPATIAL) {
            entry.report(key, key.name() + " needs a 2D mesh, but this one is 3D already", "Remove the key.");
        } else if (section.space() == Space.AXISYMMETRIC) {
            entry.report(
                    key,
                    key.name() + " makes a 3D mesh, but an axisymmetric one is 2D",
                    "Remove this key or axisymmetric.");
        } else if ((long) refine * entry.get(key).layers() > Mesh.MOST_CELLS) {
            entry.report(key, key.name() + " has too many cells", MeshKeys.TOO_MANY);
        } else {
            return Optional.of(section.extruded(entry.get(key).refined(refine)));
        }
        return Optional.empty();
    }
}
