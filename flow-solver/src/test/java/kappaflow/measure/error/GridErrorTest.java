package kappaflow.measure.error;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import kappaflow.measure.error.Estimate.OnGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Error bars on series whose limit is known. */
class GridErrorTest {
    private static List<OnGrid> series(DoubleUnaryOperator value, double... spacings) {
        return Arrays.stream(spacings)
                .mapToObj(h -> new OnGrid("", 0, h, value.applyAsDouble(h), 0))
                .toList();
    }

    private static Estimate halving(DoubleUnaryOperator value) {
        return GridError.estimate(series(value, 8, 4, 2, 1), 2);
    }

    @Test
    void aCleanSeriesGetsTheGridConvergenceIndex() {
        Estimate estimate = halving(h -> 5 + 0.01 * h * h);
        assertEquals(2, estimate.order(), 1e-8);
        assertEquals(5, estimate.extrapolated(), 1e-10);
        assertEquals(1.5 * 0.01, estimate.error(), 1e-10);
        assertEquals("", estimate.reason());
    }

    /** The worked example of NASA's tutorial "Examining Spatial (Grid) Convergence". */
    @Test
    void orderAndLimitAreThoseOfAPublishedExample() {
        Estimate estimate = GridError.estimate(series(h -> h == 1 ? 0.9705 : h == 2 ? 0.96854 : 0.96178, 4, 2, 1), 2);
        assertEquals(1.7862, estimate.order(), 1e-4);
        assertEquals(0.9713003, estimate.extrapolated(), 1e-7);
        assertTrue(estimate.reason().contains("no fourth grid"), estimate.reason());
    }

    @Test
    void gridsNeedNotHalveExactly() {
        Estimate estimate = GridError.estimate(series(h -> 5 - 0.01 * Math.pow(h, 1.7), 6.1, 3.6, 1.8, 1), 2);
        assertEquals(1.7, estimate.order(), 1e-8);
        assertEquals(5, estimate.extrapolated(), 1e-9);
    }

    @Test
    void anOrderAboveTheFormalOneNarrowsNoBar() {
        Estimate estimate = halving(h -> h * h * h);
        assertEquals(3, estimate.order(), 1e-8);
        assertEquals(1.5 * 7 / 3, estimate.error(), 1e-9);
    }

    /** With b = -3/7 the last two grids agree exactly, and are both wrong. */
    @ParameterizedTest
    @ValueSource(doubles = {-2, -0.6, -3.0 / 7, -0.4, -0.3, -0.15, -0.1, 0.5, 4})
    void termsThatCancelAreCovered(double b) {
        Estimate estimate = halving(h -> h * h + b * h * h * h);
        assertTrue(estimate.error() >= Math.abs(1 + b), estimate::toString);
    }

    @Test
    void oscillationWidensTheBarAndGivesNoOrder() {
        Estimate estimate = halving(h -> h * h * Math.cos(Math.PI * Math.log(h) / Math.log(2)));
        assertTrue(Double.isNaN(estimate.order()) && estimate.error() > 1, estimate::toString);
        assertTrue(estimate.reason().contains("oscillate"), estimate.reason());
    }

    @Test
    void aSeriesWithoutALimitGetsNoBar() {
        for (Estimate estimate :
                List.of(halving(Math::log), halving(h -> 1 / h), halving(h -> (h == 1 || h == 4 ? 1 : -1) / h))) {
            assertFalse(estimate.hasBar());
            assertTrue(estimate.reason().contains("no finite limit"), estimate.reason());
        }
    }

    @Test
    void stepsThatDoNotShrinkAfterATurnStillGetABar() {
        Estimate estimate = halving(h -> h == 1 ? 2 : h == 2 ? 7.5 : h == 4 ? 13 : 10);
        assertTrue(estimate.error() >= 5.5 && estimate.reason().contains("turned"), estimate::toString);
    }

    @Test
    void aShockAllowsNoMoreThanFirstOrder() {
        assertTrue(GridError.estimate(series(h -> h * h, 8, 4, 2, 1), 1).error() >= 1.5 * 3);
    }

    @Test
    void roundOffAboutZeroGetsATinyBar() {
        Estimate estimate = halving(h -> 1e-16 / h);
        assertTrue(estimate.error() >= 1e-16 && estimate.error() < 1e-15, estimate::toString);
    }

    @Test
    void theIterationErrorIsAdded() {
        List<OnGrid> grids = series(h -> h * h, 8, 4, 2, 1).stream()
                .map(grid -> new OnGrid("", 0, grid.spacing(), grid.value(), grid.spacing() == 1 ? 0.3 : 0))
                .toList();
        assertEquals(1.5 + 0.3 + 0.1, GridError.estimate(grids, 2).error(), 1e-8);
    }

    @Test
    void gridsWithoutAValueAreLeftOut() {
        assertEquals(3 * 3, halving(h -> h > 2 ? Double.NaN : h * h).error(), 1e-9);
        assertFalse(halving(h -> h > 1 ? Double.NaN : 1).hasBar());
    }
}
