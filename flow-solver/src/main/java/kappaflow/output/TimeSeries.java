package kappaflow.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kappaflow.measure.field.Fields;
import kappaflow.measure.signal.Timeline;

/**
 * The folder that a time-dependent run fills as it goes, with its history and its snapshots. Every run makes a new
 * one and only appends to it, so it spoils no earlier result however it ends. A series is deleted once no result or
 * checkpoint beside it names it. Every failure to write is an {@link OutputException}.
 */
public final class TimeSeries implements AutoCloseable {
    /** The attribute by which a result names its series, and how the folder's name begins. */
    static final String NAME = "series";

    private static final String NAMES = NAME + "(-\\d+)?";
    private static final String OWN_FILES = String.join(
            "|", Animation.FRAME, Animation.MESH, Animation.INDEX, Animation.BOUNDARIES, "\\.kappaflow-\\w+\\.tmp");

    private static final long FLUSH_NANOS = 500_000_000;

    private final Path folder;
    private final FileChannel channel;
    private final Writer history;
    private final Animation animation;
    private long flushed = System.nanoTime();

    /**
     * A place in a series: a step, with its residual to know it by, and the snapshots up to it.
     *
     * @param name of the folder; empty for a run without one
     */
    public record Mark(String name, long step, double residual, int frames) {}

    private TimeSeries(Path folder, List<String> quantities) throws IOException {
        this.folder = folder;
        channel = FileChannel.open(
                folder.resolve(RunFiles.HISTORY), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        history = Channels.newWriter(channel, StandardCharsets.UTF_8);
        history.write(StepTable.header(quantities));
        history.flush();
        animation = new Animation(folder);
    }

    /** Under the first name that is free in a run's folder. */
    static TimeSeries create(Path parent, List<String> quantities) {
        Path folder = parent.resolve(NAME);
        for (int number = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); number++) {
            folder = parent.resolve(NAME + "-" + number);
        }
        try {
            return new TimeSeries(Files.createDirectory(folder), quantities);
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
    }

    public Path folder() {
        return folder;
    }

    public Mark mark(Timeline.Row last) {
        return new Mark(String.valueOf(folder.getFileName()), last.step(), last.residual(), animation.frames());
    }

    /** The row reaches the file within a second or with the next, so that the run can be watched. */
    public void add(Timeline.Row row) {
        writing(() -> {
            history.write(StepTable.line(row));
            if (System.nanoTime() - flushed > FLUSH_NANOS) {
                history.flush();
                flushed = System.nanoTime();
            }
        });
    }

    public void snapshot(double time, Fields fields) {
        writing(() -> animation.add(time, fields));
    }

    /** Puts all that was added on the disk, as a checkpoint that names it needs. */
    public void force() {
        writing(() -> {
            history.flush();
            channel.force(false);
            animation.force();
        });
    }

    /**
     * Hands over the rows up to a mark, of the series beside a result. Returns false, with none, if it is not there.
     */
    public static boolean replay(Path result, Mark mark, List<String> quantities, Consumer<Timeline.Row> rows) {
        Optional<Path> file = beside(result, mark).map(folder -> folder.resolve(RunFiles.HISTORY));
        return file.isPresent()
                && StepTable.read(
                        file.get(),
                        quantities,
                        row -> row.step() != mark.step() || Double.compare(row.residual(), mark.residual()) != 0)
                && StepTable.read(file.get(), quantities, row -> {
                    rows.accept(row);
                    return row.step() != mark.step();
                });
    }

    /** Whether the series beside a result has a history of other quantities than these. */
    public static boolean hasOthers(Path result, Mark mark, List<String> quantities) {
        return beside(result, mark)
                .filter(folder -> StepTable.hasOthers(folder.resolve(RunFiles.HISTORY), quantities))
                .isPresent();
    }

    /** Begins with the snapshots up to a mark, of the series beside a result. Returns false if any is missing. */
    public boolean takeOver(Path result, Mark mark, Fields fields) {
        try {
            return animation.takeOver(beside(result, mark).orElseThrow(), mark.frames(), fields);
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
    }

    private static Optional<Path> beside(Path result, Mark mark) {
        return Optional.of(mark.name()).filter(name -> name.matches(NAMES)).map(result::resolveSibling);
    }

    /** The series that a result names, if it lies beside it. */
    static Optional<Path> of(Path result) {
        return ResultReader.attribute(result, NAME)
                .filter(name -> name.matches(NAMES))
                .map(result::resolveSibling)
                .filter(Files::isDirectory);
    }

    /** The history and the snapshots of a series, without the files that a user has put there. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            String.valueOf(file.getFileName()).matches(OWN_FILES) || file.endsWith(RunFiles.HISTORY))
                    .toList();
        }
    }

    /** Deletes the series in a folder that none of these results names. A user's files in them stay. */
    static void removeUnused(Path parent, List<Path> results) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, TimeSeries::isOwn)) {
            for (Path folder : folders) {
                Optional<String> name = Optional.of(String.valueOf(folder.getFileName()));
                if (results.stream()
                        .filter(Files::exists)
                        .noneMatch(file -> ResultReader.attribute(file, NAME).equals(name))) {
                    remove(folder);
                }
            }
        }
    }

    private static boolean isOwn(Path folder) throws IOException {
        Path history = folder.resolve(RunFiles.HISTORY);
        return String.valueOf(folder.getFileName()).matches(NAMES)
                && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && Files.exists(history)
                && !OwnFiles.isForeign(history);
    }

    /** The history goes last, since it shows whose the folder is. */
    private static void remove(Path folder) throws IOException {
        boolean others = false;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.matches(OWN_FILES)) {
                    Files.delete(file);
                } else {
                    others |= !name.equals(RunFiles.HISTORY);
                }
            }
        }
        Files.delete(folder.resolve(RunFiles.HISTORY));
        if (!others) {
            Files.delete(folder);
        }
    }

    private interface Writing {
        void run() throws IOException;
    }

    private void writing(Writing writing) {
        try {
            writing.run();
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
    }

    @Override
    public void close() {
        writing(history::close);
    }
}
