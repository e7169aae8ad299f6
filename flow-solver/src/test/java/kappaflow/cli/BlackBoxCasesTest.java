package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kappaflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The black-box multigrid as a user meets it. */
class BlackBoxCasesTest {
    private static final Path JUMPS = Path.of("cases/transport/jumps.toml");
    private static final String NAMED = "solver.multigrid=\"black-box\"";

    private static final String SQUARE = """
            [mesh]
            type = "rectangle"
            x = [0, 1]
            y = [0, 1]
            cells = [40, 30]
            """;

    /** Three layers in series, of which the outer two conduct a million times better. */
    private static final String WALL = """
            [physics]
            model = "scalar"
            diffusivity = "if(abs(x - 0.5) < 0.25, 1, 1e6)"

            [[boundary]]
            side = ["south", "north"]
            type = "gradient"

            [[boundary]]
            name = "warm"
            side = "west"
            type = "value"
            value = 1

            [[boundary]]
            side = "east"
            type = "value"
            value = 0

            [[quantity]]
            name = "flux"
            type = "mass_flow"
            boundary = "warm"
            """;

    @TempDir
    Path folder;

    private static void assertQuick(Solved solved) {
        assertEquals("converged", solved.summary().get("status").getAsString());
        assertTrue(solved.cycles() <= 10, solved::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if(hypot(x - 0.5, y - 0.5) < 0.3, 1e6, 1)",
                "if(hypot(x - 0.5, y - 0.5) < 0.3, 1e-6, 1)",
                "if(sin(5*pi*x) * sin(5*pi*y) > 0, 1e6, 1)",
                "if(abs(floor(7*x)/7 - y + 0.1) < 0.12, 1e6, 1)",
                "if(abs(x - 0.3 - 0.37*y) < 0.02, 1e-6, 1)",
                "if(x > 0.985, 1e6, 1)"
            })
    void aJumpOfAMillionConvergesAndLosesNothing(String diffusivity) throws IOException {
        for (String centring : List.of("cell", "vertex")) {
            Solved solved = Solved.of(
                    folder,
                    JUMPS,
                    "physics.diffusivity=\"" + diffusivity + "\"",
                    "scheme.centring=\"" + centring + "\"",
                    "mesh.cells=[64, 51]");
            assertQuick(solved);
            assertEquals(1, solved.value("outflow"), 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"cell, gradient", "vertex, gradient", "cell, periodic", "vertex, periodic"})
    void theFluxThroughAGoodConductorIsRight(String centring, String sides) throws IOException {
        Solved solved =
                Solved.of(folder, WALL.replace("gradient", sides) + SQUARE, "scheme.centring=\"" + centring + "\"");
        assertQuick(solved);
        assertEquals(-1 / (0.5 + 0.5e-6), solved.value("flux"), 2e-5);
    }

    @Test
    void aCoatThatIsOneCellThickPassesTheRightFlux() throws IOException {
        Solved solved = Solved.of(folder, WALL + SQUARE, "physics.diffusivity=\"if(x < 0.025, 1e6, 1)\"");
        assertEquals(-1 / (0.975 + 0.025e-6), solved.value("flux"), 1e-5);
    }

    @Test
    void tilesAsSmallAsTheCellsConverge() throws IOException {
        String tiles = "if(sin(1000*sin(12.9*floor(30*x) + 78.2*floor(30*y))) > 0, 1e6, 1)";
        Solved solved = Solved.of(folder, JUMPS, "physics.diffusivity=\"" + tiles + "\"", "mesh.cells=[37, 37]");
        assertQuick(solved);
        assertEquals(1, solved.value("outflow"), 1e-5);
    }

    @Test
    void blocksGiveWhatOneBlockGives() throws IOException {
        String disc = "physics.diffusivity=\"if(hypot(x - 0.5, y - 0.4) < 0.3, 1e6, 1)\"";
        String blocks = WALL.replace("side = [\"south\", \"north\"]", "where = \"x > 0\"")
                        .replace("side = \"west\"", "where = \"x < 1e-9\"")
                        .replace("side = \"east\"", "where = \"x > 1 - 1e-9\"")
                + """
                [mesh]
                type = "blocks"

                [[block]]
                corners = [[0, 0], [0.5, 0], [0.5, 1], [0, 1]]
                cells = [20, 30]

                [[block]]
                corners = [[1, 0], [1, 1], [0.5, 1], [0.5, 0]]
                cells = [30, 20]
                """;
        Solved joined = Solved.of(folder, blocks, disc);
        assertQuick(joined);
        assertEquals(Solved.of(folder, WALL + SQUARE, disc).value("flux"), joined.value("flux"), 1e-5);
    }

    @Test
    void aPerfectInsulatorIsLeftOut() throws IOException {
        Solved solved = Solved.of(folder, WALL + SQUARE, "physics.diffusivity=\"if(y < 0.4, 0, 1)\"");
        assertQuick(solved);
        assertEquals(-0.6, solved.value("flux"), 1e-5);
    }

    /** With the flux sin(2 pi x) / (2 pi) through both materials, phi falls by 1 / (2 pi^2 K) over each. */
    @Test
    void anInsulatedBoxNeedsNoValue() throws IOException {
        Solved solved = Solved.of(folder, SQUARE + """
                [physics]
                model = "scalar"
                diffusivity = "if(x < 0.5, 1, 1e6)"
                source = "cos(2*pi*x)"

                [[boundary]]
                side = ["west", "east", "south", "north"]
                type = "gradient"

                [[quantity]]
                name = "drop"
                type = "difference"
                field = "phi"
                line = [[0, 0.5], [1, 0.5]]
                """, "mesh.cells=[160, 24]");
        assertQuick(solved);
        assertEquals(1 / (2 * Math.PI * Math.PI), solved.value("drop"), 2e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "physics.diffusivity=[[2, 1], [1, 1]]",
                "physics.velocity=[20, 5];physics.diffusivity=\"if(x*y < 0.2, 1, 10)\";physics.reaction=3",
                "physics.velocity=[20, 0];physics.diffusivity=1;scheme.kappa=1;scheme.centring=\"vertex\"",
                "physics.velocity=[20, 0];physics.diffusivity=1;scheme.limiter=\"van-leer\""
            })
    void solvesTheSameEquationsAsTheFullApproximationScheme(String overrides) throws IOException {
        List<Double> fluxes = new ArrayList<>();
        for (String multigrid : List.of(NAMED, "solver.multigrid=\"fas\"")) {
            String[] all = (overrides + ";solver.tolerance=1e-9;" + multigrid).split(";", -1);
            fluxes.add(Solved.of(folder, WALL + SQUARE, all).value("flux"));
        }
        assertEquals(fluxes.get(1), fluxes.get(0), 1e-7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "black-box | physics.reaction=1",
                "black-box | physics.diffusivity=[[1, 0], [0, 0.001]]",
                "black-box | physics.velocity=[0, 1]",
                "fas | physics.diffusivity=1",
                "fas | physics.velocity=[0, 1];physics.diffusivity=\"1 + x\"",
                "fas | physics.flux=[\"phi^2\", \"0\"]",
                "fas | solver.lines=\"i\"",
                "fas | solver.multigrid=\"fas\""
            })
    void isPickedWhereItSuits(String expected, String overrides) {
        assertEquals(
                expected,
                Setup.load(JUMPS, List.of(overrides.split(";", -1)))
                        .plan()
                        .method()
                        .multigrid());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cavity/re100 | solver.tolerance=1e-6 | a flow has several that are nonlinear",
                "transport/jumps | physics.flux=[\"phi^2\", \"0\"] | a flux in phi makes this one nonlinear",
                "transport/jumps | solver.lines=\"i\" | lines does not apply to the black-box multigrid",
                "transport/jumps | solver.cycle=\"adaptive\" | no adaptive cycle",
                "transport/insulated-pipe | solver.transfers=\"bilinear\" | bilinear transfers need one block"
            })
    void isRefusedWithTheReason(String name, String override, String reason) {
        Invocation run = Solved.attempt(folder, Path.of("cases", name + ".toml"), NAMED, override);
        run.exits(2);
        assertTrue(run.err().contains(reason), run::err);
    }

    @Test
    void theLogSaysWhenCoarsePointsArePickedFromTheMatrix() throws IOException {
        Solved.of(
                folder,
                JUMPS,
                "physics.diffusivity=\"if(abs(x - 0.3 - 0.37*y) < 0.012, 1e-6, 1)\"",
                "mesh.cells=[64, 64]");
        assertTrue(Files.readString(folder.resolve("run.log")).contains("picks its coarse points from the matrix"));
    }
}
