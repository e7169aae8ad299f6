package kappaflow.measure.error;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.QuantitySpec;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.measure.quantity.Results;
import kappaflow.measure.signal.Oscillation;
import kappaflow.measure.signal.Timeline;
import kappaflow.mesh.Mesh;
import kappaflow.physics.FreeStream;

/**
 * What a time-dependent run gave on one grid.
 *
 * @param grid with statistics in place of end values; what stands as iteration error is their drift
 * @param oscillations one for each quantity
 */
public record TimeResult(GridResult grid, List<Optional<Oscillation>> oscillations, Timeline timeline) {
    public static TimeResult of(Mesh mesh, Results atEnd, Timeline timeline, FreeStream stream) {
        List<Optional<Oscillation>> oscillations = new ArrayList<>();
        List<QuantityResult> reported = new ArrayList<>();
        List<Double> drifts = new ArrayList<>();
        for (int k = 0; k < atEnd.quantities().size(); k++) {
            Optional<Oscillation> oscillation = timeline.oscillation(k);
            QuantitySpec spec = atEnd.quantities().get(k).spec();
            oscillations.add(oscillation);
            reported.add(timeline.reported(k, atEnd.quantities().get(k), oscillation, stream));
            drifts.add(spec.statistic()
                    .filter(statistic -> statistic.from().isEmpty())
                    .flatMap(statistic -> oscillation.map(found -> found.drift(statistic.kind())))
                    .map(drift -> drift * Timeline.unit(spec, stream))
                    .orElse(0.0));
        }
        GridResult grid = new GridResult(
                mesh.size(),
                mesh.cells(),
                mesh.dimension(),
                new Results(reported, atEnd.profiles()),
                drifts,
                Collections.nCopies(atEnd.profiles().size(), 0.0));
        return new TimeResult(grid, oscillations, timeline);
    }
}
