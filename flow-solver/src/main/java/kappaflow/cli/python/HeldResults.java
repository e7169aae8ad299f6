package kappaflow.cli.python;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.output.RunFiles;
import kappaflow.output.RunNumbers;
import kappaflow.run.console.DeferredFiles;

/**
 * The results that Python still refers to. Writing a small result takes longer than solving it, so each stays in
 * memory, until those used since have filled a budget. Then it goes to disk, and a list of any length fits the heap.
 */
final class HeldResults implements AutoCloseable {
    /** Room for four results of 128 x 128 cells, and never much of the heap, which the next run counts on. */
    private static final long BUDGET = Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 16);

    private final Path scratch;

    /** The one used longest ago comes first. */
    private final Map<Long, HeldResult> results = new LinkedHashMap<>(16, 0.75f, true);

    HeldResults(Path scratch) {
        this.scratch = scratch;
    }

    void keep(long id, DeferredFiles run) {
        results.put(id, HeldResult.ofRun(run, folder(id)));
    }

    /** Takes a result's file or its folder. */
    RunNumbers open(long id, Path path) {
        makeRoom();
        Path state = Files.isDirectory(path) ? new RunFiles(path, false).state() : path;
        HeldResult.Stamp stamp = HeldResult.Stamp.of(state);
        RunNumbers numbers = RunNumbers.read(state);
        Optional<Path> report =
                RunFiles.around(state).filter(files -> numbers.described()).map(RunFiles::report);
        HeldResult result = HeldResult.ofFiles(stamp, report, folder(id));
        // Read now, so that the fields outlast a run that replaces the file.
        result.fields();
        results.put(id, result);
        return numbers;
    }

    HeldResult get(long id) {
        HeldResult result = Objects.requireNonNull(results.get(id));
        if (result.bytesInMemory() == 0) {
            makeRoom();
        }
        return result;
    }

    /** Called before the memory grows. */
    void makeRoom() {
        long held =
                results.values().stream().mapToLong(HeldResult::bytesInMemory).sum();
        for (HeldResult result : results.values()) {
            if (held <= BUDGET) {
                return;
            }
            held -= result.bytesInMemory();
            result.leaveMemory();
        }
    }

    /** The id may be that of a request that made no result. */
    void release(long id) {
        results.remove(id);
        delete(folder(id));
    }

    @Override
    public void close() {
        results.keySet().forEach(id -> delete(folder(id)));
        scratch.toFile().delete();
    }

    private Path folder(long id) {
        return scratch.resolve(Long.toString(id));
    }

    /** Only our own files and the folder that they leave empty. Python clears what remains, when we have ended. */
    private static void delete(Path folder) {
        RunFiles files = new RunFiles(folder, false);
        Stream.of(files.state(), files.report(), folder)
                .forEach(file -> file.toFile().delete());
    }
}
