package kappaflow.method.birken;

import static org.apache.commons.math3.linear.MatrixUtils.createRealIdentityMatrix;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.method.Plan;
import kappaflow.parallel.Team;
import kappaflow.setup.Setup;
import kappaflow.solver.Relaxation;
import kappaflow.solver.smoother.LineLevel;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One step of each smoother against the formulas of Birken, Bull and Jameson, in dense matrices. */
class BirkenSmoothersTest {
    private static final int N = 8;

    /** The cells are unit squares and the solution is 0, so the state is the error. */
    private static final String CASE = """
            [physics]
            model = "scalar"
            velocity = [%s, %s]
            diffusivity = %s
            reaction = %s

            [mesh]
            type = "rectangle"
            x = [0, 8]
            y = [0, 8]
            cells = [8, 8]

            [initial]
            phi = "sin(1e3*(x + 1)*(y + 2)^2)"

            [scheme]
            order = 1
            kappa = "1/3"  # which must not reach the first order's matrix
            """;

    private static final String PERIODIC = """
            [[boundary]]
            side = ["west", "east"]
            type = "periodic"

            [[boundary]]
            side = ["south", "north"]
            type = "periodic"
            """;

    private static final String INSULATED = """
            [[boundary]]
            side = ["west", "east", "south", "north"]
            type = "gradient"
            value = 0
            """;

    private static final Equation GENERAL = new Equation(0.8, 0.6, 0.1, 0.25, true);

    private final Team team = new Team(1);

    private record Equation(double a, double b, double diffusivity, double reaction, boolean periodic) {
        /** The paper's five-point stencil, over the cells' area, on n by n cells. */
        RealMatrix matrix(int n) {
            double h = (double) N / n;
            RealMatrix matrix = createRealIdentityMatrix(n * n).scalarMultiply(reaction);
            for (int cell = 0; cell < n * n; cell++) {
                for (int[] to : new int[][] {{-1, 0}, {1, 0}, {0, -1}, {0, 1}}) {
                    int i = cell % n + to[0];
                    int j = cell / n + to[1];
                    double weight = Math.max(0, -a * to[0] - b * to[1]) / h + diffusivity / (h * h);
                    if (periodic || (i >= 0 && i < n && j >= 0 && j < n)) {
                        matrix.addToEntry(cell, cell, weight);
                        matrix.addToEntry(cell, Math.floorMod(j, n) * n + Math.floorMod(i, n), -weight);
                    }
                }
            }
            return matrix;
        }

        /** At a CFL number of 1. */
        double step() {
            return 1 / Math.hypot(Math.hypot(a, b), 4 * diffusivity + reaction);
        }
    }

    @AfterEach
    void close() {
        team.close();
    }

