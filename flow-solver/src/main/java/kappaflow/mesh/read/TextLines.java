package kappaflow.mesh.read;

import java.util.Iterator;
import java.util.StringTokenizer;
import kappaflow.mesh.MeshException;

/** Reads a text line by line and word by word, and says on which line it is wrong. Blank lines are passed over. */
final class TextLines {
    private final Iterator<String> lines;
    private final int length;
    private StringTokenizer words = new StringTokenizer("");
    private String line = "";
    private int number;

    TextLines(String text) {
        lines = text.lines().iterator();
        length = text.length();
    }

    /** Moves to the next line, if there is one. */
    boolean advance() {
        while (lines.hasNext()) {
            line = lines.next().strip();
            number++;
            if (!line.isEmpty()) {
                words = new StringTokenizer(line);
                return true;
            }
        }
        return false;
    }

    /** Moves to a line that must be there. */
    TextLines next() {
        if (!advance()) {
            throw new MeshException("the file is truncated: it ends within a section, on line " + number);
        }
        return this;
    }

    String line() {
        return line;
    }

    String word() {
        if (!words.hasMoreTokens()) {
            throw mistake("is too short");
        }
        return words.nextToken();
    }

    double real() {
        String word = word();
        try {
            double value = Double.parseDouble(word);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            throw mistake("has a word where a number should be");
        }
        throw mistake("has a number that is not finite");
    }

    int integer() {
        double value = real();
        if (value != (int) value) {
            throw mistake("has " + value + " where a whole number should be");
        }
        return (int) value;
    }

    /** A number of things to come, each of which takes two characters at least. */
    int count() {
        int count = integer();
        if (count < 0 || count > length / 2) {
            throw mistake("promises more than the file holds");
        }
        return count;
    }

    void skip(int count) {
        for (int k = 0; k < count; k++) {
            word();
        }
    }

    MeshException mistake(String cause) {
        return new MeshException("line " + number + ", \"" + line.substring(0, Math.min(60, line.length())) + "\", "
                + cause + (lines.hasNext() ? "" : "; the file ends there, so it may be truncated"));
    }
}
