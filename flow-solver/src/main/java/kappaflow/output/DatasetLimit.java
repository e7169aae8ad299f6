package kappaflow.output;

import java.nio.file.Path;
import kappaflow.mesh.Block;
import kappaflow.mesh.Heap;
import kappaflow.mesh.Mesh;

/** jhdf cannot handle a dataset of 2 GiB or more. A mesh that would need one is refused before anything is solved. */
public final class DatasetLimit {
    private DatasetLimit() {}

    /**
     * Throws an {@link OutputException} if a file cannot hold this mesh.
     *
     * @param variables how many the restart state keeps in one dataset, as that of a time-dependent run does; else 0
     */
    public static void require(Mesh mesh, int variables, Path file) {
        long withHalos = 0;
        for (Block block : mesh.blocks()) {
            require((long) Integer.BYTES * (1 << block.dimension()) * block.cells(), mesh, file);
            require(3L * Double.BYTES * block.points(), mesh, file);
            withHalos += (block.ni() + 4L) * (block.nj() + 4L) * (block.dimension() == 3 ? block.nk() + 4 : 1);
        }
        require(Double.BYTES * withHalos * variables, mesh, file);
    }

    private static void require(long bytes, Mesh mesh, Path file) {
        if (bytes > Integer.MAX_VALUE) {
            throw new OutputException(
                    file,
                    "a mesh of " + mesh.size() + " needs an HDF5 dataset of " + Heap.describe(bytes)
                            + ", and the most that can be written is 2 GiB. Use fewer cells.");
        }
    }
}
