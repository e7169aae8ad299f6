package kappaflow.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import kappaflow.grid.DualMesh;
import kappaflow.mesh.Block;
import kappaflow.mesh.Coarsening;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Merging;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Needles;
import kappaflow.mesh.Quality;
import kappaflow.mesh.Side;
import kappaflow.physics.HeldFlow;
import kappaflow.physics.Patch;
import org.jspecify.annotations.Nullable;

/** A mesh with a patch on every face of every side. */
public final class Domain {
    /**
     * Blocks are merged for coarsening when there are more than so many, and they are down to about this many cells
     * each.
     */
    private static final int FEW_BLOCKS = 16;

    private static final int SMALL_BLOCK = 256;

    private final Mesh mesh;
    private @Nullable Merging merging;
    private @Nullable Domain merged;
    private final Map<FaceId, Patch> patches = new HashMap<>();
    private final List<HeldFlow> held = new ArrayList<>();
    private @Nullable Coarser coarser;

    public Domain(Mesh mesh, Function<FaceId, Patch> patchOf) {
        this.mesh = mesh;
        for (FaceId face : mesh.sideFaces()) {
            Patch patch = patchOf.apply(face);
            patches.put(face, patch);
            if (patch.held().isPresent() && !held.contains(patch.held().get())) {
                held.add(patch.held().get());
            }
        }
    }

    /** One block; {@code patchOf} gives the patch of face k of a side. */
    public Domain(Block block, BiFunction<Side, Integer, Patch> patchOf) {
        this(new Mesh(block), face -> patchOf.apply(face.side(), face.index()));
    }

    /** Those of its patches, each once. */
    public List<HeldFlow> heldFlows() {
        return List.copyOf(held);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The faces of a vertex-centred grid surround the points: each takes the patch after its point, or the last. */
    public Patch patch(FaceId face) {
        Patch patch = patches.get(face);
        return patch != null ? patch : Objects.requireNonNull(patches.get(face.withIndex(face.index() - 1)));
    }

    /** Throws a {@link kappaflow.mesh.MeshException} with the reason if unknowns cannot lie at this mesh's points. */
    public void requireVertexCentring() {
        DualMesh.of(mesh);
    }

    /**
     * A coarser grid.
     *
     * @param lines those that it keeps, by {@link #merged} block and direction
     * @param folds whether any of its cells do
     * @param keepsNeedles whether it is coarser in some places only, and so of no use for error bars
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Coarser(int[][][] lines, Domain domain, boolean folds, boolean keepsNeedles) {}

    /** The next grid of multigrid, which keeps the lines where the patch changes. It is made once. */
    public synchronized Coarser coarser() {
        if (coarser == null) {
            Domain whole = merged();
            coarser = Needles.lines(whole.mesh, whole::startsPatch)
                    .map(lines -> whole.keeping(lines, true))
                    .orElseGet(() -> whole.keeping(Coarsening.lines(whole.mesh, whole::startsPatch), false));
        }
        return coarser;
    }

    /** Every other line in every direction. */
    public Coarser agglomerated() {
        Domain whole = merged();
        return whole.keeping(Coarsening.halved(whole.mesh, whole::startsPatch), false);
    }

    /**
     * Empty unless the blocks are many and small.
     */
    public synchronized Optional<Merging> merging() {
        int blocks = mesh.blocks().size();
        if (merging == null && blocks > FEW_BLOCKS && mesh.cells() <= blocks * SMALL_BLOCK) {

            merging = new Merging(mesh);
        }
        return Optional.ofNullable(merging);
    }

    /** The same cells in the blocks that the coarser grids have: this domain, or that of its {@link #merging}. */
    public synchronized Domain merged() {
        if (merged == null) {
            merged = merging().map(this::mergedBy).orElse(this);
        }
        return merged;
    }

    private Domain mergedBy(Merging boxes) {
        Map<FaceId, Patch> moved = new HashMap<>();
        patches.forEach((face, patch) -> boxes.face(face).ifPresent(place -> moved.put(place, patch)));
        return new Domain(boxes.mesh(), face -> Objects.requireNonNull(moved.get(face)));
    }

    private Coarser keeping(int[][][] lines, boolean needles) {
        Domain coarse = select(lines);
        return new Coarser(lines, coarse, coarse.folds(), needles);
    }

    /** Every other line in every direction, even where multigrid would keep all. Empty if that folds. */
    public Optional<Domain> halved() {
        return Optional.of(agglomerated()).filter(coarse -> !coarse.folds()).map(Coarser::domain);
    }

    private boolean folds() {
        return mesh.blocks().stream().anyMatch(block -> !Quality.folds(block).isEmpty());
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean startsPatch(FaceId before, FaceId face) {
        return patch(face) != patch(before);
    }

    /** The domain made of some of the grid lines of this one. */
    Domain select(int[][][] lines) {
        Mesh coarse = mesh.select(lines);
        return new Domain(coarse, face -> {
            int[] cell = coarse.block(face.block()).cellAt(face.side(), face.index());
            for (int direction = 0; direction < mesh.dimension(); direction++) {
                cell[direction] = lines[face.block()][direction][cell[direction]];
            }
            return patch(face.withIndex(mesh.block(face.block()).faceAt(face.side(), cell)));
        });
    }
}
