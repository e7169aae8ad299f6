package kappaflow.measure.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.casefile.Case;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.SampledFields;
import kappaflow.casefile.Segment;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.measure.locate.BoundaryRun;
import kappaflow.measure.locate.MeshGeometry;
import kappaflow.measure.locate.SamplePath;
import kappaflow.measure.locate.WallSearch;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.physics.FreeStream;

/** Finds what a case asks for but its mesh cannot give. */
public final class ProbeCheck {
    private final MeshGeometry geometry;
    private final FreeStream stream;
    private final Predicate<FaceId> walls;
    private final List<Mistake> mistakes = new ArrayList<>();

    private ProbeCheck(MeshGeometry geometry, FreeStream stream, Predicate<FaceId> walls) {
        this.stream = stream;
        this.walls = walls;
        this.geometry = geometry;
    }

    public static List<Mistake> mistakes(Case spec, MeshGeometry geometry, FreeStream stream, Predicate<FaceId> walls) {
        ProbeCheck check = new ProbeCheck(geometry, stream, walls);
        spec.quantities().forEach(check::quantity);
        spec.profiles().forEach(check::profile);
        return check.mistakes;
    }

    private void quantity(QuantitySpec spec) {
        String subject = "quantity \"" + spec.name() + "\"";
        requireFluid(spec.location(), subject, spec.field(), blocksOf(spec));
        requireStream(spec.location(), subject, spec.field(), spec.referenceSpeed());
        if (spec.onWall().isPresent()) {
            if (spec.boundary().isEmpty()
                    || hasFaces(spec.location(), subject, spec.boundary().get())) {
                new WallSearch(geometry, spec.onWall().get(), walls)
                        .mistake(spec.location(), "the point")
                        .ifPresent(found -> mistakes.add(
                                new Mistake(found.location(), subject + ": " + found.cause(), found.suggestion())));
            }
        } else if (spec.type() == QuantitySpec.Type.DRIVING_FORCE) {
            requireDrive(spec, subject);
        } else if (spec.type() == QuantitySpec.Type.POINT) {
            requireInside(spec.location(), subject + ": the point", spec.at().orElseThrow());
        } else if (spec.type() == QuantitySpec.Type.DIFFERENCE) {
            Segment ends = spec.line().orElseThrow();
            requireInside(spec.location(), subject + ": the first point", ends.from());
            requireInside(spec.location(), subject + ": the second point", ends.to());
        } else if (spec.plane().isPresent() && spec.boundary().isEmpty()) {
            requireCut(spec.location(), subject, spec.plane().get());
        } else if (spec.boundary().isPresent() && spec.plane().isEmpty() && spec.type() != QuantitySpec.Type.CROSSING) {
            String name = spec.boundary().get();
            if (hasFaces(spec.location(), subject, name)
                    && spec.type() == QuantitySpec.Type.NUSSELT
                    && geometry.faces(name).stream()
                            .allMatch(
                                    face -> geometry.domain().mesh().face(face).area() == 0)) {
                mistakes.add(new Mistake(
                        spec.location(),
                        subject + ": the boundary \"" + name + "\" is the axis, which has no area",
                        "Name a wall."));
            }
        } else {
            paths(spec.location(), subject, spec.line(), spec.boundary(), spec.plane());
        }
    }

    private void profile(ProfileSpec spec) {
        String subject = "profile \"" + spec.name() + "\"";
        requireFluid(spec.location(), subject, spec.field(), () -> blocksOn(spec.line(), spec.boundary()));
        requireStream(spec.location(), subject, spec.field(), spec.referenceSpeed());
        List<SamplePath> paths = paths(spec.location(), subject, spec.line(), spec.boundary(), spec.plane());
        spec.reference()
                .filter(table -> !paths.isEmpty() && paths.stream().noneMatch(path -> meets(path, table)))
                .ifPresent(table -> mistakes.add(new Mistake(
                        spec.location(),
                        subject + ": no row of " + table.file() + " lies on it",
                        "The table's positions are read as "
                                + table.coordinate().name().toLowerCase(Locale.ROOT)
                                + ", which must change along the profile. Check `columns`.")));
    }

    /** Over a speed that is not the flow's, cf would look right and be wrong. */
    private void requireStream(Location location, String subject, String field, OptionalDouble speed) {
        if (field.equals(SampledFields.CF) && speed.isEmpty() && stream.assumed()) {
            mistakes.add(new Mistake(
                    location,
                    subject + ": cf refers to the free stream's speed, and this case has no free stream",
                    "Add reference_speed, or use wall_shear."));
        }
    }

    private void requireDrive(QuantitySpec spec, String subject) {
        int found = Quantities.drivenFlows(spec, geometry.domain()).size();
        if (found != 1) {
            mistakes.add(new Mistake(
                    spec.location(),
                    subject + ": a driving force belongs to one periodic boundary with a mass_flow, and there are "
                            + found,
                    found == 0 ? "Give the periodic boundary a mass_flow." : "Name it with boundary."));
        }
    }

