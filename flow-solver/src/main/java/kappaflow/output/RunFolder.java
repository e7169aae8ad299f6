package kappaflow.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import kappaflow.measure.field.Fields;

/**
 * A folder that one run has to itself. However that run ends, the folder holds a whole result if it held one before,
 * and no file describes another state than that of its HDF5 file. What the run starts from is replaced only by its
 * continuation; else it is kept as an {@link EarlierRun}. Every failure is an {@link OutputException}.
 */
public final class RunFolder implements AutoCloseable {
    /** The log of the run that wrote the result, while {@code run.log} is that of a later one. */
    private static final String RESULT_LOG = "result.log";

    private final Path path;
    private final RunFiles plain;
    private final RunFiles beside;
    private final FolderLock lock;
    private final Staging staging;
    private final List<String> profiles;
    private boolean ownsCheckpoint;
    private boolean startedFromResult;

    /** The file in this folder that the run starts from, until it has been kept. */
    private Optional<Path> origin = Optional.empty();

    private boolean continuesOrigin;

    private RunFolder(Path path, FolderLock lock, List<String> profiles) {
        this.path = path;
        this.lock = lock;
        this.profiles = profiles;
        plain = new RunFiles(path, false);
        beside = new RunFiles(path, true);
        staging = new Staging(path);
    }

    /**
     * Makes the folder, locks it and clears up after a killed run. Refuses one that cannot be written, that another run
     * has, or where a user's file has the name of one of the run's.
     *
     * @param profiles the names of the case's profiles
     */
    public static RunFolder claim(Path path, List<String> profiles) {
        OutputFolder.create(path);
        try {
            RunFolder folder = new RunFolder(path, FolderLock.take(path), profiles);
            try {
                folder.prepare();
            } catch (IOException | RuntimeException failure) {
                folder.close();
                throw failure;
            }
            return folder;
        } catch (IOException failure) {
            throw new OutputException(path, failure);
        }
    }

    private void prepare() throws IOException {
        staging.discard();
        List<Path> targets = new ArrayList<>(List.of(plain.log(), plain.checkpoint()));
        targets.addAll(targets(plain));
        targets.addAll(targets(beside));
        for (Path file : targets) {
            if (OwnFiles.isForeign(file)) {
                throw new OutputException(
                        file, "it is there already, and no run wrote it. Move it, or give another --output.");
            } else if (Files.exists(file) && !Files.isWritable(file)) {
                throw new OutputException(file, "it is read-only. Move it, or give another --output.");
            }
        }
        publish("");
        if (Files.exists(plain.state())
                && Files.exists(plain.log())
                && !Files.exists(path.resolve(RESULT_LOG), LinkOption.NOFOLLOW_LINKS)) {
            Files.move(plain.log(), path.resolve(RESULT_LOG));
        }
        Files.deleteIfExists(plain.log());
    }

    private List<Path> targets(RunFiles files) {
        List<Path> all = new ArrayList<>(files.descriptions(profiles));
        all.add(files.state());
        return all;
    }

    public Path log() {
        return plain.log();
    }

    /** False on a file system that has no locks. */
    public boolean isLocked() {
        return lock.isEnforced();
    }

    /** The checkpoint of a run which was killed. */
    public Optional<Path> leftCheckpoint() {
        return Optional.of(plain.checkpoint()).filter(file -> !ownsCheckpoint && Files.exists(file));
    }

    /** A checkpoint that the run starts from is its own, and a result that it starts from outlasts its failure. */
    public void startsFrom(Path file) {
        try {
            origin = originOf(file);
            ownsCheckpoint = origin.equals(Optional.of(plain.checkpoint()));
            startedFromResult = origin.equals(Optional.of(plain.state()));
        } catch (IOException failure) {
            throw new OutputException(path, failure);
        }
    }

    /** The state here that a file is, or is a copy of. One under another name is never replaced, but its series is. */
    private Optional<Path> originOf(Path file) throws IOException {
        for (Path state : states()) {
            if (Files.exists(state) && Files.mismatch(state, file) < 0) {
                return Optional.of(state);
            }
        }
        Path real = file.toRealPath();
        return Files.isSameFile(real.resolveSibling(""), path)
                        && TimeSeries.of(real).isPresent()
                ? Optional.of(path.resolve(real.getFileName()))
                : Optional.empty();
    }

    /** Says that the run goes on from the very state that it started from, and has taken over all its history. */
    public void continues() {
        continuesOrigin = true;
    }

    private List<Path> states() {
        return List.of(plain.state(), beside.state(), plain.checkpoint());
    }

    private void keepOrigin(Consumer<String> notes) throws IOException {
        if (origin.isEmpty() || !Files.exists(origin.get())) {
            return;
        }
        Path state = origin.get();
        List<Path> companions = new ArrayList<>();
        for (RunFiles files : List.of(plain, beside)) {
            if (files.state().equals(state)) {
                companions.addAll(descriptions(files, OwnFiles.profilesIn(files.summary())));
            }
        }
        if (startedFromResult) {
            companions.add(path.resolve(RESULT_LOG));
        }
        Path kept = EarlierRun.keep(state, companions);
        origin = Optional.empty();
        notes.accept(
                "This run does not hold all that " + state + " did, so that run's files are kept in " + kept + ".");
    }

