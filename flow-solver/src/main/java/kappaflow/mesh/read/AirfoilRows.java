package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kappaflow.mesh.MeshException;
import org.apache.commons.math3.complex.Complex;

/** Finds the pairs x y in a text. Above them may stand a title, and a header that says which columns they are in. */
final class AirfoilRows {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ANY_DELIMITER = Pattern.compile("\\s*+[,;]\\s*+|\\s+");
    private static final Pattern NO_COMMA = Pattern.compile("\\s*+;\\s*+|\\s+");
    private static final Pattern COMMA_AS_DELIMITER = Pattern.compile("(?<!\\d),|,(?!\\d)|\\.");

    /** Such as "(mm)" after the name of a column. */
    private static final Pattern UNIT = Pattern.compile("\\s*+(\\(\\D[^()]*+\\)|\\[\\D[^\\[\\]]*+\\])");

    /** A line above the first pair whose number is this near to it, in chords, is no title. */
    private static final double NEAR = 0.02;

    private static final int LONGEST_LINE = 10_000;

    private final List<Complex> pairs = new ArrayList<>();
    private Optional<Columns> columns = Optional.empty();
    private List<String> lastTitle = List.of();
    private Optional<MeshException> titleAsRow = Optional.empty();

    private record Columns(int x, int y, int count) {}

    private AirfoilRows() {}

    static List<Complex> read(String text) {
        AirfoilRows rows = new AirfoilRows();
        TextLines lines = new TextLines(text);
        while (lines.advance()) {
            rows.add(lines);
        }
        if (rows.pairs.size() < 7) {
            throw new MeshException("it has " + rows.pairs.size() + " lines with a pair x y, but an airfoil needs 7 or"
                    + " more. Separate the two by spaces, or by a semicolon if they have decimal commas; with more"
                    + " columns, name x and y in a header");
        }
        if (rows.lastTitleIsDamagedRow()) {
            throw rows.titleAsRow.orElseThrow();
        }
        return rows.pairs;
    }

    private void add(TextLines lines) {
        if (lines.line().length() > LONGEST_LINE) {
            throw lines.mistake("is far too long for a title or a pair of numbers x y");
        }
        String content = TableText.content(lines.line());
        List<String> cells = cells(content);
        Optional<Complex> pair = pair(cells);
        if (pair.isPresent()) {
            pairs.add(pair.get());
        } else if (pairs.isEmpty()) {
            Optional<Columns> named = header(TableText.comment(lines.line()));
            columns = named.isPresent() ? named : columns;
            if (!content.isEmpty()) {
                lastTitle = cells;
                titleAsRow = Optional.of(lines.mistake("looks like the first point, but is not a pair of numbers x y."
                        + " Mend it, or start it with # if it is a title"));
            }
        } else if (!content.isEmpty()) {
            throw lines.mistake("is not a pair of numbers x y");
        }
    }

    private Optional<Complex> pair(List<String> cells) {
        boolean flat = cells.size() == 2 || (cells.size() == 3 && TableText.value(cells.get(2)) == 0);
        return columns.filter(named -> named.count() == cells.size())
                .or(() -> flat ? Optional.of(new Columns(0, 1, cells.size())) : Optional.empty())
                .map(at -> new Complex(TableText.value(cells.get(at.x())), TableText.value(cells.get(at.y()))))
                .filter(pair -> Double.isFinite(pair.abs()));
    }

    /** A section that lies in the x-z plane has no column y. */
    private static Optional<Columns> header(String line) {
        List<String> names = cells(UNIT.matcher(line).replaceAll(""));
        int x = column(names, "x");
        int y = column(names, "y") >= 0 ? column(names, "y") : column(names, "z");
        return x >= 0 && y >= 0 ? Optional.of(new Columns(x, y, names.size())) : Optional.empty();
    }

    private static int column(List<String> names, String axis) {
        Pattern name = Pattern.compile("(?i)" + axis + "([^a-z].*)?");
        return IntStream.range(0, names.size())
                .filter(k -> name.matcher(names.get(k)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Such a row would else pass for a title, and the outline would lose its trailing edge. */
    private boolean lastTitleIsDamagedRow() {
        Complex first = pairs.get(0);
        double chord = pairs.stream()
                .mapToDouble(pair -> pair.subtract(first).abs())
                .max()
                .orElseThrow();
        Columns at = columns.filter(named -> named.count() == lastTitle.size())
                .orElse(new Columns(0, lastTitle.size() - 1, 2));
        return lastTitle.size() >= 2
                && lastTitle.size() <= at.count() + 1
                && (Math.abs(TableText.value(lastTitle.get(at.x())) - first.getReal()) < NEAR * chord
                        || (lastTitle.get(at.y()).matches(".*\\d[.,]\\d.*")
                                && Math.abs(TableText.value(lastTitle.get(at.y())) - first.getImaginary())
                                        < NEAR * chord));
    }

    /** Commas are decimal marks where they stand between digits, and something else parts the cells. */
    private static List<String> cells(String line) {
        String bare = line.replaceAll("\"\\s*+,|,\\s*+\"", ";")
                .replace('"', ' ')
                .replace('|', ' ')
                .replaceFirst("(?<![\\s,;])[\\s,;]++$", "")
                .strip();
        boolean decimalCommas = bare.contains(";")
                || (SPACES.matcher(bare).find()
                        && !COMMA_AS_DELIMITER.matcher(bare).find());
        return List.of((decimalCommas ? NO_COMMA : ANY_DELIMITER).split(bare));
    }
}
