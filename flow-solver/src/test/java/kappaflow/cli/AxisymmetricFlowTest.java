package kappaflow.cli;

import static kappaflow.cli.Orders.assertSecond;
import static kappaflow.cli.Orders.error;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flows round the x axis against exact solutions. The maximum norm takes in the cells next to the axis. */
class AxisymmetricFlowTest {
    private static final Path PIPE = Path.of("cases/axisymmetric/pipe.toml");

    /** A cylinder of radius 1 and length pi, whose inner grid lines wave. */
    private static final String DRUM = """

            [mesh]
            type = "formula"
            axisymmetric = true
            x = "pi * s + 0.1 * sin(2 * pi * s) * cos(pi * t)"
            y = "t + 0.04 * sin(pi * t) * sin(2 * pi * s)"
            cells = [32, 16]

            [[boundary]]
            side = "south"
            type = "axis"

            [[boundary]]
            name = "outer"
            side = ["west", "east", "north"]
            """;

    @TempDir
    Path folder;

    /** On even cells the parabola is exact, so these are stretched. */
    @Test
    void poiseuilleFlowIsOfSecondOrder() throws IOException {
        String text = Files.readString(PIPE).replace("[mesh]", "[mesh]\nstretch = [0, 1]")
                + error("u", "2 * (1 - 4 * y^2)", "max");
        assertTrue(assertSecond(folder, text, List.of(32, 16), "u").cycles() <= 20);
    }

    /** The stream function is y^2 (1 - y^2 / 2) sin x, the swirl y (1 + y^2) cos x, and the pressure y^2 sin x. */
    @Test
    void aManufacturedFlowWithSwirlIsOfSecondOrder() throws IOException {
        String u = "(2 - 2 * y^2) * sin(x)";
        String v = "(y^3 / 2 - y) * cos(x)";
        String w = "(y + y^3) * cos(x)";
        String force =
                """
                ['U * (2 - 2 * y^2) * cos(x) - V * 4 * y * sin(x) + y^2 * cos(x) + 0.1 * (U + 8 * sin(x))',
                 'U * (y - y^3 / 2) * sin(x) + V * (1.5 * y^2 - 1) * cos(x) - W * (1 + y^2) * cos(x) \
                + 2 * y * sin(x) + 0.1 * (V - 4 * y * cos(x))',
                 '-U * (y + y^3) * sin(x) + V * (2 + 4 * y^2) * cos(x) + 0.1 * (W - 8 * y * cos(x))']
                """.replace("U", "(" + u + ")").replace("V", "(" + v + ")").replace("W", "(" + w + ")");
        String text = "[physics]\nmodel = 'incompressible'\nviscosity = 0.1\nforce = " + force + DRUM
                + "type = 'inflow'\nvelocity = ['%s', '%s', '%s']\n".formatted(u, v, w) + error("u", u, "max")
                + error("v", v, "rms") + error("w", w, "max");
        assertSecond(folder, text, List.of(64, 32), "u", "v", "w");
    }

    /** In developed pipe flow with an even heat flux, T = x + (y^2 - y^4 / 4) / (4 diffusivity) for u = 1 - y^2. */
    @Test
    void heatInAPipeIsOfSecondOrder() throws IOException {
        String exact = "x + (y^2 - y^4 / 4) / 0.4";
        String text = "[physics]\nmodel = 'boussinesq'\nviscosity = 0.1\ndiffusivity = 0.1\nexpansion = 0\ngravity ="
                + " [-1, 0]\n"
                + DRUM + "type = 'inflow'\nvelocity = ['1 - y^2', 0]\ntemperature = '" + exact + "'\n"
                + error("T", exact, "max");
        assertSecond(folder, text, List.of(32, 16), "T");
    }

    @Test
    void aCarriedScalarIsOfSecondOrder() throws IOException {
        String exact = "cos(x) * exp(-y^2)";
        String text = "[physics]\nmodel = 'scalar'\ndiffusivity = 0.5\nvelocity = ['2 * x', '-y']\n"
                + "source = '(-2 * x * sin(x) + 2.5 * cos(x)) * exp(-y^2)'\n" + DRUM + "type = 'value'\nvalue = '"
                + exact + "'\n" + error("phi", exact, "max");
        assertSecond(folder, text, List.of(32, 16), "phi");
    }

    /** A subsonic stream round a smooth waist keeps its entropy. */
    @Test
    void aGasInADuctIsOfSecondOrder() throws IOException {
        String text = """
                boundary = [{side = "south", type = "axis"}, {side = "north", type = "wall"},
                            {side = "west", type = "inflow"}, {side = "east", type = "outflow"}]
                physics = {model = "euler", mach = 0.3}
                scheme = {limiter = "none"}
                [mesh]
                type = "formula"
                axisymmetric = true
                x = "6 * s - 3"
                y = "t * (1 - 0.1 * exp(-2 * (6 * s - 3)^2))"
                cells = [48, 16]
                """ + error("entropy", "0", "rms");
        assertSecond(folder, text, List.of(48, 16), "entropy");
    }

    @Test
    void aUniformStreamStaysUniform() throws IOException {
        String text =
                "[physics]\nmodel = 'euler'\nmach = 0.6\n" + DRUM + "type = 'farfield'\n" + error("v", "0", "max");
        assertEquals(0, Solved.of(folder, text).value("v"), 1e-13);
    }

    @Test
    void aLiquidAtRestStaysAtRestUnderItsWeight() throws IOException {
        String text = "[physics]\nmodel = 'incompressible'\nviscosity = 0.01\nforce = [-9.81, 0]\n" + DRUM
                + "type = 'wall'\n" + error("speed", "0", "max");
        assertEquals(0, Solved.of(folder, text).value("speed"), 1e-12);
    }

    /** Between cylinders of radius 1, which turns at 1, and 2, the torque per length is 4 pi nu 4 / 3. */
    @Test
    void couetteFlowBetweenCylindersHasItsTorque() throws IOException {
        Solved flow = Solved.of(folder, """
                boundary = [{side = ["west", "east"], type = "periodic"}, {side = "north", type = "wall"},
                            {name = "inner", side = "south", type = "wall", velocity = [0, 0, 1]}]
                quantity = [{name = "torque", type = "torque", boundary = "inner"},
                            {name = "stress", type = "mean", field = "swirl_shear", boundary = "inner"}]
                physics = {model = "incompressible", viscosity = 0.1}
                mesh = {type = "rectangle", axisymmetric = true, x = [0, 1], y = [1, 2], cells = [8, 64]}
                """);
        assertEquals(-4 * Math.PI * 0.1 * 4 / 3, flow.value("torque"), 1e-3);
        assertEquals(-2 * 0.1 * 4 / 3, flow.value("stress"), 2e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh.y=[-0.5, 0.5]         | radius
            mesh.y=[0.1, 0.5]          | y = 0
            mesh.axisymmetric=false    | axisymmetric
            scheme.centring='vertex'   | centring
            scheme.centring='staggered'| centring
            """)
    void whatCannotBeDoneIsRefused(String override, String reason) {
        Solved.attempt(folder, PIPE, override).exits(2).tells(reason);
    }
}
