package kappaflow.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kappaflow.mesh.Block;
import kappaflow.mesh.CutBlocks;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Motion;
import kappaflow.physics.Patch;
import kappaflow.run.Solver;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Methods;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import org.junit.jupiter.api.Test;

/** A 3D grid cut into blocks has the equations of the whole grid, however their indices run. */
class JoinsInSpaceTest {
    private static final Model LIQUID = new Incompressible(0.01, 1, 1, Point.ZERO, 0, new Motion(Space.SPATIAL, 3));

    /** The states are by the cells' centres. */
    private record Solved(int cycles, double sweeps, Map<List<Long>, double[]> states) {
        void assertGives(Solved whole) {
            assertEquals(whole.states.keySet(), states.keySet());
            whole.states.forEach((cell, state) -> assertArrayEquals(state, states.get(cell), 1e-7));
        }

        void assertGives(Solved whole, double mostSweeps) {
            assertGives(whole);

            assertTrue(sweeps <= mostSweeps * whole.sweeps, sweeps + " sweeps against " + whole.sweeps);
        }
    }

    /** The 24 rotations of the second block, and their mirror images. */
    @Test
    void everyOrientationOfAJoinGivesTheAnswerOfOneBlock() {
        Block whole = CutBlocks.warped(6, 4, 5);
        Solved one = swirl(new Mesh(whole));
        for (int orientation = 0; orientation < CutBlocks.ORIENTATIONS; orientation++) {
            swirl(CutBlocks.joined(List.of(
                            CutBlocks.piece(whole, new int[3], new int[] {3, 4, 5}, 7 * orientation % 48),
                            CutBlocks.piece(whole, new int[] {3, 0, 0}, new int[] {6, 4, 5}, orientation))))
                    .assertGives(one, 1.3);
        }
    }

    /** The 64 blocks are merged on the coarser grids. */
    @Test
    void theDrivenCubeInBlocksOfMixedOrientationTakesNoMoreSweeps() {
        Generators.Axis axis = new Generators.Axis(0, 1, 1.2);
        Block whole = Generators.box(List.of(16, 16, 16), List.of(axis, axis, axis));
        BoundaryCondition walls =
                ViscousBoundaries.velocity((x, y, z) -> y > 1 - 1e-9 ? 1 : 0, (x, y, z) -> 0, (x, y, z) -> 0);
        Solved one = solve(new Mesh(whole), walls);
        solve(CutBlocks.joined(CutBlocks.evenly(whole, 2, 1)), walls).assertGives(one, 1.3);
        solve(CutBlocks.joined(CutBlocks.evenly(whole, 4, 2)), walls).assertGives(one, 1.3);
    }

    /** On so small a grid the sweeps are mostly those of the coarsest, which keeps every cut. */
    @Test
    void aJoinMayTakeAnyPartOfASide() {
        Block whole = CutBlocks.warped(13, 10, 11);
        Solved one = swirl(new Mesh(whole));
        for (int seed = 0; seed < 5; seed++) {
            Solved cut = swirl(CutBlocks.joined(CutBlocks.unevenly(whole, 3, seed)));
            cut.assertGives(one);
            assertTrue(cut.cycles <= 1.3 * one.cycles, cut.cycles + " cycles against " + one.cycles);
        }
    }

    private static Solved swirl(Mesh mesh) {
        return solve(mesh, ViscousBoundaries.velocity((x, y, z) -> y * y, (x, y, z) -> z - x, (x, y, z) -> x * y));
    }

    private static Solved solve(Mesh mesh, BoundaryCondition condition) {
        Patch outer = new Patch("", condition);
        Patch join = Patch.joined("");
        Problem problem = new Problem(
                LIQUID, new Domain(mesh, face -> mesh.partner(face).isPresent() ? join : outer), Flows.FROMM);
        try (Solver solver = new Solver(problem, Methods.usual(problem).with(new Goal(1e-8, 50, false), false), 1)) {
            Outcome outcome = solver.solve(Monitor.SILENT);
            assertEquals(Stop.CONVERGED, outcome.stop());
            Map<List<Long>, double[]> states = new HashMap<>();
            solver.solutions(0).forEach(block -> collect(block, states));
            return new Solved(outcome.cycles(), outcome.sweeps(), states);
        }
    }

    private static void collect(Solution solution, Map<List<Long>, double[]> states) {
        Block block = solution.block();
        for (int cell = 0; cell < block.cells(); cell++) {
            Point centre = block.centre(cell);
            double[] state = new double[LIQUID.size()];
            solution.state(
                    1 + cell % block.ni(),
                    1 + cell / block.ni() % block.nj(),
                    1 + cell / block.ni() / block.nj(),
                    state);
            states.put(
                    IntStream.range(0, 3)
                            .mapToObj(axis -> Math.round(1e5 * centre.get(axis)))
                            .toList(),
                    state);
        }
    }
}
