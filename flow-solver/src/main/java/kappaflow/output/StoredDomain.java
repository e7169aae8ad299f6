package kappaflow.output;

import io.jhdf.api.Group;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;
import kappaflow.scheme.Domain;

/** Reads the mesh and the patches of a result file. An outer face without a name takes that of its side. */
final class StoredDomain {
    private final List<String> names;
    private final Map<Integer, Condition> conditions = new HashMap<>();
    private final Map<FaceId, Patch> patches = new HashMap<>();
    private final Map<FaceId, FaceId> partners = new HashMap<>();

    /** All that sampling asks of a condition: on which faces it fixes the velocity. */
    private static final class Condition implements BoundaryCondition {
        private final Set<Point> fixed = new HashSet<>();
        private final int dimension;

        Condition(int dimension) {
            this.dimension = dimension;
        }

        @Override
        public FaceCondition at(Face face) {
            return state -> {
                if (fixed.contains(face.centre())) {
                    Arrays.fill(state, Model.U, Model.U + dimension, 0);
                }
            };
        }
    }

    private StoredDomain(List<String> names) {
        this.names = names;
    }

    static Domain read(List<Group> groups, Space space, List<String> patchNames) {
        StoredDomain reader = new StoredDomain(patchNames);
        List<Block> blocks =
                groups.stream().map(group -> StoredBlock.mesh(group, space)).toList();
        for (int number = 0; number < blocks.size(); number++) {
            reader.readFaces((Group) groups.get(number).getByPath(BoundaryGroup.NAME), number, blocks.get(number));
        }
        return new Domain(new Mesh(blocks, reader.partners), id -> Objects.requireNonNull(reader.patches.get(id)));
    }

    private void readFaces(Group group, int number, Block block) {
        List<FaceId> faces = BoundaryGroup.faces(number, block);
        int count = faces.size();
        int[] patch = (int[]) StoredBlock.flat(group, BoundaryGroup.PATCH, count);
        int[] givesVelocity = (int[]) StoredBlock.flat(group, BoundaryGroup.GIVES_VELOCITY, count);
        int[] partner = (int[]) StoredBlock.flat(group, BoundaryGroup.PARTNER, 3, count);
        for (int k = 0; k < count; k++) {
            FaceId id = faces.get(k);
            Condition condition = conditions.computeIfAbsent(patch[k], key -> new Condition(block.dimension()));
            if (givesVelocity[k] != 0) {
                condition.fixed.add(block.face(id.side(), id.index()).centre());
            }
            String name = names.get(patch[k]);
            String side = id.side().name().toLowerCase(Locale.ROOT);
            if (partner[k] >= 0) {
                partners.put(id, new FaceId(partner[k], Side.numbered(partner[count + k]), partner[2 * count + k]));
            } else if (name.isEmpty() && !names.contains(side)) {
                name = side;
            }
            patches.put(id, new Patch(name, condition));
        }
    }
}
