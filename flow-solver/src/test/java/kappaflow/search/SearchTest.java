package kappaflow.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-20, 1, -1e300})
    void aRootDoesNotDependOnTheFunctionsSize(double size) {
        assertEquals(Math.PI / 2, Roots.between(x -> size * Math.cos(x), 0.3, 2), 1e-13);
        assertEquals(0.3, Roots.between(x -> x < 0.3 ? -size : size, 0, 1), 1e-13);
    }

    @Test
    void withoutAChangeOfSignTheNearerEndIsTheRoot() {
        assertEquals(2, Roots.between(x -> x - 5, 1, 2));
        assertEquals(1, Roots.between(x -> Double.NaN, 1, 2));
        assertEquals(0.5, Roots.between(x -> Math.abs(x - 0.5) < 0.1 ? Double.NaN : x - 0.5, 0, 1), 0.1);
    }

    @Test
    void aMaximumMayLieAtAKinkFarFromTheOrigin() {
        assertEquals(1000.3, Maxima.between(x -> -Math.abs(x - 1000.3), 1000, 1001), 1e-7);
        assertEquals(Math.PI / 2, Maxima.between(Math::sin, 1, 2), 1e-7);
        assertEquals(1.5, Maxima.between(x -> Double.NaN, 1, 2), 0.5);
    }

    /** The ridge runs along neither an axis nor a diagonal. The disc's edge hides the top of the plane. */
    @Test
    void theSimplexFollowsARidgeAndAnEdge() {
        assertArrayEquals(
                new double[] {0.9, 0.3},
                Maxima.near(2, p -> -Math.abs(p[0] - 3 * p[1]) - 0.1 * Math.pow(p[0] - 0.9, 2)),
                1e-4);
        ToDoubleFunction<double[]> onDisc = p -> Math.hypot(p[0], p[1]) > 1 ? Double.NaN : 3 * p[0] + 4 * p[1];
        assertEquals(5, onDisc.applyAsDouble(Maxima.near(2, onDisc)), 1e-6);
        assertArrayEquals(new double[3], Maxima.near(3, p -> Double.NaN));
    }
}
