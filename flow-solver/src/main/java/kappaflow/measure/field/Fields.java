package kappaflow.measure.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import kappaflow.casefile.CutPlane;
import kappaflow.casefile.SampledFields;
import kappaflow.casefile.Segment;
import kappaflow.casefile.WallProbe;
import kappaflow.measure.locate.BoundaryRun;
import kappaflow.measure.locate.MeshGeometry;
import kappaflow.measure.locate.WallPoint;
import kappaflow.measure.locate.WallSearch;
import kappaflow.measure.locate.WallSection;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.physics.FreeStream;
import kappaflow.scheme.solution.Solution;

/** The fields of a solution, block by block. Like the solution, they hold only until the solver goes on. */
public final class Fields {
    private final List<BlockFields> blocks;
    private final MeshGeometry geometry;
    private final FreeStream stream;
    private final Predicate<FaceId> walls;

    private Fields(
            List<BlockFields> blocks, MeshGeometry geometry, FreeStream stream, Optional<Predicate<FaceId>> walls) {
        this.walls = walls.orElse(face -> blocks.get(face.block()).surface().isWall(face.side(), face.index()));
        this.geometry = geometry;
        this.blocks = blocks;
        this.stream = stream;
    }

    /** Without a case, the walls are the faces that the fluid sticks to. */
    public static Fields of(List<Solution> solutions, MeshGeometry geometry, FreeStream stream) {
        return of(solutions, geometry, stream, Optional.empty());
    }

    public static Fields of(
            List<Solution> solutions, MeshGeometry geometry, FreeStream stream, Optional<Predicate<FaceId>> walls) {
        List<BlockFields> blocks = new ArrayList<>();
        StreamFunction psi = new StreamFunction(solutions, geometry.domain().mesh());
        for (int number = 0; number < geometry.blocks().size(); number++) {
            int block = number;
            blocks.add(
                    new BlockFields(solutions.get(block), geometry.blocks().get(block), stream, () -> psi.of(block)));
        }
        return new Fields(blocks, geometry, stream, walls);
    }

    /** These fields with another speed of the free stream, if one is given. */
    public Fields referredTo(OptionalDouble speed) {
        return speed.isEmpty()
                ? this
                : of(
                        blocks.stream().map(BlockFields::solution).toList(),
                        geometry,
                        stream.withSpeed(speed.getAsDouble()),
                        Optional.of(walls));
    }

    public boolean isWall(FaceId face) {
        return walls.test(face);
    }

    public WallSearch search(WallProbe probe) {
        return new WallSearch(geometry, probe, walls);
    }

    /** Any field at a point of a boundary. */
    public double at(String field, WallPoint point) {
        double value = point.value(step -> onStep(field, step));
        return blocks.get(0).isMagnitude(field) ? Math.max(0, value) : value;
    }

    public List<BlockFields> blocks() {
        return blocks;
    }

    public MeshGeometry geometry() {
        return geometry;
    }

    public FreeStream stream() {
        return stream;
    }

    /** The blocks that have a field. A solid has only the temperature. */
    public List<BlockFields> having(String field) {
        boolean noFluid = blocks.get(0).block().isSolid();
        return blocks.stream()
                .filter(block -> noFluid || field.equals("T") || !block.block().isSolid())
                .toList();
    }

    /** A field on each of those. */
    public List<BlockField> everywhere(String field) {
        return having(field).stream().map(block -> block.field(field)).toList();
    }

    public double at(String field, Point point) {
        return blocks.get(geometry.blockAt(point)).at(field, point);
    }

    public Mesh mesh() {
        return geometry.domain().mesh();
    }

    /** A field at the centre of a boundary face. */
    public double onFace(String field, FaceId face) {
        return blocks.get(face.block()).onFace(field, face.side(), face.index());
    }

    public Trace trace(String field, BoundaryRun run) {
        Trace trace = run.trace(step -> onStep(field, step));
        return SampledFields.belongsToGrid(field) ? trace.atLeastZero() : trace;
    }

    private double onStep(String field, BoundaryRun.Step step) {
        return blocks.get(step.face().block()).onStep(field, step);
    }

    /** A field along the line or, if there is none, along the named boundary: in 3D, where the plane cuts it. */
    public List<Trace> traces(
            String field, Optional<Segment> line, Optional<String> boundary, Optional<CutPlane> plane) {
        if (plane.isPresent()) {
            WallSection section = geometry.section(boundary.orElseThrow(), plane.get());
            return section.runs().stream()
                    .map(run -> run.trace(step -> at(field, section.middle(step))))
                    .map(trace -> blocks.get(0).isMagnitude(field) ? trace.atLeastZero() : trace)
                    .toList();
        }
        if (line.isPresent()) {
            return geometry.parts(line.get()).stream()
                    .map(part -> blocks.get(part.block()).alongLine(field, part.path()))
                    .toList();
        }
        return geometry.boundary(boundary.orElseThrow()).stream()
                .map(run -> trace(field, run))
                .toList();
    }
}
