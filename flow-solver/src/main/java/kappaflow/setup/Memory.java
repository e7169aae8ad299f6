package kappaflow.setup;

import java.util.List;
import kappaflow.casefile.Case;
import kappaflow.casefile.MeshSize;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.Block;
import kappaflow.mesh.Heap;
import kappaflow.mesh.Mesh;
import kappaflow.model.ModelType;
import kappaflow.model.SolverDefaults;
import kappaflow.model.Turbulence;
import kappaflow.scheme.Domain;
import kappaflow.simd.Chunk;
import kappaflow.solver.smoother.Smoothing;

/** Compares what a case needs with the heap. */
public final class Memory {
    /** What to do about too small a heap. */
    public static final String ADVICE = Heap.ADVICE + "<size>. Or use fewer cells.";

    /** Beside a steady solve's, for each variable: the time levels of three steps and their stages, and a bookmark. */
    static final int PLANES_IN_TIME = 40;

    private static final int CURVED_FACES = 800;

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
        int variables = ModelType.named(spec.physics().model()).variables(spec.motion()) + Turbulence.variables(spec);
        int acceleration = spec.solver()
                .get(SolverKeys.ACCELERATION)
                .orElse(Methods.judgesField(spec) ? 0 : SolverDefaults.SHORT_HISTORY);
        require(spec.mesh(), bytes(size, variables, acceleration, 1));
    }

    /**
     * For each cell: the geometry, the output, all levels' planes and the acceleration. Small grids also keep their
     * factors. In 3D the coarser levels add only a seventh. The figures are measured on the cavities and the cubes.
     */
    public static long bytes(long cells, int dimension, int variables, int acceleration) {
        long factors = variables > 1 ? Math.min(cells, Smoothing.MOST_CELLS_TO_KEEP) * 110 * variables * variables : 0;
        long perCell = dimension == 2 ? 350 + 110L * variables : 150 + 85L * variables;
        return cells * (perCell + 8L * acceleration * variables) + factors;
    }

    /**
     * Beside that, a 3D mesh other than a box keeps the geometry of every face, for each of three directions of lines.
     */
    public static long bytesOfFaces(Mesh mesh, long cells) {
        return mesh.dimension() == 3 && !mesh.blocks().stream().allMatch(Memory::isBox) ? CURVED_FACES * cells : 0;
    }

    /** What the coarser levels of a 3D mesh take beyond their usual seventh, where they keep needles. */
    static long bytesOfNeedles(List<Domain> grids, int variables) {
        Mesh mesh = grids.get(0).mesh();
        long more = grids.stream().mapToLong(grid -> grid.mesh().cells()).sum() - 8L * mesh.cells() / 7;
        return more > 0 ? bytes(more, 3, variables, 0) + bytesOfFaces(mesh, more) : 0;
    }

    private static boolean isBox(Block block) {
        for (int point = 0; point < block.points(); point++) {
            int i = point % (block.ni() + 1);
            int j = point / (block.ni() + 1) % (block.nj() + 1);
            int k = point / (block.ni() + 1) / (block.nj() + 1);
            if (block.coordinate(0, point) != block.coordinate(0, block.point(i, 0, 0))
                    || block.coordinate(1, point) != block.coordinate(1, block.point(0, j, 0))
                    || block.coordinate(2, point) != block.coordinate(2, block.point(0, 0, k))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Beside its cells, a run pays on every level for each side face, with its ghost cells and its condition or join,
     * and for each block. That rules thin meshes and those of many blocks. Each thread holds the matrices of one row.
     */
    static long bytes(MeshSize size, int variables, int acceleration, int threads) {
        long row = Math.min(Chunk.LANES * size.longestLine(), Math.max(size.longestLine(), size.cells() / 32));
        return Heap.toHold(bytes(size.cells(), size.dimension(), variables, acceleration)
                + ((size.dimension() == 2 ? 900 : 350) * size.sideFaces() + 20_000L * size.blocks()) * (variables + 1)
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
