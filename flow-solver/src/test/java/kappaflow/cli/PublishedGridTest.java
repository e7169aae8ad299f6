package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flows on other people's Plot3D grids, which are not part of this project. */
class PublishedGridTest {
    private static final Path GRIDS = Path.of("../shared/grids");

    @TempDir
    private Path folder;

    @Test
    void subsonicFlowHasLiftAndNoDrag() throws IOException {
        Solved flow = solve("mach05", 2);
        assertEquals(0.180, flow.value("lift"), 0.01 * 0.180);
        assertEquals(0, flow.value("drag"), 3e-4);
    }

    @Test
    void transonicFlowLiesAmongThePublishedCodes() throws IOException {
        Solved flow = solve("mach08", 3);
        assertEquals(0.3525, flow.value("lift"), 0.0075);
        assertEquals(0.0226, flow.value("drag"), 0.02 * 0.0226);
        assertTrue(flow.sweeps() <= 600, flow::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "n0012_113-33.p2dfmt, 0.3",
        "n0012_113-33.p2dfmt, 0.73",
        "n0012_225-65.p2dfmt, 0.5",
        "nak_a_fine_65.p3d, 0.5"
    })
    void inviscidFlowConvergesOnGridsForTurbulence(String grid, double mach) throws IOException {
        Solved flow = Solved.of(folder, """
            physics = { model = 'euler', mach = 0.5, alpha = 2 }
            mesh = { type = 'plot3d' }
            boundary = [
                  { where = 'x < 1e9', type = 'farfield' },
                  { where = 'abs(x - 0.5) < 0.6 && abs(y) < 0.2', type = 'wall' }]
            """, file(grid), "physics.mach=" + mach);
        assertTrue(flow.sweeps() <= 200, flow::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4levelsdown_35x25", "3levelsdown_69x49", "2levelsdown_137x97"})
    void theLaminarPlateHasBlasiussDrag(String grid) throws IOException {
        Solved plate = Solved.of(folder, """
            physics = { model = 'incompressible', viscosity = 2e-7 }
            mesh = { type = 'plot3d' }
            boundary = [
              { side = 'south', type = 'slip' },
              { name = 'plate', side = 'south', type = 'wall', where = 'x > 0' },
              { side = 'west', type = 'inflow', velocity = [1, 0] },
              { side = ['north', 'east'], type = 'outflow' }]
            quantity = [{ name = 'drag', type = 'drag', boundary = 'plate', reference_length = 2 }]
            """, file("flatplate_clust2_" + grid + ".p2dfmt"));
        assertEquals(1.328 / Math.sqrt(1e7), plate.value("drag"), plate.error("drag"));
        assertTrue(plate.cycles() <= 15, plate::toString);
    }

    /** CFL3D's cf on its finest grid must lie inside the error bar. */
    @ParameterizedTest
    @CsvSource({
        "3levelsdown_69x49, spalart-allmaras, 0.0027056",
        "2levelsdown_137x97, spalart-allmaras, 0.0027056",
        "3levelsdown_69x49, sst, 0.00269"
    })
    void theTurbulentPlateHasNasasFriction(String grid, String closure, double cf) throws IOException {
        Solved plate = Solved.of(
                        folder, """
                physics = { model = 'compressible', mach = 0.2, reynolds = 5e6 }
                mesh = { type = 'plot3d' }
                boundary = [
                    { side = 'south', type = 'slip' },
                    { name = 'plate', side = 'south', type = 'wall', where = 'x > 0' },
                    { side = 'west', type = 'inflow' },
                    { side = 'north', type = 'farfield' },
                    { side = 'east', type = 'outflow' }]
                quantity = [{ name = 'cf', type = 'point', field = 'cf', boundary = 'plate', at = { x = 0.970084 } }]
                """, file("flatplate_clust2_" + grid + ".p2dfmt"), "physics.turbulence=" + closure)
                .calm();
        assertEquals(cf, plate.value("cf"), plate.error("cf"));
        assertTrue(plate.sweeps() <= 400, plate::toString);
    }

    /** The cells of its wake are up to 2e7 times as long as high. */
    @ParameterizedTest
    @CsvSource({"spalart-allmaras, 10, 1.091, 400", "sst, 0, 0, 505"})
    void theTurbulentAirfoilConvergesOnNasasGrid(String closure, double alpha, double lift, int sweeps)
            throws IOException {
        Solved flow = Solved.of(
                folder, """
                physics = { model = 'compressible', mach = 0.15, reynolds = 6e6 }
                mesh = { type = 'plot3d' }
                boundary = [{ where = 'x < 1e9', type = 'farfield' }, { name = 'wall', side = 'south', type = 'wall' }]
                quantity = [{ name = 'lift', type = 'lift', boundary = 'wall' }]
                """, file("n0012_225-65.p2dfmt"), "physics.turbulence=" + closure, "physics.alpha=" + alpha);
        assertEquals(lift, flow.value("lift"), 0.01);
        assertTrue(flow.sweeps() <= sweeps, flow::toString);
    }

    private Solved solve(String name, int refine) throws IOException {
        String text = Files.readString(Path.of("cases/airfoil/naca0012-" + name + ".toml"))
                .replaceFirst("type = \"airfoil\"\n.*\n.*\n", "type = 'plot3d'\nrefine = " + refine + "\n");
        return Solved.of(folder, text, file("naca0012-ogrid-129x129.x"));
    }

    /** The override that names a grid. Skips the test if it is absent. */
    private static String file(String name) {
        Path grid = GRIDS.resolve(name);
        if (!Files.exists(grid)) {
            System.err.println("Skipped a test: " + grid + " is absent.");
        }
        assumeTrue(Files.exists(grid), grid + " is absent");
        return "mesh.file=" + grid.toAbsolutePath();
    }
}
