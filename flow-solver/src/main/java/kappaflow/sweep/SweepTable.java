package kappaflow.sweep;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kappaflow.output.Names;
import kappaflow.text.Numbers;
import kappaflow.text.TextTable;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A row for each point. It holds no times, so that it is the same wherever the points were run. */
final class SweepTable {
    private final SweepPlan plan;
    private final List<SweepPoint> points;
    private final List<SweepRow> rows;
    private final List<String> quantities;

    SweepTable(SweepPlan plan, List<SweepRow> rows) {
        this.plan = plan;
        this.rows = rows;
        points = plan.points();
        quantities = List.copyOf(plan.quantities().keySet());
    }

    /** {@code folder} is that of the points, from the table's own. */
    void writeCsv(String folder, Writer out) throws IOException {
        try (CSVPrinter table = new CSVPrinter(
                out, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
            table.printRecord(header().stream().map(Names::forCsv));
            for (int k = 0; k < rows.size(); k++) {
                SweepRow row = rows.get(k);
                for (String value : points.get(k).values()) {
                    table.print(Variation.isNumber(value) ? value : Names.forCsv(value));
                }
                table.print(row.ending().label());
                for (String name : quantities) {
                    table.print(exact(row.quantity(name).value()));
                    table.print(exact(row.quantity(name).error()));
                }
                table.print(row.cells() == 0 ? "" : row.cells());
                table.print(row.cells() == 0 ? "" : row.cycles());
                table.print(folder + "/" + points.get(k).name());
                table.print(Names.forCsv(row.briefNote()));
                table.println();
            }
        }
    }

    /** A quantity keeps its name, and another column that would have the same gets a mark. */
    private List<String> header() {
        Set<String> taken = new HashSet<>(quantities);
        List<String> header = new ArrayList<>();
        plan.series().variations().forEach(variation -> header.add(distinct(variation.key(), taken)));
        header.add(distinct("status", taken));
        for (String name : quantities) {
            header.addAll(List.of(name, distinct(name + "_error", taken)));
        }
        List.of("cells", "cycles", "folder", "note").forEach(name -> header.add(distinct(name, taken)));
        return header;
    }

    private static String distinct(String name, Set<String> taken) {
        return taken.add(name) ? name : distinct(name + "_", taken);
    }

    private static String exact(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "";
    }

    /** For a terminal: the table, what went wrong where, and a count. */
    String describe() {
        List<String> head = new ArrayList<>();
        plan.series().variations().forEach(variation -> head.add(variation.name()));
        head.add("status");
        head.addAll(quantities);
        TextTable table = new TextTable().add(head.toArray(String[]::new));
        Map<String, List<String>> labelsByNote = new LinkedHashMap<>();
        for (int k = 0; k < rows.size(); k++) {
            SweepRow row = rows.get(k);
            List<String> cells = new ArrayList<>(points.get(k).values());
            cells.add(row.ending().label());
            quantities.forEach(name -> cells.add(withBar(row.quantity(name))));
            table.add(cells.toArray(String[]::new));
            if (!row.note().isEmpty()) {
                labelsByNote
                        .computeIfAbsent(row.note(), note -> new ArrayList<>())
                        .add(plan.series().label(points.get(k).values()));
            }
        }
        StringBuilder notes = new StringBuilder();
        labelsByNote.forEach((note, labels) -> notes.append(labels.get(0))
                .append(labels.size() > 1 ? " and " + (labels.size() - 1) + " more\n" : "\n")
                .append(note.indent(2)));
        long converged = rows.stream().filter(row -> row.ending().converged()).count();
        return table.toString() + notes + converged + " of " + rows.size() + " points converged.\n";
    }

    private static String withBar(SweepRow.Value quantity) {
        if (!Double.isFinite(quantity.value())) {
            return "-";
        }
        return Numbers.precise(quantity.value())
                + (Double.isFinite(quantity.error()) ? " +- " + Numbers.bar(quantity.error()) : "");
    }
}
