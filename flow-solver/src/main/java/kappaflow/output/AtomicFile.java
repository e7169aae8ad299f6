package kappaflow.output;

import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file under a temporary name, forces it to disk and renames it, so that nobody ever sees half of it. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes the content of a file to something. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    /** Writes UTF-8 text, or throws an {@link OutputException}. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, temporary -> {
            try (Writer writer = Files.newBufferedWriter(temporary)) {
                content.writeTo(writer);
            }
        });
    }

    static void write(Path file, Content<Path> content) {
        Path temporary = temporaryIn(file.toAbsolutePath().resolveSibling(""));
        try {
            try {
                content.writeTo(temporary);
                try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException | UncheckedIOException | HdfException e) {
            throw new OutputException(file, e);
        }
    }

    /** Gives a file a second name, which takes no space, or copies it where the file system has no such links. */
    static void link(Path file, Path name) throws IOException {
        try {
            Files.createLink(name, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            write(name, copy -> Files.copy(file, copy));
        }
    }

    /** Not {@code Files.createTempFile}, whose files only their owner may read. */
    static Path temporaryIn(Path folder) {
        return folder.resolve(
                ".kappaflow-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
