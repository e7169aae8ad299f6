package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Thin cells, needles and many blocks cost no more cycles than a plain box. */
class HardGridsTest {
    @TempDir
    Path folder;

    /** The first cell is about 4000 times longer than high. Blasius's drag is 1.328 / sqrt(Re). */
    @ParameterizedTest
    @ValueSource(ints = {32, 64, 128})
    void aPlateAtAHighReynoldsNumber(int cells) throws IOException {
        Solved plate = Solved.of(folder, """
                physics = { model = 'incompressible', viscosity = 2e-7 }
                mesh = { type = 'formula', x = '1.25 * s - 0.25', y = '(exp(12 * t) - 1) / exp(12)', cells = [8, 8] }
                boundary = [
                  { side = 'south', type = 'slip' },
                  { name = 'plate', side = 'south', type = 'wall', where = 'x > 0' },
                  { side = 'west', type = 'inflow', velocity = [1, 0] },
                  { side = ['north', 'east'], type = 'outflow' }]
                quantity = [{ name = 'drag', type = 'drag', boundary = 'plate' }]
                """, "mesh.cells=" + List.of(cells * 5 / 4, cells));
        assertEquals(1.328 / Math.sqrt(5e6), plate.value("drag"), 2 * 6e-4 / cells);
        assertTrue(plate.cycles() <= 15, plate::toString);
    }

    /** The first cells are 5000 times longer than high. The exact drag of a smooth bump is 0. */
    @Test
    void inviscidFlowOnAGridForABoundaryLayer() throws IOException {
        Solved bump = Solved.of(folder, """
            physics = { model = 'euler', mach = 0.5 }
            boundary = [
              { name = 'floor', side = 'south', type = 'wall' },
              { side = 'north', type = 'wall' },
              { side = 'west', type = 'inflow' },
              { side = 'east', type = 'outflow' }]
            quantity = [{ name = 'drag', type = 'drag', boundary = 'floor' }]
            [mesh]
            type = 'formula'
            x = '3 * s - 1.5'
            y = '0.8 + (0.0625 * exp(-25 * (3 * s - 1.5)^2) - 0.8) * (1 - (exp(10 * t) - 1) / exp(10))'
            cells = [96, 64]
            """);
        assertEquals(0, bump.value("drag"), Math.min(6e-4, bump.error("drag")));
        assertTrue(bump.sweeps() <= 330, bump::toString);
    }

    /** Developed flow in a square duct peaks at 2.0963 times its mean. */
    @Test
    void aDuctOfNeedles() throws IOException {
        Solved duct = Solved.of(folder, """
                physics = { model = 'incompressible', viscosity = 0.1 }
                mesh = { type = 'rectangle', x = [0, 40], cells = [16, 24, 24], stretch = [0, 1.5, 1.5] }
                boundary = [
                  { side = ['south', 'north', 'back', 'front'], type = 'wall' },
                  { side = 'west', type = 'inflow', velocity = [1, 0, 0] },
                  { side = 'east', type = 'outflow' }]
                quantity = [{ name = 'peak', type = 'point', field = 'u', at = [30, 0.5, 0.5] }]
                """);
        assertEquals(2.0963, duct.value("peak"), 0.03);
        assertTrue(duct.cycles() <= 10, duct::toString);
    }

    /** The cells in the corners are 200 times longer than wide. */
    @ParameterizedTest
    @CsvSource({"'reynolds = 1000', 13", "'reynolds = 1e4, turbulence = \"spalart-allmaras\"', 8"})
    void theCornersOfADuct(String physics, int cycles) throws IOException {
        Solved duct = Solved.of(folder, """
                physics = { model = 'incompressible', %s }
                mesh = { type = 'rectangle', x = [0, 5], cells = [8, 16, 16], stretch = [0, 3, 3] }
                boundary = [
                  { side = ['south', 'north', 'back', 'front'], type = 'wall' },
                  { side = 'west', type = 'inflow', velocity = [1, 0, 0] },
                  { side = 'east', type = 'outflow' }]
                """.formatted(physics), "solver.recovery=false");
        assertTrue(duct.cycles() <= cycles, duct::toString);
    }

