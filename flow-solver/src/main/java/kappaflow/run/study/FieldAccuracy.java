package kappaflow.run.study;

import java.util.Optional;
import kappaflow.casefile.Case;
import kappaflow.casefile.Tolerance;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.output.RunRecord;
import kappaflow.run.console.Finding;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Methods;
import kappaflow.text.Numbers;

/**
 * Diskin's own test of accuracy (section 5 of his paper on semicoarsening): the largest difference of phi between two
 * grids, at the points of the coarser one. A percentage is of the largest |phi| there.
 */
final class FieldAccuracy implements AccuracyTarget {
    /** A difference that falls by less than this from grid to grid is not taken to converge. */
    private static final double SHRINKING = 0.7;

    private final Tolerance accuracy;

    /** On the last grid, by mesh point. */
    private double[][] before = {};

    private double difference = Double.NaN;
    private double earlierDifference = Double.NaN;
    private double size;

    private FieldAccuracy(Tolerance accuracy) {
        this.accuracy = accuracy;
    }

    /** With semicoarsening, an accuracy that applies to no quantity applies to the field. */
    static Optional<FieldAccuracy> of(Case spec) {
        return spec.solver()
                .get(SolverKeys.ACCURACY)
                .filter(accuracy ->
                        Methods.judgesField(spec) && QuantityAccuracy.of(spec).isEmpty())
                .map(FieldAccuracy::new);
    }

    /** Takes the solution at the points of the next grid, which has twice the cells of the last each way. */
    void add(Solution solution) {
        double[][] now = new double[solution.nodes(0)][solution.nodes(1)];
        double[] state = new double[1];
        for (int i = 0; i < now.length; i++) {
            for (int j = 0; j < now[i].length; j++) {
                solution.state(i, j, 0, state);
                now[i][j] = state[0];
            }
        }
        earlierDifference = difference;
        difference = before.length == 0 ? Double.NaN : 0;
        size = 0;
        for (int i = 0; i < before.length; i++) {
            for (int j = 0; j < before[i].length; j++) {
                difference = Math.max(difference, Math.abs(now[2 * i][2 * j] - before[i][j]));
                size = Math.max(size, Math.abs(before[i][j]));
            }
        }
        before = now;
    }

    @Override
    public boolean isMetBy(RunRecord run) {
        return difference <= accuracy.around(size);
    }

    @Override
    public boolean isInSight(RunRecord run) {
        return difference < SHRINKING * earlierDifference;
    }

    /** At second order. */
    @Override
    public double refinementNeeded(RunRecord run) {
        return Math.sqrt(difference / accuracy.around(size));
    }

    @Override
    public Finding finding(RunRecord run) {
        String value = accuracy.relative() && size > 0
                ? Numbers.bar(100 * difference / size) + "%"
                : Double.isNaN(difference) ? "unknown" : Numbers.bar(difference);
        return new Finding("phi accuracy", value, "at most " + accuracy, isMetBy(run));
    }

    @Override
    public String obstacle(RunRecord run) {
        return Double.isNaN(earlierDifference)
                ? "It takes two grids to compare phi, and three to foresee the next"
                : "The difference of phi between grids does not shrink: it has a jump, or waves that need a finer mesh"
                        + " to start from";
    }
}