    /** An additive scheme has one polynomial for convection and another for diffusion. Reactions go with the first. */
    @ParameterizedTest
    @CsvSource({
        "rk2, 0.8, 0.1, 1 1 0.28",
        "rk4, 0.8, 0.1, 1 1 0.32 0.0384 0.001536",
        "ark4, 0.8, 0, 1 1 0.555555555556 0.148148148148 0.049382716049",
        "ark4, 0, 0.1, 1 1 0.166666666667",
        "ark5, 0.8, 0, 1 1 0.5 0.1875 0.03125 0.0078125",
        "ark5, 0, 0.1, 1 1 0.272266666667 0.020533333333"
    })
    void rungeKuttaAppliesItsStabilityPolynomial(String name, double speed, double diffusivity, String polynomial) {
        Equation equation = new Equation(speed, 0.5 * speed, diffusivity, speed, true);
        LineLevel level = levels(equation, "smoother=" + name).get(0);
        RealMatrix z = equation.matrix(N).scalarMultiply(-0.7 * equation.step());
        RealVector power = state(level);
        RealVector expected = new ArrayRealVector(N * N);
        for (String coefficient : polynomial.split(" ", -1)) {
            expected = expected.combine(1, Double.parseDouble(coefficient), power);
            power = z.operate(power);
        }
        level.smooth(new Relaxation(1, 1 / 0.7));
        assertState(expected, level, 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "4, 0", "2, 1", "3, 0.1"})
    void gmresLeavesTheLeastResidualOfItsKrylovSpace(int steps, double pseudoTime) {
        LineLevel level =
                levels(GENERAL, "smoother=gmres", "gmres_steps=" + steps).get(0);
        RealVector start = state(level);
        RealVector residual = GENERAL.matrix(N).operate(start).mapMultiply(-1);
        RealMatrix system =
                GENERAL.matrix(N).add(createRealIdentityMatrix(N * N).scalarMultiply(pseudoTime / GENERAL.step()));
        RealMatrix krylov = new Array2DRowRealMatrix(N * N, steps);
        for (int k = 0; k < steps; k++) {
            krylov.setColumnVector(k, k == 0 ? residual : system.operate(krylov.getColumnVector(k - 1)));
        }
        assertEquals(steps + 1, level.smooth(new Relaxation(1, pseudoTime)));
        assertState(start.add(krylov.operate(solve(system.multiply(krylov), residual))), level, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void gmresEndsAtTheSolutionWhenItsSpaceRunsOut(double uniform) {
        LineLevel level = levels(GENERAL, "smoother=gmres", "gmres_steps=4").get(0);
        cells(level).forEach(cell -> level.state()[0][cell] = uniform);
        level.smooth(Relaxation.UNDAMPED);
        assertState(new ArrayRealVector(N * N), level, 1e-6);
    }

    @Test
    void symmetricGaussSeidelSolvesBothTriangles() {
        Equation equation = new Equation(0, 0, 0.1, 0.25, false);
        LineLevel level =
                levels(equation, "smoother=point", "ordering=symmetric").get(0);
        RealVector forward = relax(equation.matrix(N), state(level), (row, column) -> column <= row);
        level.smooth(Relaxation.UNDAMPED);
        assertState(relax(equation.matrix(N), forward, (row, column) -> column >= row), level, 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"i", "j"})
    void jacobiSolvesEachLineFromTheOldValuesOfTheOthers(String lines) {
        LineLevel level = levels(GENERAL, "lines=" + lines, "ordering=jacobi").get(0);
        RealVector expected = relax(
                GENERAL.matrix(N),
                state(level),
                (row, column) -> lines.equals("i") ? row / N == column / N : row % N == column % N);
        level.smooth(Relaxation.UNDAMPED);
        assertState(expected, level, 1e-9);
    }

    /** The paper's (9), with R the mean of four cells and P four times its transpose. */
    @Test
    void agglomerationJoinsAndDividesCells() {
        List<LineLevel> levels = levels(GENERAL, "smoother=gmres", "gmres_steps=16");
        assertEquals(List.of(64, 16, 4), levels.stream().map(LineLevel::cells).toList());
        RealMatrix divide = new Array2DRowRealMatrix(N * N, N * N / 4);
        IntStream.range(0, N * N).forEach(cell -> divide.setEntry(cell, cell / N / 2 * (N / 2) + cell % N / 2, 1));
        RealVector start = state(levels.get(0));
        RealVector joined = divide.preMultiply(GENERAL.matrix(N).operate(start)).mapDivide(4);
        levels.get(0).measureDefect();
        levels.get(0).restrict();
        levels.get(1).smooth(Relaxation.UNDAMPED);
        levels.get(0).correct();
        assertState(start.subtract(divide.operate(solve(GENERAL.matrix(N / 2), joined))), levels.get(0), 1e-6);
    }

    /** The error after a step that solves with some entries of the matrix. */
    private static RealVector relax(RealMatrix matrix, RealVector error, BiPredicate<Integer, Integer> taken) {
        RealMatrix part = matrix.copy();
        for (int row = 0; row < N * N; row++) {
            for (int column = 0; column < N * N; column++) {
                part.multiplyEntry(row, column, taken.test(row, column) ? 1 : 0);
            }
        }
        return error.subtract(solve(part, matrix.operate(error)));
    }

    private static RealVector solve(RealMatrix matrix, RealVector right) {
        return new QRDecomposition(matrix).getSolver().solve(right);
    }

    private List<LineLevel> levels(Equation equation, String... keys) {
        Setup setup = Setup.load(
                Path.of("case.toml"),
                CASE.formatted(equation.a(), equation.b(), equation.diffusivity(), equation.reaction())
                        + (equation.periodic() ? PERIODIC : INSULATED),
                Stream.concat(Stream.of(keys), Stream.of("deflation=false", "transfers=agglomeration"))
                        .map(key -> "solver." + key)
                        .toList());
        Plan plan = setup.plan().with(setup.plan().goal(), false);
        List<LineLevel> levels = plan.method().levels(setup.problem(), plan, team, note -> {}).levels().stream()
                .map(LineLevel.class::cast)
                .toList();
        levels.get(0).guess();
        levels.get(0).poseOwnProblem();
        return levels;
    }

    private static IntStream cells(LineLevel level) {
        int[][] adjacent = level.grid().grid().adjacency();
        return IntStream.range(0, adjacent.length).filter(cell -> adjacent[cell].length > 0);
    }

    private static RealVector state(LineLevel level) {
        return new ArrayRealVector(
                cells(level).mapToDouble(cell -> level.state()[0][cell]).toArray());
    }

    private static void assertState(RealVector expected, LineLevel level, double tolerance) {
        assertArrayEquals(expected.toArray(), state(level).toArray(), tolerance);
    }
}
