package kappaflow.run.console;

import java.util.Locale;
import kappaflow.casefile.QuantitySpec;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.quantity.ProfileResult;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.mesh.Point;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.text.Numbers;

/**
 * One line of a run's results, in words.
 *
 * @param target what a check asks for; empty where this is no check
 * @param passed false only for a check that is missed
 */
public record Finding(String name, String value, String target, boolean passed) {
    public static Finding of(QuantityResult result, Estimate estimate, int dimension) {
        String value = result.whyMissing().isEmpty()
                ? Numbers.precise(result.value())
                        + (estimate.hasBar() ? " +- " + Numbers.bar(estimate.error()) : "")
                        + result.position().map(point -> at(point, dimension)).orElse("")
                : "no value: " + result.whyMissing();
        String target = result.spec().expectation().map(Finding::within).orElse("");
        return new Finding(result.spec().name(), value, target, result.passed());
    }

    /** For a profile that has a reference. */
    public static Finding of(ProfileResult result, int dimension) {
        return new Finding(
                result.spec().name(),
                "off by " + Numbers.rough(result.maxDeviation())
                        + result.worst()
                                .map(row -> at(row.position(), dimension))
                                .orElse(""),
                "at most " + Numbers.rough(result.allowedDeviation()),
                result.passed());
    }

    public static Finding ofLimit(String name, double value, double limit) {
        return new Finding(
                name,
                Numbers.shortest(Math.ceil(10 * value) / 10),
                "at most " + Numbers.shortest(limit),
                value <= limit);
    }

    /** The mean factor by which a cycle leaves the residual. */
    public static Finding ofRate(Outcome outcome, double limit) {
        double rate = outcome.cycles() == 0 ? 0 : Math.pow(outcome.reduction(), 1.0 / outcome.cycles());
        return ofRate(rate, limit);
    }

    public static Finding ofRate(double rate, double limit) {
        return new Finding(
                "rate", String.format(Locale.ROOT, "%.3f", rate), "at most " + Numbers.shortest(limit), rate <= limit);
    }

    public boolean isCheck() {
        return !target.isEmpty();
    }

    /** A check in one line. */
    public String describe() {
        return name + ": " + value + ", expected " + target;
    }

    private static String within(QuantitySpec.Expectation expected) {
        return Numbers.shortest(expected.value()) + " +- " + expected.tolerance();
    }

    private static String at(Point point, int dimension) {
        return " at (" + Numbers.rough(point.x()) + ", " + Numbers.rough(point.y())
                + (dimension == 3 ? ", " + Numbers.rough(point.z()) : "") + ")";
    }
}
