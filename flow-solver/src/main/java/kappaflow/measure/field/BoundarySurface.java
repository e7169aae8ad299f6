package kappaflow.measure.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.physics.Patch;
import kappaflow.scheme.Domain;

/**
 * The faces of one boundary of a 3D mesh.
 *
 * @param name the user's. Faces without one go by their side if the mesh has one block, and else by their entry in
 *     the case, as "boundary 2"
 */
public record BoundarySurface(String name, boolean named, List<FaceId> faces) {

    /** In the order of their first faces. Joins count only if they have a name, and collapsed faces never do. */
    public static List<BoundarySurface> all(Domain domain) {
        Mesh mesh = domain.mesh();
        boolean oneBlock = IntStream.range(0, mesh.blocks().size()).allMatch(block -> mesh.source(block) == 0);
        Map<String, BoundarySurface> surfaces = new LinkedHashMap<>();
        for (FaceId face : mesh.sideFaces()) {
            Patch patch = domain.patch(face);
            boolean named = !patch.name().isEmpty();
            if ((named || mesh.neighbour(face).isEmpty()) && !isCollapsed(mesh.face(face))) {
                String unnamed = oneBlock || patch.entry() == Patch.NO_ENTRY
                        ? Words.of(face.side())
                        : "boundary " + (patch.entry() + 1);
                String name = named ? patch.name() : unnamed;
                // A user may have given one boundary the name of another's side.
                surfaces.computeIfAbsent(named + name, key -> new BoundarySurface(name, named, new ArrayList<>()))
                        .faces()
                        .add(face);
            }
        }
        return List.copyOf(surfaces.values());
    }

    /** Whether a face is a line or a point but for round-off, as on the axis of a revolved mesh. */
    public static boolean isCollapsed(Face face) {
        return !(face.length() * face.length() > 1e-12 * face.area());
    }

    /** (i, j, k) of the four corners of a face, anticlockwise as seen from outside its block. */
    public static int[][] corners(Mesh mesh, FaceId face) {
        Block block = mesh.block(face.block());
        int direction = face.side().direction();
        boolean cyclic = face.side().isHigh() == (block.handedness() > 0);
        int first = (direction + (cyclic ? 1 : 2)) % 3;
        int second = 3 - direction - first;
        int[][] corners = new int[4][];
        for (int n = 0; n < corners.length; n++) {
            corners[n] = block.cellAt(face.side(), face.index());
            corners[n][direction] += face.side().isHigh() ? 1 : 0;
            corners[n][first] += n == 1 || n == 2 ? 1 : 0;
            corners[n][second] += n / 2;
        }
        return corners;
    }
}