    /** The next grid of multigrid keeps the cells in the middle of each edge, and is not of the mesh's family. */
    @Test
    void errorBarsComeFromGridsThatAreHalvedEverywhere() throws IOException {
        Path cube = Path.of("cases/cube/lid-re1000.toml");
        String[] slow = {"physics.reynolds=100", "mesh.stretch=[2.5,2.5,2.5]", "mesh.cells=[16,16,16]"};
        Invocation run = Solved.attempt(folder, cube, slow).exits(1);
        assertTrue(run.out().matches("(?s).*cells +64 +512 +4096.*"), run::toString);
    }

    /** No fluid in a cavity is faster than its lid. The corner cells are 45 times as high as wide. */
    @Test
    void tallCellsInTheCornersOfAVertexGridMakeNoJet() throws IOException {
        Solved cavity = Solved.of(folder, """
            physics = { model = 'incompressible', viscosity = 1 }
            mesh = { type = 'rectangle', cells = [128, 20], stretch = [2, 0] }
            boundary = [
              { side = ['south', 'east', 'west'], type = 'wall' },
              { side = 'north', type = 'wall', velocity = [1, 0] }]
            scheme = { centring = 'vertex' }
            quantity = [{ name = 'fastest', type = 'max', field = 'speed' }, { name = 'up', type = 'max', field = 'v' }]
            """);
        assertEquals(1, cavity.value("fastest"), 1e-6);
        assertTrue(cavity.value("up") < 0.6, cavity::toString);
    }

    @Test
    void theMomentumOfAVertexGridBalancesOverAHill() throws IOException {
        Solved hill = Solved.of(folder, """
            physics = { model = 'incompressible', viscosity = 1, force = [1, 0] }
            mesh.type = 'formula'
            mesh.x = 's + 0.1 * sin(2 * pi * s)'
            mesh.y = 't + 0.2 * (1 - t) * sin(pi * s)^2'
            mesh.cells = [16, 16]
            boundary = [
              { side = ['west', 'east'], type = 'periodic' },
              { side = ['south', 'north'], type = 'wall' }]
            scheme = { centring = 'vertex' }
            """);
        assertEquals(
                0,
                hill.summary()
                        .getAsJsonObject("balances")
                        .getAsJsonObject("momentum_x")
                        .get("relative")
                        .getAsDouble(),
                1e-6);
    }

    @Test
    void aCavityIn1024BlocksConvergesLikeOne() throws IOException {
        Solved one = Solved.of(folder, cavity(1));
        Solved many = Solved.of(folder, cavity(32));
        assertEquals(one.value("u"), many.value("u"), 1e-5);
        assertTrue(many.sweeps() <= 1.5 * one.sweeps(), many.sweeps() + " against " + one.sweeps());
    }

    /** Each block starts at another of its corners. */
    private static String cavity(int across) {
        StringBuilder text = new StringBuilder("""
                physics = { model = 'incompressible', viscosity = 0.001 }
                mesh = { type = 'blocks' }
                boundary = [
                  { where = 'y < 2', type = 'wall' },
                  { where = 'y > 0.9999', type = 'wall', velocity = [1, 0] }]
                quantity = [{ name = 'u', type = 'point', field = 'u', at = [0.51, 0.2] }]
                """);
        for (int block = 0; block < across * across; block++) {
            List<List<Double>> corners = new ArrayList<>();
            for (int corner = 0; corner < 4; corner++) {
                int i = block % across + (corner + 1) / 2 % 2;
                int j = block / across + corner / 2;
                corners.add(List.of((double) i / across, (double) j / across));
            }
            Collections.rotate(corners, block * block / 3);
            text.append("[[block]]\ncorners = " + corners + "\ncells = " + List.of(128 / across, 128 / across) + "\n");
        }
        return text.toString();
    }
}
