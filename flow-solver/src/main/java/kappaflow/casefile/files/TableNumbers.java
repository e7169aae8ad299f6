package kappaflow.casefile.files;

import java.util.Optional;
import java.util.regex.Pattern;
import kappaflow.casefile.message.BadValue;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.read.TableText;

/** Reads the numbers of one table, and watches whether its commas can only be decimal marks. */
final class TableNumbers {
    private static final Pattern THOUSANDS = Pattern.compile("[+\u2212\u2013-]?[1-9]\\d{0,2},\\d{3}");

    private boolean commaIsDecimal;
    private boolean sawPoint;
    private String firstWithComma = "";
    private int lineWithComma;

    /** Semicolons between the columns are what spreadsheets write where the comma is the decimal mark. */
    TableNumbers(char delimiter) {
        commaIsDecimal = delimiter == ';';
    }

    double read(String cell, int line) {
        double value = TableText.value(cell);
        if (!Double.isFinite(value)) {
            throw new BadValue(
                    "\"" + Words.brief(cell) + "\" is not a finite number",
                    "Leave a cell without a value empty, and start a line of text with #.");
        }
        sawPoint |= cell.contains(".");
        if (cell.contains(",")) {
            commaIsDecimal |= !THOUSANDS.matcher(cell).matches();
            if (firstWithComma.isEmpty()) {
                firstWithComma = cell;
                lineWithComma = line;
            }
        }
        return value;
    }

    /** After the last number: a mistake if the commas might separate thousands. */
    Optional<Mistake> doubt(String file) {
        if (firstWithComma.isEmpty() || (commaIsDecimal && !sawPoint)) {
            return Optional.empty();
        }
        return Optional.of(new Mistake(
                new Location(file, lineWithComma),
                "the comma in \"" + firstWithComma + "\" may or may not be a decimal mark",
                "Write every number with a decimal point and no thousands separator."));
    }
}
