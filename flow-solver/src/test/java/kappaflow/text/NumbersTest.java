package kappaflow.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void theQuickFormatsAgreeWithJavasOwn() {
        DoubleStream edges = DoubleStream.of(
                0, 1, 10, 1e-7, 9.9949, 9.9951, 0.99951, 1e-120, 1e200, -2, Double.NaN, Double.POSITIVE_INFINITY);
        DoubleStream spread = new Random(1).doubles(5000, -30, 12).map(power -> Math.pow(10, power));
        DoubleStream.concat(edges, spread).forEach(value -> {
            assertEquals(String.format(Locale.ROOT, "%.2e", value), Numbers.scientific(value));
            assertEquals(String.format(Locale.ROOT, "%.3f", value), Numbers.thousandths(value));
        });
    }
}
