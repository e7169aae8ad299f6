package kappaflow.output;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.mesh.Heap;

/** Opens a result file, and tells the user if it is missing, foreign, newer or damaged. */
final class ResultReader {
    private static final String WHICH_FILE = "Give the " + ResultFile.NAME + " that a run wrote, or its folder.";

    private ResultReader() {}

    /** Throws a {@link CaseException}. What {@code content} returns must not refer to the open file. */
    static <T> T read(Path file, Function<HdfFile, T> content) {
        Location where = new Location(file.toString(), 0);
        requireWhole(file, where);
        long needed = Heap.toHold(file.toFile().length());
        if (needed > Heap.size()) {
            throw new CaseException(where, "reading it needs " + Heap.shortfall(needed), Heap.advice(needed) + ".");
        }
        try {
            return Hdf5.read(file, root -> {
                requireVersion(root, where);
                return content.apply(root);
            });
        } catch (IOException failure) {
            throw new CaseException(where, "cannot read it: " + OutputException.reason(failure), "");
        } catch (CaseException refused) {
            throw refused;
        } catch (RuntimeException damage) {
            // jhdf meets a spoilt file with many kinds of exception, and only ours have words for users.
            throw damaged(
                    where,
                    damage.getClass() == IllegalArgumentException.class && damage.getMessage() != null
                            ? damage.getMessage()
                            : "parts of it are missing or cannot be read");
        }
    }

    /** An attribute of the root, of a result of any version; "" if it has none, and empty if it cannot be opened. */
    static Optional<String> attribute(Path file, String name) {
        try {
            return Hdf5.read(file, root -> {
                Attribute stored = root.getAttribute(name);
                return Optional.of(stored == null ? "" : String.valueOf(stored.getData()));
            });
        } catch (IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    private static void requireWhole(Path file, Location where) {
        if (!Files.exists(file)) {
            throw new CaseException(where, "there is no such file", WHICH_FILE);
        }
        try {
            Optional<String> damage = Files.isRegularFile(file) ? Checksum.damage(file) : Optional.empty();
            if (damage.isPresent()) {
                throw damaged(where, damage.get());
            } else if (!Files.isRegularFile(file) || !Checksum.isHdf5(file)) {
                throw new CaseException(where, "this is not an HDF5 file", WHICH_FILE);
            }
        } catch (IOException e) {
            throw new CaseException(where, "cannot read it: " + OutputException.reason(e), "");
        }
    }

    private static void requireVersion(HdfFile root, Location where) {
        Attribute stored = root.getAttribute(ResultFile.VERSION);
        if (stored == null || !(stored.getData() instanceof Number version)) {
            throw new CaseException(where, "this HDF5 file is not a result of kappaflow", WHICH_FILE);
        }
        if (version.longValue() > ResultFile.FORMAT_VERSION) {
            throw new CaseException(
                    where,
                    "the result has format " + version + ", and this kappaflow reads up to "
                            + ResultFile.FORMAT_VERSION,
                    "Use a kappaflow as new as the one that wrote it.");
        }
    }

    private static CaseException damaged(Location where, String detail) {
        return new CaseException(where, "the result is damaged: " + detail, "Copy it again, or run the case again.");
    }
}
