package kappaflow.run.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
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
import kappaflow.output.OutputException;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.util.PropertiesUtil;

/**
 * The log file of one run. Log4j takes longer to start than a small case takes to solve, so it starts on another
 * thread, and entries wait for it in a queue with the time at which they were made.
 */
public final class RunLog implements AutoCloseable {
    private static final Entry END = new Entry(Instant.EPOCH, "");

    private final Path file;
    private final BlockingQueue<Entry> entries = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> written;

    private record Entry(Instant time, String text) {}

    /** Opens the file at once, so that one that cannot be written is found before solving. */
    public RunLog(Path file, Executor background) {
        this.file = file;
        try {
            OutputStream stream = Files.newOutputStream(file);
            written = CompletableFuture.runAsync(() -> write(stream), background);
        } catch (IOException failure) {
            throw new OutputException(file, failure);
        }
    }

    /** A log that keeps nothing. */
    public RunLog() {
        file = Path.of("");
        written = CompletableFuture.completedFuture(null);
    }

    public void add(String text) {
        if (written.isDone()) {
            return;
        }
        Instant now = Instant.now();
        text.lines().forEach(line -> entries.add(new Entry(now, line)));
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
            Writer.drain(entries, stream);
        } catch (IOException | InterruptedException failure) {
            throw new CompletionException(failure);
        }
    }

    /** A class of its own, so that only the log's thread loads Log4j. */
    private static final class Writer {
        private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                        "yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT)
                .withZone(ZoneId.systemDefault());

        private Writer() {}

        /** Log4j's simple logger needs none of its core, whose start costs as much as a small solve. */
        static void drain(BlockingQueue<Entry> entries, OutputStream stream) throws InterruptedException, IOException {
            // A PrintStream would hide why a write failed.
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            PrintStream out = new PrintStream(line, true, StandardCharsets.UTF_8);
            Logger logger = new SimpleLogger(
                    "run", Level.INFO, false, false, false, false, null, null, PropertiesUtil.getProperties(), out);
            for (Entry entry = entries.take(); !entry.time().equals(END.time()); entry = entries.take()) {
                logger.info(TIME.format(entry.time()) + "  " + entry.text());
                line.writeTo(stream);
                line.reset();
            }
        }
    }
}
