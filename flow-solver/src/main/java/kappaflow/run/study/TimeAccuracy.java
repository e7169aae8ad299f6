package kappaflow.run.study;

import kappaflow.casefile.Case;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.error.GridResult;
import kappaflow.text.Numbers;

/**
 * Finds what keeps a time-dependent run from an accuracy, however fine its cells and steps. Each refinement costs eight
 * times the run before, so such a run gives up sooner than a steady one.
 */
public final class TimeAccuracy {
    /** A smaller grid without a bar may simply be too coarse, and is cheap to refine. */
    private static final int FEWEST_CELLS_TO_GIVE_UP = 4000;

    private TimeAccuracy() {}

    /** Empty if there is nothing. */
    public static String obstacle(Case spec, GridResult own, Assessment assessment, boolean fromResult) {
        if (fromResult) {
            return "the run began from a result, and a finer one would have to begin from [initial]";
        }
        for (QuantityAccuracy request : QuantityAccuracy.of(spec)) {
            Estimate estimate = assessment.estimates().get(request.index());
            double value = own.results().quantities().get(request.index()).value();
            double drift = own.quantityErrors().get(request.index());
            if (drift > 0.5 * request.accuracy().around(value)
                    && !(estimate.error() <= request.accuracy().around(value))) {
                return request.name() + " may still drift by " + Numbers.bar(drift)
                        + " in later periods, which no finer grid mends; give a later time.end";
            } else if (!estimate.hasBar() && own.cells() >= FEWEST_CELLS_TO_GIVE_UP) {
                return request.name() + " has no error bar: " + estimate.reason();
            }
        }
        return "";
    }
}
