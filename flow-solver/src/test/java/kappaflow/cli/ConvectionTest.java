package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import kappaflow.grid.Centring;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Buoyant flow from the case file to the summary, in each centring and with the solver's own choices. */
class ConvectionTest {
    /** Ra 1e5, with the units of length, of speed and the cold wall's temperature to fill in. */
    private static final String BOX = """
            physics.model = "boussinesq"
            physics.viscosity = "%1$s * %2$s * sqrt(0.71e-5)"
            physics.diffusivity = "%1$s * %2$s / sqrt(0.71e5)"
            physics.expansion = "%2$s^2 / %1$s / 9.81"
            physics.gravity = [0, -9.81]
            mesh = {type = "rectangle", x = [0, %1$s], y = [0, %1$s], cells = [32, 32], stretch = [1.5, 1.5]}
            boundary = [
                {side = ["south", "north"], type = "wall"},
                {name = "hot", side = "west", type = "wall", temperature = "%3$s + 1"},
                {side = "east", type = "wall", temperature = %3$s}]
            quantity = [
                {name = "nusselt", type = "nusselt", boundary = "hot", reference_length = %1$s},
                {name = "u", type = "max", field = "u"},
                {name = "T", type = "point", field = "T", at = ["0.3 * %1$s", "0.8 * %1$s"]}]
            """;

    /**
     * Flow across a porous slot. With u = 1, T = exp(2 x) solves u T' = 0.5 T'', and v = (exp(x) - exp(2 x)) / 2 solves
     * u v' = v'' + T.
     */
    private static final String POROUS_SLOT = """
            physics = {model = "boussinesq", viscosity = 1, diffusivity = 0.5, expansion = 1, gravity = [0, -1]}
            mesh = {type = "rectangle", x = [0, 1], y = [0, 1], cells = [16, 8], stretch = [1, 0]}
            boundary = [
                {side = ["south", "north"], type = "periodic"},
                {side = "west", type = "wall", velocity = [1, 0], temperature = 1},
                {name = "out", side = "east", type = "wall", velocity = [1, "(exp(1)-exp(2))/2"], heat_flux = "exp(2)"}]
            quantity = [
                {name = "v", type = "error", field = "v", exact = "(exp(x) - exp(2 * x)) / 2"},
                {name = "T", type = "error", field = "T", exact = "exp(2 * x)"},
                {name = "nusselt", type = "nusselt", boundary = "out"}]
            """;

    /** Heat enters on one side and leaves on the other, so that no boundary fixes the temperature. */
    private static final String SEALED = """
            physics = {model = "boussinesq", prandtl = 0.71, rayleigh = 1e5}
            mesh = {type = "rectangle", x = [0, 1], y = [0, 1], cells = [32, 32], stretch = [1, 1]}
            initial = {T = 20}
            boundary = [
                {side = ["south", "north"], type = "wall"},
                {name = "hot", side = "west", type = "wall", heat_flux = "1 / sqrt(0.71e5)"},
                {name = "cold", side = "east", type = "wall", heat_flux = "-1 / sqrt(0.71e5)"}]
            quantity = [
                {name = "mean", type = "mean", field = "T"},
                {name = "hot", type = "mean", field = "T", boundary = "hot"},
                {name = "cold", type = "mean", field = "T", boundary = "cold"}]
            """;

    @TempDir
    Path folder;

    static String use(Centring centring) {
        return "scheme.centring=" + centring.name().toLowerCase(Locale.ROOT);
    }

    @ParameterizedTest
    @EnumSource
    void unitsAndTheOriginOfTemperatureDoNotMatter(Centring centring) throws IOException {
        Solved scaled = Solved.of(folder, BOX.formatted(1, 1, 0), use(centring));
        assertEquals(4.52164, scaled.value("nusselt"), 0.02 * 4.52164);
        for (double[] units : new double[][] {{1e-6, 1e-3, 0}, {1e3, 50, 0}, {1, 1, 300}}) {
            Solved other = Solved.of(folder, BOX.formatted(units[0], units[1], units[2]), use(centring));
            assertEquals(scaled.cycles(), other.cycles());
            assertEquals(1, other.value("nusselt") / scaled.value("nusselt"), 1e-5);
            assertEquals(1, other.value("u") / units[1] / scaled.value("u"), 1e-5);
            assertEquals(scaled.value("T"), other.value("T") - units[2], 1e-5);
        }
    }

    @ParameterizedTest
    @EnumSource
    void stableLayersStayAtRest(Centring centring) throws IOException {
        Solved water =
                Solved.of(folder, Path.of("cases/convection/stratified.toml"), use(centring), "solver.tolerance=1e-10");
        assertEquals(0, water.value("speed"), 1e-11);
        assertEquals(1, water.value("nusselt"), 1e-6);
    }

    @ParameterizedTest
    @EnumSource
    void aDisturbanceGrowsIntoCleverAndBussesRolls(Centring centring) throws IOException {
        Solved rolls = Solved.of(folder, Path.of("cases/convection/rolls.toml"), use(centring), "mesh.cells=[48,32]");
        assertEquals(2.661, rolls.value("nusselt"), 0.015 * 2.661);
    }

    @ParameterizedTest
    @EnumSource
    void isOfSecondOrder(Centring centring) throws IOException {
        Solved coarse = Solved.of(folder, POROUS_SLOT, use(centring), "mesh.cells=[32,8]");
        Solved fine = Solved.of(folder, POROUS_SLOT, use(centring), "mesh.cells=[64,16]");
        for (String field : new String[] {"v", "T"}) {
            assertTrue(coarse.value(field) > 3.5 * fine.value(field), () -> coarse + "\n" + fine);
        }
        assertEquals(2 * Math.exp(2), fine.value("nusselt"), 1e-4);
    }

    @ParameterizedTest
    @EnumSource
    void aTemperatureThatNoBoundaryFixesStaysNearItsStart(Centring centring) throws IOException {
        Solved box = Solved.of(folder, SEALED, use(centring));
        assertEquals(20, box.value("mean"), 1e-3);
        assertEquals(box.value("hot") - 20, 20 - box.value("cold"), 1e-3);
        String unstarted = SEALED.replace("initial = {T = 20}", "");
        Solved uneven = Solved.of(
                folder,
                unstarted,
                use(centring),
                "physics.reference_temperature=20",
                "mesh.cells=[48,48]",
                "boundary.hot.heat_flux=3*(1-y)^2/sqrt(0.71e5)");
        assertEquals(20, uneven.value("mean"), uneven.value("hot") - uneven.value("cold"));
        assertTrue(box.cycles() <= 15 && uneven.cycles() <= 15, () -> box + "\n" + uneven);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boundary.cold.heat_flux=0 | the temperature never settles
            boundary.cold.temperature=0 | temperature and heat_flux are both given
            boundary.1.type=inflow | has no temperature
            physics.viscosity=1 | prandtl and viscosity are both given
            physics.grashof=1 | rayleigh and grashof are both given
            solver.smoother=vanka | only a staggered grid has
            boundary.1.block=2 | The mesh has one block
            """)
    void aMistakeIsRefusedWithItsReason(String override, String reason) throws IOException {
        Solved.attempt(folder, Solved.write(folder, SEALED), override).exits(2).tells(reason);
    }
}
