package kappaflow.run.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.error.Estimate.OnGrid;
import kappaflow.measure.quantity.Results;
import kappaflow.text.Numbers;
import kappaflow.text.TextTable;

/** What lies behind a run's error bars, for the console and the log. */
public final class StudyTable {
    private static final int SHOWN_GRIDS = 3;

    private StudyTable() {}

    public static String describe(Results results, Assessment assessment) {
        return grids(results, assessment.estimates())
                + bands(results, assessment)
                + reasons(results, assessment)
                + (assessment.balances().isEmpty()
                        ? ""
                        : assessment.balances().stream()
                                .map(balance -> balance.name() + " " + Numbers.bar(balance.relative()))
                                .collect(Collectors.joining(", ", "Relative imbalance: ", "\n")));
    }

    private static String grids(Results results, List<Estimate> estimates) {
        TextTable table = new TextTable();
        boolean headed = false;
        for (int k = 0; k < estimates.size(); k++) {
            Estimate estimate = estimates.get(k);
            List<OnGrid> all = estimate.grids();
            List<OnGrid> shown = all.subList(Math.max(0, all.size() - SHOWN_GRIDS), all.size());
            if (shown.size() > 1) {
                if (!headed) {
                    table.add(row(
                            "cells",
                            shown.stream()
                                    .map(grid -> Integer.toString(grid.cells()))
                                    .toList(),
                            "order",
                            "extrapolated"));
                    headed = true;
                }
                table.add(row(
                        results.quantities().get(k).spec().name(),
                        shown.stream().map(grid -> orDash(grid.value())).toList(),
                        Double.isNaN(estimate.order()) ? "-" : String.format(Locale.ROOT, "%.2f", estimate.order()),
                        orDash(estimate.extrapolated())));
            }
        }
        return headed ? "On the last grids:\n" + table : "";
    }

    private static String[] row(String name, List<String> values, String order, String extrapolated) {
        List<String> cells = new ArrayList<>(List.of(name));
        cells.addAll(values);
        cells.addAll(List.of(order, extrapolated));
        return cells.toArray(String[]::new);
    }

    private static String orDash(double value) {
        return Double.isFinite(value) ? Numbers.precise(value) : "-";
    }

    private static String bands(Results results, Assessment assessment) {
        TextTable table = new TextTable();
        for (int k = 0; k < assessment.bands().size(); k++) {
            double widest = assessment.bands().get(k).widest();
            table.add(
                    results.profiles().get(k).spec().name(),
                    Double.isFinite(widest) ? "+- " + Numbers.bar(widest) : "no band");
        }
        return assessment.bands().isEmpty() ? "" : "Profiles, where the band is widest:\n" + table;
    }

    /** One line for each reason, after the names that it holds for. */
    private static String reasons(Results results, Assessment assessment) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (int k = 0; k < assessment.estimates().size(); k++) {
            if (results.quantities().get(k).whyMissing().isEmpty()) {
                names.computeIfAbsent(assessment.estimates().get(k).reason(), key -> new ArrayList<>())
                        .add(results.quantities().get(k).spec().name());
            }
        }
        for (int k = 0; k < assessment.bands().size(); k++) {
            if (Double.isNaN(assessment.bands().get(k).widest())) {
                names.computeIfAbsent(assessment.bands().get(k).reason(), key -> new ArrayList<>())
                        .add(results.profiles().get(k).spec().name());
            }
        }
        names.remove("");
        return names.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey() + ".\n")
                .collect(Collectors.joining());
    }
}
