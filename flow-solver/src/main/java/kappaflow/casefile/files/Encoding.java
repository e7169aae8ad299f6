package kappaflow.casefile.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Pattern;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;

/** The one place where the bytes of a user's file become text. */
public final class Encoding {
    private static final char UNDECODED = '\ufffd';

    /** Byte-order marks, spaces without width, and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\ufeff\u200b\u2060\u001a";

    /** A quoted value that reads like no Western language: three accented letters running, or a piece of UTF-8. */
    private static final Pattern GARBLED =
            Pattern.compile("[^#=]*+=[^#\"']*+[\"'][^#]*(\\P{ASCII}{3}|[\u00c2\u00c3][\u00a0-\u00bf]|\ufffd)");

    private Encoding() {}

    /** With plain line ends and spaces. If it is no text, the mistake is reported at {@code askedAt}. */
    public static String text(byte[] bytes, Path file, Location askedAt) {
        Charset charset = unicodeForm(bytes);
        String text = new String(bytes, charset);
        boolean undecoded = text.indexOf(UNDECODED) >= 0;
        if (text.indexOf(0) >= 0 || (undecoded && !charset.equals(UTF_8))) {
            throw new CaseException(askedAt, file + " is not a text file", "Save it as plain text, best in UTF-8.");
        }
        return tidy(undecoded ? lineByLine(bytes, file) : text);
    }

    private static String tidy(String text) {
        StringBuilder tidy = new StringBuilder(text.length());
        int returns = 0;
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (letter == '\r') {
                returns++;
                continue;
            }
            for (; returns > 0; returns--) {
                tidy.append(letter == '\n' ? "" : "\n");
            }
            if (INVISIBLE.indexOf(letter) < 0) {
                tidy.append(Character.getType(letter) == Character.SPACE_SEPARATOR ? ' ' : letter);
            }
        }
        return tidy.toString();
    }

    /**
     * A line that is not UTF-8 is taken as Windows-1252; two editors may have left both in one file. Keys and numbers
     * are the same in every code page.
     */
    private static String lineByLine(byte[] bytes, Path file) {
        Charset windows = Charset.forName("windows-1252");
        StringBuilder text = new StringBuilder(bytes.length);
        int start = bytes.length > 2 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb ? 3 : 0;
        for (int end = start + 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
                String line = new String(bytes, start, end - start, UTF_8);
                if (line.indexOf(UNDECODED) >= 0 && line.getBytes(UTF_8).length != end - start) {
                    line = new String(bytes, start, end - start, windows);
                    requireLegible(line, text, file);
                }
                text.append(line);
                start = end;
            }
        }
        return text.toString();
    }

    private static void requireLegible(String line, CharSequence before, Path file) {
        if (GARBLED.matcher(line).lookingAt()) {
            throw new CaseException(
                    new Location(
                            file.toString(), 1 + (int) before.toString().lines().count()),
                    "the text on this line is in neither UTF-8 nor Windows-1252",
                    "Save the file as UTF-8.");
        }
    }

    /** Told by the byte-order mark or, without one, by the zero bytes of the first character. */
    private static Charset unicodeForm(byte[] bytes) {
        int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((start & 0xffff) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start >>> 16 == 0xfeff || start >>> 24 == 0) {
            return UTF_16BE;
        }
        return start >>> 16 == 0xfffe || (start & 0xff0000) == 0 ? UTF_16LE : UTF_8;
    }
}
