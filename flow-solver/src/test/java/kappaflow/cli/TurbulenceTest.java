package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.run.Marched;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Turbulent flows from case files, against the laws of the wall and against each other. */
class TurbulenceTest {
    private static final String SST = "physics.turbulence=sst";

    /** A developed channel of height 2, whose force makes u_tau 1. So Re_tau is 1000. */
    private static final String CHANNEL = """
            physics = { model = 'incompressible', viscosity = 1e-3, force = [1, 0], turbulence = 'spalart-allmaras' }
            mesh = { type = 'formula', x = 's', y = '1 + tanh(3.5 * (2*t - 1)) / tanh(3.5)', cells = [4, 96] }
            boundary = [{ side = ['west', 'east'], type = 'periodic' },
                { name = 'wall', side = ['south', 'north'], type = 'wall' }]
            quantity = [
                { name = 'sublayer', type = 'point', field = 'u', at = [0.5, 0.002] },
                { name = 'log', type = 'point', field = 'u', at = [0.5, 0.1] },
                { name = 'eddy', type = 'point', field = 'eddy_viscosity', at = [0.5, 0.1] },
                { name = 'spin', type = 'point', field = 'vorticity', at = [0.5, 0.1] },
                { name = 'distance', type = 'point', field = 'wall_distance', at = [0.5, 1.7] }]
            """;

    /** Couette's flow between a cold floor and a warm lid. */
    private static final String COUETTE = """
            mesh = { type = 'formula', x = 's', y = '0.5 + 0.5 * tanh(3.5 * (2*t - 1)) / tanh(3.5)', cells = [4, 64] }
            boundary = [
                { side = ['west', 'east'], type = 'periodic' },
                { name = 'floor', side = 'south', type = 'wall', temperature = 0 },
                { side = 'north', type = 'wall', velocity = [1, 0], temperature = 1 }]
            quantity = [
                { name = 'shear', type = 'mean', field = 'wall_shear', boundary = 'floor' },
                { name = 'heat', type = 'heat_flow', boundary = 'floor' }]
            [physics]
            model = 'boussinesq'
            viscosity = 1.8e-5
            diffusivity = 2e-5
            expansion = 0
            gravity = [0, -1]
            turbulence = 'spalart-allmaras'
            """;

    /** A stream between slip walls, in which the turbulence of the inflow decays. */
    private static final String STREAM = """
            physics = { model = 'incompressible', viscosity = 1e-5, turbulence = 'sst' }
            mesh = { type = 'rectangle', cells = [64, 4] }
            boundary = [
                { side = ['south', 'north'], type = 'slip' },
                { side = 'west', type = 'inflow', velocity = [2, 0], intensity = 0.02, viscosity_ratio = 10 },
                { side = 'east', type = 'outflow' }]
            quantity = [{ name = 'eddy', type = 'point', field = 'eddy_viscosity', at = [0.8, 0.5] }]
            """;

    @TempDir
    Path folder;

