package kappaflow.report;

import java.util.List;
import kappaflow.casefile.QuantitySpec;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.quantity.Balance;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.mesh.Point;
import kappaflow.output.RunRecord;

/** The tables of a report. */
final class ResultTables {
    private static final int TABLE_BYTES = 150_000;
    private static final List<String> QUANTITY = List.of("Quantity", "Value", "Extrapolated", "Order", "Check");
    private static final List<String> CHECK = List.of("Other checks", "Found", "Check");
    private static final List<String> BALANCE = List.of("Of", "In", "Out", "Source", "Imbalance", "Relative");

    private ResultTables() {}

    /** {@code judged} is false where the run did not end as its case means, so that its checks say nothing. */
    static String results(RunRecord run, List<Report.Check> others, boolean judged, int dimension) {
        List<QuantityResult> quantities = run.results().quantities();
        List<Estimate> estimates = run.assessment().estimates();
        Html.Some rows = Html.upTo(
                TABLE_BYTES,
                quantities.size(),
                k -> quantity(quantities.get(k), estimates.get(k), judged, dimension),
                "summary.json");
        Html.Some checks = Html.upTo(TABLE_BYTES / 2, others.size(), k -> check(others.get(k), judged), "run.log");
        String meaning = estimates.stream().anyMatch(Estimate::hasBar)
                ? Html.note("An error bar estimates how far the value can be from that of an infinitely fine grid"
                        + (run.time().isPresent()
                                ? " with infinitely short steps. It comes from runs with larger cells and steps."
                                : ". It comes from the coarser grids, and includes the iteration error."))
                : "";
        return Html.table(QUANTITY, rows.shown())
                + rows.rest()
                + meaning
                + Html.table(CHECK, checks.shown())
                + checks.rest();
    }

    private static String quantity(QuantityResult quantity, Estimate estimate, boolean judged, int dimension) {
        String value = "<span class=\"number\"><strong>" + Digits.matching(quantity.value(), estimate.error())
                + "</strong></span>";
        if (estimate.hasBar()) {
            value += " <span class=\"number\">&plusmn; " + Digits.bar(estimate.error()) + "</span>";
        }
        if (quantity.position().isPresent()) {
            value += Html.small("at " + point(quantity.position().get(), dimension, 3));
        }
        if (!quantity.whyMissing().isEmpty()) {
            value = "No value" + Html.small(Html.sentence(quantity.whyMissing()));
        } else if (!estimate.reason().isEmpty()) {
            value += Html.small(Html.sentence(estimate.reason()));
        }
        String check = "";
        if (quantity.isCheck()) {
            QuantitySpec.Expectation expected = quantity.spec().expectation().orElseThrow();
            check = verdict(quantity.passed(), judged) + " " + number(Digits.of(expected.value(), 12)) + " "
                    + number("&plusmn; " + Digits.of(expected.tolerance().amount(), 12)
                            + (expected.tolerance().relative() ? "%" : ""));
        }
        return Html.row(
                QUANTITY,
                Html.text(quantity.spec().name()),
                value,
                Double.isFinite(estimate.extrapolated())
                        ? number(Digits.matching(estimate.extrapolated(), estimate.error()))
                        : "",
                Double.isFinite(estimate.order()) ? number(Digits.fixed(estimate.order(), 1)) : "",
                check);
    }

    private static String check(Report.Check check, boolean judged) {
        return Html.row(
                CHECK,
                Html.text(check.name()),
                Html.text(check.value()),
                verdict(check.passed(), judged) + " " + Html.text(check.target()));
    }

    private static String verdict(boolean passed, boolean judged) {
        if (!judged) {
            return Html.badge("plain", "not judged");
        }
        return passed ? Html.badge("good", "passed") : Html.badge("bad", "missed");
    }

    static String balances(List<Balance> balances) {
        StringBuilder rows = new StringBuilder();
        for (Balance balance : balances) {
            rows.append(Html.row(
                    BALANCE,
                    Html.text(balance.name()
                            .replaceFirst("_(?=[xyz]$)", " along ")
                            .replace('_', ' ')),
                    number(Digits.of(balance.in(), 6)),
                    number(Digits.of(balance.out(), 6)),
                    number(Digits.of(balance.source(), 6)),
                    number(Digits.of(balance.imbalance(), 2)),
                    number(Digits.of(balance.relative(), 2))));
        }
        return Html.table(BALANCE, rows.toString());
    }

    static String point(Point point, int dimension, int digits) {
        return "(" + Digits.of(point.x(), digits) + ", " + Digits.of(point.y(), digits)
                + (dimension == 3 ? ", " + Digits.of(point.z(), digits) : "") + ")";
    }

    static String number(String digits) {
        return "<span class=\"number\">" + digits + "</span>";
    }
}
