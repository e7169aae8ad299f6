package kappaflow.measure.locate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.Segment;
import kappaflow.mesh.Point;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.Solution;
import org.jspecify.annotations.Nullable;

/** Where things lie on one block. Each is looked for once, when it is first needed, and serves every later cycle. */
public final class BlockGeometry {
    private final Domain domain;
    private final int number;
    private final Locator locator;
    private final Map<List<Double>, List<SamplePath>> lines = new HashMap<>();
    private final Map<CutPlane, List<CrossSection.Piece>> sections = new HashMap<>();
    private final Map<Lattice, Map<CutPlane, Place[]>> sectionPlaces = new HashMap<>();
    private final Map<Lattice, Map<SamplePath, Place[]>> places = new HashMap<>();
    private @Nullable Lattice nodes;
    private @Nullable Lattice points;

    BlockGeometry(Domain domain, int number) {
        this.number = number;
        this.domain = domain;
        locator = new Locator(domain.mesh().block(number));
    }

    /** The nodes of the solutions on this block, which all have the same centring. */
    public Lattice nodes(Solution solution) {
        if (nodes == null) {
            nodes = new Lattice(solution);
        }
        return nodes;
    }

    /** The mesh's points. */
    public Lattice points() {
        if (points == null) {
            points = new Lattice(domain.mesh().block(number));
        }
        return points;
    }

    public boolean contains(Point point) {
        return locator.contains(point);
    }

    /** The point itself if it is in the block, else the nearest one of the boundary. */
    Point nearest(Point point) {
        return points().point(place(points(), point));
    }

    /** The parts of a line that lie in the block. */
    List<SamplePath> line(Segment line) {
        List<Double> ends = List.of(
                line.from().x(),
                line.from().y(),
                line.from().z(),
                line.to().x(),
                line.to().y(),
                line.to().z());
        return lines.computeIfAbsent(ends, key -> locator.clip(line));
    }

    /** A point of a fine mesh may lie outside a coarser one; it then takes the nearest place on the boundary. */
    public Place place(Lattice lattice, Point point) {
        return lattice.place(point, locator.nearest(point));
    }

    /** The places of the stations of a line. */
    public Place[] places(Lattice lattice, SamplePath path) {
        return places.computeIfAbsent(lattice, key -> new HashMap<>())
                .computeIfAbsent(
                        path,
                        key -> Arrays.stream(path.stations())
                                .mapToObj(arc -> place(lattice, path.point(arc)))
                                .toArray(Place[]::new));
    }

    /** The part of a plane that lies in this 3D block. */
    public List<CrossSection.Piece> section(CutPlane plane) {
        return sections.computeIfAbsent(plane, key -> CrossSection.of(domain.mesh(), number, plane, locator.extent()));
    }

    /** The places of the pieces of a {@link #section}. */
    public Place[] places(Lattice lattice, CutPlane plane) {
        return sectionPlaces
                .computeIfAbsent(lattice, key -> new HashMap<>())
                .computeIfAbsent(
                        plane,
                        key -> section(plane).stream()
                                .map(piece -> lattice.place(piece.position(), piece.index()))
                                .toArray(Place[]::new));
    }
}
