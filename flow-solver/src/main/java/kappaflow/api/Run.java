package kappaflow.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import kappaflow.casefile.message.CaseException;
import kappaflow.output.OutputException;
import kappaflow.run.Cancellation;
import kappaflow.run.CaseRun;
import kappaflow.run.RunOptions;
import kappaflow.run.RunResult;
import kappaflow.run.console.ProgressLine;

/**
 * One solve of a case: set its options, and then call {@link #solve()} once. Any thread may {@link #cancel()} it. Runs
 * share no state, so any number may go on at once, and each gives the same bits as it would alone.
 */
public final class Run {
    private final FlowCase flow;
    private final Cancellation cancellation = new Cancellation();
    private final AtomicBoolean started = new AtomicBoolean();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Path> output = Optional.empty();
    private Optional<Path> restart = Optional.empty();
    private Consumer<? super Progress> listener = progress -> {};

    Run(FlowCase flow) {
        this.flow = flow;
    }

    /** The result does not depend on it. The default is all cores. */
    public Run threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a run needs at least one thread, not " + count);
        }
        threads = count;
        return this;
    }

    /** Writes the files of {@code kappaflow run} to this folder. By default nothing is written. */
    public Run output(Path folder) {
        output = Optional.of(folder);
        return this;
    }

    /** Starts from a {@code result.h5} or its folder, as {@code --restart} does. */
    public Run restart(Path result) {
        restart = Optional.of(result);
        return this;
    }

    /** The listener is called on the thread that solves. What it throws ends the run, and comes out of the solve. */
    public Run onProgress(Consumer<? super Progress> listener) {
        this.listener = Objects.requireNonNull(listener);
        return this;
    }

    /**
     * Solves on this thread, and returns also after a stall, divergence or cancellation: see {@link Result#status()}.
     * Interrupting the thread cancels the run, and the thread stays interrupted.
     *
     * @throws InvalidCaseException for a mistake in the case, too small a heap or a restart that does not fit
     * @throws UncheckedIOException if the output cannot be written
     * @throws IllegalStateException if it has been called before
     */
    public Result solve() {
        if (started.getAndSet(true)) {
            throw new IllegalStateException("a run is solved once; make a new one");
        }
        Relay relay = new Relay();
        try {
            relay.heedInterrupt();
            RunOptions options = new RunOptions(output, threads, restart, cancellation, Optional.empty());
            return new Result(CaseRun.run(flow.setUp(), options, relay));
        } catch (CaseException refused) {
            throw new InvalidCaseException(refused);
        } catch (OutputException failure) {
            throw new UncheckedIOException(failure.getMessage(), new IOException(failure));
        } finally {
            if (relay.interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Ends the solve after its present cycle, or at once if it has not started. Returns without waiting. */
    public void cancel() {
        cancellation.cancel();
    }

    private final class Relay implements kappaflow.run.console.ProgressListener {
        private boolean interrupted;

        /** Clears the flag for the time being, as an interrupted thread cannot write files. */
        void heedInterrupt() {
            if (Thread.interrupted()) {
                interrupted = true;
                cancel();
            }
        }

        @Override
        public void step(ProgressLine step) {
            listener.accept(new Progress(step));
            heedInterrupt();
        }

        @Override
        public void note(String line) {}

        @Override
        public void solved(RunResult result) {
            heedInterrupt();
        }
    }
}
