package kappaflow.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kappaflow.casefile.Case;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;

/**
 * The points of a series.
 *
 * @param title that of the case
 * @param name that of the case
 * @param quantities the type of each, by name and in the case's order
 * @param branches each a chain of points that are run in order; together in the order of the table
 */
record SweepPlan(
        SweepSeries series,
        String title,
        String name,
        Map<String, QuantitySpec.Type> quantities,
        List<List<SweepPoint>> branches) {
    private static final int LONGEST_NAME = 100;

    /** A point with a mistake stays in the plan, and fails in its turn. If all have one, the first is thrown. */
    static SweepPlan of(SweepSeries series) {
        Fingerprints fingerprints = new Fingerprints();
        Map<String, QuantitySpec.Type> quantities = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        List<SweepPoint> points = new ArrayList<>();
        CaseException firstRefusal = null;
        Case first = null;
        for (List<String> values : series.combinations()) {
            String fingerprint;
            try {
                Case spec = CaseReader.read(series.path(), series.text(), series.overrides(values));
                first = first == null ? spec : first;
                spec.quantities().forEach(quantity -> quantities.putIfAbsent(quantity.name(), quantity.type()));
                fingerprint = fingerprints.of(spec);
            } catch (CaseException refusal) {
                firstRefusal = firstRefusal == null ? refusal : firstRefusal;
                fingerprint = "refused";
            }
            points.add(new SweepPoint(folderName(series.label(values), taken), values, fingerprint));
        }
        if (first == null) {
            throw series.blame(Objects.requireNonNull(firstRefusal));
        }
        requireFollowable(series, first);
        return new SweepPlan(series, first.title(), first.name(), quantities, branches(series, points));
    }

    List<SweepPoint> points() {
        return branches.stream().flatMap(List::stream).toList();
    }

    /** A time-dependent restart goes on from the stored time, which for any other key is already the end. */
    private static void requireFollowable(SweepSeries series, Case spec) {
        if (series.follow() && spec.time().isPresent() && !series.last().key().equalsIgnoreCase("time.end")) {
            throw new CaseException(
                    new Location("--follow", 0),
                    "a time-dependent case can be followed only along time.end",
                    "Leave out --follow, and each point starts from [initial].");
        }
    }

    private static List<List<SweepPoint>> branches(SweepSeries series, List<SweepPoint> points) {
        int length = series.follow() ? series.last().values().size() : 1;
        List<List<SweepPoint>> branches = new ArrayList<>();
        for (int start = 0; start < points.size(); start += length) {
            branches.add(List.copyOf(points.subList(start, start + length)));
        }
        return branches;
    }

    /** Made from the values, so that a point keeps its folder when the list grows; legal on any file system. */
    private static String folderName(String label, Set<String> taken) {
        String plain = label.replace(" ", "").replaceAll("[\\[\\]\"']", "").replaceAll("[^-A-Za-z0-9.,=+]", "_");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^\\.|\\.$", "_");
        String name = stem;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "_" + copy;
        }
        return name;
    }
}
