package kappaflow.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import kappaflow.measure.field.BlockFields;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    /** The unit square, stretched and skewed. */
    private static final String X = "(exp(s) - 1) / (exp(1) - 1) + 0.06 * sin(pi * s) * sin(2 * pi * t + 1)";

    private static final String Y = "(exp(2 * t) - 1) / (exp(2) - 1) + 0.04 * sin(pi * t) * sin(2 * pi * s + 2)";

    @TempDir
    private Path folder;

    private static double u(double x, double y) {
        return Math.sin(3 * x + 1) * Math.cos(2 * y);
    }

    private static double v(double x, double y) {
        return Math.exp(x - y);
    }

    private static double vorticity(double x, double y) {
        return v(x, y) + 2 * Math.sin(3 * x + 1) * Math.sin(2 * y);
    }

    private BlockFields smooth(String toml) {
        return Flow.exact(folder, toml, (x, y, z) -> new double[] {0, u(x, y), v(x, y)})
                .fields()
                .blocks()
                .get(0);
    }

    private static double worstAtPoints(BlockFields fields, String name, DoubleBinaryOperator exact) {
        Block block = fields.block();
        double[] values = fields.atPoints(name);
        double worst = 0;
        for (int k = 0; k < values.length; k++) {
            Point point = block.position(block.point(k % (block.ni() + 1), k / (block.ni() + 1), 0));
            worst = Math.max(worst, Math.abs(values[k] - exact.applyAsDouble(point.x(), point.y())));
        }
        return worst;
    }

    /** Over random points of the unit square, of which about a sixth lie on its walls if it has a rim. */
    private static double worstAnywhere(BlockFields fields, double rim) {
        Random random = new Random(1);
        double worst = 0;
        for (int k = 0; k < 2000; k++) {
            double x = Math.max(0, Math.min(random.nextDouble(-rim, 1 + rim), 1));
            double y = Math.max(0, Math.min(random.nextDouble(-rim, 1 + rim), 1));
            worst = Math.max(worst, Math.abs(fields.at("u", new Point(x, y)) - u(x, y)));
        }
        return worst;
    }

    private static void assertOrder(double least, IntToDoubleFunction errorOnGrid) {
        double coarse = errorOnGrid.applyAsDouble(24);
        double fine = errorOnGrid.applyAsDouble(96);
        double order = Math.log(coarse / fine) / Math.log(4);
        assertTrue(order >= least, "order " + order + " from errors " + coarse + " and " + fine);
    }

    @Test
    void samplesAreOfThirdOrderInside() {
        assertOrder(2.7, n -> worstAnywhere(smooth(Flow.box(n, n, X, Y)), -1e-4));
    }

    @Test
    void samplesAreOfSecondOrderOnWalls() {
        assertOrder(1.9, n -> worstAnywhere(smooth(Flow.box(n, n, X, Y)), 0.05));
    }

    @Test
    void valuesAtMeshPointsAreOfSecondOrder() {
        assertOrder(1.9, n -> worstAtPoints(smooth(Flow.box(n, n, X, Y)), "u", SamplingTest::u));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall", "slip"})
    void vorticityIsOfSecondOrderUpToWallsAndCorners(String type) {
        assertOrder(
                1.8,
                n -> worstAtPoints(
                        smooth(Flow.box(n, n, X, Y).replace("\"wall\"", "\"" + type + "\"")),
                        "vorticity",
                        SamplingTest::vorticity));
    }

    @Test
    void aLeftHandedCurvedMeshKeepsOrderAndSign() {
        assertOrder(
                1.8,
                n -> worstAtPoints(
                        smooth(Flow.box(n, n, "(0.5 + t / 2) * cos(s)", "(0.5 + t / 2) * sin(s)")),
                        "vorticity",
                        SamplingTest::vorticity));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.08, 0.5, 0.97})
    void aStepIsNotOvershot(double at) {
        String toml = Flow.box(20, 16, X, Y) + """
                quantity = [
                  {name = "least", type = "min", field = "u"},
                  {name = "most", type = "max", field = "u"},
                  {name = "on_line", type = "max", field = "u", line = [[0, 0.1], [1, 0.8]]},
                  {name = "on_walls", type = "min", field = "u", boundary = "walls"},
                ]
                """;
        Flow flow = Flow.exact(folder, toml, (x, y, z) -> new double[] {0, x + 0.02 * y > at ? 1 : 0, 0});
        assertEquals(0, flow.value("least"), 1e-14);
        assertEquals(1, flow.value("most"), 1e-14);
        assertEquals(1, flow.value("on_line"), 1e-14);
        assertEquals(0, flow.value("on_walls"), 1e-14);
        assertTrue(Arrays.stream(flow.fields().blocks().get(0).atPoints("u")).allMatch(u -> u >= 0 && u <= 1));
    }

    @Test
    void theSmallestMeshReproducesALinearField() {
        Flow flow = Flow.exact(folder, Flow.box(2, 2, "s * s + s", "t"), (x, y, z) -> new double[] {0, x + 3 * y, x});
        BlockFields fields = flow.fields().blocks().get(0);
        assertEquals(0, worstAtPoints(fields, "u", (x, y) -> x + 3 * y), 1e-14);
        assertEquals(0, worstAtPoints(fields, "vorticity", (x, y) -> -2), 1e-13);
    }

    @Test
    void aLineReadsOnlyTheNodesNearIt() {
        AtomicInteger reads = new AtomicInteger();
        String toml = Flow.box(200, 200, "s", "t") + """
                quantity = [{name = "peak", type = "max", field = "u", line = [[0.3, 0], [0.4, 1]]}]
                """;
        Flow.exact(folder, toml, (x, y, z) -> new double[] {reads.incrementAndGet(), u(x, y), 0})
                .results();
        assertTrue(reads.get() < 25 * 200, reads + " reads");
    }
}
