package kappaflow.mesh.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kappaflow.mesh.MeshException;

/**
 * The lines and numbers of a Gmsh file. A binary file has lines too, with stretches of binary numbers between them, so
 * the same calls read either: {@link #record} starts a line of a text file and does nothing in a binary stretch.
 */
final class MshInput {
    private static final int LONGEST_QUOTE = 60;

    private final byte[] content;
    private final ByteBuffer bytes;

    /** Where the current line starts and ends, and how far it has been read. */
    private int start;

    private int end;
    private int at;

    /** The width of a count or a tag in a binary file; 0 in a text file. */
    private int sizeWidth;

    private boolean inBinary;

    MshInput(byte[] content) {
        this.content = content;
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads the 1 by which a binary file shows its byte order. */
    void beBinary(int width) {
        sizeWidth = width;
        int one = data().integer();
        if (one != 1 && Integer.reverseBytes(one) != 1) {
            throw new MeshException(
                    "it says that it is binary, but its numbers are not. If it was copied as text, which"
                            + " changes the line ends, copy it again");
        }
        bytes.order(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    boolean isBinary() {
        return sizeWidth > 0;
    }

    /** Moves to the next line that is not blank, if there is one. */
    boolean advance() {
        inBinary = false;
        while (bytes.hasRemaining()) {
            start = bytes.position();
            end = start;
            while (end < content.length && content[end] != '\n') {
                end++;
            }
            bytes.position(Math.min(end + 1, content.length));
            at = start;
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to a line that must be there. */
    MshInput next() {
        if (!advance()) {
            throw truncated();
        }
        return this;
    }

    /** From here to the {@link #next} line, the numbers of a binary file are binary. */
    MshInput data() {
        inBinary = isBinary();
        return this;
    }

    MshInput record() {
        return inBinary ? this : next();
    }

    /** What is left of the line. */
    String rest() {
        return new String(content, at, end - at, StandardCharsets.UTF_8).strip();
    }

    private boolean hasWord() {
        while (at < end && isSpace(content[at])) {
            at++;
        }
        return at < end;
    }

    private static boolean isSpace(byte letter) {
        return letter == ' ' || (letter >= '\t' && letter <= '\r');
    }

    String word() {
        if (!hasWord()) {
            throw mistake("is too short");
        }
        int first = at;
        while (at < end && !isSpace(content[at])) {
            at++;
        }
        return new String(content, first, at - first, StandardCharsets.ISO_8859_1);
    }

    double real() {
        double value = anyReal();
        if (!Double.isFinite(value)) {
            throw mistake("has a number that is not finite");
        }
        return value;
    }

    double anyReal() {
        try {
            return inBinary ? holding(Double.BYTES).getDouble() : Double.parseDouble(word());
        } catch (NumberFormatException notANumber) {
            throw mistake("has a word where a number should be");
        }
    }

    /** Passes over the last bytes of a binary record. The rest of a line needs no such help. */
    void skip(int count) {
        if (inBinary && count > 0) {
            holding(count).position(bytes.position() + count);
        }
    }

    int integer() {
        long value = whole(Integer.BYTES);
        if (value != (int) value) {
            throw mistake("has " + value + ", which is too large");
        }
        return (int) value;
    }

    /** The number of a node or an element. */
    long tag() {
        return whole(sizeWidth);
    }

    private long whole(int width) {
        if (inBinary) {
            return width == Integer.BYTES
                    ? holding(width).getInt()
                    : holding(width).getLong();
        }
        double value = real();
        if (value != (long) value) {
            throw mistake("has " + value + " where a whole number should be");
        }
        return (long) value;
    }

    /** A number of things to come, each of which takes two bytes at least. */
    int count() {
        long count = tag();
        if (count < 0 || count > content.length / 2) {
            throw mistake("promises more than the file holds, which may be truncated");
        }
        return (int) count;
    }

    /** A count, and then so many integers. */
    List<Integer> integers() {
        List<Integer> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(integer());
        }
        return values;
    }

    private ByteBuffer holding(int width) {
        if (bytes.remaining() < width) {
            throw truncated();
        }
        return bytes;
    }

    private MeshException truncated() {
        return new MeshException(
                "the file is truncated: it ends within a section, " + (isBinary() ? "at " : "on ") + place());
    }

    private String place() {
        return isBinary()
                ? "byte " + (inBinary ? bytes.position() : start)
                : "line "
                        + (1
                                + IntStream.range(0, start)
                                        .filter(k -> content[k] == '\n')
                                        .count());
    }

    MeshException mistake(String cause) {
        String line = new String(content, start, Math.min(LONGEST_QUOTE, end - start), StandardCharsets.UTF_8);
        return new MeshException(
                (isBinary() ? "the record at " + place() + " " : place() + ", \"" + line.strip() + "\", ")
                        + cause
                        + (bytes.hasRemaining() ? "" : "; the file ends there, so it may be truncated"));
    }
}