    /** u+ = y+ in the sublayer, and ln(y+) / 0.41 + 5 above it, where the stress is 1 - y. */
    @ParameterizedTest
    @ValueSource(strings = {"spalart-allmaras", "sst"})
    void aChannelKeepsTheLawOfTheWall(String closure) throws IOException {
        Solved flow =
                Solved.of(folder, CHANNEL, "physics.turbulence=" + closure).calm();
        assertEquals(2, flow.value("sublayer"), 0.01);
        assertEquals(Math.log(100) / 0.41 + 5, flow.value("log"), 0.5);
        assertEquals(0.9, -(1e-3 + flow.value("eddy")) * flow.value("spin"), 0.01);
        assertEquals(0.3, flow.value("distance"), 1e-4);
        assertTrue(flow.cycles() <= 20, flow::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spalart-allmaras", "sst"})
    void aChannelIn3dIsThePlaneOne(String closure) throws IOException {
        String model = "physics.turbulence=" + closure;
        Solved plane = Solved.of(folder, CHANNEL, model);
        String turned = CHANNEL.replace("[1, 0]", "[0.6, 0, 0.8]")
                .replace("cells = [4, 96]", "z = 'q', cells = [2, 96, 2]")
                .replace(
                        "type = 'periodic' },", "type = 'periodic' }, { side = ['back', 'front'], type = 'periodic' },")
                .replaceAll("(at = \\[[^]]*)]", "$1, 0.5]");
        assertEquals(
                0.6 * plane.value("log"),
                Solved.of(folder, turned, model).calm().value("log"),
                1e-3);
    }

    /** With the Prandtl number 0.9 of the eddies, heat goes exactly as momentum does. */
    @ParameterizedTest
    @ValueSource(strings = {"spalart-allmaras", "sst"})
    void heatKeepsReynoldssAnalogy(String closure) throws IOException {
        Solved flow =
                Solved.of(folder, COUETTE, "physics.turbulence=" + closure).calm();
        assertTrue(flow.value("shear") > 10 * 1.8e-5, flow::toString);
        assertEquals(-flow.value("shear") / 0.9, flow.value("heat"), 1e-5 * flow.value("shear"));
    }

    /** A slab under that flow is one more resistance in series. */
    @Test
    void aSolidConductsUnderIt() throws IOException {
        String slab = COUETTE.replaceFirst("mesh = .*", """
                mesh = { type = 'blocks' }
                block = [
                    { corners = [[0, -0.1], [1, -0.1], [1, 0], [0, 0]], cells = [4, 8] },
                    { corners = [[0, 0], [1, 0], [1, 1], [0, 1]], cells = [4, 64], grading = %s }]
                solid = [{ name = 'slab', block = 1, conductivity = 4 }]""".formatted("{ first = 2e-4, last = 2e-4 }"))
                .replace("'wall_shear', boundary = 'floor'", "'wall_shear', boundary = 'slab'");
        Solved flow = Solved.of(folder, slab, SST).calm();
        double resistance = 0.9 / Math.abs(flow.value("shear")) + 0.1 / (4 * 2e-5);
        assertEquals(-1, flow.value("heat") * resistance, 1e-4);
    }

    /** Far from walls omega falls as 1 / (1 + beta omega t), and k / omega as that to the power beta* / beta - 1. */
    private static double decayedEddy(double time) {
        double omega = 1.5 * 0.04 * 0.04 / 1e-4;
        return 1e-4 * Math.pow(1 + 0.0828 * omega * time, 1 - 0.09 / 0.0828);
    }

    @Test
    void theTurbulenceOfAnInflowDecays() throws IOException {
        assertEquals(decayedEddy(0.4), Solved.of(folder, STREAM).calm().value("eddy"), 2e-8);
        assertEquals(
                1e-4,
                Solved.of(folder, STREAM, "physics.turbulence=spalart-allmaras")
                        .calm()
                        .value("eddy"),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"model = 'incompressible'", "model = 'compressible', mach = 2"})
    void itDecaysInTimeAtSecondOrder(String model) throws IOException {
        String box = """
                physics = { %s, viscosity = 1e-5, turbulence = 'sst' }
                mesh = { type = 'rectangle', cells = [4, 4] }
                boundary = [
                    { side = ['west', 'east'], type = 'periodic' },
                    { side = ['south', 'north'], type = 'slip' }]
                initial = { u = 2, intensity = 0.02, viscosity_ratio = 10 }
                time = { step = 0.025, end = 1 }
                quantity = [{ name = 'eddy', type = 'mean', field = 'eddy_viscosity' }]
                """.formatted(model);
        Orders.assertSecond(
                folder,
                box,
                "eddy",
                decayedEddy(1),
                List.of("solver.tolerance=1e-8"),
                List.of("solver.tolerance=1e-8", "time.step=0.0125"));
    }

    /** A channel that starts from rest in time comes to the steady flow. */
    @Test
    void aMarchEndsInTheSteadyFlow() throws IOException {
        double steady = Solved.of(folder, CHANNEL).value("log");
        assertEquals(
                steady,
                Solved.of(folder, CHANNEL, "time.step=2", "time.end=160").value("log"),
                1e-3);
    }

    /**
     * The cells are thin on the wall, and in a step the flow crosses a hundredth of a far one. After half a chord,
     * Wagner's function gives a thin airfoil 0.6 of its steady lift 2 pi alpha, and a thick one has a little less.
     */
    @ParameterizedTest
    @ValueSource(strings = {"spalart-allmaras", "sst"})
    void anAirfoilThatStartsAtOnceGainsItsLiftAsWagnerHasIt(String closure) {
        Marched flow = Marched.of("""
                physics = { model = 'incompressible', reynolds = 1e6 }
                mesh = { type = 'airfoil', naca = '0012', topology = 'c', cells = [80, 32], wall_spacing = 2e-5 }
                boundary = [
                    { name = 'airfoil', side = 'south', type = 'wall' },
                    { side = 'north', type = 'farfield', velocity = ['cos(0.1)', 'sin(0.1)'] }]
                time = { step = 0.05, end = 0.5 }
                quantity = [{ name = 'lift', type = 'lift', boundary = 'airfoil' }]
                """, "physics.turbulence=" + closure);
        assertEquals(0.6, flow.value("lift") / (0.2 * Math.PI), 0.06);
        assertTrue(flow.work().cycles() <= 250, flow.work()::toString);
    }

    @Test
    void aResultKeepsItsFieldsAndRestarts() throws IOException {
        Solved flow = Solved.of(folder, CHANNEL, SST);
        List<String> lines = Invocation.of(
                        folder, "sample", folder, "--at", "0.5,0.1", "--fields", "eddy_viscosity,k,omega")
                .exits(0)
                .out()
                .lines()
                .toList();
        double[] values = Stream.of(lines.get(1).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(flow.value("eddy"), values[values.length - 3], 1e-9);
        assertEquals(flow.value("eddy"), values[values.length - 2] / values[values.length - 1], 1e-3);

        Path again = folder.resolve("again");
        Invocation.of(folder, "run", folder.resolve("case.toml"), "--set", SST, "--restart", folder, "--output", again)
                .exits(0);
        Solved continued = new Solved(Invocation.summary(again));
        assertEquals(flow.value("log"), continued.value("log"), 1e-4);
        assertTrue(continued.cycles() <= flow.cycles() + 2, continued::toString);
    }

    @Test
    void theReportOfAnAirfoilShowsItFromNearby() throws IOException {
        Path file = folder.resolve("wing.toml");
        Invocation.of(folder, "new", "turbulent-airfoil", file).exits(0);
        Solved.of(folder, file, "mesh.cells=[96,32]").calm();
        String report = Files.readString(folder.resolve("report.html"));
        assertTrue(Stream.of("Mesh near the body", "Eddy viscosity", "Law of the wall")
                .allMatch(report::contains));
    }

    @Test
    void aScalarIsNotCarriedWithoutItsEddies() throws IOException {
        Solved.of(folder, STREAM);
        Path dye = Files.writeString(folder.resolve("dye.toml"), """
                physics = { model = 'scalar', diffusivity = 1e-5, velocity = 'result.h5' }
                mesh = { type = 'rectangle', cells = [64, 4] }
                boundary = [{ side = ['west', 'east', 'south', 'north'], type = 'value', value = 1 }]
                """);
        Invocation.of(folder, "check", dye).exits(2).tells("would miss the mixing by its eddies");
    }

    @Test
    void aCoarseWallGetsTheSpacingThatWouldDo() throws IOException {
        Solved.of(folder, CHANNEL, "mesh.y=2*t").warns("y+ is 10", "the wall \"wall\"", "A first cell 0.001 high");
        Path file = Solved.write(
                folder,
                Files.readString(Path.of("cases/turbulent/plate.toml")).replace("first = 1e-6", "first = 1e-4"));
        String estimate = Invocation.of(folder, "check", file).exits(0).out();
        assertTrue(estimate.matches("(?s).*\"plate\": y\\+ about (9|10)\\b.*too large.*"), estimate);
    }

    @Test
    void whatHasNoEffectIsNamed() throws IOException {
        Solved.of(folder, CHANNEL, "physics.viscosity=0.3").warns("the flow is laminar in spite of");
        Solved.of(folder, STREAM.replace("eddy_viscosity", "u"), "physics.turbulence=none")
                .warns("intensity has no effect, as the flow is laminar");
        Solved.of(folder, STREAM.replace(", viscosity_ratio = 10", ""), "physics.turbulence=spalart-allmaras")
                .warns("has no k");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            physics.turbulence=k-epsilon   | spalart-allmaras
            physics.turbulence=none        | a flow without turbulence has no field eddy_viscosity
            quantity.eddy.field=nu_tilde   | turbulence sst has no field nu_tilde
            boundary.in.intensity=5        | 5 % is 0.05
            boundary.in.viscosity_ratio=0  | must be above 0
            scheme.centring=vertex         | needs cell centring
            solver.smoother=rk4            | stiff sources
            """)
    void aMistakeIsNamed(String override, String words) throws IOException {
        String named = STREAM.replace("side = 'west'", "name = 'in', side = 'west'");
        Solved.attempt(folder, Solved.write(folder, named), override).exits(2).tells(words);
    }
}
