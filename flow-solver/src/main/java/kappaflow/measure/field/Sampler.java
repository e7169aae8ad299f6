package kappaflow.measure.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.SampledFields;
import kappaflow.casefile.Segment;
import kappaflow.casefile.WallProbe;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.measure.locate.MeshGeometry;
import kappaflow.measure.locate.SamplePath;
import kappaflow.measure.locate.WallPoint;
import kappaflow.measure.locate.WallSearch;
import kappaflow.mesh.Point;
import kappaflow.physics.FreeStream;
import kappaflow.scheme.solution.Solution;

/** Reads several fields at the same places, as quantities and profiles read one. */
public final class Sampler {
    private final Fields fields;
    private final MeshGeometry geometry;

    /** The values of the fields that were asked for, in that order. */
    public record Sample(Point position, List<Double> values) {}

    public Sampler(Fields fields) {
        this.fields = fields;
        geometry = fields.geometry();
    }

    /** For a solution that has no case with it. */
    public Sampler(List<Solution> blocks, FreeStream stream) {
        this(Fields.of(blocks, MeshGeometry.of(blocks.get(0).domain()), stream));
    }

    /** The fields that have a value everywhere. */
    public List<String> names() {
        return fields.blocks().get(0).names();
    }

    /** The fields that have a value on a boundary. */
    public List<String> boundaryNames() {
        List<String> names = new ArrayList<>(names());
        names.addAll(fields.blocks().get(0).wallNames());
        return names;
    }

    public int dimension() {
        return fields.mesh().dimension();
    }

    public boolean contains(Point point) {
        return geometry.contains(point);
    }

    /** The point of the mesh that is nearest to one outside it. */
    public Point nearest(Point point) {
        return geometry.nearest(point);
    }

    public Sample at(Point point, List<String> names) {
        BlockFields block = fields.blocks().get(geometry.blockAt(point));
        return new Sample(
                point, names.stream().map(name -> block.at(name, point)).toList());
    }

    /** Fields of walls too, for a point that lies on one. Throws a {@link CaseException} for any other. */
    public Sample atWall(Point point, List<String> names, Location asked) {
        WallSearch search = fields.search(WallProbe.near(point, dimension()));
        CaseException.throwIfAny(search.mistake(asked, "the point").stream().toList());
        WallPoint foot = search.points().get(0);
        return new Sample(
                point,
                names.stream()
                        .map(name ->
                                SampledFields.ON_WALLS.contains(name) ? fields.at(name, foot) : fields.at(name, point))
                        .toList());
    }

    /** One for each time that a boundary passes a position. Throws a {@link CaseException} if it never does. */
    public List<Sample> on(WallProbe probe, List<String> names, Location asked) {
        WallSearch search = fields.search(probe);
        CaseException.throwIfAny(search.miss(asked, "the point").stream().toList());
        return search.points().stream()
                .map(point -> new Sample(
                        point.position(),
                        names.stream().map(name -> fields.at(name, point)).toList()))
                .toList();
    }

    /** Whether a field is missing only for want of a free stream. */
    public boolean lacksStreamFor(String name) {
        return name.equals(SampledFields.CF)
                && fields.stream().assumed()
                && boundaryNames().contains(SampledFields.WALL_SHEAR);
    }

    /** A field at the points of each block, i running fastest. */
    public List<double[]> atPoints(String name) {
        return fields.blocks().stream().map(block -> block.atPoints(name)).toList();
    }

    /**
     * The unbroken parts of the line or, if there is none, of the named boundary, at the grid's own resolution. A
     * boundary surface is one part, with the centres of its faces.
     */
    public List<List<Sample>> along(Optional<Segment> line, Optional<String> boundary, List<String> names) {
        return along(line, boundary, Optional.empty(), names);
    }

    /** The same, but of a boundary surface only the cut with a plane, if there is one. */
    public List<List<Sample>> along(
            Optional<Segment> line, Optional<String> boundary, Optional<CutPlane> plane, List<String> names) {
        if (line.isEmpty() && plane.isEmpty() && dimension() == 3) {
            return List.of(geometry.faces(boundary.orElseThrow()).stream()
                    .map(face -> new Sample(
                            fields.mesh().face(face).centre(),
                            names.stream()
                                    .map(name -> fields.onFace(name, face))
                                    .toList()))
                    .toList());
        }
        List<List<Trace>> traces = names.stream()
                .map(name -> fields.traces(name, line, boundary, plane))
                .toList();
        List<List<Sample>> parts = new ArrayList<>();
        for (int part = 0; part < traces.get(0).size(); part++) {
            SamplePath path = traces.get(0).get(part).path();
            List<Sample> samples = new ArrayList<>();
            for (int station = 0; station < path.stations().length; station++) {
                List<Double> values = new ArrayList<>();
                for (List<Trace> ofField : traces) {
                    values.add(ofField.get(part).atStation(station));
                }
                samples.add(new Sample(path.point(path.stations()[station]), values));
            }
            parts.add(samples);
        }
        return parts;
    }
}
