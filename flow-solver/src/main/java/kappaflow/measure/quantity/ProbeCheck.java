package kappaflow.measure.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kappaflow.casefile.Case;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.Segment;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.measure.locate.BoundaryRun;
import kappaflow.measure.locate.MeshGeometry;
import kappaflow.measure.locate.SamplePath;
import kappaflow.mesh.Point;

/** Finds what a case asks for but its mesh cannot give. */
public final class ProbeCheck {
    private final MeshGeometry geometry;
    private final List<Mistake> mistakes = new ArrayList<>();

    private ProbeCheck(MeshGeometry geometry) {
        this.geometry = geometry;
    }

    public static List<Mistake> mistakes(Case spec, MeshGeometry geometry) {
        ProbeCheck check = new ProbeCheck(geometry);
        spec.quantities().forEach(check::quantity);
        spec.profiles().forEach(check::profile);
        return check.mistakes;
    }

    private void quantity(QuantitySpec spec) {
        String subject = "quantity \"" + spec.name() + "\"";
        if (spec.type() == QuantitySpec.Type.POINT) {
            requireInside(spec.location(), subject + ": the point", spec.at().orElseThrow());
        } else if (spec.type() == QuantitySpec.Type.DIFFERENCE) {
            Segment ends = spec.line().orElseThrow();
            requireInside(spec.location(), subject + ": the first point", ends.from());
            requireInside(spec.location(), subject + ": the second point", ends.to());
        } else {
            courses(spec.location(), subject, spec.line(), spec.boundary());
        }
    }

    private void profile(ProfileSpec spec) {
        String subject = "profile \"" + spec.name() + "\"";
        List<SamplePath> courses = courses(spec.location(), subject, spec.line(), spec.boundary());
        spec.reference()
                .filter(table -> !courses.isEmpty() && courses.stream().noneMatch(course -> meets(course, table)))
                .ifPresent(table -> mistakes.add(new Mistake(
                        spec.location(),
                        subject + ": no row of " + table.file() + " lies on it",
                        "The table's positions are read as "
                                + table.coordinate().name().toLowerCase(Locale.ROOT)
                                + ", which must change along the profile. Check `columns`.")));
    }

    private static boolean meets(SamplePath course, ProfileSpec.Reference table) {
        return table.rows().stream()
                .anyMatch(row ->
                        !course.arcsAt(table.coordinate(), row.position()).isEmpty());
    }

    /** The parts of the line or the boundary; none if it has a mistake. */
    private List<SamplePath> courses(
            Location location, String subject, Optional<Segment> line, Optional<String> boundary) {
        if (line.isPresent()) {
            return line(location, subject, line.get());
        }
        List<BoundaryRun> runs = boundary.map(geometry::boundary).orElse(List.of());
        if (boundary.isPresent() && runs.isEmpty()) {
            mistakes.add(new Mistake(
                    location,
                    subject + ": the boundary \"" + boundary.get() + "\" has no faces",
                    "A later [[boundary]] entry overrides an earlier one, name and all."));
        }
        return runs.stream().map(BoundaryRun::course).toList();
    }

    private List<SamplePath> line(Location location, String subject, Segment line) {
        int before = mistakes.size();
        requireInside(location, subject + ": the line's start", line.from());
        requireInside(location, subject + ": the line's end", line.to());
        if (mistakes.size() > before) {
            return List.of();
        }
        List<SamplePath> courses =
                geometry.parts(line).stream().map(MeshGeometry.Part::course).toList();
        if (courses.isEmpty()) {
            mistakes.add(new Mistake(
                    location,
                    subject + ": the line lies outside the mesh but for its ends",
                    "To follow a curved wall, give `boundary` in place of `line`."));
        }
        return courses;
    }

    private void requireInside(Location location, String subject, Point point) {
        if (!geometry.contains(point)) {
            Point nearest = geometry.nearest(point);
            mistakes.add(new Mistake(
                    location,
                    subject + " [" + point.x() + ", " + point.y() + "] is outside the mesh",
                    String.format(Locale.ROOT, "The mesh comes nearest at [%.6g, %.6g].", nearest.x(), nearest.y())));
        }
    }
}
