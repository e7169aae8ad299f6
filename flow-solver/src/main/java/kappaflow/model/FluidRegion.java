package kappaflow.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import kappaflow.casefile.BoundarySpec;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;

/**
 * Blocks that fluid can pass between. A wall right across the flow makes two regions, and each must balance by itself.
 *
 * @param place for messages; empty if the region is the whole mesh
 */
public record FluidRegion(List<OuterFace> faces, String place) {
    public record OuterFace(FaceId id, BoundarySpec entry) {}

    /** Every face that is not joined must have an entry. */
    public static List<FluidRegion> of(Mesh mesh, BoundaryMap boundaries) {
        boolean[] seen = new boolean[mesh.blocks().size()];
        List<FluidRegion> regions = new ArrayList<>();
        for (int first = 0; first < seen.length; first++) {
            if (!seen[first]) {
                regions.add(new FluidRegion(
                        flood(mesh, first, seen).stream()
                                .map(id -> new OuterFace(id, boundaries.entry(id)))
                                .toList(),
                        " in the walled-off part that holds block " + (first + 1)));
            }
        }
        return regions.size() == 1 ? List.of(new FluidRegion(regions.get(0).faces(), "")) : regions;
    }

    /** The outer faces of the blocks that can be reached from one. */
    private static List<FaceId> flood(Mesh mesh, int first, boolean[] seen) {
        List<FaceId> outer = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        seen[first] = true;
        while (!waiting.isEmpty()) {
            int block = waiting.remove();
            for (Side side : mesh.block(block).sides()) {
                for (int k = 0; k < mesh.block(block).faces(side); k++) {
                    FaceId id = new FaceId(block, side, k);
                    int beyond = mesh.partner(id).map(FaceId::block).orElse(-1);
                    if (beyond < 0) {
                        outer.add(id);
                    } else if (!seen[beyond]) {
                        seen[beyond] = true;
                        waiting.add(beyond);
                    }
                }
            }
        }
        return outer;
    }

    public boolean has(Predicate<BoundarySpec> entry) {
        return faces.stream().map(OuterFace::entry).anyMatch(entry);
    }

    public boolean has(BoundarySpec.Type... types) {
        return has(entry -> Arrays.asList(types).contains(entry.type()));
    }

    /** Whether some boundary lets fluid leave as it will. */
    public boolean isOpen() {
        return has(BoundarySpec.Type.OUTFLOW, BoundarySpec.Type.FARFIELD);
    }
}
