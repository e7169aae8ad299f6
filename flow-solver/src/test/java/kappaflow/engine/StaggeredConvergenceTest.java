package kappaflow.engine;

import static kappaflow.engine.StaggeredFlows.SCHEME;
import static kappaflow.engine.StaggeredFlows.WALL;
import static kappaflow.engine.StaggeredFlows.box;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kappaflow.engine.Trial.Result;
import kappaflow.grid.Centring;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Side;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.boussinesq.ThermalBoundaries;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.physics.Patch;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;
import kappaflow.solver.smoother.Ordering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** How the staggered levels converge, and what they refuse. */
class StaggeredConvergenceTest {
    @ParameterizedTest(name = "Re {0}, {1} x {2} cells, width {3}, stretch {4}")
    @CsvSource({
        "0.01, 32, 32, 1, 0, 6",
        "100, 2, 2, 1, 0, 4",
        "100, 67, 3, 1, 0, 8",
        "400, 61, 47, 1, 1.2, 9",
        "5000, 64, 64, 1, 1.2, 25",
        "100, 32, 32, 10000, 0, 5",
        "100, 32, 32, 0.0001, 0, 8",
        "100, 48, 48, 1, 5, 9"
    })
    void theCavityConverges(double reynolds, int ni, int nj, double width, double stretch, int cycles) {
        new Trial(StaggeredFlows.cavity(reynolds, box(ni, nj, width, 1, stretch)))
                .withoutRecovery()
                .convergeWithin(cycles);
    }

    /** Gartling's step. The short channel cuts the bubble, so that fluid comes back in through the outflow. */
    @ParameterizedTest
    @CsvSource({"30, 128, 22", "3, 32, 22"})
    void theFlowOverAStepConverges(double length, int columns, int cycles) {
        Problem problem = StaggeredFlows.problem(800, box(columns, 32, length, 1, 0), side -> switch (side) {
            case WEST -> ViscousBoundaries.velocity((x, y, z) -> Math.max(0, 24 * (y - 0.5) * (1 - y)), (x, y, z) -> 0);
            case EAST -> ViscousBoundaries.outflow((x, y, z) -> 0, 2);
            default -> WALL;
        });
        Result result = new Trial(problem).convergeWithin(cycles);
        assertEquals(0.5, result.massOut(Side.EAST), 2e-3);
        assertEquals(length < 6, result.solution().boundary(Side.EAST).stream().anyMatch(face -> face.flux()[0] < 0));
    }

    @ParameterizedTest
    @EnumSource
    void everySmootherFindsTheSameFlow(Ordering ordering) {
        Problem problem = StaggeredFlows.heatedCavity(1e4, 20, 0, 1, 0);
        double[] expected = new Trial(problem).converge().values();
        for (List<Integer> directions : List.of(List.of(0), List.of(1), List.of(0, 1), List.<Integer>of())) {
            Trial trial = new Trial(problem).smoothing(directions, ordering).withoutRecovery();
            assertArrayEquals(expected, trial.convergeWithin(25).values(), 1e-6);
        }
    }

    @Test
    void onLongCellsOnlyLinesAcrossThemSmooth() {
        Trial trial = new Trial(StaggeredFlows.cavity(1, box(32, 32, 16, 1, 0)))
                .acceleration(0)
                .cycles(10);
        assertTrue(trial.smoothing(List.of(1), Ordering.SYMMETRIC)
                        .solve()
                        .outcome()
                        .reduction()
                < 1e-6);
        assertTrue(
                trial.smoothing(List.of(), Ordering.SYMMETRIC).solve().outcome().reduction() > 1e-3);
    }

    /** Slip sides hold the rolls in place. Between periodic ones only the grid does, and weakly, which costs cycles. */
    @Test
    void aGuessPicksRayleighBenardRolls() {
        Boussinesq air = StaggeredFlows.heated(Math.sqrt(0.71 / 5000), 1 / Math.sqrt(0.71 * 5000));
        ThermalBoundaries heat = new ThermalBoundaries(air);
        Problem layer = Flows.problem(
                air,
                box(32, 16, 2, 1, 0),
                SCHEME,
                side -> side.direction() == 0
                        ? heat.heatFlux(ViscousBoundaries.slip(2), (x, y, z) -> 0)
                        : heat.temperature(WALL, (x, y, z) -> 1 - y));
        Optional<Problem.PointValues> rolls = Optional.of((x, y, z) -> {
            double rise = Math.cos(Math.PI * x) * Math.sin(Math.PI * y);
            return new double[] {0, 0, 0.3 * rise, 0.5 - y + 0.3 * rise};
        });
        Problem held = new Problem(air, layer.domain(), SCHEME, Optional.empty(), rolls);
        Problem free = new Problem(air, StaggeredFlows.periodic(layer.domain(), 0), SCHEME, Optional.empty(), rolls);
        double strength = vortexRange(new Trial(held).convergeWithin(10));
        assertTrue(strength > 0.1, "psi spans " + strength);
        assertEquals(strength, vortexRange(new Trial(free).converge()), 0.01 * strength);
    }

    @ParameterizedTest
    @CsvSource({"4, 12", "8, 21"})
    void zengAndWesselingsFlowDoesNotDependOnTheCentring(double width, int cycles) {
        Problem problem = StaggeredFlows.longCavity(width, 64, 32);
        double staggered = vortexRange(new Trial(problem).convergeWithin(cycles));
        Problem collocated = StaggeredFlows.with(new Scheme(Centring.VERTEX, 2, 0, Limiter.NONE), problem);
        assertEquals(staggered, vortexRange(new Trial(collocated).converge()), 0.01 * staggered);
    }

    private static double vortexRange(Result result) {
        DoubleSummaryStatistics psi =
                Arrays.stream(result.solution().streamFunction()).summaryStatistics();
        return psi.getMax() - psi.getMin();
    }

    @Test
    void whatIsNotSupportedIsRefusedWithTheReason() {
        assertRefused("curved or skewed", StaggeredFlows.cavity(1, Flows.warped(8, 8, false)));
        assertRefused(
                "curved or skewed",
                StaggeredFlows.cavity(1, Generators.formula(8, 8, (s, t) -> s + t / 9, (s, t) -> t)));
        Block block = box(8, 8, 1, 1, 0);
        assertRefused(
                "only the incompressible",
                Flows.channel(block, 0.5, new Scheme(Centring.STAGGERED, 1, 0, Limiter.NONE)));
        assertRefused("single block", walled(new Mesh(List.of(block, block), Map.of())));
        FaceId west = new FaceId(0, Side.WEST, 0);
        FaceId east = new FaceId(0, Side.EAST, 0);
        assertRefused("whole opposite sides", walled(new Mesh(List.of(block), Map.of(west, east, east, west))));
    }

    private static Problem walled(Mesh mesh) {
        Patch wall = new Patch("", WALL);
        return new Problem(Flows.liquid(1), new Domain(mesh, face -> wall), SCHEME);
    }

    private static void assertRefused(String reason, Problem problem) {
        String message = String.valueOf(assertThrows(MeshException.class, () -> new Trial(problem).solve())
                .getMessage());
        assertTrue(message.contains(reason), message);
    }
}
