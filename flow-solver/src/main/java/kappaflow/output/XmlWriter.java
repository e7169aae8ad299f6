package kappaflow.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** An XML document with a line for each element, written by StAX. An element holds either text or elements. */
final class XmlWriter {
    private final XMLStreamWriter xml;
    private int depth;
    private boolean holdsText;

    /** Writes a part of a document. */
    interface Part {
        void writeTo(XmlWriter xml) throws XMLStreamException;
    }

    private XmlWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** Closes the elements that the content leaves open. {@code out} encodes UTF-8, and stays open. */
    static void document(Writer out, Part content) throws IOException {
        try {
            XmlWriter writer =
                    new XmlWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out));
            writer.xml.writeStartDocument("UTF-8", "1.0");
            content.writeTo(writer);
            while (writer.depth > 0) {
                writer.close();
            }
            writer.xml.writeCharacters("\n");
            writer.flush();
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    /** The attributes are given as name, value, name, value. */
    XmlWriter open(String tag, Object... attributes) throws XMLStreamException {
        newLine(depth++);
        xml.writeStartElement(tag);
        for (int k = 0; k < attributes.length; k += 2) {
            xml.writeAttribute(attributes[k].toString(), legal(attributes[k + 1].toString()));
        }
        return this;
    }

    XmlWriter text(String text) throws XMLStreamException {
        xml.writeCharacters(text);
        holdsText = true;
        return this;
    }

    XmlWriter close() throws XMLStreamException {
        depth--;
        if (!holdsText) {
            newLine(depth);
        }
        holdsText = false;
        xml.writeEndElement();
        return this;
    }

    /** Copies the element at whose start a reader stands, with its texts changed. The reader is left at its end. */
    void copy(XMLStreamReader in, UnaryOperator<String> change) throws XMLStreamException {
        Object[] attributes = new Object[2 * in.getAttributeCount()];
        Arrays.setAll(attributes, k -> k % 2 == 0 ? in.getAttributeLocalName(k / 2) : in.getAttributeValue(k / 2));
        open(in.getLocalName(), attributes);
        StringBuilder content = new StringBuilder();
        for (in.next(); !in.isEndElement(); in.next()) {
            if (in.isStartElement()) {
                copy(in, change);
            } else if (in.isCharacters()) {
                content.append(in.getText());
            }
        }
        if (!content.toString().isBlank()) {
            text(change.apply(content.toString()));
        }
        close();
    }

    /** Passes on all that was written, to the end of the last tag. */
    void flush() throws XMLStreamException {
        xml.writeCharacters("");
        xml.flush();
    }

    private void newLine(int indent) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(indent));
    }

    /** XML has no way to write most control characters, and StAX would let them through. */
    private static String legal(String value) {
        StringBuilder legal = new StringBuilder();
        value.chars().forEach(code -> legal.append(code < ' ' || code >= 0xfffe ? ' ' : (char) code));
        return legal.toString();
    }
}
