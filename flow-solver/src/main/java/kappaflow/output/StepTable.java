package kappaflow.output;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import kappaflow.measure.signal.Timeline;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The {@code history.csv} of a time-dependent run, line by line. Numbers keep all their digits. */
final class StepTable {
    static final String HEAD = "time,step,cycle,residual,work";

    private static final int OWN_COLUMNS = 5;

    private StepTable() {}

    static String header(List<String> quantities) {
        List<String> names = new ArrayList<>(List.of(HEAD.split(",", -1)));
        quantities.forEach(name -> names.add(Names.forCsv(name)));
        return CSVFormat.RFC4180.format(names.toArray()) + "\n";
    }

    static String line(Timeline.Row row) {
        StringBuilder line = new StringBuilder(row.time() + "," + row.step() + "," + row.cycles());
        line.append(cell(row.residual())).append(cell(row.sweeps()));
        for (double value : row.values()) {
            line.append(cell(value));
        }
        return line.append('\n').toString();
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? "," + value : ",";
    }

    /**
     * Hands over the rows for as long as {@code wantsMore} asks for another, with NaN for the quantities that the file
     * lacks. Returns false if they run out or are spoilt before that.
     */
    static boolean read(Path file, List<String> quantities, Predicate<Timeline.Row> wantsMore) {
        try (Reader in = Files.newBufferedReader(file);
                CSVParser table = CSVFormat.RFC4180.parse(in)) {
            int[] columns = {};
            for (CSVRecord line : table) {
                if (line.getRecordNumber() == 1) {
                    columns = quantities.stream()
                            .mapToInt(name -> line.toList().lastIndexOf(Names.forCsv(name)))
                            .toArray();
                } else if (!wantsMore.test(row(line, columns))) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException | NumberFormatException spoilt) {
            return false;
        }
    }

    /** Whether the file has a column for some other quantity, or cannot tell. */
    static boolean hasOthers(Path file, List<String> quantities) {
        List<String> known = quantities.stream().map(Names::forCsv).toList();
        try (Reader in = Files.newBufferedReader(file);
                CSVParser table = CSVFormat.RFC4180.parse(in)) {
            return table.stream()
                    .limit(1)
                    .flatMap(CSVRecord::stream)
                    .skip(OWN_COLUMNS)
                    .anyMatch(name -> !known.contains(name));
        } catch (IOException | UncheckedIOException spoilt) {
            return true;
        }
    }

    private static Timeline.Row row(CSVRecord line, int[] columns) {
        double[] values = new double[columns.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = columns[k] < OWN_COLUMNS ? Double.NaN : number(line, columns[k]);
        }
        return new Timeline.Row(
                number(line, 0),
                (long) number(line, 1),
                (long) number(line, 2),
                number(line, 3),
                number(line, 4),
                values);
    }

    private static double number(CSVRecord line, int column) {
        if (column >= line.size()) {
            throw new NumberFormatException("the line is cut short");
        }
        return line.get(column).isEmpty() ? Double.NaN : Double.parseDouble(line.get(column));
    }
}
