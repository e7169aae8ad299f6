package kappaflow.output;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.measure.field.Fields;

/**
 * The snapshots of a series and their XDMF index. Each snapshot is a file with the fields alone. The index grows by one
 * write over its closing tags, so it is whole at any time and a snapshot costs the same however many came before.
 */
final class Animation {
    static final String INDEX = "animation.xdmf";
    static final String MESH = "mesh.h5";
    static final String FRAME = "\\d{6,}\\.h5";

    private static final String HEAD =
            Xdmf.HEAD + "  <Grid Name=\"time\" GridType=\"Collection\" CollectionType=\"Temporal\">\n";
    private static final String FOOT = "  </Grid>\n" + Xdmf.FOOT;
    private static final Pattern TIME = Pattern.compile("<Time Value=\"([-+.0-9E]+)\"");

    private final Path folder;
    private int frames;

    /** Where the closing tags begin. */
    private long length;

    Animation(Path folder) {
        this.folder = folder;
    }

    int frames() {
        return frames;
    }

    private static String frame(int number) {
        return String.format(Locale.ROOT, "%06d.h5", number);
    }

    void add(double time, Fields fields) throws IOException {
        writeBlocks(
                frame(frames),
                time,
                fields,
                (number, group) ->
                        BlockGroup.writeFields(fields.blocks().get(number), group, group.putGroup(BlockGroup.XDMF)));
        index(time, fields);
    }

    /**
     * Takes over the first snapshots of another series on this mesh, as links where the file system has them. Returns
     * false if any is missing.
     */
    boolean takeOver(Path other, int count, Fields fields) throws IOException {
        if (count == 0 || !Files.isRegularFile(other.resolve(INDEX))) {
            return count == 0;
        }
        try (BufferedReader lines = Files.newBufferedReader(other.resolve(INDEX), StandardCharsets.ISO_8859_1)) {
            int number = 0;
            for (String line = lines.readLine(); line != null && number < count; line = lines.readLine()) {
                Matcher time = TIME.matcher(line);
                if (time.find() && Files.isRegularFile(other.resolve(frame(number++)))) {
                    link(other.resolve(frame(number - 1)), folder.resolve(frame(frames)));
                    index(Double.parseDouble(time.group(1)), fields);
                }
            }
        }
        return frames == count;
    }

    private static void link(Path file, Path name) throws IOException {
        try {
            Files.createLink(name, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(file, name);
        }
    }

    private void index(double time, Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        if (frames == 0) {
            writeBlocks(
                    MESH,
                    time,
                    fields,
                    (number, group) ->
                            BlockGroup.writeCells(fields.blocks().get(number).block(), group));
            text.write(HEAD);
        }
        Xdmf.writeFrame(fields, time, MESH, frame(frames), text);
        ByteBuffer bytes = StandardCharsets.US_ASCII.encode(text + FOOT);
        try (FileChannel index =
                FileChannel.open(folder.resolve(INDEX), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            while (bytes.hasRemaining()) {
                index.write(bytes, length + bytes.position());
            }
        }
        length += text.getBuffer().length();
        frames++;
    }

    private interface BlockContent {
        void write(int number, WritableGroup group);
    }

    private void writeBlocks(String name, double time, Fields fields, BlockContent content) {
        AtomicFile.write(folder.resolve(name), temporary -> {
            try (WritableHdfFile file = HdfFile.write(temporary)) {
                file.putAttribute(ResultFile.TIME, time);
                WritableGroup blocks = file.putGroup(ResultFile.BLOCKS);
                for (int number = 0; number < fields.blocks().size(); number++) {
                    content.write(number, blocks.putGroup(Integer.toString(number)));
                }
            }
        });
    }

    /** The index of a series as seen from the folder above, where the file {@code state} has the mesh. */
    static void copyIndex(Path series, String state, Writer out) throws IOException {
        Pattern frame = Pattern.compile(">(?=" + FRAME + ":)");
        try (BufferedReader lines = Files.newBufferedReader(series.resolve(INDEX))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String moved = frame.matcher(line).replaceFirst(">" + series.getFileName() + "/");
                out.write(moved.replace(">" + MESH + ":", ">" + state + ":") + "\n");
            }
        }
    }
}
