package kappaflow.run;

import java.util.List;
import java.util.function.BiFunction;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.PointArray;
import kappaflow.measure.field.Sampler;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;

/**
 * Gives a program the fields of a result by name. What it cannot give is an {@link IllegalArgumentException} in the
 * user's words. Threads may share it.
 */
public final class FieldLookup {
    private final Fields fields;
    private final Sampler sampler;

    public FieldLookup(Fields fields) {
        this.fields = fields;
        sampler = new Sampler(fields);
    }

    /** For a name that is not among those known, with the nearest as a suggestion. */
    public static IllegalArgumentException unknown(String kind, String name, List<String> known) {
        return new IllegalArgumentException(
                "there is no " + kind + " \"" + name + "\". " + (known.isEmpty() ? "" : Words.suggest(name, known)));
    }

    /** The fields that have a value everywhere. */
    public List<String> names() {
        return sampler.names();
    }

    public Mesh mesh() {
        return fields.mesh();
    }

    /** At a point of a 2D mesh. A field of walls needs a point on a wall. */
    public double sample(String field, double x, double y) {
        if (sampler.dimension() == 3) {
            throw new IllegalArgumentException("the mesh is 3D, so a point needs its z");
        }
        return sample(field, new Point(x, y), "(" + x + ", " + y + ")");
    }

    /** A 2D mesh lies at z = 0. */
    public double sample(String field, double x, double y, double z) {
        return sample(field, new Point(x, y, z), "(" + x + ", " + y + ", " + z + ")");
    }

    private synchronized double sample(String field, Point point, String spelled) {
        if (sampler.lacksStreamFor(field)) {
            throw new IllegalArgumentException(
                    "cf refers to the free stream's speed, and this case has no free stream. Use wall_shear.");
        } else if (Double.isFinite(point.length())
                && !names().contains(field)
                && sampler.boundaryNames().contains(field)) {
            try {
                return sampler.atWall(point, List.of(field), new Location(field, 0))
                        .values()
                        .get(0);
            } catch (CaseException offTheWall) {
                throw new IllegalArgumentException(offTheWall.getMessage(), offTheWall);
            }
        }
        requireField(field);
        if (!Double.isFinite(point.length()) || !sampler.contains(point)) {
            throw new IllegalArgumentException(spelled + " is outside the mesh");
        }
        return sampler.at(point, List.of(field)).values().get(0);
    }

    /** What {@code wrap} makes of each block and the field at its points. */
    public synchronized <T> List<T> onBlocks(String field, BiFunction<Block, PointArray, T> wrap) {
        requireField(field);
        return fields.blocks().stream()
                .map(block -> wrap.apply(block.block(), block.table(field)))
                .toList();
    }

    private void requireField(String name) {
        if (!names().contains(name)) {
            throw unknown("field", name, names());
        }
    }
}
