package kappaflow.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.measure.error.Band;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.ProfileResult;

/**
 * The files of one run.
 *
 * @param beside whether the run did not converge and found a result worth keeping, which keeps the plain names
 */
public record RunFiles(Path folder, boolean beside) {
    static final String REPORT = "report.html";
    private static final String BESIDE = "unconverged-";
    static final String HISTORY = "history.csv";

    /** The HDF5 file, which a restart takes. */
    public Path state() {
        return named(ResultFile.NAME);
    }

    public Path xdmf() {
        return named("result.xdmf");
    }

    /** What ParaView opens for the boundaries of a 3D result. */
    public Path boundaries() {
        return named(Animation.BOUNDARIES);
    }

    public Path summary() {
        return named("summary.json");
    }

    public Path report() {
        return named(REPORT);
    }

    /** The latest run's, however it ended. */
    public Path log() {
        return folder.resolve("run.log");
    }

    public Path checkpoint() {
        return folder.resolve("checkpoint.h5");
    }

    /** The file that has this name in a converged run. */
    public Path named(String name) {
        try {
            return folder.resolve(beside ? BESIDE + name : name);
        } catch (InvalidPathException unspellable) {
            // A system whose locale is plain ASCII cannot spell every name.
            throw new OutputException(folder, unspellable);
        }
    }

    /** The files that a run wrote together with this state; empty for a checkpoint, a snapshot or a renamed copy. */
    public static Optional<RunFiles> around(Path state) {
        Path folder = state.resolveSibling("");
        return Stream.of(new RunFiles(folder, false), new RunFiles(folder, true))
                .filter(files -> files.state().equals(state))
                .findFirst();
    }

    /** The state that a run wrote last in a folder, be it a result or a checkpoint. */
    public static Path newestState(Path folder) throws IOException {
        RunFiles plain = new RunFiles(folder, false);
        Path newest = plain.state();
        for (Path file : List.of(new RunFiles(folder, true).state(), plain.checkpoint())) {
            if (Files.exists(file)
                    && (!Files.exists(newest)
                            || Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(newest)) > 0)) {
                newest = file;
            }
        }
        return newest;
    }

    /** The files that describe the state, the summary first. */
    List<Path> descriptions(List<String> profiles) {
        List<Path> files = new ArrayList<>(List.of(summary(), xdmf(), boundaries(), report(), named(HISTORY)));
        profiles.forEach(profile -> files.add(profile(profile)));
        return files;
    }

    /** Writes the HDF5 file alone. */
    public void writeState(RunRecord run, Fields fields, Unknowns unknowns) {
        ResultFile.write(run, fields, unknowns, state());
    }

    /** Writes all but the log and the report. */
    void write(RunRecord run, Fields fields, Unknowns unknowns) {
        writeState(run, fields, unknowns);
        String data = String.valueOf(state().getFileName());
        Optional<Path> series = run.time().flatMap(TimeRecord::series);
        Animation.describe(fields, series, data, xdmf(), boundaries());
        if (series.isPresent()) {
            AtomicFile.write(named(HISTORY), copy -> Files.copy(series.get().resolve(HISTORY), copy));
        } else {
            AtomicFile.writeText(named(HISTORY), out -> Tables.writeHistory(run, out));
        }
        for (int k = 0; k < run.results().profiles().size(); k++) {
            ProfileResult profile = run.results().profiles().get(k);
            Band band = run.assessment().bands().get(k);
            AtomicFile.writeText(
                    profile(profile.spec().name()),
                    out -> Tables.writeProfile(profile, band, fields.mesh().dimension(), out));
        }
        AtomicFile.writeText(summary(), out -> Summary.write(run, fields.mesh().dimension(), out));
    }

    private Path profile(String name) {
        return named(name + ".csv");
    }
}
