package kappaflow.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the files of the run that a restart began from, where the new run would replace them without containing them.
 * They go into a folder of their own, which opens and restarts as the original did.
 */
final class EarlierRun {
    private static final String NAME = "earlier-";

    private EarlierRun() {}

    /**
     * Returns the new folder. The originals stay, so nothing is lost if this fails or is killed.
     *
     * @param state a result or a checkpoint in a run's folder
     * @param companions the files that describe it, there or not
     */
    static Path keep(Path state, List<Path> companions) throws IOException {
        int number = 1;
        while (Files.exists(state.resolveSibling(NAME + number), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        Path kept = Files.createDirectory(state.resolveSibling(NAME + number));
        Optional<Path> series = TimeSeries.of(state);
        if (series.isPresent()) {
            Path copy = Files.createDirectory(kept.resolve(series.get().getFileName()));
            for (Path file : TimeSeries.files(series.get())) {
                AtomicFile.link(file, copy.resolve(file.getFileName()));
            }
        }
        for (Path file : companions) {
            if (Files.exists(file) && !OwnFiles.isForeign(file)) {
                AtomicFile.link(file, kept.resolve(file.getFileName()));
            }
        }
        AtomicFile.link(state, kept.resolve(state.getFileName()));
        return kept;
    }
}
