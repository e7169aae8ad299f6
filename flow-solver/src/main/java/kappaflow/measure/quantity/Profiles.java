package kappaflow.measure.quantity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.Coordinate;
import kappaflow.casefile.ProfileSpec;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.Trace;
import kappaflow.measure.quantity.ProfileResult.Row;

/** Measures profiles. */
public final class Profiles {
    private Profiles() {}

    public static ProfileResult measure(ProfileSpec spec, Fields fields) {
        List<Trace> traces = fields.referredTo(spec.referenceSpeed())
                .traces(spec.field(), spec.line(), spec.boundary(), spec.plane());
        return new ProfileResult(
                spec, spec.reference().map(table -> atRows(table, traces)).orElseGet(() -> atStations(traces)));
    }

    private static List<Row> atStations(List<Trace> traces) {
        List<Row> rows = new ArrayList<>();
        for (Trace trace : traces) {
            double[] stations = trace.path().stations();
            for (int k = 0; k < stations.length; k++) {
                rows.add(new Row(trace.path().point(stations[k]), trace.atStation(k), Double.NaN));
            }
        }
        return rows;
    }

    /** Rows beyond the ends or inside a body are left out. */
    private static List<Row> atRows(ProfileSpec.Reference table, List<Trace> traces) {
        return table.rows().stream()
                .flatMap(row -> match(table.coordinate(), row, traces).stream())
                .toList();
    }

    /**
     * A boundary may pass a position twice, as an airfoil does. A row then belongs to the pass that is nearer in value.
     */
    private static Optional<Row> match(Coordinate coordinate, ProfileSpec.Row row, List<Trace> traces) {
        return traces.stream()
                .flatMap(trace -> trace.path().arcsAt(coordinate, row.position()).stream()
                        .map(arc -> new Row(trace.path().point(arc), trace.at(arc), row.value())))
                .min(Comparator.comparingDouble(candidate -> Math.abs(candidate.deviation())));
    }
}
