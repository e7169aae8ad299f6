package kappaflow.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Connections;
import kappaflow.mesh.Extrusion;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Refinement;
import kappaflow.mesh.Space;
import kappaflow.mesh.read.GridFile;
import kappaflow.mesh.shape.BlockMesher;
import kappaflow.mesh.shape.Outline;

/**
 * A mesh that is not yet made, or not yet refined, so that its size can be weighed first.
 *
 * @param origin what it is made from, for the user: the type, or the flavour of a file
 * @param file the one that its points are read from
 * @param quarterChord that of the airfoil, if it is made round one
 * @param cGrid whether it is an airfoil's C-grid, whose far field goes on along the west and east sides
 */
public record MeshSpec(
        Location location,
        String origin,
        Shape shape,
        Optional<Path> file,
        Optional<Point> quarterChord,
        boolean cGrid,
        Space space) {
    public MeshSpec(Location location, String origin, Shape shape) {
        this(
                location,
                origin,
                shape,
                Optional.empty(),
                Optional.empty(),
                false,
                shape instanceof Stored stored ? stored.file().mesh().space() : Space.PLANAR);
    }

    public MeshSpec readFrom(Path source) {
        return new MeshSpec(location, origin, shape, Optional.of(source), quarterChord, cGrid, space);
    }

    public MeshSpec roundAirfoil(Point point, boolean isCGrid) {
        return new MeshSpec(location, origin, shape, file, Optional.of(point), isCGrid, space);
    }

    MeshSpec refined() {
        return new MeshSpec(location, origin, shape.refined(), file, quarterChord, cGrid, space);
    }

    public MeshSpec in(Space other) {
        return new MeshSpec(location, origin, shape, file, quarterChord, cGrid, other);
    }

    /** This 2D mesh in layers. */
    public MeshSpec extruded(Extrusion extrusion) {
        String made = origin + (extrusion.revolves() ? ", revolved" : ", extruded");
        return new MeshSpec(location, made, new Extruded(shape, extrusion), file, quarterChord, cGrid, Space.SPATIAL);
    }

    /** Whether the faces that have no area lie on the x axis, with the flow round them. */
    public boolean hasAxis() {
        return space == Space.AXISYMMETRIC
                || (shape instanceof Extruded layered && layered.extrusion().revolves());
    }

    /** With coinciding faces joined. It may be folded. */
    public Mesh generate() {
        return shape.generate().in(space);
    }

    /** One type of mesh. */
    public interface Shape {
        long cells();

        /** With coinciding faces joined. It may be folded. */
        Mesh generate();

        /** With twice the cells each way. */
        Shape refined();

        /** For messages: "64 x 32", or the number of cells. */
        default String size() {
            return Long.toString(cells());
        }

        /** The names that the mesh gives to its own faces. */
        default Set<String> names() {
            return Set.of();
        }

        /** Why a name that is not among those picks no faces, as a sentence; empty if there is nothing to tell. */
        default String whyLacking(String name) {
            return "";
        }

        /** Whether two of its sides might lie on each other. */
        default boolean mayTouch() {
            return true;
        }
    }

    public record OneBlock(List<Integer> counts, boolean mayTouch, Function<List<Integer>, Block> points)
            implements Shape {
        @Override
        public long cells() {
            return counts.stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b);
        }

        @Override
        public String size() {
            return counts.stream().map(String::valueOf).collect(Collectors.joining(" x "));
        }

        @Override
        public Shape refined() {
            return new OneBlock(counts.stream().map(count -> 2 * count).toList(), mayTouch, points);
        }

        @Override
        public Mesh generate() {
            Mesh mesh = new Mesh(points.apply(counts));
            return mayTouch ? Connections.join(mesh, false) : mesh;
        }
    }

    public record Extruded(Shape section, Extrusion extrusion) implements Shape {
        @Override
        public long cells() {
            return (long) ((double) section.cells() * extrusion.layers());
        }

        @Override
        public String size() {
            return section instanceof OneBlock ? section.size() + " x " + extrusion.layers() : Long.toString(cells());
        }

        @Override
        public Set<String> names() {
            return section.names();
        }

        @Override
        public String whyLacking(String name) {
            return section.whyLacking(name);
        }

        @Override
        public boolean mayTouch() {
            return section.mayTouch();
        }

        @Override
        public Shape refined() {
            return new Extruded(section.refined(), extrusion.refined(2));
        }

        @Override
        public Mesh generate() {
            return extrusion.of(section.generate());
        }
    }

    public record Stored(GridFile file, int refine) implements Shape {
        @Override
        public long cells() {
            return (long) (file.mesh().cells() * Math.pow(refine, file.mesh().dimension()));
        }

        @Override
        public Set<String> names() {
            return file.mesh().names().keySet();
        }

        @Override
        public String whyLacking(String name) {
            return Words.match(name, file.unusableNames().keySet())
                    .map(file.unusableNames()::get)
                    .orElse(names().isEmpty() ? file.whyNameless() : "");
        }

        @Override
        public Shape refined() {
            return new Stored(file, 2 * refine);
        }

        @Override
        public Mesh generate() {
            return Refinement.refine(Connections.join(file.mesh(), true), refine);
        }
    }

    public record Outlined(List<Outline> outlines, int refine) implements Shape {
        @Override
        public long cells() {
            return (long) (outlines.stream().mapToDouble(Outline::cells).sum() * refine * refine);
        }

        @Override
        public Set<String> names() {
            return outlines.stream()
                    .flatMap(outline -> outline.edges().stream())
                    .map(Outline.Edge::name)
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.toSet());
        }

        @Override
        public Shape refined() {
            return new Outlined(outlines, 2 * refine);
        }

        @Override
        public Mesh generate() {
            return Connections.join(BlockMesher.mesh(outlines, refine), false);
        }
    }
}
