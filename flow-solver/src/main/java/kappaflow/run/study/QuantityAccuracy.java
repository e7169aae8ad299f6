package kappaflow.run.study;

import java.util.List;
import java.util.stream.IntStream;
import kappaflow.casefile.Case;
import kappaflow.casefile.QuantitySpec;
import kappaflow.casefile.Tolerance;
import kappaflow.measure.error.Estimate;
import kappaflow.output.RunRecord;
import kappaflow.run.console.Finding;
import kappaflow.text.Numbers;

/**
 * The accuracy that is asked of one quantity.
 *
 * @param index of the quantity in the case
 */
public record QuantityAccuracy(int index, String name, Tolerance accuracy) implements AccuracyTarget {
    /** A forecast assumes no faster convergence than the schemes' own, and no slower than a bar is given for. */
    private static final double FASTEST_ORDER = 2;

    private static final double SLOWEST_ORDER = 0.5;

    static List<QuantityAccuracy> of(Case spec) {

        return IntStream.range(0, spec.quantities().size())
                .boxed()
                .flatMap(index -> {
                    QuantitySpec quantity = spec.quantities().get(index);
                    return spec
                            .accuracy(quantity)
                            .map(accuracy -> new QuantityAccuracy(index, quantity.name(), accuracy))
                            .stream();
                })
                .toList();
    }

    @Override
    public boolean isMetBy(RunRecord run) {
        return estimate(run).error() <= allowed(run);
    }

    /** Whether a finer grid can be foreseen to meet it: there is a bar and, for a percentage, a value apart from 0. */
    @Override
    public boolean isInSight(RunRecord run) {
        return estimate(run).hasBar() && !(accuracy.relative() && estimate(run).error() >= Math.abs(value(run)));
    }

    @Override
    public double refinementNeeded(RunRecord run) {
        double observed = estimate(run).order();
        double order =
                Double.isNaN(observed) ? FASTEST_ORDER : Math.max(SLOWEST_ORDER, Math.min(observed, FASTEST_ORDER));
        return Math.pow(estimate(run).error() / accuracy.around(value(run)), 1 / order);
    }

    @Override
    public Finding finding(RunRecord run) {
        double error = estimate(run).error();
        String bar = accuracy.relative() ? Numbers.bar(100 * error / Math.abs(value(run))) + "%" : Numbers.bar(error);
        return new Finding(
                name + " accuracy", estimate(run).hasBar() ? bar : "unknown", "at most " + accuracy, isMetBy(run));
    }

    @Override
    public String obstacle(RunRecord run) {
        return estimate(run).hasBar()
                ? name + " cannot be told from 0, so no percentage of it can be met; give it an absolute accuracy"
                : name + " has no error bar: " + estimate(run).reason();
    }

    /** A percentage is of the true value, which may be smaller than this one by its bar. */
    private double allowed(RunRecord run) {
        return accuracy.around(Math.max(0, Math.abs(value(run)) - estimate(run).error()));
    }

    private Estimate estimate(RunRecord run) {
        return run.assessment().estimates().get(index);
    }

    private double value(RunRecord run) {
        return run.results().quantities().get(index).value();
    }
}
