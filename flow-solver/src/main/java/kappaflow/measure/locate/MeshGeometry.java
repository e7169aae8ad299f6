package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.Segment;
import kappaflow.casefile.WallProbe;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.scheme.Domain;

/**
 * Where things lie among the blocks of one grid. The maps remember the boundaries and their points that were asked for.
 */
public record MeshGeometry(
        Domain domain,
        List<BlockGeometry> blocks,
        Map<String, List<BoundaryRun>> boundaries,
        Map<String, List<FaceId>> surfaces,
        Map<WallProbe, Optional<WallPoint>> probes,
        Map<Map.Entry<String, CutPlane>, WallSection> sections) {
    /** A part of a line that lies in one block. */
    public record Part(int block, SamplePath path) {}

    public static MeshGeometry of(Domain domain) {
        return new MeshGeometry(
                domain,
                IntStream.range(0, domain.mesh().blocks().size())
                        .mapToObj(number -> new BlockGeometry(domain, number))
                        .toList(),
                new ConcurrentHashMap<>(),
                new ConcurrentHashMap<>(),
                new ConcurrentHashMap<>(),
                new ConcurrentHashMap<>());
    }

    public boolean contains(Point point) {
        return blocks.stream().anyMatch(block -> block.contains(point));
    }

    /** The block that holds a point, or else comes nearest to it. */
    public int blockAt(Point point) {
        if (blocks.size() == 1) {
            return 0;
        }
        for (int number = 0; domain.mesh().hasSolids() && number < blocks.size(); number++) {
            // The fluid's blocks come first, so a point on a solid's surface is theirs.
            if (blocks.get(number).contains(point)) {
                return number;
            }
        }
        return IntStream.range(0, blocks.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        number -> blocks.get(number).nearest(point).distanceTo(point)))
                .orElseThrow();
    }

    public Point nearest(Point point) {
        return blocks.get(blockAt(point)).nearest(point);
    }

    /** In order from the line's start. Where it runs along an interface, only one of the two blocks has it. */
    public List<Part> parts(Segment line) {
        List<Part> all = new ArrayList<>();
        for (int number = 0; number < blocks.size(); number++) {
            for (SamplePath path : blocks.get(number).line(line)) {
                all.add(new Part(number, path));
            }
        }
        all.sort(Comparator.comparingDouble(
                part -> line.from().distanceTo(part.path().start())));
        List<Part> parts = new ArrayList<>();
        double reached = 0;
        for (Part part : all) {
            double start = line.from().distanceTo(part.path().start());
            if (start + 0.5 * part.path().length() > reached) {
                parts.add(part);
                reached = start + part.path().length();
            }
        }
        return parts;
    }

    /** The unbroken parts of a named boundary of a 2D mesh. */
    public List<BoundaryRun> boundary(String name) {
        return boundaries.computeIfAbsent(name, key -> BoundaryWalk.runs(domain.mesh(), faces(key)));
    }

    /** The cut through a named boundary of a 3D mesh. */
    public WallSection section(String name, CutPlane plane) {
        return sections.computeIfAbsent(Map.entry(name, plane), key -> new WallSection(this, faces(name), plane));
    }

    /** The faces of a named boundary, by block, side and number. Those that have collapsed are left out. */
    public List<FaceId> faces(String name) {
        Mesh mesh = domain.mesh();
        return surfaces.computeIfAbsent(
                name,
                key -> mesh.sideFaces().stream()
                        .filter(id -> domain.patch(id).name().equals(name)
                                && mesh.face(id).length() > 0)
                        .toList());
    }

    /** The faces of the boundary that a face belongs to, in the same order. */
    public List<FaceId> facesWith(FaceId face) {
        return faces(domain.patch(face).name()).stream()
                .filter(id -> isOneBoundary(domain, id, face))
                .toList();
    }

    /** The unbroken parts of that boundary, on a 2D mesh. */
    public List<BoundaryRun> boundaryWith(FaceId face) {
        String name = domain.patch(face).name();
        return name.isEmpty() ? BoundaryWalk.runs(domain.mesh(), facesWith(face)) : boundary(name);
    }

    /** Faces without a name go by their side, as in a stored result, and are apart from those that are joined. */
    static boolean isOneBoundary(Domain domain, FaceId one, FaceId other) {
        String name = domain.patch(one).name();
        return name.equals(domain.patch(other).name())
                && (!name.isEmpty()
                        || (one.side() == other.side()
                                && domain.mesh().neighbour(one).isEmpty()
                                        == domain.mesh().neighbour(other).isEmpty()));
    }

    public Space space() {
        return domain.mesh().space();
    }
}
