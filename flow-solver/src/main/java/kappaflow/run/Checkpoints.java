package kappaflow.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import kappaflow.output.OutputException;
import kappaflow.run.console.ProgressListener;
import kappaflow.run.console.RunLog;
import kappaflow.run.console.Topic;
import org.apache.logging.log4j.Level;

/** Decides when a long run saves its state. A checkpoint that cannot be written does not stop the run. */
final class Checkpoints {
    private static final Duration USUAL = Duration.ofSeconds(30);

    /** Unless the user sets the interval, it is at least this many times what the last checkpoint took. */
    private static final int WORK_PER_WRITE = 20;

    private final Optional<Duration> chosen;
    private final RunLog log;
    private final ProgressListener progress;
    private long last = System.nanoTime();
    private Duration interval;

    Checkpoints(Optional<Duration> chosen, RunLog log, ProgressListener progress) {
        this.chosen = chosen;
        this.log = log;
        this.progress = progress;
        interval = chosen.orElse(USUAL);
    }

    /** Call it whenever the state is worth saving. {@code save} writes it, and returns the file. */
    void offer(Supplier<Path> save) {
        long start = System.nanoTime();
        if (Duration.ofNanos(start - last).compareTo(interval) < 0) {
            return;
        }
        try {
            log.add(Topic.OUTPUT, Level.INFO, "saved " + save.get());
        } catch (OutputException failure) {
            String line = "no checkpoint: " + failure.getMessage();
            log.add(Topic.OUTPUT, Level.WARN, line);
            progress.note(line);
        }
        last = System.nanoTime();
        interval = chosen.orElse(Duration.ofNanos(Math.max(USUAL.toNanos(), WORK_PER_WRITE * (last - start))));
    }
}
