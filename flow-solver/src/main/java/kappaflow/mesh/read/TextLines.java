package kappaflow.mesh.read;

import java.util.Iterator;
import kappaflow.mesh.MeshException;

/** Reads a text line by line , and says on which line it is wrong. Blank lines are passed over. */
final class TextLines {
    private final Iterator<String> lines;

    private String line = "";
    private int number;

    TextLines(String text) {
        lines = text.lines().iterator();
    }

    /** Moves to the next line, if there is one. */
    boolean advance() {
        while (lines.hasNext()) {
            line = lines.next().strip();
            number++;
            if (!line.isEmpty()) {

                return true;
            }
        }
        return false;
    }

    String line() {
        return line;
    }

    MeshException mistake(String cause) {
        return new MeshException("line " + number + ", \"" + line.substring(0, Math.min(60, line.length())) + "\", "
                + cause + (lines.hasNext() ? "" : "; the file ends there, so it may be truncated"));
    }
}
