package kappaflow.casefile.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import kappaflow.casefile.MeshSpec;
import kappaflow.casefile.keys.MeshKeys;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.read.AirfoilFile;
import kappaflow.mesh.read.Gmsh;
import kappaflow.mesh.read.GridFile;
import kappaflow.mesh.read.Plot3d;

/** Opens the files that meshes are made from. Each method throws a {@link CaseException} that names the file. */
public final class MeshFiles {
    private static final int START_BYTES = 4096;

    private MeshFiles() {}

    /** The mesh of a Plot3D or a Gmsh file, whichever it is. */
    public static MeshSpec grid(Path file) {
        Location location = new Location(file.toString(), 0);
        try {
            GridFile grid = grid(file, "", location);
            return new MeshSpec(location, grid.flavour(), new MeshSpec.Stored(grid, 1)).readFrom(file);
        } catch (CaseException unreadable) {
            if (!file.toString().matches("(?is).*\\.(dat|txt)") || !Files.isRegularFile(file)) {
                throw unreadable;
            }
            throw new CaseException(
                    location,
                    unreadable.mistakes().get(0).cause(),
                    "If these are an airfoil's coordinates, name the file in a case, in a [mesh] of type \"airfoil\".");
        }
    }

    /** {@code type} is the one that the case expects, or empty. */
    public static GridFile grid(Path file, String type, Location askedAt) {
        byte[] bytes = TextFile.bytes(file, TextFile.Kind.GRID, askedAt);
        if (bytes.length == 0) {
            throw new CaseException(askedAt, file + " is empty", "Write the mesh again.");
        }
        String start = new String(bytes, 0, Math.min(START_BYTES, bytes.length), StandardCharsets.ISO_8859_1);
        // Without its zero bytes, the start of any Unicode text shows its ASCII words.
        String words = start.replace("\0", "");
        if (type.equals(MeshKeys.PLOT3D) && Gmsh.recognises(words)) {
            throw new CaseException(askedAt, file + " is a Gmsh mesh", "Write type = \"gmsh\".");
        }

        return reading(file, askedAt, () -> {
            if (Gmsh.recognises(words)) {
                return Gmsh.read(
                        Gmsh.isBinary(start)
                                ? bytes
                                : Encoding.text(bytes, file, askedAt).getBytes(StandardCharsets.UTF_8));
            }
            if (type.equals(MeshKeys.GMSH)) {
                throw new MeshException(
                        "it is not a Gmsh mesh, which starts with $MeshFormat. Make one with gmsh -2 or -3");
            }
            return isBinary(start) ? Plot3d.read(bytes) : Plot3d.read(Encoding.text(bytes, file, askedAt));
        });
    }

    public static AirfoilFile airfoil(Path file, Location askedAt) {
        return reading(file, askedAt, () -> AirfoilFile.read(TextFile.read(file, askedAt)));
    }

    public static <T> T reading(Path file, Location askedAt, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (MeshException bad) {
            String name = askedAt.file().equals(file.toString()) ? "" : file + ": ";
            String[] sentences = String.valueOf(bad.getMessage()).split("\\. (?=[A-Z])", 2);
            throw new CaseException(askedAt, name + sentences[0], sentences.length > 1 ? sentences[1] + "." : "");
        }
    }

    /** Text has no control characters and, even in UTF-32, no four zero bytes running. */
    private static boolean isBinary(String start) {
        return !start.startsWith("\u00ff\u00fe")
                && !start.startsWith("\u00fe\u00ff")
                && (start.contains("\0\0\0\0")
                        || start.chars().anyMatch(code -> (code > 0 && code < '\t') || (code > '\r' && code < 26)));
    }
}
