package kappaflow.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import kappaflow.measure.error.Band;
import kappaflow.measure.field.Sampler.Sample;
import kappaflow.measure.quantity.ProfileResult;
import kappaflow.mesh.Point;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The CSV files. Numbers keep all their digits, and one that is not finite leaves its cell empty. */
public final class Tables {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private static final List<String> AXES = List.of("x", "y", "z");

    private Tables() {}

    static void writeHistory(RunRecord run, Writer out) throws IOException {
        List<String> names = run.quantityNames();
        List<String> header = new ArrayList<>(List.of("cycle", "residual", "work"));
        names.forEach(name -> header.add(Names.forCsv(name)));
        try (CSVPrinter table = new CSVPrinter(out, FORMAT)) {
            table.printRecord(header);
            for (HistoryRow row : run.finestHistory()) {
                table.print(row.cycle());
                print(table, row.residual(), row.sweeps());
                for (int k = 0; k < names.size(); k++) {
                    print(table, row.quantity(k));
                }
                table.println();
            }
        }
    }

    static void writeProfile(ProfileResult profile, Band band, int dimension, Writer out) throws IOException {
        List<String> header = new ArrayList<>(AXES.subList(0, dimension));
        header.add(profile.spec().field());
        if (profile.isCheck()) {
            header.addAll(List.of("reference", "deviation"));
        }
        header.add("error");
        try (CSVPrinter table = new CSVPrinter(out, FORMAT)) {
            table.printRecord(header);
            for (int k = 0; k < profile.rows().size(); k++) {
                ProfileResult.Row row = profile.rows().get(k);
                print(table, row.position(), dimension);
                print(table, row.value());
                if (profile.isCheck()) {
                    print(table, row.reference(), row.deviation());
                }
                print(table, band.errors().get(k));
                table.println();
            }
        }
    }

    /** Closes {@code out}. */
    public static void writeSamples(List<String> fields, List<Sample> samples, int dimension, Writer out)
            throws IOException {
        List<String> header = new ArrayList<>(AXES.subList(0, dimension));
        header.addAll(fields);
        try (CSVPrinter table = new CSVPrinter(out, FORMAT)) {
            table.printRecord(header);
            for (Sample sample : samples) {
                print(table, sample.position(), dimension);
                for (double value : sample.values()) {
                    print(table, value);
                }
                table.println();
            }
        }
    }

    private static void print(CSVPrinter table, double... values) throws IOException {
        for (double value : values) {
            table.print(Double.isFinite(value) ? Double.toString(value) : "");
        }
    }

    private static void print(CSVPrinter table, Point position, int dimension) throws IOException {
        for (int axis = 0; axis < dimension; axis++) {
            print(table, position.get(axis));
        }
    }
}
