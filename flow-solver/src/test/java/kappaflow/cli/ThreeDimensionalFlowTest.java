package kappaflow.cli;

import static kappaflow.cli.Orders.assertSecond;
import static kappaflow.cli.Orders.error;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** 3D flows against exact solutions, and against the 2D flows that they are extruded from. */
class ThreeDimensionalFlowTest {
    private static final Path CUBE = Path.of("cases/cube/lid-re1000.toml");

    /** A box whose grid lines are skewed and curved in all three directions. */
    private static final String WARPED = """

            [mesh]
            type = "formula"
            x = "s + 0.2 * t + 0.04 * sin(pi * s) * sin(2 * pi * q)"
            y = "t + 0.1 * q + 0.04 * sin(pi * t) * sin(2 * pi * s)"
            z = "q + 0.1 * s + 0.04 * sin(pi * q) * sin(2 * pi * t)"
            cells = [8, 8, 8]

            [[boundary]]
            side = ["west", "east", "south", "north", "back", "front"]
            """;

    @TempDir
    Path folder;

    /**
     * Arnold, Beltrami and Childress's flow solves Euler's equations, so a force need only make up for the friction.
     */
    @Test
    void theAbcFlowIsOfSecondOrder() throws IOException {
        String[] velocity = {"sin(2 * z) + cos(2 * y)", "sin(2 * x) + cos(2 * z)", "sin(2 * y) + cos(2 * x)"};
        String text = "[physics]\nmodel = 'incompressible'\nviscosity = 0.1\n"
                + "force = ['0.4 * (%s)', '0.4 * (%s)', '0.4 * (%s)']\n".formatted((Object[]) velocity)
                + WARPED + "type = 'inflow'\nvelocity = ['%s', '%s', '%s']\n".formatted((Object[]) velocity)
                + error("u", velocity[0], "rms") + error("v", velocity[1], "rms") + error("w", velocity[2], "rms");
        assertSecond(folder, text, List.of(12, 12, 12), "u", "v", "w");
    }

    @Test
    void aCarriedScalarIsOfSecondOrder() throws IOException {
        String exact = "sin(x + 2 * y - z)";
        String text = "[physics]\nmodel = 'scalar'\ndiffusivity = 0.5\nvelocity = [1, 2, 3]\nsource = '2 * cos(x + 2"
                + " * y - z) + 3 * "
                + exact + "'\n" + WARPED + "type = 'value'\nvalue = '" + exact + "'\n"
                + error("phi", exact, "rms");
        assertSecond(folder, text, List.of(12, 12, 12), "phi");
    }

    @Test
    void aUniformStreamStaysUniform() throws IOException {
        String text = "[physics]\nmodel = 'euler'\nmach = 0.6\nalpha = 20\n" + WARPED + "type = 'farfield'\n"
                + error("w", "0", "max");
        assertEquals(0, Solved.of(folder, text).value("w"), 1e-13);
    }

    /** A sine in each direction decays at the rate 3 pi^2 times the diffusivity. */
    @Test
    void heatDecaysInTime() throws IOException {
        Solved run = Solved.of(folder, """
                boundary = [{side = ["west", "east", "south", "north", "back", "front"], type = "value", value = 0}]
                quantity = [{name = "centre", type = "point", field = "phi", at = [0.5, 0.5, 0.5]}]
                physics = {model = "scalar", diffusivity = 0.1}
                mesh = {type = "rectangle", cells = [24, 24, 24]}
                initial = {phi = "sin(pi * x) * sin(pi * y) * sin(pi * z)"}
                time = {end = 0.4, step = 0.025}
                """);
        double error = run.value("centre") - Math.exp(-0.12 * Math.PI * Math.PI);
        double bar = run.summary()
                .getAsJsonObject("quantities")
                .getAsJsonObject("centre")
                .get("error")
                .getAsDouble();
        assertTrue(Math.abs(error) <= bar && bar < 0.01, error + " +- " + bar);
    }

    static Stream<Arguments> extrusions() {
        return Stream.of(Extrusion.Flow.values())
                .flatMap(flow -> IntStream.range(0, 3).mapToObj(axis -> Arguments.of(flow, axis)));
    }

    @ParameterizedTest(name = "{0} along axis {1}")
    @MethodSource("extrusions")
    void anExtrudedFlowGivesThePlaneAnswer(Extrusion.Flow flow, int axis) throws IOException {
        Solved plane = Solved.of(folder, Extrusion.PLANE.text(flow), "solver.tolerance=1e-9");
        Solved extruded = Solved.of(folder, new Extrusion(axis).text(flow), "solver.tolerance=1e-9");
        assertEquals(plane.value("mean"), extruded.value("mean"), 1e-7 * Math.abs(plane.value("mean")));
        // Interpolation on a skewed grid goes along i first, so swapping the indices changes it within its own error.
        assertEquals(
                plane.value("probe"),
                extruded.value("probe"),
                (axis == 1 ? 1e-4 : 1e-7) * Math.abs(plane.value("probe")));
    }

    @Test
    void threadsChangeNoBitAndARestartGoesOn() throws IOException {
        String cells = "mesh.cells=[20,16,12]";
        Solved one = Solved.of(folder, CUBE, cells);
        Path other = folder.resolve("other");
        Invocation.of(other, "run", CUBE, "--output", other, "--set", cells, "--threads", 3)
                .exits(1);
        assertEquals(one.value("u_min"), new Solved(Invocation.summary(other)).value("u_min"));
        Invocation again = Invocation.of(other, "run", CUBE, "--output", other, "--set", cells, "--restart", folder)
                .exits(1);
        assertTrue((again.out() + again.err()).contains("Restart: continuing"), again::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scheme.centring='vertex'      | centring
            scheme.centring='staggered'   | centring
            mesh.axisymmetric=true        | axisymmetric
            boundary.lid.velocity=[1, 0]  | the mesh is 3D
            """)
    void whatCannotBeDoneIsRefused(String override, String reason) {
        Solved.attempt(folder, CUBE, override).exits(2).tells(reason);
    }
}
