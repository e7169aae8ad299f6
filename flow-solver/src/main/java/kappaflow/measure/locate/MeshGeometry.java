package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import kappaflow.casefile.Segment;
import kappaflow.mesh.Point;
import kappaflow.scheme.Domain;

/** Where things lie among the blocks of one grid. {@code boundaries} remembers those that were asked for. */
public record MeshGeometry(Domain domain, List<BlockGeometry> blocks, Map<String, List<BoundaryRun>> boundaries) {
    /** A part of a line that lies in one block. */
    public record Part(int block, SamplePath course) {}

    public static MeshGeometry of(Domain domain) {
        return new MeshGeometry(
                domain,
                IntStream.range(0, domain.mesh().blocks().size())
                        .mapToObj(number -> new BlockGeometry(domain, number))
                        .toList(),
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
        return IntStream.range(0, blocks.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        number -> PlaneAlgebra.distance(blocks.get(number).nearest(point), point)))
                .orElseThrow();
    }

    public Point nearest(Point point) {
        return blocks.get(blockAt(point)).nearest(point);
    }

    /** In order from the line's start. Where it runs along an interface, only one of the two blocks has it. */
    public List<Part> parts(Segment line) {
        List<Part> all = new ArrayList<>();
        for (int number = 0; number < blocks.size(); number++) {
            for (SamplePath course : blocks.get(number).line(line)) {
                all.add(new Part(number, course));
            }
        }
        all.sort(Comparator.comparingDouble(
                part -> PlaneAlgebra.distance(line.from(), part.course().start())));
        List<Part> parts = new ArrayList<>();
        double reached = 0;
        for (Part part : all) {
            double start = PlaneAlgebra.distance(line.from(), part.course().start());
            if (start + 0.5 * part.course().length() > reached) {
                parts.add(part);
                reached = start + part.course().length();
            }
        }
        return parts;
    }

    public List<BoundaryRun> boundary(String name) {
        return boundaries.computeIfAbsent(name, key -> BoundaryWalk.runs(domain, key));
    }
}
