package kappaflow.engine;

import static kappaflow.engine.StaggeredFlows.SCHEME;
import static kappaflow.engine.StaggeredFlows.WALL;
import static kappaflow.engine.StaggeredFlows.box;
import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import kappaflow.engine.Trial.Node;
import kappaflow.engine.Trial.Result;
import kappaflow.grid.Centring;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.boussinesq.ThermalBoundaries;
import kappaflow.model.incompressible.ViscousBoundaries;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Model;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The staggered schemes against exact and published solutions. */
class StaggeredAccuracyTest {
    private static final int T = Model.V + 1;
    private static final double WAVE = 2 * Math.PI;

    @ParameterizedTest(name = "{0}, kappa {1}, turned by {2}, mirror {3}")
    @CsvSource({"NONE, 0, 0, 1", "NONE, 0.5, 0.4, -1", "VAN_LEER, 0, 2, 1"})
    void kovasznayFlowIsSecondOrderOnAStretchedGrid(Limiter limiter, double kappa, double angle, double mirror) {
        double decay = 20 - Math.hypot(20, WAVE);
        Problem.PointValues exact = (x, y, z) -> new double[] {
            -0.5 * Math.exp(2 * decay * x),
            1 - Math.exp(decay * x) * Math.cos(WAVE * y),
            decay / WAVE * Math.exp(decay * x) * Math.sin(WAVE * y)
        };
        assertSecondOrder(exact, cells -> {
            Block block = Generators.formula(
                    cells,
                    cells + cells / 8,
                    (s, t) -> Math.cos(angle) * uneven(s) - mirror * Math.sin(angle) * uneven(t),
                    (s, t) -> Math.sin(angle) * uneven(s) + mirror * Math.cos(angle) * uneven(t));
            Scheme scheme = new Scheme(Centring.STAGGERED, 2, kappa, limiter);
            return Flows.problem(Flows.liquid(40), block, scheme, side -> velocityOf(exact));
        });
    }

    /** The source is what the equations leave of the chosen fields, by central differences. */
    @Test
    void aManufacturedBuoyantFlowIsSecondOrderWithPeriodicSidesAndAGivenHeatFlux() {
        Boussinesq model = StaggeredFlows.heated(0.02, 0.03);
        Problem.PointValues exact = (x, y, z) -> new double[] {
            0.1 * Math.cos(WAVE * x) * y,
            0.2 * Math.cos(WAVE * x) * y + 0.1 * y,
            -0.1 * WAVE * Math.sin(WAVE * x) * y * y * (1 - y),
            0.3 * Math.sin(WAVE * x + 1) * Math.exp(-y)
        };
        ThermalBoundaries heat = new ThermalBoundaries(model);
        BoundaryCondition south = heat.heatFlux(velocityOf(exact), (x, y, z) -> 0.03 * exact.at(x, y, 0)[T]);
        BoundaryCondition north = heat.temperature(velocityOf(exact), (x, y, z) -> exact.at(x, y, 0)[T] + 0.5);
        assertSecondOrder(exact, cells -> {
            Problem open = Flows.problem(
                    model, box(cells, cells, 1, 1, 0.8), SCHEME, side -> side == Side.SOUTH ? south : north);
            return new Problem(
                    model,
                    StaggeredFlows.periodic(open.domain(), 0),
                    SCHEME,
                    Optional.of((x, y, z) -> imbalance(model, exact, x, y)),
                    Optional.empty());
        });
    }

    /** The wall gradient and the pressure gradient are exact for a parabola, wherever the outflow lies. */
    @ParameterizedTest
    @EnumSource(names = {"WEST", "EAST", "SOUTH", "NORTH"})
    void poiseuilleFlowLeavesThroughAnySide(Side exit) {
        int d = exit.direction();
        double sense = exit.isHigh() ? 1 : -1;
        Problem.PointValues exact = (x, y, z) -> {
            double across = d == 0 ? y : x;
            double[] state = {3 + 0.4 * sense * ((exit.isHigh() ? 1 : 0) - (d == 0 ? x : y)), 0, 0};
            state[U + d] = sense * 4 * across * (1 - across);
            return state;
        };
        Result result = new Trial(StaggeredFlows.problem(
                        20,
                        box(19, 21, 1, 1, 0),
                        side -> side == exit ? ViscousBoundaries.outflow((x, y, z) -> 3, 2) : velocityOf(exact)))
                .tolerance(1e-10)
                .convergeWithin(14);
        for (Node node : result.nodes()) {
            double[] expected = exact.at(node.x(), node.y(), 0);
            assertArrayEquals(expected, node.state(), node.area() > 0 ? 1e-9 : 0.01);
        }
        assertEquals(0, result.massOut(exit) + result.massOut(exit.opposite()), 1e-10);
        assertEquals(0.2 * sense, total(result, Side.of(1 - d, true), U + d), 1e-9);
        assertEquals(3 + 8.0 / 15, sense * total(result, exit, U + d), 1e-5);
    }

