package kappaflow.output;

import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.Fields;

/**
 * The snapshots of a series, with an index of the volume and, in 3D, one of the boundaries. The volume's mesh is stored
 * once. Each snapshot has its own surfaces, since a run that goes on may name its boundaries anew.
 */
final class Animation {
    static final String INDEX = "animation.xdmf";
    static final String BOUNDARIES = "boundaries.xdmf";
    static final String MESH = "mesh.h5";
    static final String FRAME = "\\d{6,}\\.h5";

    private final Path folder;
    private final FrameIndex volume;
    private final FrameIndex boundaries;
    private int frames;

    Animation(Path folder) {
        this.folder = folder;
        volume = new FrameIndex(folder.resolve(INDEX));
        boundaries = new FrameIndex(folder.resolve(BOUNDARIES));
    }

    int frames() {
        return frames;
    }

    private static String frame(int number) {
        return String.format(Locale.ROOT, "%06d.h5", number);
    }

    void add(double time, Fields fields) throws IOException {
        if (frames == 0) {
            writeMesh(fields);
        }
        String name = frame(frames);
        write(name, file -> {
            file.putAttribute(ResultFile.TIME, time);
            writeBlocks(
                    fields,
                    file,
                    (block, group) -> BlockGroup.writeFields(block, group, group.putGroup(BlockGroup.XDMF)));
            SurfaceGroup.writeAll(fields, file);
        });
        volume.add(Xdmf.volume(fields, MESH, name).at(time));
        Optional<Xdmf> surfaces = Xdmf.boundaries(fields, name);
        if (surfaces.isPresent()) {
            boundaries.add(surfaces.get().at(time));
        }
        frames++;
    }

    /** Puts the indexes on the disk, as the snapshots are already. */
    void force() throws IOException {
        volume.force();
        boundaries.force();
    }

    /**
     * Takes over the first snapshots of another series on this mesh, as links where the file system has them. Returns
     * false if any is missing: it then has those before the gap.
     */
    boolean takeOver(Path other, int count, Fields fields) throws IOException {
        int present = (int) IntStream.range(0, count)
                .takeWhile(number -> Files.isRegularFile(other.resolve(frame(number))))
                .count();
        frames = volume.takeOver(other.resolve(INDEX), present);
        boundaries.takeOver(other.resolve(BOUNDARIES), frames);
        for (int number = 0; number < frames; number++) {
            AtomicFile.link(other.resolve(frame(number)), folder.resolve(frame(number)));
        }
        if (frames > 0) {
            writeMesh(fields);
        }
        return frames == count;
    }

    private void writeMesh(Fields fields) {
        write(MESH, file -> writeBlocks(fields, file, (block, group) -> BlockGroup.writeCells(block.block(), group)));
    }

    private void write(String name, Consumer<WritableGroup> content) {
        AtomicFile.write(folder.resolve(name), temporary -> Hdf5.write(temporary, content::accept));
    }

    private static void writeBlocks(Fields fields, WritableGroup file, BiConsumer<BlockFields, WritableGroup> content) {
        WritableGroup blocks = file.putGroup(ResultFile.BLOCKS);
        for (int number = 0; number < fields.blocks().size(); number++) {
            content.accept(fields.blocks().get(number), blocks.putGroup(Integer.toString(number)));
        }
    }

    /**
     * Writes what ParaView opens beside the file {@code state}: the snapshots of its series if that has any, and else
     * the state itself.
     */
    static void describe(Fields fields, Optional<Path> series, String state, Path volume, Path boundaries) {
        describe(Xdmf.volume(fields, state, state), series.map(folder -> folder.resolve(INDEX)), state, volume);
        Xdmf.boundaries(fields, state)
                .ifPresent(surfaces ->
                        describe(surfaces, series.map(folder -> folder.resolve(BOUNDARIES)), state, boundaries));
    }

    private static void describe(Xdmf still, Optional<Path> index, String state, Path file) {
        if (index.filter(Files::exists).isEmpty()) {
            AtomicFile.writeText(file, still::write);
            return;
        }
        Path series = index.get().resolveSibling("").getFileName();
        AtomicFile.writeText(
                file,
                out -> FrameIndex.copy(
                        index.get(),
                        dataset -> dataset.startsWith(MESH)
                                ? state + dataset.substring(MESH.length())
                                : series + "/" + dataset,
                        out));
    }
}
