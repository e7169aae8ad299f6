package kappaflow.casefile.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import kappaflow.mesh.read.TableText;

/** Puts a row of a table back on one line where a spreadsheet has saved a cell with line breaks, in quotes. */
final class QuotedCells {
    private static final String QUOTED = "(?:[^\"]++|\"\")*+";
    private static final String DELIMITER = "[,;\\t|]";

    /** Whole cells, and then one whose quote stays open. */
    private static final Pattern OPENS =
            Pattern.compile("(?:(?: *+\"" + QUOTED + "\" *+|(?! *\")[^,;\\t|]*+)" + DELIMITER + ")*+ *+\"" + QUOTED);

    private static final Pattern INSIDE = Pattern.compile(QUOTED);
    private static final Pattern CLOSES = Pattern.compile(QUOTED + "\" *+(?:" + DELIMITER + "|$)");

    private QuotedCells() {}

    /**
     * The lines of a text. Each break in a cell becomes a space and leaves an empty line, so lines keep their numbers.
     */
    static List<String> rows(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int first = 0; first < lines.size(); first++) {
            StringBuilder row = new StringBuilder(lines.get(first));
            int last = first;
            boolean open = (row.indexOf("\"") == 0 || !TableText.isComment(lines.get(first)))
                    && OPENS.matcher(row).matches();
            while (open) {
                int end = last + 1;
                while (end < lines.size() && INSIDE.matcher(lines.get(end)).matches()) {
                    end++;
                }
                if (end == lines.size() || !CLOSES.matcher(lines.get(end)).lookingAt()) {
                    break;
                }
                open = OPENS.matcher("\"" + lines.get(end)).matches();
                while (last < end) {
                    row.append(' ').append(lines.set(++last, ""));
                }
            }
            lines.set(first, row.toString());
        }
        return lines;
    }
}
