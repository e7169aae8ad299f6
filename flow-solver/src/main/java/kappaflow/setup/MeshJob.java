package kappaflow.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.MeshSize;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.files.MeshFiles;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.Coarsening;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Heap;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Refinement;
import kappaflow.text.Numbers;

/** A mesh by itself, to be looked at or changed. It may be unfit to solve on. */
public record MeshJob(MeshSpec spec, Mesh mesh) {
    /** The points in several copies, and what is written of each cell. */
    private static final int BYTES_PER_CELL = 200;

    /** Its join, its names and its line in the report. */
    private static final int BYTES_PER_SIDE_FACE = 500;

    /** For its group in an HDF5 file. */
    private static final int BYTES_PER_BLOCK = 10_000;

    public static boolean isCase(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    /** From a case, of which only the mesh is read, or from a grid file. Throws a {@link CaseException}. */
    public static MeshJob load(Path file, List<String> overrides) {
        MeshSpec spec = isCase(file) ? CaseReader.readMesh(file, overrides) : MeshFiles.grid(file);
        Memory.require(spec, bytes(MeshSize.of(spec)));
        return new MeshJob(spec, MeshBuilder.generate(spec));
    }

    /** With each cell split into {@code factor} each way. */
    public MeshJob refined(int factor) {

        double cells = mesh.cells() * Math.pow(factor, mesh.dimension());
        if (cells > Mesh.MOST_CELLS) {
            throw new CaseException(
                    spec.location(),
                    "refined by " + factor + ", the mesh has " + Numbers.rough(cells) + " cells, which is too many",
                    "A mesh may have " + Mesh.MOST_CELLS + " cells.");
        }
        MeshSize size = MeshSize.of(mesh).refined(factor);
        Memory.require(spec, "refined by " + factor + ", " + size.cells(), bytes(size));
        return new MeshJob(spec, Refinement.refine(mesh, factor));
    }

    private static long bytes(MeshSize size) {
        return Heap.toHold(BYTES_PER_CELL * size.cells()
                + BYTES_PER_SIDE_FACE * size.sideFaces()
                + (long) BYTES_PER_BLOCK * size.blocks());
    }

    /** With every other grid line, but for those at corners and at the ends of joins and of names. */
    public MeshJob halved() {
        int[][][] lines = Coarsening.halved(
                mesh,
                (before, face) -> mesh.names().values().stream()
                        .anyMatch(faces -> faces.contains(face) != faces.contains(before)));
        Mesh coarse = mesh.select(lines);
        if (coarse.cells() == mesh.cells()) {
            throw new CaseException(
                    spec.location(), "a mesh of " + mesh.size() + " can be coarsened no further", "Coarsen it less.");
        }
        return new MeshJob(spec, coarse);
    }

    public String describe() {
        return MeshReport.describe(spec.origin(), mesh);
    }

    /** Throws a {@link CaseException} if no case could be solved on it. Named faces may yet become walls. */
    public void requireFit() {
        Set<FaceId> named = mesh.names().values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        CaseException.throwIfAny(MeshBuilder.faults(spec, mesh, named));
    }
}
