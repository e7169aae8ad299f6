package kappaflow.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import kappaflow.engine.Trial.Node;
import kappaflow.engine.Trial.Result;
import kappaflow.mesh.Block;
import kappaflow.mesh.Generators;
import kappaflow.model.gas.Euler;
import kappaflow.model.gas.GasBoundaries;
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

/** The discrete solution against exact ones. */
class AccuracyTest {
    private static final double REYNOLDS = 40;
    private static final double DECAY = REYNOLDS / 2 - Math.hypot(REYNOLDS / 2, 2 * Math.PI);

    /** Kovasznay (1948): the wake behind a row of bars. */
    @ParameterizedTest(name = "kappa {0}, left-handed {1}")
    @CsvSource({"0, false", "0, true", "0.3333333333333333, false"})
    void kovasznayFlowIsSecondOrderOnADistortedGrid(double kappa, boolean leftHanded) {
        Result coarse = kovasznay(32, kappa, leftHanded);
        Result fine = kovasznay(64, kappa, leftHanded);
        assertSecondOrder("velocity", velocityError(coarse), velocityError(fine));
        assertSecondOrder("pressure", pressureError(coarse), pressureError(fine));
    }

    /** The fully upwind scheme needs a smaller step than the others. */
    @Test
    void theVelocityIsSecondOrderAtKappaMinusOne() {
        assertSecondOrder("velocity", velocityError(kovasznay(32, -1, false)), velocityError(kovasznay(64, -1, false)));
    }

    /** Viscous flow too: a dissipation in proportion to viscosity / h would leave an error that no grid removes. */
    @Test
    void theFirstOrderViscousSchemeConverges() {
        Scheme scheme = Flows.FROMM.firstOrder();
        assertEquals(
                1,
                order(velocityError(kovasznay(48, scheme, false)), velocityError(kovasznay(96, scheme, false))),
                0.3);
    }

    /** Problem C1.1 of the International Workshop on High-Order CFD Methods, whose entropy is uniform. */
    @ParameterizedTest
    @EnumSource(names = {"NONE", "VAN_LEER"})
    void entropyOnTheSmoothBumpIsSecondOrder(Limiter limiter) {
        assertSecondOrder(
                "entropy", entropyError(24, Flows.limited(limiter)), entropyError(48, Flows.limited(limiter)));
    }

    @Test
    void theFirstOrderSchemeIsFirstOrder() {
        assertEquals(
                1, order(entropyError(24, Flows.FROMM.firstOrder()), entropyError(48, Flows.FROMM.firstOrder())), 0.3);
    }

    @ParameterizedTest
    @EnumSource
    void aUniformGasStreamIsKeptOnAWarpedGrid(Limiter limiter) {
        for (double mach : new double[] {0.5, 2}) {
            Euler gas = new Euler(mach, 0.4, 1.4);
            assertKept(gas, limiter, new GasBoundaries(gas).farfield(), gas.startState());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aUniformLiquidStreamIsKeptOnAWarpedGrid(Limiter limiter) {
        assertKept(Flows.liquid(100), limiter, Flows.velocity(0.8, 0.6), new double[] {0, 0.8, 0.6});
    }

    private static void assertKept(Model model, Limiter limiter, BoundaryCondition condition, double[] stream) {
        for (boolean leftHanded : new boolean[] {false, true}) {
            Problem problem =
                    Flows.problem(model, Flows.warped(21, 18, leftHanded), Flows.limited(limiter), side -> condition);
            for (Node node :
                    new Trial(Flows.startingFrom(stream, problem)).converge().nodes()) {
                assertArrayEquals(stream, node.state(), 1e-12);
            }
        }
    }

    private static Result kovasznay(int cells, double kappa, boolean leftHanded) {
        return kovasznay(cells, new Scheme(2, kappa, Limiter.NONE), leftHanded);
    }

    private static Result kovasznay(int cells, Scheme scheme, boolean leftHanded) {
        Problem problem = Flows.problem(
                Flows.liquid(REYNOLDS),
                Flows.warped(cells, cells, leftHanded),
                scheme,
                side -> ViscousBoundaries.velocity((x, y, z) -> exactU(x, y), (x, y, z) -> exactV(x, y)));
        return new Trial(problem).converge();
    }

    private static double exactU(double x, double y) {
        return 1 - Math.exp(DECAY * x) * Math.cos(2 * Math.PI * y);
    }

    private static double exactV(double x, double y) {
        return DECAY / (2 * Math.PI) * Math.exp(DECAY * x) * Math.sin(2 * Math.PI * y);
    }

    private static double velocityError(Result result) {
        return result.rootMeanSquare(node -> Math.hypot(
                result.field("u", node) - exactU(node.x(), node.y()),
                result.field("v", node) - exactV(node.x(), node.y())));
    }

    /**
     * p = -exp(2 DECAY x) / 2, up to a constant. This is the mean size of the error: in a corner cell the pressure is
     * only first order, which holds the order of the root mean square near 1.7 on these grids.
     */
    private static double pressureError(Result result) {
        ToDoubleFunction<Node> error = node -> node.state()[Model.P] + 0.5 * Math.exp(2 * DECAY * node.x());
        double level = result.mean(error);
        return result.mean(node -> Math.abs(error.applyAsDouble(node) - level));
    }

    private static double entropyError(int rows, Scheme scheme) {
        DoubleUnaryOperator floor = x -> 0.0625 * Math.exp(-25 * x * x);
        Block block = Generators.formula(
                3 * rows, rows, (s, t) -> 3 * s - 1.5, (s, t) -> (1 - t) * floor.applyAsDouble(3 * s - 1.5) + 0.8 * t);
        Result result = new Trial(Flows.channel(block, 0.5, scheme)).converge();
        return result.rootMeanSquare(node -> result.field("entropy", node));
    }

    private static void assertSecondOrder(String name, double coarse, double fine) {
        double order = order(coarse, fine);
        assertTrue(order > 1.8, name + " error falls from " + coarse + " to " + fine + ": order " + order);
    }

    private static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }
}
