package kappaflow.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Block;
import kappaflow.mesh.Connections;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Quality;
import kappaflow.mesh.Space;

/** Makes the mesh that a case describes, and says what keeps it from being solved on. */
final class MeshBuilder {
    private static final int BLOCKS_LISTED = 5;

    /** Powers of lengths must stay finite. */
    private static final double FARTHEST = 1e30;

    private MeshBuilder() {}

    /** Walls that the mesh names cut it, even inside the flow. Throws a {@link CaseException} if it is unfit. */
    static Mesh build(MeshSpec spec, List<BoundarySpec> boundaries) {
        Mesh whole = generate(spec);
        Set<FaceId> walls = new HashSet<>();
        boundaries.forEach(entry -> walls.addAll(entry.namedWalls(whole)));
        Mesh mesh = whole.cut(walls);
        CaseException.throwIfAny(faults(spec, mesh, walls));
        return mesh;
    }

    /** The mesh as it comes, folded or not. */
    static Mesh generate(MeshSpec spec) {
        try {
            return spec.generate();
        } catch (MeshException bad) {
            throw new CaseException(spec.location(), String.valueOf(bad.getMessage()), "");
        }
    }

    /** Faces may touch without matching only if they are {@code walls}. */
    static List<Mistake> faults(MeshSpec spec, Mesh mesh, Set<FaceId> walls) {
        List<Mistake> faults = new ArrayList<>();
        for (int k = 0; k < mesh.blocks().size() && faults.size() < BLOCKS_LISTED; k++) {
            Block block = mesh.block(k);
            String subject = mesh.blocks().size() == 1 ? "the mesh" : "block " + (k + 1);
            List<String> folds = Quality.folds(block);
            if (!isOrdinary(block)) {
                faults.add(new Mistake(
                        spec.location(),
                        subject + " has coordinates beyond " + Words.number(FARTHEST),
                        "Check its numbers, or choose larger units."));
            } else if (crossesAxis(block)) {
                faults.add(new Mistake(
                        spec.location(),
                        subject + " reaches below y = 0, but y is the radius of an axisymmetric mesh",
                        "Keep only the half above the x axis."));
            } else if (!folds.isEmpty()) {
                faults.add(new Mistake(
                        spec.location(),
                        subject + " is folded or flat in " + String.join("; ", folds),
                        "Grid lines may neither cross nor coincide. "
                                + "To see where: kappaflow mesh FILE --output m.xdmf"));
            } else if (IntStream.range(0, block.dimension()).anyMatch(direction -> block.cells(direction) < 2)) {
                faults.add(new Mistake(
                        spec.location(),
                        subject + " has " + block.size() + " cells, but needs 2 each way, since"
                                + " slopes and boundary values are taken from two cells of a block",
                        "Give it more cells, or set refine = 2 in [mesh]."));
            }
        }
        if (faults.isEmpty() && spec.shape().mayTouch()) {
            contact(spec, mesh, walls).ifPresent(faults::add);
        }
        return faults;
    }

    private static boolean isOrdinary(Block block) {
        return IntStream.range(0, block.dimension())
                .allMatch(axis -> IntStream.range(0, block.points())
                        .allMatch(point -> Math.abs(block.coordinate(axis, point)) <= FARTHEST));
    }

    private static boolean crossesAxis(Block block) {
        return block.space() == Space.AXISYMMETRIC
                && IntStream.range(0, block.points()).anyMatch(point -> block.y(point) < 0);
    }

    private static Optional<Mistake> contact(MeshSpec spec, Mesh mesh, Set<FaceId> walls) {
        return Connections.firstContact(mesh, walls).map(contact -> {
            Face face = mesh.face(contact.one());
            return new Mistake(
                    spec.location(),
                    side(contact.one()) + " touches " + side(contact.other()) + " at "
                            + Words.point(face.centre(), mesh.dimension()) + ", but their points do not match",
                    "Blocks must meet point to point: give both sides the same points there.");
        });
    }

    private static String side(FaceId face) {
        return "the " + Words.of(face.side()) + " side of block " + (face.block() + 1);
    }
}
