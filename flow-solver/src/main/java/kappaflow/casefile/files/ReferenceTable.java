package kappaflow.casefile.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.message.BadValue;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.toml.TomlText;
import kappaflow.mesh.read.TableText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Reads two columns of a table. The header is the last line above the numbers that names both, which also shows the
 * delimiter; whatever stands above it is a title.
 */
public final class ReferenceTable {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
    private static final int MOST_MISTAKES = 10;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Such as "m/s", "[-]" or "(1/s)". */
    private static final Pattern UNIT = Pattern.compile("[\\[(][^\\d].*|[\\[(]1[/)\\]].*|-|(?!(?i)nan?$|inf)\\p{L}.*");

    private final String file;
    private final List<String> lines;
    private final List<Mistake> mistakes = new ArrayList<>();

    /** {@code line} is counted from 0. */
    private record Header(int line, char delimiter, List<String> names) {
        int column(String name) {
            return Words.match(name, names).map(names::indexOf).orElse(-1);
        }
    }

    private ReferenceTable(String file, String text) {
        this.file = file;
        lines = QuotedCells.rows(text);
    }

    /** The rows that have a value, in order of position. Columns that are not there are reported at {@code askedAt}. */
    public static List<ProfileSpec.Row> read(String file, String text, List<String> columns, Location askedAt) {
        ReferenceTable table = new ReferenceTable(file, text);
        Header header = table.header(columns, false)
                .or(() -> table.header(columns, true))
                .map(table::alignedByEye)
                .orElseThrow(() -> table.noHeader(columns, askedAt));
        return table.rows(header, columns);
    }

    /** Plotting programs keep the header in a comment, so a comment will do if no other line does. */
    private Optional<Header> header(List<String> columns, boolean inComment) {
        Optional<Header> last = Optional.empty();
        for (int line = 0; line < lines.size() && !(last.isPresent() && hasNumber(line, last.get())); line++) {
            Optional<Header> here =
                    TableText.isComment(lines.get(line)) == inComment ? header(line, columns) : Optional.empty();
            last = here.isPresent() ? here : last;
        }
        return last;
    }

    private Optional<Header> header(int line, List<String> columns) {
        String text = lines.get(line);
        String names = TableText.isComment(text) ? TableText.comment(text) : TableText.content(text);
        return DELIMITERS.stream()
                .filter(delimiter -> names.indexOf(delimiter) >= 0)
                .map(delimiter -> new Header(line, delimiter, cells(names, delimiter)))
                .filter(header -> columns.stream().allMatch(name -> header.column(name) >= 0) && headsNumbers(header))
                .findFirst();
    }

    /** A title such as "u against y" names both columns too, but no numbers stand below it or below its units. */
    private boolean headsNumbers(Header header) {
        if (header.delimiter() != ' ') {
            return true;
        }
        int[] below = linesBelow(header).limit(2).toArray();
        return below.length == 0
                || hasNumber(below[0], header)
                || (below.length == 2
                        && cells(content(below[0]), ' ').size()
                                == header.names().size()
                        && hasNumber(below[1], header));
    }

    /** Rows that are lined up with spaces, or with as many tabs as it takes, have their cells where their words are. */
    private Header alignedByEye(Header header) {
        List<String> names =
                header.names().stream().filter(name -> !name.isEmpty()).toList();
        boolean aligned = linesBelow(header)
                .mapToObj(this::content)
                .allMatch(row -> (header.delimiter() == '\t' || row.indexOf(header.delimiter()) < 0)
                        && cells(row, ' ').size() == names.size());
        return aligned ? new Header(header.line(), ' ', names) : header;
    }

    private IntStream linesBelow(Header header) {
        return IntStream.range(header.line() + 1, lines.size())
                .filter(line -> !content(line).isEmpty());
    }

    /** Whether a line is a row of the table, parted like the header or by spaces. */
    private boolean hasNumber(int line, Header header) {
        List<String> words = cells(content(line), ' ');
        return (header.delimiter() != ' ' && !words.isEmpty() && words.stream().allMatch(TableText::isNumber))
                || cells(content(line), header.delimiter()).stream().anyMatch(TableText::isNumber);
    }

