package kappaflow.cli.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.function.BiFunction;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.measure.field.Fields;
import kappaflow.measure.locate.MeshGeometry;
import kappaflow.mesh.Mesh;
import kappaflow.output.OutputFolder;
import kappaflow.output.StoredResult;
import kappaflow.run.FieldLookup;
import kappaflow.run.console.DeferredFiles;
import kappaflow.setup.Memory;
import org.jspecify.annotations.Nullable;

/** The fields, state and report of one result, in memory or in files. It never gives those of another run. */
final class HeldResult {
    /** Fields that are read from a file take about this many times its size, with their geometry. */
    private static final int BYTES_PER_STORED_BYTE = 2;

    private final Path scratch;
    private @Nullable DeferredFiles run;
    private @Nullable FieldLookup fields;
    private long bytesInMemory;
    private Optional<Stamp> state = Optional.empty();
    private Optional<Stamp> report = Optional.empty();

    /** A file as it once was. A later run into its folder replaces it, and so changes its identity. */
    record Stamp(Path file, String identity) {
        /** The identity of a missing file is empty. */
        static Stamp of(Path file) {
            try {
                BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(file, found.fileKey() + " " + found.size() + " " + found.lastModifiedTime());
            } catch (IOException missing) {
                return new Stamp(file, "");
            }
        }

        boolean holds() {
            return !identity.isEmpty() && equals(of(file));
        }
    }

    private HeldResult(Path scratch) {
        this.scratch = scratch;
    }

    /** What the run has not written itself goes into {@code scratch}, when it is needed. */
    static HeldResult ofRun(DeferredFiles run, Path scratch) {
        HeldResult result = new HeldResult(scratch);
        result.run = run;
        result.fields = new FieldLookup(run.fields());
        Mesh mesh = run.fields().mesh();
        int variables = run.unknowns().levels().get(0).length;
        result.bytesInMemory =
                Memory.bytes(mesh.cells(), mesh.dimension(), variables, 0) + Memory.bytesOfFaces(mesh, mesh.cells());
        result.state = run.result().written().map(files -> Stamp.of(files.state()));
        result.report = run.result().written().map(files -> Stamp.of(files.report()));
        return result;
    }

    static HeldResult ofFiles(Stamp state, Optional<Path> report, Path scratch) {
        HeldResult result = new HeldResult(scratch);
        result.state = Optional.of(state);
        result.report = report.filter(Files::exists).map(Stamp::of);
        return result;
    }

    long bytesInMemory() {
        return bytesInMemory;
    }

    FieldLookup fields() {
        if (fields == null) {
            Path file = state();
            StoredResult stored = StoredResult.read(file);
            MeshGeometry geometry = MeshGeometry.of(stored.blocks().get(0).domain());
            fields = new FieldLookup(Fields.of(stored.blocks(), geometry, stored.stream()));
            bytesInMemory = BYTES_PER_STORED_BYTE * file.toFile().length();
        }
        return fields;
    }

    /** An HDF5 file to restart from. */
    Path state() {
        state = written(state, DeferredFiles::writeState);
        return unchanged(state.orElseThrow());
    }

    /** Empty for a stored result that has no report beside it. */
    String reportText() {
        report = written(report, DeferredFiles::writeReport);
        if (report.isEmpty()) {
            return "";
        }
        Path file = unchanged(report.get());
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new CaseException(new Location(file.toString(), 0), "cannot read it: " + failure.getMessage(), "");
        }
    }

    void leaveMemory() {
        state = written(state, DeferredFiles::writeState);
        report = written(report, DeferredFiles::writeReport);
        run = null;
        fields = null;
        bytesInMemory = 0;
    }

    /** Writes a file that is missing or has been replaced, if the run is still in memory. */
    private Optional<Stamp> written(Optional<Stamp> known, BiFunction<DeferredFiles, Path, Path> writer) {
        if (run == null || known.filter(Stamp::holds).isPresent()) {
            return known;
        }
        OutputFolder.create(scratch);
        return Optional.of(Stamp.of(writer.apply(run, scratch)));
    }

    private static Path unchanged(Stamp stamp) {
        if (!stamp.holds()) {
            throw new CaseException(
                    new Location(stamp.file().toString(), 0),
                    "this result's file has been replaced or removed",
                    "Give each run that you keep an output folder of its own, or none.");
        }
        return stamp.file();
    }
}