    /** A solid has no pressure, and the 0 that stands for it would be taken for one. */
    private void requireFluid(Location location, String subject, String field, Supplier<IntStream> blocks) {
        Mesh mesh = geometry.domain().mesh();
        if (List.of("p", "cp").contains(field)
                && mesh.hasSolids()
                && blocks.get().anyMatch(block -> mesh.block(block).isSolid())) {
            mistakes.add(new Mistake(
                    location, subject + " reaches into a solid, which has no " + field, "Keep it to the fluid."));
        }
    }

    private Supplier<IntStream> blocksOf(QuantitySpec spec) {
        if (spec.onWall().isEmpty()
                && (spec.type() == QuantitySpec.Type.POINT || spec.type() == QuantitySpec.Type.DIFFERENCE)) {
            return () -> Stream.concat(
                            spec.at().stream(), spec.line().stream().flatMap(ends -> Stream.of(ends.from(), ends.to())))
                    .mapToInt(geometry::blockAt);
        } else if (spec.plane().isPresent() && spec.boundary().isEmpty()) {
            return IntStream::empty;
        }
        return () -> blocksOn(spec.line(), spec.boundary());
    }

    private IntStream blocksOn(Optional<Segment> line, Optional<String> boundary) {
        return IntStream.concat(
                line.stream().flatMap(own -> geometry.parts(own).stream()).mapToInt(MeshGeometry.Part::block),
                boundary.stream().flatMap(name -> geometry.faces(name).stream()).mapToInt(FaceId::block));
    }

    private static boolean meets(SamplePath path, ProfileSpec.Reference table) {
        return table.rows().stream()
                .anyMatch(
                        row -> !path.arcsAt(table.coordinate(), row.position()).isEmpty());
    }

    /** The parts of the line or the boundary; none if it has a mistake. */
    private List<SamplePath> paths(
            Location location,
            String subject,
            Optional<Segment> line,
            Optional<String> boundary,
            Optional<CutPlane> plane) {
        if (line.isPresent()) {
            return line(location, subject, line.get());
        }
        if (boundary.isEmpty() || !hasFaces(location, subject, boundary.get())) {
            return List.of();
        } else if (plane.isPresent()) {
            List<BoundaryRun> runs =
                    geometry.section(boundary.get(), plane.get()).runs();
            if (runs.isEmpty()) {
                mistakes.add(new Mistake(
                        location,
                        subject + ": the plane " + plane.get() + " does not cut the boundary \"" + boundary.get()
                                + "\"",
                        "It must cross the boundary or its rim, not lie in it."));
            }
            return runs.stream().map(BoundaryRun::path).toList();
        } else if (geometry.space() == Space.SPATIAL) {
            mistakes.add(new Mistake(
                    location,
                    subject + ": in 3D the boundary \"" + boundary.get()
                            + "\" is a surface, which has no direction to follow",
                    "Add a plane that cuts it, such as plane = { z = 0.5 }. `sample --boundary` lists all its faces."));
            return List.of();
        }
        return geometry.boundary(boundary.get()).stream().map(BoundaryRun::path).toList();
    }

    private boolean hasFaces(Location location, String subject, String boundary) {
        if (geometry.faces(boundary).isEmpty()) {
            mistakes.add(new Mistake(
                    location,
                    subject + ": the boundary \"" + boundary + "\" has no faces",
                    "A later [[boundary]] entry overrides an earlier one, name and all."));
        }
        return !geometry.faces(boundary).isEmpty();
    }

    private void requireCut(Location location, String subject, CutPlane plane) {
        if (geometry.blocks().stream().allMatch(block -> block.section(plane).isEmpty())) {
            DoubleSummaryStatistics range = geometry.domain().mesh().blocks().stream()
                    .flatMapToDouble(block ->
                            Arrays.stream(block.coordinates(plane.coordinate().axis())))
                    .summaryStatistics();
            mistakes.add(new Mistake(
                    location,
                    subject + ": the plane " + plane + " does not cut the mesh",
                    "The mesh reaches from " + Words.number(range.getMin()) + " to " + Words.number(range.getMax())
                            + "."));
        }
    }

    private List<SamplePath> line(Location location, String subject, Segment line) {
        int before = mistakes.size();
        requireInside(location, subject + ": the line's start", line.from());
        requireInside(location, subject + ": the line's end", line.to());
        if (mistakes.size() > before) {
            return List.of();
        }
        List<SamplePath> paths =
                geometry.parts(line).stream().map(MeshGeometry.Part::path).toList();
        if (paths.isEmpty()) {
            mistakes.add(new Mistake(
                    location,
                    subject + ": the line lies outside the mesh but for its ends",
                    "To follow a curved wall, give `boundary` in place of `line`."));
        }
        return paths;
    }

    private void requireInside(Location location, String subject, Point point) {
        if (!geometry.contains(point)) {
            Point nearest = geometry.nearest(point);
            mistakes.add(new Mistake(
                    location,
                    subject + " " + spell(point, "%s") + " is outside the mesh",
                    "The mesh comes nearest at " + spell(nearest, "%.6g") + "."));
        }
    }

    private String spell(Point point, String format) {
        return IntStream.range(0, geometry.space().dimension())
                .mapToObj(axis -> String.format(Locale.ROOT, format, point.get(axis)))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
