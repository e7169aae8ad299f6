package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Orientation;
import kappaflow.mesh.Side;
import kappaflow.scheme.Domain;

/**
 * A face that is reached from another one of the same boundary of a 3D mesh.
 *
 * @param frame how the indices of that other face's block run in this one's
 */
record SurfaceStep(FaceId face, Orientation frame) {
    /** The normals of two faces differ by this much at 30 degrees. A row ends at a join where the wall turns more. */
    private static final double CORNER = 0.5;

    SurfaceStep(FaceId face) {
        this(face, Orientation.SAME);
    }

    /** Up to {@code reach} faces on either side of this one, in order towards a side of the first block. */
    List<SurfaceStep> row(Domain domain, Side ahead, int reach, boolean crossesJoins) {
        Mesh mesh = domain.mesh();
        List<SurfaceStep> row = new ArrayList<>(List.of(this));
        for (Side way : List.of(ahead.opposite(), ahead)) {
            SurfaceStep last = this;
            for (int count = 0; count < reach; count++) {
                last = last.next(mesh, way, crossesJoins).orElse(null);
                if (last == null
                        || !MeshGeometry.isOneBoundary(domain, last.face, face)
                        || mesh.face(last.face).length() == 0
                        || (crossesJoins && row.contains(last))) {
                    break;
                }
                row.add(last);
            }
            if (way != ahead) {
                Collections.reverse(row);
            }
        }
        return row;
    }

    private Optional<SurfaceStep> next(Mesh mesh, Side way, boolean crossesJoins) {
        Side towards = frame.of(way);
        Optional<FaceId> beside = mesh.beside(face, towards);
        if (beside.isPresent() || !crossesJoins) {
            return beside.map(id -> new SurfaceStep(id, frame));
        }
        Block block = mesh.block(face.block());
        FaceId exit = new FaceId(face.block(), towards, block.faceAt(towards, block.cellAt(face.side(), face.index())));
        return mesh.partner(exit).filter(entry -> mesh.touch(exit, entry)).flatMap(entry -> {
            Orientation orientation = mesh.orientation(exit, entry);
            Block other = mesh.block(entry.block());
            Side side = orientation.of(face.side());
            int[] cell = other.cellAt(entry.side(), entry.index());
            FaceId found = new FaceId(entry.block(), side, other.faceAt(side, cell));
            boolean goesOn = Arrays.equals(cell, other.cellAt(side, found.index()))
                    && mesh.face(found).normal().distanceTo(mesh.face(face).normal()) < CORNER;
            return goesOn ? Optional.of(new SurfaceStep(found, frame.then(orientation))) : Optional.empty();
        });
    }

    /** The face as it is walked towards a side of the first block. */
    BoundaryRun.Step towards(Mesh mesh, Side ahead) {
        Side own = frame.of(ahead);
        Block block = mesh.block(face.block());
        int tangent = face.side().tangentOf(own.direction());
        BoundaryRun.Step rising = new BoundaryRun.Step(
                face,
                1,
                MeshIndex.ofEdge(block, face.side(), face.index(), tangent, 0).position(block),
                MeshIndex.ofEdge(block, face.side(), face.index(), tangent, 1).position(block));
        return own.isHigh() ? rising : rising.reversed();
    }
}
