package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kappaflow.mesh.MeshException;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the pairs x y in a text. Above them may stand a title, and a header that says which columns they are in. Below
 * them may stand notes, such as a credit. A damaged row must not pass for either, or the outline would lose a piece.
 */
final class AirfoilRows {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ANY_DELIMITER = Pattern.compile("\\s*+[,;]\\s*+|\\s+");
    private static final Pattern NO_COMMA = Pattern.compile("\\s*+;\\s*+|\\s+");
    private static final Pattern COMMA_AS_DELIMITER = Pattern.compile("(?<!\\d),|,(?!\\d)|\\.");

    /** Such as "(mm)" after the name of a column. */
    private static final Pattern UNIT = Pattern.compile("\\s*+(\\(\\D[^()]*+\\)|\\[\\D[^\\[\\]]*+\\])");

    /** A line of text whose number is this near to the end of the outline, in chords, is a damaged row. */
    private static final double NEAR = 0.02;

    /** An end of the outline that is this near to the largest x, in chords, lacks no point. */
    private static final double COMPLETE = 1e-5;

    /** How XFOIL's and MSES's files part the elements of a wing with flaps. */
    private static final Complex NEXT_ELEMENT = new Complex(999, 999);

    private static final Pattern DECIMAL = Pattern.compile("\\D?\\d++[.,]\\d++([eEdD].*)?");
    private static final int FEWEST_POINTS = 7;
    private static final int LONGEST_LINE = 10_000;

    private final List<Complex> pairs = new ArrayList<>();
    private Optional<Columns> columns = Optional.empty();
    private Optional<Text> lastTitle = Optional.empty();
    private Optional<Text> firstNote = Optional.empty();
    private final List<Complex> pairsInNotes = new ArrayList<>();

    /** A line that is no pair, and what to say if it should have been one. */
    private record Text(List<String> cells, MeshException asRow) {}

    private record Columns(int x, int y, int count) {}

    private AirfoilRows() {}

    static List<Complex> read(String text) {
        AirfoilRows rows = new AirfoilRows();
        TextLines lines = new TextLines(text);
        while (lines.advance()) {
            rows.add(lines);
        }
        if (rows.firstNote.isPresent() && rows.pointsGoOnInNotes()) {
            throw rows.firstNote.get().asRow();
        }
        if (rows.pairs.size() < FEWEST_POINTS) {
            throw new MeshException("it has " + rows.pairs.size() + " lines with a pair x y, but an airfoil needs 7 or"
                    + " more. Separate the two by spaces, or by a semicolon if they have decimal commas; with more"
                    + " columns, name x and y in a header");
        }
        rows.requireEnds();
        return rows.pairs;
    }

    /** Where one end of the outline stops short of the other, the line of text beyond it may be the lost point. */
    private void requireEnds() {
        Complex first = pairs.get(0);
        Complex last = pairs.get(pairs.size() - 1);
        Complex tail = Collections.max(pairs, Comparator.comparingDouble(Complex::getReal));
        if (first.getReal() < tail.getReal() - COMPLETE * chord()) {
            lastTitle.ifPresent(
                    title -> requireNoRow(title, first.subtract(last).abs() < chord() / 2 ? tail : first));
        }
        if (last.getReal() < tail.getReal() - COMPLETE * chord()) {
            firstNote.ifPresent(note -> requireNoRow(note, tail));
        }
    }

    private void add(TextLines lines) {
        if (lines.line().length() > LONGEST_LINE) {
            throw lines.mistake("is far too long for a title or a pair of numbers x y");
        }
        String content = TableText.content(lines.line());
        List<String> cells = cells(content);
        Optional<Complex> pair = pair(cells);
        if (pair.filter(NEXT_ELEMENT::equals).isPresent()) {
            throw lines.mistake(
                    "starts a second element, but the grid goes round one airfoil. Mesh the elements with Gmsh");
        } else if (pair.isPresent()) {
            (firstNote.isEmpty() ? pairs : pairsInNotes).add(pair.get());
        } else if (pairs.isEmpty()) {
            Optional<Columns> named = header(TableText.comment(lines.line()));
            columns = named.isPresent() ? named : columns;
            if (!content.isEmpty()) {
                lastTitle = Optional.of(new Text(
                        cells,
                        lines.mistake("looks like the first point, but is not a pair of numbers x y."
                                + " Mend it, or start it with # if it is a title")));
            }
        } else if (!content.isEmpty() && firstNote.isEmpty()) {
            firstNote = Optional.of(new Text(
                    cells, lines.mistake("is not a pair of numbers x y. Mend it, or start it with # if it is a note")));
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

    /** The first pair is left out, since it may be Lednicer's counts. */
    private double chord() {
        DoubleSummaryStatistics x =
                pairs.stream().skip(1).mapToDouble(Complex::getReal).summaryStatistics();
        return x.getMax() - x.getMin();
    }

    /** A note may hold two numbers too, such as a date, but not those of a point near the airfoil. */
    private boolean pointsGoOnInNotes() {
        Complex last = pairs.get(pairs.size() - 1);
        return pairsInNotes.stream()
                .anyMatch(pair ->
                        pairs.size() < FEWEST_POINTS || pair.subtract(last).abs() < 2 * chord());
    }

    /** Throws if a line of text has the x or the y of the point that the outline may lack. */
    private void requireNoRow(Text text, Complex point) {
        List<String> cells = text.cells();
        if (cells.isEmpty()) {
            return;
        }
        Columns at = columns.filter(named -> named.count() == cells.size()).orElse(new Columns(0, cells.size() - 1, 2));
        String y = cells.get(at.y());
        boolean hasX = Math.abs(TableText.value(cells.get(at.x())) - point.getReal()) < NEAR * chord();
        boolean hasY =
                DECIMAL.matcher(y).matches() && Math.abs(TableText.value(y) - point.getImaginary()) < NEAR * chord();
        if (cells.size() <= at.count() + 1 && (hasX || hasY)) {
            throw text.asRow();
        }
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
