package kappaflow.setup;

import kappaflow.casefile.Case;
import kappaflow.casefile.MeshSize;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.PhysicsSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.Heap;
import kappaflow.run.SemicoarseningPlan;
import kappaflow.run.SteadySolver;
import kappaflow.simd.Chunk;

/** Compares what a case needs with the heap. */
public final class Memory {
    /** What to do about too small a heap. */
    public static final String ADVICE = Heap.ADVICE + "<size>. Or use fewer cells.";

    /** The least depth of the acceleration that the solver chooses by itself. */
    private static final int ACCELERATION = 5;

    private static final int QUICKLY_MADE = 250_000;

    private Memory() {}

    /** The most that the heap can hold. */
    public static long heap() {
        return Heap.size();
    }

    public static String describe(long bytes) {
        return Heap.describe(bytes);
    }

    /**
     * Refuses what can be told not to fit before there is a mesh. A mesh that is cheap to make is let through, since
     * the solver's plan then gives the whole amount.
     */
    static void requireBeforeMeshing(Case spec) {
        MeshSize size = MeshSize.of(spec.mesh());
        if (size.cells() <= QUICKLY_MADE && Heap.toHold(100 * size.cells() + 1000 * size.sideFaces()) <= heap()) {
            return;
        }
        int variables = 1;
        if (spec.physics() instanceof PhysicsSpec.Incompressible liquid) {
            variables = liquid.heat().isEmpty() ? 3 : 4;
        } else if (spec.physics() instanceof PhysicsSpec.Euler) {
            variables = 4;
        }
        int acceleration = spec.solver()
                .get("acceleration", Integer.class)
                .orElse(SemicoarseningPlan.isChosen(spec) ? 0 : ACCELERATION);
        require(spec.mesh(), bytes(size, variables, acceleration, 1));
    }

    /**
     * Beside its cells, a run pays on every level for each side face, with its ghost cells and its condition or join,
     * and for each block. That rules thin meshes and those of many blocks. Each thread holds the matrices of one row.
     */
    static long bytes(MeshSize size, int variables, int acceleration, int threads) {
        long row = Math.min(Chunk.LANES * size.longestLine(), Math.max(size.longestLine(), size.cells() / 32));
        return Heap.toHold(SteadySolver.bytes(size.cells(), variables, acceleration)
                + (900 * size.sideFaces() + 20_000L * size.blocks()) * (variables + 1)
                + 40L * variables * variables * row * threads);
    }

    /** Throws a {@link CaseException} if the heap is too small for a task on this mesh. */
    static void require(MeshSpec mesh, long bytes) {
        require(mesh, mesh.shape().size(), bytes);
    }

    static void require(MeshSpec mesh, String cells, long bytes) {
        if (bytes > heap()) {
            throw new CaseException(
                    mesh.location(),
                    cells + " cells need " + Heap.shortfall(bytes),
                    Heap.advice(bytes) + ". Or use fewer cells.");
        }
    }
}