    private CaseException noHeader(List<String> columns, Location askedAt) {
        List<String> names = List.of();
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = anySplit(content(line));
            if (cells.size() > 1 && cells.stream().allMatch(cell -> cell.isEmpty() || TableText.isNumber(cell))) {
                break;
            }
            names = cells.size() > 1 ? cells : names;
        }
        return new CaseException(
                askedAt,
                file + " has no header with the columns " + TomlText.of(columns),
                names.isEmpty()
                        ? "Put the line " + String.join(",", columns) + " above the numbers."
                        : "Set columns to two of " + Words.brief(Words.list(names, "and")) + ".");
    }

    private static List<String> anySplit(String line) {
        return DELIMITERS.stream()
                .sorted(Comparator.comparing(delimiter -> delimiter == ',' || delimiter == ' '))
                .map(delimiter -> cells(line, delimiter))
                .filter(cells -> cells.size() > 1)
                .findFirst()
                .orElse(List.of());
    }

    private List<ProfileSpec.Row> rows(Header header, List<String> columns) {
        List<String> plainNames = header.names().stream().map(Words::plain).toList();
        for (String name : columns) {
            int exact = Collections.frequency(header.names(), name);
            if (exact != 1 && Collections.frequency(plainNames, Words.plain(name)) > 1) {
                report(header.line(), "two columns are called \"" + name + "\"", "Rename one.");
            }
        }
        TableNumbers numbers = new TableNumbers(header.delimiter());
        List<ProfileSpec.Row> rows = new ArrayList<>();
        int[] below = linesBelow(header).toArray();
        for (int k = 0; k < below.length && mistakes.size() < MOST_MISTAKES; k++) {
            List<String> cells = cells(content(below[k]), header.delimiter());
            try {
                if (!cells.equals(header.names()) && !(k == 0 && areUnits(cells))) {
                    row(cells, below[k], header, columns, numbers).ifPresent(rows::add);
                }
            } catch (BadValue bad) {
                report(below[k], String.valueOf(bad.getMessage()), bad.suggestion());
            }
        }
        numbers.doubt(file).ifPresent(mistakes::add);
        if (rows.isEmpty() && mistakes.isEmpty()) {
            report(header.line(), "the column \"" + columns.get(1) + "\" has no values", "Name another, or fill it.");
        }
        CaseException.throwIfAny(mistakes);
        rows.sort(Comparator.comparingDouble(ProfileSpec.Row::position).thenComparingDouble(ProfileSpec.Row::value));
        return List.copyOf(rows);
    }

    private static Optional<ProfileSpec.Row> row(
            List<String> cells, int line, Header header, List<String> columns, TableNumbers numbers) {
        requireShape(cells, header);
        String position = cell(cells, header.column(columns.get(0)));
        String value = cell(cells, header.column(columns.get(1)));
        if (value.isEmpty()) {
            // A row with other delimiters lands here in one piece, and must not pass for one without a value.
            if (!position.isEmpty()) {
                numbers.read(position, line + 1);
            }
            return Optional.empty();
        }
        if (position.isEmpty()) {
            throw new BadValue("the row has a value but no " + columns.get(0), "Fill the cell, or remove the row.");
        }
        return Optional.of(new ProfileSpec.Row(numbers.read(position, line + 1), numbers.read(value, line + 1)));
    }

    private static boolean areUnits(List<String> cells) {
        return cells.size() > 1
                && cells.stream()
                        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches());
    }

    private static void requireShape(List<String> cells, Header header) {
        if (cells.isEmpty()) {
            throw new BadValue(
                    "the row's quotes do not pair up", "Close the quote, or double it if it is part of the text.");
        }
        int width = header.names().size();
        boolean surplus = cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        // A tab too many or too few moves a value into a column without a name.
        boolean astray = header.delimiter() == '\t'
                && cells.size() < width
                && IntStream.range(1, cells.size())
                        .anyMatch(k ->
                                header.names().get(k).isEmpty() && !cells.get(k).isEmpty());
        if (surplus || astray || (header.delimiter() == ' ' && cells.size() < width)) {
            throw new BadValue(
                    "the row has " + cells.size() + " cells and the header " + width,
                    header.delimiter() == ','
                            ? "With decimal commas, separate the columns by semicolons."
                            : "Give each row a cell for every column, or separate the columns by commas.");
        }
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Empty if the line cannot be split. */
    private static List<String> cells(String line, char delimiter) {
        String text = delimiter == ' ' ? SPACES.matcher(line.strip()).replaceAll(" ") : line;
        if (text.indexOf('"') < 0) {
            return Stream.of(text.split("\\" + delimiter, -1))
                    .map(String::strip)
                    .toList();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream().flatMap(record -> record.stream()).toList();
        } catch (IOException | UncheckedIOException unpairedQuote) {
            return List.of();
        }
    }

    private String content(int line) {
        return TableText.content(lines.get(line));
    }

    private void report(int line, String cause, String suggestion) {
        mistakes.add(new Mistake(new Location(file, line + 1), cause, suggestion));
    }
}
