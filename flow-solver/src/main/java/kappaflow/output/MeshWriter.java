package kappaflow.output;

import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Quality;

/** Writes a mesh without a flow, in the format that the end of the file's name asks for. */
public final class MeshWriter {
    private static final String PARAVIEW = "(?is).*\\.xdmf";
    private static final String PLOT3D = "(?is).*\\.(xyz|x|g|p2d|p3d|p2dfmt|p3dfmt)";
    private static final String FOLDED = "folded";
    private static final int NUMBERS_PER_LINE = 4;

    private MeshWriter() {}

    public static boolean knows(Path file) {
        return file.toString().matches(PARAVIEW) || file.toString().matches(PLOT3D);
    }

    /** Makes the folder if need be. Throws an {@link OutputException}. */
    public static void write(Mesh mesh, Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        } catch (IOException failure) {
            throw new OutputException(file, failure);
        }
        if (file.toString().matches(PARAVIEW)) {
            DatasetLimit.require(mesh, 0, file);
            // XDMF cannot name a file with a colon or markup in it, and a result's own HDF5 file must not be hit.
            String data = String.valueOf(file.getFileName())
                            .replaceAll("(?i)\\.xdmf$", "")
                            .replaceAll("[:&<>]", "_") + ".mesh.h5";
            AtomicFile.write(file.resolveSibling(data), path -> Hdf5.write(path, root -> writeData(mesh, root)));
            AtomicFile.writeText(file, out -> Xdmf.write(mesh.blocks(), List.of(sizeName(mesh), FOLDED), data, out));
        } else {
            AtomicFile.writeText(file, out -> writePlot3d(mesh, out));
        }
    }

    private static String sizeName(Mesh mesh) {
        return mesh.dimension() == 3 ? "volume" : "area";
    }

    /** Text, 2D or 3D, with a block count, and with all the digits that it takes to read the same numbers back. */
    private static void writePlot3d(Mesh mesh, Writer out) throws IOException {
        out.write(mesh.blocks().size() + "\n");
        for (Block block : mesh.blocks()) {
            out.write((block.ni() + 1) + " " + (block.nj() + 1) + (block.dimension() == 3 ? " " + (block.nk() + 1) : "")
                    + "\n");
        }
        for (Block block : mesh.blocks()) {
            for (int axis = 0; axis < block.dimension(); axis++) {
                double[] values = block.coordinates(axis);
                for (int k = 1; k <= values.length; k++) {
                    out.write(values[k - 1] + (k % NUMBERS_PER_LINE == 0 || k == values.length ? "\n" : " "));
                }
            }
        }
    }

    private static void writeData(Mesh mesh, WritableGroup file) {
        WritableGroup blocks = file.putGroup(ResultFile.BLOCKS);
        for (int k = 0; k < mesh.blocks().size(); k++) {
            Block block = mesh.block(k);
            double[] sizes = new double[block.cells()];
            double[] folded = new double[block.cells()];
            for (int cell = 0; cell < sizes.length; cell++) {
                int i = cell % block.ni();
                int j = cell / block.ni() % block.nj();
                sizes[cell] = block.dimension() == 3 ? block.volume(cell) : block.area(i, j);
                folded[cell] = Quality.isFolded(block, i, j, cell / (block.ni() * block.nj())) ? 1 : 0;
            }
            WritableGroup group = BlockGroup.writeCells(block, blocks.putGroup(Integer.toString(k)));
            group.putDataset(sizeName(mesh), sizes);
            group.putDataset(FOLDED, folded);
        }
    }
}
