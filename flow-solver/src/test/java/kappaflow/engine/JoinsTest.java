package kappaflow.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;
import kappaflow.method.Plan;
import kappaflow.model.gas.Euler;
import kappaflow.model.gas.GasBoundaries;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.physics.Model;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A grid cut into blocks has the equations of the whole grid. */
class JoinsTest {
    /** The last cut makes a partial interface: one block lies against two. */
    @ParameterizedTest(name = "{0} x {1}, cut at {2} and {3}, {4} blocks")
    @CsvSource({"64, 64, 32, 32, 4", "61, 47, 23, 18, 4", "61, 47, 23, 18, 3"})
    void blocksOfMixedOrientationGiveTheAnswerOfOneBlock(int ni, int nj, int cutI, int cutJ, int count) {
        Block whole = Flows.warped(ni, nj, false);
        List<Block> blocks = new ArrayList<>();
        blocks.add(piece(whole, 0, cutI, 0, cutJ, 1));
        blocks.add(piece(whole, cutI, ni, 0, cutJ, 4));
        blocks.add(piece(whole, 0, count == 3 ? ni : cutI, cutJ, nj, 7));
        if (count == 4) {
            blocks.add(piece(whole, cutI, ni, cutJ, nj, 6));
        }
        Map<Long, double[]> one = new HashMap<>();
        Map<Long, double[]> several = new HashMap<>();
        double sweeps = solveSwirl(new Mesh(whole), one).sweeps();
        assertTrue(solveSwirl(joined(blocks), several).sweeps() < 1.5 * sweeps);
        assertEquals(one.keySet(), several.keySet());
        one.forEach((cell, state) -> {
            for (int k = 0; k < state.length; k++) {
                assertEquals(state[k], several.get(cell)[k], 1e-8);
            }
        });
    }

    /** A Joukowski airfoil. Without the vortex, the lift on the smaller grid is several per cent lower. */
    @Test
    void theVortexMakesTheLiftIndependentOfTheFarField() {
        assertEquals(1, lift(28) / lift(56), 0.005);
    }

    private static double lift(int rings) {
        double growth = 2 * Math.PI / 64 * rings;
        Block ring = Generators.formula(
                64, rings, (s, t) -> joukowski(s, growth * t, 0), (s, t) -> joukowski(s, growth * t, 1));
        Euler air = new Euler(0.4, 0.05, 1.4);
        Patch wall = new Patch("wall", new GasBoundaries(air).wall());
        Patch far = new Patch("far", new GasBoundaries(air).farfield());
        Patch cut = Patch.joined("");
        Domain domain = new Domain(
                new Mesh(ring).periodic(0, 0),
                face -> face.side().direction() == 0 ? cut : face.side() == Side.SOUTH ? wall : far);
        return new Trial(new Problem(air, domain, Flows.VAN_LEER))
                .convergeWithin(12).solution().boundary(Side.SOUTH).stream()
                        .mapToDouble(face -> face.flux()[Model.V])
                        .sum();
    }

    private static double joukowski(double turn, double logRadius, int coordinate) {
        double x = -0.1 + 1.1 * Math.exp(logRadius) * Math.cos(2 * Math.PI * turn);
        double y = 1.1 * Math.exp(logRadius) * Math.sin(2 * Math.PI * turn);
        double inverse = 1 / (x * x + y * y);
        return coordinate == 0 ? x * (1 + inverse) : y * (1 - inverse);
    }

    /** A flow with the boundary velocity (y^2, -x), which has no divergence. Its cells go into {@code states}. */
    private static Outcome solveSwirl(Mesh mesh, Map<Long, double[]> states) {
        Patch outer = new Patch("", ViscousBoundaries.velocity((x, y, z) -> y * y, (x, y, z) -> -x));
        Patch join = Patch.joined("");
        Domain domain = new Domain(mesh, face -> mesh.partner(face).isPresent() ? join : outer);
        Problem problem = new Problem(Flows.liquid(100), domain, Flows.FROMM);
        Plan plan = Methods.usual(problem).with(new Goal(1e-8, 50, false), false);
        try (Solver solver = new Solver(problem, plan, 2)) {
            Outcome outcome = solver.solve(Monitor.SILENT);
            assertEquals(Stop.CONVERGED, outcome.stop());
            for (Solution block : solver.solutions(0)) {
                for (int b = 1; b < block.nodes(1) - 1; b++) {
                    for (int a = 1; a < block.nodes(0) - 1; a++) {
                        block.state(
                                a,
                                b,
                                0,
                                states.computeIfAbsent(
                                        key(block.coordinate(0, a, b, 0), block.coordinate(1, a, b, 0)),
                                        at -> new double[3]));
                    }
                }
            }
            return outcome;
        }
    }

    /** The bits of {@code turn} reverse i, reverse j, and swap the two. */
    private static Block piece(Block whole, int fromI, int toI, int fromJ, int toJ, int turn) {
        boolean swap = (turn & 4) != 0;
        int ni = swap ? toJ - fromJ : toI - fromI;
        int nj = swap ? toI - fromI : toJ - fromJ;
        double[] x = new double[(ni + 1) * (nj + 1)];
        double[] y = new double[x.length];
        for (int point = 0; point < x.length; point++) {
            int alongI = swap ? point / (ni + 1) : point % (ni + 1);
            int alongJ = swap ? point % (ni + 1) : point / (ni + 1);
            int i = (turn & 1) != 0 ? toI - alongI : fromI + alongI;
            int j = (turn & 2) != 0 ? toJ - alongJ : fromJ + alongJ;
            x[point] = whole.x(i, j);
            y[point] = whole.y(i, j);
        }
        return new Block(ni, nj, x, y);
    }

    private static Mesh joined(List<Block> blocks) {
        Mesh loose = new Mesh(blocks, Map.of());
        Map<Long, FaceId> seen = new HashMap<>();
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (FaceId id : loose.sideFaces()) {
            Face face = loose.face(id);
            FaceId other = seen.put(key(face.x(), face.y()), id);
            if (other != null) {
                partners.put(id, other);
                partners.put(other, id);
            }
        }
        return new Mesh(blocks, partners);
    }

    private static long key(double x, double y) {
        return Math.round(1e6 * x) * 100_000_000 + Math.round(1e6 * y);
    }
}
