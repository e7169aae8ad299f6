package kappaflow.casefile.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.toml.TomlText;
import kappaflow.mesh.Heap;

/** The one place where a user's files are found and read. */
public final class TextFile {
    /** A kind of file, with its largest size and the heap that each of its bytes can take while it is parsed. */
    public enum Kind {
        CASE("a case", 8, 400),
        TABLE("a table", 64, 80),
        GRID("a mesh file", 1000, 12);

        private final String label;
        private final int mostBytes;
        private final int heapPerByte;

        Kind(String label, int mostMegabytes, int heapPerByte) {
            this.label = label;
            mostBytes = 1_000_000 * mostMegabytes;
            this.heapPerByte = heapPerByte;
        }
    }

    private TextFile() {}

    /** A table's text. If it cannot be had, the mistake is reported at {@code askedAt}. */
    public static String read(Path file, Location askedAt) {
        return read(file, Kind.TABLE, askedAt);
    }

    public static String read(Path file, Kind kind, Location askedAt) {
        return Encoding.text(bytes(file, kind, askedAt), file, askedAt);
    }

    /** What the file holds or, if it is gzipped, what it unpacks to. The limits hold for both. */
    static byte[] bytes(Path file, Kind kind, Location askedAt) {
        byte[] stored = stored(file, kind, askedAt);
        byte[] bytes = Packing.isGzip(stored) ? unpacked(stored, file, kind, askedAt) : stored;
        Packing.requireUnpacked(bytes, file, askedAt);
        return bytes;
    }

    /** The size is counted first, since that in the file's last bytes may be false, and wraps at 4 GB. */
    private static byte[] unpacked(byte[] gzip, Path file, Kind kind, Location askedAt) {
        try (InputStream counted = Packing.unpacking(gzip);
                InputStream stream = Packing.unpacking(gzip)) {
            long size = counted.skip(kind.mostBytes + 1);
            requireRoom(file + ", unpacked,", size, kind, askedAt);
            return stream.readAllBytes();
        } catch (IOException damaged) {
            throw new CaseException(
                    askedAt,
                    file + " is a gzip file that is " + (damaged instanceof EOFException ? "truncated" : "damaged"),
                    "Copy or download it again.");
        }
    }

    private static byte[] stored(Path file, Kind kind, Location askedAt) {
        if (Files.isDirectory(file)) {
            throw new CaseException(askedAt, file + " is a folder", "Name a file in it.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            requireRoom(file.toString(), Files.size(file), kind, askedAt);
            // A pipe shows its size only by being read.
            byte[] bytes = stream.readNBytes((int) Math.min(kind.mostBytes, Heap.size() / kind.heapPerByte) + 1);
            requireRoom(file.toString(), bytes.length, kind, askedAt);
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new CaseException(askedAt, "there is no file " + file, neighbour(file));
        } catch (IOException failure) {
            String reason = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
            throw new CaseException(
                    askedAt, "cannot read " + file + ": " + reason, "Check the path and its permissions.");
        }
    }

    private static void requireRoom(String file, long size, Kind kind, Location askedAt) {
        if (size > kind.mostBytes) {
            throw new CaseException(
                    askedAt,
                    file + " is larger than " + Heap.describe(kind.mostBytes) + ", the limit for " + kind.label,
                    "Check the path.");
        }
        long needed = Heap.toHold(size * kind.heapPerByte);
        if (needed > Heap.size()) {
            throw new CaseException(
                    askedAt, "reading " + file + " needs " + Heap.shortfall(needed), Heap.advice(needed) + ".");
        }
    }

    /**
     * A path as a case spells it, on any system. Windows and macOS take no notice of letter case, nor macOS of how an
     * accent is encoded, so a name that is not there stands for the one name that differs from it only so.
     */
    public static Path beside(Path caseFile, String spelled) {
        Path exact;
        try {
            exact = caseFile.resolveSibling(spelled.replace('\\', '/'));
        } catch (InvalidPathException refused) {
            throw new CaseException(
                    new Location(caseFile.toString(), 0),
                    TomlText.of(Words.brief(spelled)) + " is not a path on this system: " + refused.getReason(),
                    "Rename the file. If its name has accents, choose a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        }
        if (Files.exists(exact)) {
            return exact;
        }
        Path found =
                exact.isAbsolute() ? exact.getRoot() : exact.getFileSystem().getPath("");
        for (Path name : exact) {
            String wanted = Words.folded(name.toString());
            List<Path> alike = Files.exists(found.resolve(name))
                    ? List.of(name)
                    : names(found).stream()
                            .filter(other -> Words.folded(other.toString()).equals(wanted))
                            .toList();
            if (alike.size() != 1) {
                return exact;
            }
            found = found.resolve(alike.get(0));
        }
        return found;
    }

    /** A pipe has no real path. */
    public static Path absolute(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException noRealPath) {
            return file.toAbsolutePath();
        }
    }

    private static String neighbour(Path file) {
        Path folder = file.resolveSibling(".");
        List<String> names = names(folder).stream().map(Path::toString).toList();
        return Words.nearest(String.valueOf(file.getFileName()), names)
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElse(
                        Files.isReadable(folder)
                                ? "Check the path."
                                : "Check the path: its folder cannot be opened either.");
    }

    /** None if the folder cannot be listed. */
    private static List<Path> names(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.map(Path::getFileName).sorted().toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
