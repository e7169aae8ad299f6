package kappaflow.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kappaflow.casefile.message.CaseException;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.StateSampler;
import kappaflow.measure.quantity.Balance;
import kappaflow.measure.quantity.Balances;
import kappaflow.measure.quantity.ProfileResult;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.physics.Model;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields and quantities on hexahedra, against formulas. */
class ThreeDimensionsTest {
    private static final String SIDES = "['west', 'east', 'south', 'north', 'back', 'front']";

    @TempDir
    private Path folder;

    private static String mesh(int ni, int nj, int nk, String x, String y, String z) {
        return "mesh = {type = 'formula', cells = [%s, %s, %s], x = '%s', y = '%s', z = '%s'}\n"
                .formatted(ni, nj, nk, x, y, z);
    }

    /** The box [0, 2] x [0, 1] x [0, 3], stretched and twisted inside. Its side y = 1 is "top". */
    private static String box(int n) {
        return mesh(
                        n,
                        n + 2,
                        n + 4,
                        "s + s * s + 0.08 * sin(pi * s) * sin(3 * t + 2 * q)",
                        "t + 0.05 * sin(pi * t) * cos(4 * s - q)",
                        "3 * q + 0.2 * sin(pi * q) * sin(2 * s + 3 * t)")
                + "boundary = [{name = 'walls', side = " + SIDES
                + ", type = 'wall'}, {name = 'top', side = 'north', type = 'wall'}]\n";
    }

    /** A ring round the x axis, 2 long, from the radius {@code inner} to 2. */
    private static String ring(int n, double inner) {
        String radius = "(%s + %s * t)".formatted(inner, 2 - inner);
        return mesh(4, n / 2, 2 * n, "2 * s", radius + " * cos(2 * pi * q)", radius + " * sin(2 * pi * q)") + """
                boundary = [
                  {name = 'ends', side = ['west', 'east'], type = 'wall'},
                  {name = 'inner', side = 'south', type = 'wall'},
                  {name = 'outer', side = 'north', type = 'wall'},
                ]
                """;
    }

    private static double[] smooth(double x, double y, double z) {
        return new double[] {0, Math.sin(x + 2 * y - z), Math.exp(0.3 * (x - z)), x * x * y + Math.cos(z)};
    }

    private static Point curl(Point at) {
        double wave = Math.cos(at.x() + 2 * at.y() - at.z());
        double growth = 0.3 * Math.exp(0.3 * (at.x() - at.z()));
        return new Point(at.x() * at.x() + growth, -wave - 2 * at.x() * at.y(), growth - 2 * wave);
    }

    private static void assertOrder(double least, IntToDoubleFunction errorOnGrid) {
        double coarse = errorOnGrid.applyAsDouble(16);
        double fine = errorOnGrid.applyAsDouble(36);
        double order = Math.log(coarse / fine) / Math.log(38.0 / 18);
        assertTrue(order >= least, "order " + order + " from errors " + coarse + " and " + fine);
    }

    private static double worstAtPoints(Fields fields, String name, ToDoubleFunction<Point> exact) {
        double[] values = fields.blocks().get(0).atPoints(name);
        Block block = fields.mesh().block(0);
        assertEquals(block.points(), values.length);
        return IntStream.range(0, values.length)
                .mapToDouble(k -> Math.abs(values[k] - exact.applyAsDouble(block.position(k))))
                .max()
                .orElseThrow();
    }

