package kappaflow.measure.locate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kappaflow.measure.locate.BoundaryRun.Step;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.Cubic;

/**
 * A point on a boundary face, and the rows of faces whose cubics give it a value. On a 2D mesh that is the boundary's
 * run. In 3D, rows along the side's first index give values that are then interpolated along its second.
 */
public final class WallPoint {
    /** The faces on either side that a cubic needs. */
    private static final int REACH = Cubic.WIDTH / 2;

    private final Point position;
    private final Row along;
    private final Map<FaceId, Row> across = new HashMap<>();

    /** A place on a run. */
    private record Row(BoundaryRun run, double arc) {
        /** The fraction counts along the run. */
        static Row of(BoundaryRun run, FaceId face, double fraction) {
            return new Row(run, run.path().arc(run.indexOf(face), fraction));
        }

        double value(ToDoubleFunction<Step> onFace) {
            return run.trace(onFace).at(arc);
        }
    }

    /** The point lies the fractions {@code first} and {@code second} along the side's two indices. */
    WallPoint(MeshGeometry geometry, FaceId face, double first, double second) {
        Domain domain = geometry.domain();
        Block block = domain.mesh().block(face.block());
        Point onFace = MeshIndex.onFace(block, face.side(), face.index(), first, second)
                .position(block);
        if (block.dimension() == 2) {
            BoundaryRun run = geometry.boundaryWith(face).stream()
                    .filter(one -> one.indexOf(face) >= 0)
                    .findFirst()
                    .orElseThrow();
            along = Row.of(run, face, run.steps().get(run.indexOf(face)).sense() > 0 ? first : 1 - first);
        } else {
            Side firstWay = Side.of(face.side().tangent(0), true);
            Side secondWay = Side.of(face.side().tangent(1), true);
            List<SurfaceStep> column = new SurfaceStep(face).row(domain, secondWay, REACH, true);
            along = Row.of(BoundaryRun.of(domain.mesh(), column, secondWay), face, second);
            for (SurfaceStep step : column) {
                BoundaryRun row = BoundaryRun.of(domain.mesh(), step.row(domain, firstWay, REACH, true), firstWay);
                across.put(step.face(), Row.of(row, step.face(), first));
            }
        }
        position = Stream.concat(Stream.of(along), Stream.ofNullable(across.get(face)))
                .map(row -> row.run().path().bulge(row.arc()))
                .reduce(onFace, Point::plus);
    }

    /** On the smooth surface through the mesh's points, which the faces are chords of. */
    public Point position() {
        return position;
    }

    /** From a value for each face. */
    public double value(ToDoubleFunction<Step> onFace) {
        return along.value(
                across.isEmpty()
                        ? onFace
                        : step ->
                                Objects.requireNonNull(across.get(step.face())).value(onFace));
    }
}
