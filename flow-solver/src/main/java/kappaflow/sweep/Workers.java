package kappaflow.sweep;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import kappaflow.casefile.message.CaseException;
import kappaflow.output.OutputException;
import kappaflow.output.OutputFolder;
import kappaflow.output.RunFiles;
import kappaflow.run.Cancellation;
import kappaflow.run.CaseRun;
import kappaflow.run.RunOptions;
import kappaflow.run.console.ProgressListener;
import kappaflow.setup.Memory;
import kappaflow.setup.Setup;

/** Runs branches side by side in this JVM: one for each thread, as far as they fit the heap together. */
final class Workers {
    /** A shorter run that was interrupted starts afresh, which gives the very digits of an unbroken one. */
    private static final double SECONDS_WORTH_KEEPING = 30;

    private final SweepSeries series;
    private final SweepPoints points;
    private final Cancellation cancellation;
    private final Consumer<String> progress;
    private final int heapMegabytes = megabytes(Memory.heap());
    private final Semaphore heap = new Semaphore(heapMegabytes, true);
    private int open;
    private int ended;

    Workers(SweepSeries series, SweepPoints points, Cancellation cancellation, Consumer<String> progress) {
        this.series = series;
        this.points = points;
        this.cancellation = cancellation;
        this.progress = progress;
    }

    /** Runs what is not done, and returns all rows in order. Threads that have no branch help the others. */
    List<SweepRow> run(List<List<SweepPoint>> branches, int threads) {
        List<Integer> counts = branches.stream().map(points::countOpen).toList();
        open = counts.stream().mapToInt(Integer::intValue).sum();
        int workers = (int) Math.max(
                1, Math.min(threads, counts.stream().filter(count -> count > 0).count()));
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            List<CompletableFuture<List<SweepRow>>> walks = branches.stream()
                    .map(branch -> CompletableFuture.supplyAsync(
                            () -> points.walk(branch, point -> fill(point, threads / workers)), pool))
                    .toList();
            return walks.stream().flatMap(walk -> walk.join().stream()).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private SweepRow fill(SweepPoints.Open point, int threads) {
        if (cancellation.isCancelled()) {
            return SweepRow.unsolved(point.key(), Ending.MISSING, "");
        }
        SweepRow row = attempt(point, threads);
        try {
            row.write(point.folder());
        } catch (OutputException failure) {
            row = row.ending() == Ending.NOT_WRITTEN ? row : failed(point, Ending.NOT_WRITTEN, failure);
        }
        announce(point.point(), row);
        return row;
    }

    private synchronized void announce(SweepPoint point, SweepRow row) {
        ended++;
        progress.accept("[" + ended + "/" + open + "] " + series.label(point.values()) + ": " + row.describe());
    }

    private SweepRow attempt(SweepPoints.Open point, int threads) {
        try {
            OutputFolder.create(point.folder());
            Optional<Path> start = unfinished(point).or(point::start);
            // Whatever happens now, the folder no longer counts as done for another case.
            SweepRow.unsolved(point.key(), Ending.MISSING, "").write(point.folder());
            RunOptions options = new RunOptions(point.folder(), threads, start, cancellation);
            try {
                return solve(point, options, false);
            } catch (OutOfMemoryError crowded) {
                return solve(point, options, true);
            }
        } catch (CaseException refusal) {
            return failed(point, Ending.BAD_INPUT, series.blame(refusal));
        } catch (OutputException failure) {
            return failed(point, Ending.NOT_WRITTEN, failure);
        } catch (OutOfMemoryError tooLarge) {
            return SweepRow.unsolved(point.key(), Ending.BAD_INPUT, "The case does not fit the heap. " + Memory.ADVICE);
        } catch (RuntimeException fault) {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            return SweepRow.unsolved(point.key(), Ending.FAULT, trace.toString());
        }
    }

    /** A run to an accuracy outgrows its share of the heap, so it may have to be repeated {@code alone}. */
    private SweepRow solve(SweepPoints.Open point, RunOptions options, boolean alone) {
        Setup setup = Setup.load(
                series.path(), series.text(), series.overrides(point.point().values()));
        int share = alone ? heapMegabytes : Math.min(heapMegabytes, megabytes(setup.bytes()));
        heap.acquireUninterruptibly(share);
        try {
            return SweepRow.of(point.key(), CaseRun.run(setup, options, ProgressListener.SILENT));
        } finally {
            heap.release(share);
        }
    }

    /** The state of a long run of this very point that was interrupted or killed. */
    private static Optional<Path> unfinished(SweepPoints.Open point) {
        return point.stored()
                .flatMap(row -> {
                    RunFiles files = row.files(point.folder());
                    if (row.ending() == Ending.INTERRUPTED && row.seconds() >= SECONDS_WORTH_KEEPING) {
                        return Optional.of(files.state());
                    }
                    return row.ending() == Ending.MISSING ? Optional.of(files.checkpoint()) : Optional.empty();
                })
                .filter(Files::exists);
    }

    private static SweepRow failed(SweepPoints.Open point, Ending ending, RuntimeException cause) {
        return SweepRow.unsolved(point.key(), ending, String.valueOf(cause.getMessage()));
    }

    private static int megabytes(long bytes) {
        return (int) Math.min(Integer.MAX_VALUE, 1 + (bytes >> 20));
    }
}