    /** u = 5 y (2 - y), and the wall bears the whole force. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 24})
    void aForceDrivesAPeriodicChannelBetweenAWallAndASlipSide(int columns) {
        Problem open = StaggeredFlows.problem(
                10, box(columns, 32, 2, 1, 0), side -> side == Side.NORTH ? ViscousBoundaries.slip(2) : WALL);
        Problem problem = new Problem(
                open.model(),
                StaggeredFlows.periodic(open.domain(), 0),
                SCHEME,
                Optional.of((x, y, z) -> new double[] {0, 1, 0}),
                Optional.of((x, y, z) -> new double[] {0, 1, 0}));
        Result result = new Trial(problem).tolerance(1e-9).convergeWithin(12);
        for (Node node : result.nodes()) {
            assertArrayEquals(new double[] {0, 5 * node.y() * (2 - node.y()), 0}, node.state(), 1e-8);
        }
        assertEquals(2, total(result, Side.SOUTH, U), 1e-8);
        assertEquals(0, total(result, Side.NORTH, U), 1e-8);
        double[] psi = result.solution().streamFunction();
        assertEquals(10.0 / 3, psi[psi.length - 1], 1e-3);
        assertEquals(psi[psi.length - 1], result.massOut(Side.EAST), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void aStablyStratifiedFluidStaysAtRest(double tilt) {
        Boussinesq upright = StaggeredFlows.heated(1e-3, 1e-3);
        Boussinesq model = new Boussinesq(upright.flow(), 1e-3, new Point(tilt, 1), upright.temperatures());
        BoundaryCondition wall = new ThermalBoundaries(model).temperature(WALL, (x, y, z) -> tilt * x + y);
        Result result = new Trial(Flows.problem(model, box(27, 22, 1, 1, 1.5), SCHEME, side -> wall))
                .tolerance(1e-10)
                .converge();
        ToDoubleFunction<Node> excess = node -> node.state()[P] - 0.5 * Math.pow(tilt * node.x() + node.y(), 2);
        double level = result.mean(excess);
        for (Node node : result.nodes()) {
            assertEquals(0, Math.hypot(node.state()[U], node.state()[V]), 1e-11);
            assertEquals(level, excess.applyAsDouble(node), node.area() > 0 ? 1e-11 : 1e-3);
        }
        assertEquals(0, result.mean(node -> node.state()[P]), 1e-14);
    }

    /** Hortmann, Peric and Scheuerer (1990) for Ra 1e4 and 1e6, and Le Quere (1991) for 1e7. */
    @ParameterizedTest
    @CsvSource({"1e4, 1, 2.24475, 5", "1e6, 1.5, 8.82513, 8", "1e7, 2, 16.523, 14"})
    void theHeatedCavityHasThePublishedNusseltNumber(double rayleigh, double stretch, double nusselt, int cycles) {
        Result result = new Trial(StaggeredFlows.heatedCavity(rayleigh, 64, stretch, 1, 0)).convergeWithin(cycles);
        double conduction = 1 / Math.sqrt(0.71 * rayleigh);
        assertEquals(nusselt, total(result, Side.EAST, T) / conduction, 1e-3 * nusselt);
        assertEquals(0, (total(result, Side.EAST, T) + total(result, Side.WEST, T)) / conduction, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 0", "1e3, 300"})
    void unitsChangeNeitherTheCyclesNorTheAnswer(double size, double cold) {
        Result plain = new Trial(StaggeredFlows.heatedCavity(1e5, 24, 1, 1, 0)).converge();
        Result scaled = new Trial(StaggeredFlows.heatedCavity(1e5, 24, 1, size, cold)).converge();
        assertEquals(plain.cycles(), scaled.cycles());
        assertArrayEquals(plain.values(), scaled.values(), 1e-8);
    }

    /** Botella and Peyret (1998) have psi = -0.1189366 in the primary vortex. */
    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void theCavityHasThePublishedVortexInEitherHandedness(double sense) {
        Block block = Generators.rectangle(64, 64, new Generators.Axis(0, sense, 1.2), new Generators.Axis(0, 1, 1.2));
        Result result = new Trial(StaggeredFlows.cavity(1000, block)).convergeWithin(11);
        assertEquals(
                -0.1189366,
                Arrays.stream(result.solution().streamFunction()).min().orElseThrow(),
                2e-4);
    }

    /** Beyond a cell Peclet number of 2 nothing diffuses upstream, so the cold outlet leaves no trace. */
    @Test
    void theHybridSchemeIsUpwindAtHighPecletNumbersAndCentralAtLowOnes() {
        assertEquals(1, temperature(0.01, 7), 1e-9);
        double centralRatio = (2 + 0.5) / (2 - 0.5);
        double second = temperature(0.25, 1) - temperature(0.25, 2);
        assertEquals(centralRatio, (temperature(0.25, 2) - temperature(0.25, 3)) / second, 1e-6);
    }

    /** In one of eight cells of a uniform stream from T = 1 to T = 0. */
    private static double temperature(double diffusivity, int cell) {
        Boussinesq heated = StaggeredFlows.heated(1, diffusivity);
        Boussinesq model = new Boussinesq(heated.flow(), diffusivity, Point.ZERO, heated.temperatures());
        ThermalBoundaries heat = new ThermalBoundaries(model);
        Problem problem = Flows.problem(
                model,
                box(8, 2, 1, 1, 0),
                SCHEME.firstOrder(),
                side -> side.direction() == 0
                        ? heat.temperature(Flows.velocity(1, 0), (x, y, z) -> 1 - x)
                        : heat.heatFlux(ViscousBoundaries.slip(2), (x, y, z) -> 0));
        Result result = new Trial(problem).tolerance(1e-12).converge();
        return result.field("T", result.nodes().get(10 + cell));
    }

    private static double total(Result result, Side side, int equation) {
        return result.solution().boundary(side).stream()
                .mapToDouble(face -> face.flux()[equation])
                .sum();
    }

    private static double uneven(double s) {
        return 0.7 * s + 0.3 * s * s;
    }

    private static BoundaryCondition velocityOf(Problem.PointValues exact) {
        return ViscousBoundaries.velocity((x, y, z) -> exact.at(x, y, 0)[U], (x, y, z) -> exact.at(x, y, 0)[V]);
    }

    private static double[] imbalance(Boussinesq model, Problem.PointValues exact, double x, double y) {
        double step = 1e-4;
        double[] here = exact.at(x, y, 0);
        double[] sum = {0, 0, -here[T], 0};
        double[] flux = new double[here.length];
        for (int[] normal : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            double[] there = exact.at(x + step * normal[0], y + step * normal[1], 0);
            model.inviscidFlux(there, new Face(x, y, normal[0], normal[1], 1), flux);
            for (int k = 0; k < sum.length; k++) {
                double diffusivity = model.variables().get(k).diffusivity();
                sum[k] += flux[k] / (2 * step) - diffusivity * (there[k] - here[k]) / (step * step);
            }
        }
        return sum;
    }

    private static void assertSecondOrder(Problem.PointValues exact, IntFunction<Problem> onGrid) {
        Result coarse = new Trial(onGrid.apply(32)).convergeWithin(12);
        Result fine = new Trial(onGrid.apply(64)).convergeWithin(12);
        for (int k = 0; k < fine.solution().model().size(); k++) {
            double order = Math.log(error(coarse, exact, k) / error(fine, exact, k)) / Math.log(2);
            assertTrue(order > 1.8, "variable " + k + " has the order " + order);
        }
    }

    /** The root mean square; for the pressure, up to a constant. */
    private static double error(Result result, Problem.PointValues exact, int variable) {
        ToDoubleFunction<Node> error = node -> node.state()[variable]
                - exact.at(node.x(), node.y(), 0)[variable]
                - (variable == P ? result.solution().model().restPressure(node.x(), node.y(), 0) : 0);
        double level = variable == P ? result.mean(error) : 0;
        return result.rootMeanSquare(node -> error.applyAsDouble(node) - level);
    }
}