    @Test
    void samplesAreOfThirdOrderInside() {
        assertOrder(2.7, n -> {
            StateSampler sampler =
                    new StateSampler(List.of(FormulaSolution.of(folder, box(n), ThreeDimensionsTest::smooth)
                            .solution()));
            Random random = new Random(1);
            double worst = 0;
            for (int k = 0; k < 500; k++) {
                double x = random.nextDouble(2);
                double y = random.nextDouble();
                double z = random.nextDouble(3);
                worst = Math.max(worst, Math.abs(sampler.at(x, y, z)[Model.U] - smooth(x, y, z)[Model.U]));
            }
            return worst;
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"w", "speed", "vorticity_x", "vorticity_y", "vorticity_z", "vorticity"})
    void fieldsAtThePointsAreOfSecondOrder(String name) {
        ToDoubleFunction<Point> exact = at -> {
            double[] state = smooth(at.x(), at.y(), at.z());
            return switch (name) {
                case "w" -> state[Model.W];
                case "speed" -> new Point(state[1], state[2], state[3]).length();
                case "vorticity" -> curl(at).length();
                default -> curl(at).get(name.charAt(name.length() - 1) - 'x');
            };
        };
        assertOrder(
                1.7,
                n -> worstAtPoints(
                        FormulaSolution.of(folder, box(n), ThreeDimensionsTest::smooth)
                                .fields(),
                        name,
                        exact));
    }

    @Test
    void extremaAreFoundBetweenTheNodes() {
        Flow flow = FormulaSolution.of(folder, box(16) + """
                quantity = [
                  {name = 'volume', type = 'max', field = 'p'},
                  {name = 'plane', type = 'max', field = 'p', plane = {z = 2}},
                  {name = 'line', type = 'max', field = 'p', line = [[0.2, 0.5, 0], [0.2, 0.5, 3]]},
                  {name = 'surface', type = 'max', field = 'p', boundary = 'top'},
                  {name = 'rim', type = 'min', field = 'u', boundary = 'top'},
                  {name = 'edge', type = 'min', field = 'u', plane = {y = 0.37}},
                  {name = 'z', type = 'crossing', field = 'u', level = 2, coordinate = 'z', line = [[0,0,0], [2,1,3]]},
                ]
                """, (x, y, z) ->
                new double[] {-Math.pow(new Point(x - 0.7, y - 0.4, z - 1.3).length(), 2), x + y + z});
        assertExtremum(0, new Point(0.7, 0.4, 1.3), flow.quantity("volume"), 1e-4);
        assertExtremum(-0.49, new Point(0.7, 0.4, 2), flow.quantity("plane"), 1e-4);
        assertExtremum(-0.26, new Point(0.2, 0.5, 1.3), flow.quantity("line"), 1e-4);
        assertExtremum(-0.36, new Point(0.7, 1, 1.3), flow.quantity("surface"), 1e-3);
        assertExtremum(1, new Point(0, 1, 0), flow.quantity("rim"), 5e-3);
        assertExtremum(0.37, new Point(0, 0.37, 0), flow.quantity("edge"), 1e-3);
        assertEquals(1, flow.value("z"), 1e-5);
    }

    private static void assertExtremum(double value, Point at, QuantityResult found, double tolerance) {
        assertEquals(value, found.value(), tolerance, found.spec().name());
        assertEquals(
                0,
                found.position().orElseThrow().distanceTo(at),
                Math.sqrt(tolerance),
                found.spec().name());
    }

    /** The field is y^2 + x z. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "norm | 1.8333333333333333",
                "plane = {x = 0.6} | 1.2333333333333333",
                "plane = {x = 0} | 0.3333333333333333",
                "plane = {z = 3} | 3.3333333333333333",
                "boundary = \"top\" | 2.5"
            })
    void meansAreOfSecondOrder(String where, double exact) {
        String quantity = "quantity = [{name = 'mean', type = 'mean', field = 'p'"
                + (where.equals("norm") ? "" : ", " + where) + "}]";
        assertOrder(
                1.8,
                n -> Math.abs(FormulaSolution.of(folder, box(n) + quantity, (x, y, z) -> new double[] {y * y + x * z})
                                .value("mean")
                        - exact));
    }

    /** The plane z = 0 runs along the ring's cut on one side of the axis, and between cells on the other. */
    @Test
    void aPlaneAlongGridSurfacesCountsEachFaceOnce() {
        Flow flow = FormulaSolution.of(
                folder,
                ring(8, 1) + "quantity = [{name = 'mean', type = 'mean', field = 'p', plane = {z = 0}}]",
                (x, y, z) -> new double[] {y + x});
        assertEquals(1, flow.value("mean"), 5e-3);
    }

    @Test
    void aLineAlongEdgesHasTwoStationsInEachCell() {
        Flow flow = FormulaSolution.of(
                folder,
                mesh(4, 4, 6, "s", "t", "q * q") + "boundary = [{side = " + SIDES
                        + ", type = 'wall'}]\nprofile = [{name = 'p', field = 'p', line = [[0.5, 1, 0], [0.5, 1, 1]]}]",
                (x, y, z) -> new double[] {x + y + z});
        List<ProfileResult.Row> rows = flow.results().profiles().get(0).rows();
        assertEquals(13, rows.size());
        rows.forEach(row -> assertEquals(1.5 + row.position().z(), row.value(), 1e-13));
    }

    @Test
    void aPipeHasValuesOnItsAxisAndUpToItsCurvedWall() {
        Flow flow = FormulaSolution.of(
                folder,
                ring(16, 0) + "quantity = [{name = 'axis', type = 'mean', field = 'u', line = [[0, 0, 0], [2, 0, 0]]},"
                        + "{name = 'across', type = 'mean', field = 'u', line = [[1, -1.2, -1.6], [1, 1.2, 1.6]]}]",
                (x, y, z) -> new double[] {0, 4 - y * y - z * z, -z, y});
        assertEquals(
                List.of(),
                new Measurer(flow.spec())
                        .mistakes(flow.solution().model(), flow.solution().domain()));
        assertEquals(4, flow.value("axis"), 1e-12);
        assertEquals(8.0 / 3, flow.value("across"), 0.02);
        assertEquals(0, worstAtPoints(flow.fields(), "vorticity_x", at -> 2), 1e-9);
        assertFalse(flow.fields().geometry().contains(new Point(1, 1.23, 1.64)));
    }

    /**
     * In Couette flow w = a r + b / r the torque is 4 pi viscosity b per unit length, whatever the rigid rotation a.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void aTurningWallHasTheTorqueAndShearOfCouetteFlow(double rotation) {
        IntFunction<Flow> flow = n -> FormulaSolution.of(folder, ring(n, 1) + """
                quantity = [
                  {name = 'inner', type = 'torque', boundary = 'inner'},
                  {name = 'outer', type = 'torque', boundary = 'outer'},
                  {name = 'shear', type = 'mean', field = 'wall_shear', boundary = 'inner'},
                ]
                """, (x, y, z) -> {
            double rate = rotation + 1 / (y * y + z * z);
            return new double[] {0, 0, -rate * z, rate * y};
        });
        double torque = 2 * 4 * Math.PI * FormulaSolution.VISCOSITY;
        assertOrder(1.9, n -> Math.abs(flow.apply(n).value("inner") + torque));
        assertEquals(torque, flow.apply(36).value("outer"), 0.01 * torque);
        assertEquals(2 * FormulaSolution.VISCOSITY, flow.apply(36).value("shear"), 0.01);
    }

    /** A rigid rotation has no stress, even where the wall curves both ways and slides askew to a skewed grid. */
    @Test
    void aRigidRotationLeavesASphereWithoutShear() {
        assertOrder(
                1.8,
                n -> FormulaSolution.of(
                                folder,
                                mesh(
                                                n,
                                                2,
                                                n,
                                                "(1 + t) * cos(0.6 + s + 0.3 * q)",
                                                "(1 + t) * sin(0.6 + s + 0.3 * q) * cos(q)",
                                                "(1 + t) * sin(0.6 + s + 0.3 * q) * sin(q)")
                                        + "boundary = [{side = " + SIDES
                                        + ", type = 'wall'}, {name = 'ball', side = 'south', type = 'wall'}]\n"
                                        + "quantity = [{name = 'shear', type = 'mean', field = 'wall_shear',"
                                        + " boundary = 'ball'}]",
                                (x, y, z) -> new double[] {0, -2 * z - y, x - z, y + 2 * x})
                        .value("shear"));
    }

    /** On the top, of area 6, p = x gives the force 6 along y at x = 4/3, and u = -y^2 a shear of 1 along x. */
    @Test
    void forcesAreTotals() {
        Flow flow = FormulaSolution.of(folder, box(24) + """
                quantity = [
                  {name = 'z', type = 'force', boundary = 'top', direction = [0, 0, 2]},
                  {name = 'drag', type = 'drag', boundary = 'top', reference_area = 3, reference_length = 7},
                  {name = 'lift', type = 'lift', boundary = 'top', reference_area = 4},
                  {name = 'moment', type = 'moment', boundary = 'top', reference_area = 4, reference_length = 2},
                  {name = 'torque', type = 'torque', boundary = 'top'},
                  {name = 'flow', type = 'mass_flow', boundary = 'walls'},
                ]
                """, (x, y, z) -> new double[] {x, -y * y, 0, 3 * y});
        assertEquals(-9, flow.value("z"), 1e-8);
        assertEquals(4, flow.value("drag"), 1e-8);
        assertEquals(3, flow.value("lift"), 1e-4);
        assertEquals(-(8 - 6) / 4.0, flow.value("moment"), 2e-3);
        assertEquals(-9 - 9, flow.value("torque"), 2e-3);
        assertEquals(0, flow.value("flow"), 2e-3);
    }

    @Test
    void balancesTakeTheSourceOfAnyEquation() {
        Flow flow = FormulaSolution.of(folder, box(8), (x, y, z) -> new double[] {0, 0, 0, 0, 0, 0, -z * z});
        Solution solution = flow.solution();
        Problem problem = new Problem(
                solution.model(),
                solution.domain(),
                flow.spec().scheme(),
                Optional.of((x, y, z) -> new double[] {0, 0, 0, 0, 0, 0, 2 * FormulaSolution.VISCOSITY}),
                Optional.empty());
        List<Balance> balances = Balances.of(flow.fields(), problem);
        assertEquals(
                List.of("p", "u", "v", "w", "ozone", "steam"),
                balances.stream().map(Balance::name).toList());
        assertEquals(6, balances.get(5).source(), 1e-12);
        assertEquals(6, balances.get(5).out(), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "quantity = [{name = 'q', type = 'crossing', field = 'u', boundary = 'top'}] | is a surface",
                "profile = [{name = 'q', field = 'u', boundary = 'top'}] | is a surface",
                "quantity = [{name = 'q', type = 'mean', field = 'u', plane = {y = 1.1}}] | y = 1.1 does not cut",
                "quantity = [{name = 'q', type = 'point', field = 'u', at = [1, 1, 3.1]}] | [1.0, 1.0, 3.1] is outside"
            })
    void refusesWhatTheMeshCannotGive(String entry, String message) {
        Flow flow = FormulaSolution.of(folder, box(4) + entry, (x, y, z) -> new double[0]);
        String cause = new Measurer(flow.spec())
                .mistakes(flow.solution().model(), flow.solution().domain())
                .get(0)
                .cause();
        assertTrue(cause.contains(message), cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "3 | type = 'drag', boundary = 'walls', reference_length = 2 | has no reference_area",
                "3 | type = 'mean', field = 'u', plane = {x = 1, y = 1} | one of x, y and z",
                "3 | type = 'mean', field = 'u', plane = {r = 1} | one of x, y and z",
                "3 | type = 'mean', field = 'u', plane = {x = 1}, line = [[0, 0, 0], [1, 1, 1]] | are both given",
                "2 | type = 'drag', boundary = 'walls', reference_area = 2 | per unit depth",
                "2 | type = 'torque', boundary = 'walls' | a plane flow has none",
                "2 | type = 'mean', field = 'u', plane = {x = 1} | this one is 2D",
                "2 | type = 'crossing', field = 'u', boundary = 'walls', coordinate = 'z' | no coordinate z"
            })
    void refusesKeysThatDoNotSuitTheMesh(int dimension, String keys, String message) {
        String mesh = dimension == 2
                ? Flow.box(4, 4, "s", "t")
                : "physics = {model = 'incompressible', viscosity = 1}\n" + box(4);
        String said = assertThrows(
                        CaseException.class, () -> Flow.read(folder, mesh + "quantity = [{name = 'q', " + keys + "}]"))
                .getMessage();
        assertTrue(String.valueOf(said).contains(message), said);
    }
}