    /** The names that a run with this end gets. */
    public RunFiles filesFor(Status status) {
        boolean yields = status != Status.CONVERGED
                && Files.exists(plain.state())
                && ((startedFromResult && status == Status.DIVERGED)
                        || ResultReader.attribute(plain.state(), ResultFile.STATUS)
                                .equals(Optional.of(Status.CONVERGED.label())));
        return yields ? beside : plain;
    }

    /** For the steps of a time-dependent run with these quantities. It {@link #continues} nothing yet. */
    public TimeSeries newSeries(List<String> quantities) {
        continuesOrigin = false;
        return TimeSeries.create(path, quantities);
    }

    /** Replaces the checkpoint, and returns its file. */
    public Path checkpoint(RunRecord run, Fields fields, Unknowns unknowns, Consumer<String> notes) {
        staged(draft -> {
            Path file = new RunFiles(draft, false).checkpoint();
            ResultFile.write(run, fields, unknowns, file);
            if (!continuesOrigin) {
                keepOrigin(notes);
            }
            spare(List.of(plain.checkpoint()), notes);
            staging.place(file);
        });
        ownsCheckpoint = true;
        return plain.checkpoint();
    }

    /**
     * Writes a run's files, all or none.
     *
     * @param report starts to write {@code report.html} in the folder that it is given, and returns how to wait for it
     */
    public void write(
            RunRecord run, Fields fields, Unknowns unknowns, Function<Path, Runnable> report, Consumer<String> notes) {
        RunFiles files = filesFor(run.status());
        staged(draft -> {
            RunFiles drafts = new RunFiles(draft, files.beside());
            Runnable awaitReport = report.apply(draft);
            try {
                drafts.write(run, fields, unknowns);
            } finally {
                awaitReport.run();
            }
            if (Files.exists(draft.resolve(RunFiles.REPORT))) {
                Files.move(draft.resolve(RunFiles.REPORT), drafts.report());
            }
            // A steady state that has diverged is no continuation. The folder's own result outlasts it anyway.
            boolean spoilt = run.status() == Status.DIVERGED && run.time().isEmpty() && !startedFromResult;
            if (!continuesOrigin || spoilt) {
                keepOrigin(notes);
            }
            spare(targets(files), notes);
            staging.commit();
            publish(run.resolvedCase());
            if (run.status() == Status.CONVERGED) {
                removeDescriptions(beside, run.resolvedCase());
                OwnFiles.delete(beside.state());
            }
            if (ownsCheckpoint || run.status() == Status.CONVERGED) {
                OwnFiles.delete(plain.checkpoint());
            }
            TimeSeries.removeUnused(path, states());
        });
    }

    private void staged(AtomicFile.Content<Path> content) {
        try {
            try {
                content.writeTo(staging.begin());
            } finally {
                staging.discard();
            }
        } catch (IOException | OutputException failure) {
            throw new OutputException(path, failure);
        }
    }

    /** A file that a user has put in the way during the run gets another name. */
    private static void spare(List<Path> targets, Consumer<String> notes) throws IOException {
        for (Path file : targets) {
            if (OwnFiles.isForeign(file)) {
                Path spared = file;
                while (Files.exists(spared, LinkOption.NOFOLLOW_LINKS)) {
                    spared = spared.resolveSibling("kept-" + spared.getFileName());
                }
                Files.move(file, spared);
                notes.accept("No run wrote " + file + ", so it is kept as " + spared + ".");
            }
        }
    }

    /** The old descriptions go before the old state does, and the new summary comes last. Safe to repeat. */
    private void publish(String caseText) throws IOException {
        RunFiles files = staging.holds(beside.summary()) ? beside : plain;
        if (staging.holds(files.state())) {
            removeDescriptions(files, caseText);
            if (!files.beside()) {
                OwnFiles.delete(path.resolve(RESULT_LOG));
            }
        }
        staging.publish(files.state(), files.summary());
    }

    /** An earlier run's profile stays if the case names it, as a reference. */
    private void removeDescriptions(RunFiles files, String caseText) throws IOException {
        List<String> stale = OwnFiles.profilesIn(files.summary()).stream()
                .filter(name -> profiles.contains(name) || !caseText.contains(name + ".csv"))
                .toList();
        for (Path file : descriptions(files, stale)) {
            OwnFiles.delete(file);
        }
    }

    /** A name in a summary that was edited might lead out of the folder. */
    private List<Path> descriptions(RunFiles files, List<String> names) {
        return files.descriptions(names).stream()
                .filter(file -> path.resolve(file.getFileName()).equals(file))
                .toList();
    }

    @Override
    public void close() {
        lock.close();
    }
}
