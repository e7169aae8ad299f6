package kappaflow.run.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import kappaflow.output.OutputException;
import org.apache.logging.log4j.Level;

/**
 * The log of one run. Its lines go to Log4j's {@link Loggers}, and to {@code run.log}, which is a result and so depends
 * on no configuration. Another thread writes that file, since loading the time zones would hold up a small solve.
 */
public final class RunLog implements AutoCloseable {
    private static final Entry END = new Entry(Level.OFF, Instant.EPOCH, "");

    private final String run;
    private final Path file;
    private final ProgressListener user;
    private final BlockingQueue<Entry> entries = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> written;

    private record Entry(Level level, Instant time, String text) {
        String line() {
            return level + " " + Clock.FORMAT.format(time) + "  " + text;
        }
    }

    /** A class of its own, so that it is loaded with the first line. */
    private static final class Clock {
        private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern(
                        "yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT)
                .withZone(ZoneId.systemDefault());

        private Clock() {}
    }

    /** Opens the file at once, so that one that cannot be written is found before solving. */
    public RunLog(Path file, ProgressListener user, Executor background) {
        this.file = file;
        this.user = user;
        run = String.valueOf(file.getParent());
        try {
            OutputStream stream = Files.newOutputStream(file);
            written = CompletableFuture.runAsync(() -> write(stream), background);
        } catch (IOException failure) {
            throw new OutputException(file, failure);
        }
    }

    /** For a run that writes no files. */
    public RunLog(String title, ProgressListener user) {
        this.user = user;
        run = title;
        file = Path.of("");
        written = CompletableFuture.completedFuture(null);
    }

    /** A fact about the run. */
    public void add(String text) {
        add(Topic.RUN, Level.INFO, text);
    }

    /** Detail, which is put into words only if somebody reads it. */
    public void debug(Topic topic, Supplier<String> text) {
        if (user.wantsDetail() || Loggers.wants(topic, Level.DEBUG)) {
            add(topic, Level.DEBUG, text.get());
        }
    }

    public void add(Topic topic, Level level, String text) {
        boolean forwarded = Loggers.wants(topic, level);
        boolean kept = !written.isDone() && (user.wantsDetail() || level.isMoreSpecificThan(Level.INFO));
        Instant now = Instant.now();
        for (String line : text.lines().toList()) {
            Entry entry = new Entry(level, now, line);
            if (forwarded) {
                Loggers.log(topic, level, run, line);
            }
            if (kept) {
                entries.add(entry);
            }
            if (user.wantsDetail()) {
                user.logged(entry.line());
            }
        }
    }

    /** Returns when every entry is in the file. */
    @Override
    public void close() {
        entries.add(END);
        try {
            written.join();
        } catch (CompletionException failure) {
            throw new OutputException(file, failure);
        }
    }

    private void write(OutputStream stream) {
        try (stream) {
            for (Entry entry = entries.take(); !entry.level().equals(END.level()); entry = entries.take()) {
                stream.write((entry.line() + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException | InterruptedException failure) {
            throw new CompletionException(failure);
        }
    }
}
