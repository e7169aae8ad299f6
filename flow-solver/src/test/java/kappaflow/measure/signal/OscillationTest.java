package kappaflow.measure.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kappaflow.casefile.Statistic.Kind;
import org.junit.jupiter.api.Test;

class OscillationTest {
    private static final double TURN = 2 * Math.PI;

    /** About 40 samples in unit time, at uneven steps. */
    private static Optional<Oscillation> of(double end, DoubleUnaryOperator signal) {
        double[] times = IntStream.rangeClosed(0, (int) (41.3 * end))
                .mapToDouble(k -> (k + 0.2 * Math.sin(k)) / 41.3)
                .toArray();
        return Oscillation.of(new Signal(times, Arrays.stream(times).map(signal).toArray()));
    }

    @Test
    void thePeaksLieBetweenTheSamples() {
        Figures found = of(9, t -> 3 + 0.5 * Math.sin(TURN * t) + 40 * Math.exp(-9 * t))
                .orElseThrow()
                .figures();
        assertEquals(3, found.mean(), 2e-5);
        assertEquals(3.5, found.max(), 2e-5);
        assertEquals(2.5, found.min(), 2e-5);
        assertEquals(1, found.frequency(), 1e-5);
    }

    /** As the drag of a body off the middle of a channel. */
    @Test
    void unequalSwingsMakeOnePeriodWithTheFrequencyOfTheStrongerWave() {
        Oscillation found = of(12, t -> Math.cos(TURN * t) + 0.02 * Math.cos(0.5 * TURN * t))
                .orElseThrow();
        assertEquals(2, found.to() - found.from(), 1e-4);
        assertEquals(1, found.figures().frequency(), 1e-4);
        assertEquals(1.02, found.figures().max(), 1e-4);
    }

    @Test
    void theDriftCoversWhatASlowStartStillLacks() {
        Oscillation found =
                of(15, t -> (1 - Math.exp(-0.25 * t)) * Math.sin(TURN * t)).orElseThrow();
        double lack = 1 - found.figures().max();
        assertTrue(lack > 0.02 && found.drift(Kind.MAX) > lack && found.drift(Kind.MAX) < 3 * lack, found::toString);
    }

    @Test
    void aSwingThatStillGrowsHasNoDrift() {
        Oscillation found = of(15, t -> Math.exp(0.03 * t) * Math.sin(TURN * t)).orElseThrow();
        assertTrue(Double.isNaN(found.drift(Kind.MAX)));
    }

    @Test
    void otherSignalsAreNotPeriodic() {
        List<DoubleUnaryOperator> signals = List.of(
                t -> 1,
                t -> Math.exp(-t),
                t -> Math.exp(-t) * Math.sin(TURN * t),
                t -> Math.sin(t * t),
                t -> t < 6 ? Math.sin(TURN * t) : 0,
                t -> Double.NaN,
                t -> 1 + 1e-14 * Math.sin(TURN * t));
        signals.forEach(signal -> assertEquals(Optional.empty(), of(9, signal)));
        assertEquals(Optional.empty(), of(1.7, t -> Math.sin(TURN * t)));
    }

    @Test
    void aJumpIsNotOvershot() {
        Extent extent = new Extent(0, 9);
        for (int k = 0; k < 10; k++) {
            extent.add(k, k < 5 ? 0 : 1 - 1e-3 * (k - 5) * (k - 5));
        }
        assertEquals(1, extent.figures().max());
    }

    @Test
    void aLongRunIsRememberedInBoundedMemoryAndKeepsItsSlowPeriod() {
        Timeline timeline = new Timeline(List.of());
        for (int step = 0; step <= 300_000; step++) {
            timeline.add(new Timeline.Row(step, step, step, 0, 0, new double[] {Math.sin(TURN * step / 50_000)}));
        }
        assertTrue(timeline.overview().size() <= Timeline.MOST_ROWS);
        assertEquals(Timeline.MOST_ROWS, timeline.signal(0).times().length);
        assertEquals(300_000, timeline.last().step());
        assertEquals(2e-5, timeline.oscillation(0).orElseThrow().figures().frequency(), 1e-10);
    }
}
