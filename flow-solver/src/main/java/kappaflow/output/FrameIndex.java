package kappaflow.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An XDMF file with a collection in time. It grows by one write over its closing tags, so it is whole at any time and a
 * frame costs the same however many came before.
 */
final class FrameIndex {
    private final Path file;

    /** Where the closing tags begin. */
    private long length;

    FrameIndex(Path file) {
        this.file = file;
    }

    void add(XmlWriter.Part frame) throws IOException {
        List<String> document = document(frame);
        String kept = (length == 0 ? document.get(0) : "") + document.get(1);
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(kept + document.get(2));
        try (FileChannel index = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            while (bytes.hasRemaining()) {
                index.write(bytes, length + bytes.position());
            }
        }
        length += kept.getBytes(StandardCharsets.UTF_8).length;
    }

    /** The opening tags, a frame and the closing tags. */
    private static List<String> document(XmlWriter.Part frame) throws IOException {
        List<String> parts = new ArrayList<>();
        StringWriter text = new StringWriter();
        XmlWriter.document(text, xml -> {
            for (XmlWriter.Part part : List.of(Xdmf::beginSeries, frame)) {
                part.writeTo(xml);
                xml.flush();
                parts.add(text.toString());
                text.getBuffer().setLength(0);
            }
        });
        parts.add(text.toString());
        return parts;
    }

    /** Puts it on the disk. */
    void force() throws IOException {
        if (length > 0) {
            try (FileChannel index = FileChannel.open(file, StandardOpenOption.WRITE)) {
                index.force(false);
            }
        }
    }

    /** Adds the first frames of another index, as far as that is there and whole. Returns how many it added. */
    int takeOver(Path other, int count) throws IOException {
        int taken = 0;
        if (Files.isRegularFile(other)) {
            try (InputStream bytes = Files.newInputStream(other)) {
                XMLStreamReader frames = frames(bytes);
                for (; taken < count && frames.nextTag() == XMLStreamConstants.START_ELEMENT; taken++) {
                    add(xml -> xml.copy(frames, UnaryOperator.identity()));
                }
            } catch (XMLStreamException spoilt) {
                return taken;
            } catch (IOException failure) {
                if (!(failure.getCause() instanceof XMLStreamException)) {
                    throw failure;
                }
            }
        }
        return taken;
    }

    /** Writes an index anew, with each reference to a dataset changed. */
    static void copy(Path index, UnaryOperator<String> reference, Writer out) throws IOException {
        try (InputStream bytes = Files.newInputStream(index)) {
            XmlWriter.document(out, xml -> {
                Xdmf.beginSeries(xml);
                XMLStreamReader frames = frames(bytes);
                while (frames.nextTag() == XMLStreamConstants.START_ELEMENT) {
                    xml.copy(frames, reference);
                }
            });
        }
    }

    /** A reader whose next tag begins the first frame. It follows no reference to another file. */
    private static XMLStreamReader frames(InputStream bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = factory.createXMLStreamReader(bytes);
        for (String tag : List.of("Xdmf", "Domain", "Grid")) {
            reader.nextTag();
            reader.require(XMLStreamConstants.START_ELEMENT, null, tag);
        }
        return reader;
    }
}
