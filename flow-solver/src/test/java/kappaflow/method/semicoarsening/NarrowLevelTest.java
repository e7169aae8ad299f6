package kappaflow.method.semicoarsening;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.method.semicoarsening.NarrowRelaxation.Unit;
import kappaflow.solver.multigrid.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NarrowLevelTest {
    private static final int ALL = Integer.MAX_VALUE;

    /** Section 3.4: nearly 10 in the first cycle, over 100 in three, and from 2 to 3.6 in the later ones. */
    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void aCycleCutsTheResidualByAboutThreeOnEveryGrid(int cells) {
        Wave.Run run = Wave.incoming(cells).solve(cells, cells, NarrowRelaxation.DEFAULT, 1e-10);
        assertTrue(run.residuals.get(0) > 10 * run.residuals.get(1));
        assertTrue(run.residuals.get(0) > 100 * run.residuals.get(3));
        assertEquals(3, run.lastRate(), 0.25);
        assertEquals(15, run.outcome().cycles());
    }

    @Test
    void fullCoarseningFallsToItsLimitOfFourThirds() {
        Mesh mesh = new Mesh(Wave.square(256, 256)).periodic(0, 1);
        Wave.Run semi = Wave.incoming(256).solve(mesh, NarrowRelaxation.DEFAULT, 2, 1e-8, 1);
        Wave.Run full = Wave.incoming(256).solve(mesh, new NarrowRelaxation(Unit.POINT, false, true), 2, 1e-8, 1);
        assertTrue(semi.lastRate() > 3, "semicoarsening " + semi.lastRate());
        assertEquals(4.0 / 3, Math.pow(full.residuals.get(13) / full.residuals.get(21), 1.0 / 8), 0.05);
        assertEquals(semi.discretisationError(), full.discretisationError(), 1e-7);
    }

    @Test
    void downstreamLinesAreFasterStill() {
        Wave.Run run = Wave.incoming(256).solve(256, 256, new NarrowRelaxation(Unit.LINE, true, false), 1e-10);
        assertTrue(run.lastRate() > 7, "rate " + run.lastRate());
    }

    /** A long, narrow strip of square cells has grids with aspect ratios of up to 512. */
    @Test
    void theSwitchKeepsTheRateOfLinesWherePointsLoseIt() {
        Wave wave = new Wave(1, 0.2 * 128, -0.2 * 128 * 4 * PI, 4 * PI);
        int switching =
                wave.solve(4096, 32, NarrowRelaxation.DEFAULT, 1e-10).outcome().cycles();
        int lines = wave.solve(4096, 32, new NarrowRelaxation(Unit.LINE, false, false), 1e-10)
                .outcome()
                .cycles();
        int points = wave.solve(4096, 32, new NarrowRelaxation(Unit.POINT, false, false), 1e-10)
                .outcome()
                .cycles();
        assertEquals(lines, switching);
        assertTrue(points >= switching + 4, points + " against " + switching);
    }

    /** All eight octants and the axes, each with either pair of sides periodic where the flow crosses the other. */
    @ParameterizedTest
    @ValueSource(ints = {0, 17, 45, 62, 90, 110, 160, 180, 200, 250, 270, 295, 340})
    void everyDirectionIsOfSecondOrder(int degrees) {
        double u = 3 * Math.cos(Math.toRadians(degrees));
        double v = 3 * Math.sin(Math.toRadians(degrees));
        for (int periodic = 0; periodic < 2; periodic++) {
            if (Math.abs(periodic == 1 ? u : v) > 0.1) {
                Wave wave = periodic == 1 ? new Wave(u, v, 3, 2 * PI) : new Wave(u, v, 2 * PI, 3);
                double order = order(
                        wave,
                        new Mesh(Wave.square(64, 64)).periodic(0, periodic),
                        new Mesh(Wave.square(128, 128)).periodic(0, periodic));
                assertTrue(order > 1.9, "order " + order + " with direction " + periodic + " periodic");
            }
        }
    }

    @Test
    void aShearedLeftHandedMeshIsOfSecondOrder() {
        Wave wave = new Wave(-1, 0.7, 3, 2 * PI);
        assertEquals(2, order(wave, sheared(48, 80), sheared(96, 160)), 0.15);
    }

    private static Mesh sheared(int ni, int nj) {
        return new Mesh(Generators.formula(ni, nj, (s, t) -> 2 * t, (s, t) -> s + 0.4 * t)).periodic(0, 0);
    }

    private static double order(Wave wave, Mesh coarse, Mesh fine) {
        Wave.Run run = wave.solve(fine, NarrowRelaxation.DEFAULT, ALL, 1e-6, 1);
        assertEquals(Stop.CONVERGED, run.outcome().stop());
        assertTrue(run.outcome().cycles() <= 12, run.outcome().toString());
        double before =
                wave.solve(coarse, NarrowRelaxation.DEFAULT, ALL, 1e-6, 1).discretisationError();
        return Math.log(before / run.discretisationError()) / Math.log(2);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "3, 3", "17, 2", "33, 5", "101, 37", "127, 64", "255, 6"})
    void anyCellCountsConvergeToOneSolutionByEveryOption(int ni, int nj) {
        Wave wave = new Wave(1, -0.3, 3, 2 * PI);
        Wave.Run own = wave.solve(ni, nj, NarrowRelaxation.DEFAULT, 1e-8);
        assertTrue(own.outcome().cycles() <= 14, own.outcome().toString());
        for (Unit unit : Unit.values()) {
            for (int choice = 0; choice < 4; choice++) {
                NarrowRelaxation options = new NarrowRelaxation(unit, choice % 2 == 1, choice >= 2);
                assertArrayEquals(
                        own.state(), wave.solve(ni, nj, options, 1e-10).state(), 1e-6, options.toString());
            }
        }
    }

    @Test
    void threadsChangeNoBit() {
        Mesh mesh = new Mesh(Wave.square(512, 384)).periodic(0, 1);
        assertArrayEquals(
                Wave.incoming(384)
                        .solve(mesh, NarrowRelaxation.DEFAULT, ALL, 1e-2, 1)
                        .state(),
                Wave.incoming(384)
                        .solve(mesh, NarrowRelaxation.DEFAULT, ALL, 1e-2, 3)
                        .state());
    }
}
