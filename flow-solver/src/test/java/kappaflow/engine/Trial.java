package kappaflow.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kappaflow.mesh.Side;
import kappaflow.method.LineMultigrid;
import kappaflow.method.Method;
import kappaflow.method.Plan;
import kappaflow.method.staggered.StaggeredMultigrid;
import kappaflow.physics.Model;
import kappaflow.run.Solver;
import kappaflow.scheme.Problem;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Methods;
import kappaflow.solver.multigrid.Cycle;
import kappaflow.solver.multigrid.CycleShape;
import kappaflow.solver.multigrid.Goal;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;

/** A solve with the solver's own plan but for what a test changes. The tests reach the engine only through this. */
final class Trial {
    private final Problem problem;
    private final Plan own;
    private CycleShape shape;
    private boolean shaped;
    private int firstOrderCells;
    private int acceleration;
    private Goal goal;
    private Method method;
    private int threads = 1;
    private boolean simd;
    private Monitor monitor = Monitor.SILENT;

    Trial(Problem problem) {
        this.problem = problem;
        own = Methods.usual(problem);
        shape = own.cycle().shape();
        firstOrderCells = own.cycle().firstOrderCells();
        acceleration = own.cycle().acceleration();
        goal = own.goal();
        method = own.method();
    }

    Trial shape(CycleShape value) {
        shape = value;
        shaped = true;
        return this;
    }

    Trial coarseOrder(int order) {
        firstOrderCells = order == 1 ? Integer.MAX_VALUE : 0;
        return this;
    }

    Trial acceleration(int depth) {
        acceleration = depth;
        return this;
    }

    Trial smoothing(List<Integer> directions, Ordering ordering) {
        Smoothing smoothing = new Smoothing(directions, ordering, Integer.MAX_VALUE, 2, false, Smoothing.MEDIUM);
        method =
                method instanceof StaggeredMultigrid ? new StaggeredMultigrid(smoothing) : new LineMultigrid(smoothing);
        return this;
    }

    Trial tolerance(double tolerance) {
        goal = new Goal(tolerance, goal.maxCycles(), goal.recovery());
        return this;
    }

    /** So many cycles of the one method, whatever the residual. */
    Trial cycles(int cycles) {
        goal = new Goal(0, cycles, false);
        return this;
    }

    Trial mostCycles(int cycles) {
        goal = new Goal(goal.tolerance(), cycles, goal.recovery());
        return this;
    }

    /** So that a method that fails cannot hide behind another. */
    Trial withoutRecovery() {
        goal = new Goal(goal.tolerance(), goal.maxCycles(), false);
        return this;
    }

    Trial threads(int count) {
        threads = count;
        return this;
    }

    Trial simd() {
        simd = true;
        return this;
    }

    Trial monitor(Monitor value) {
        monitor = value;
        return this;
    }

    Result solve() {
        Cycle usual = own.cycle().shaped(shape).firstOrderUpTo(firstOrderCells).accelerated(acceleration);
        Cycle cycle = shaped || !method.equals(own.method()) ? usual.smoothing(usual.pre(), usual.post()) : usual;
        Plan plan = new Plan(method, cycle, goal, own.norm(), own.mostLevels(), simd);
        try (Solver solver = new Solver(problem, plan, threads)) {
            return new Result(solver.solve(monitor), solver.solutions(0).get(0));
        }
    }

    Result converge() {
        Result result = solve();
        assertEquals(Stop.CONVERGED, result.outcome().stop(), result.outcome().toString());
        return result;
    }

    Result convergeWithin(int cycles) {
        Result result = converge();
        assertTrue(result.cycles() <= cycles, result.outcome() + " took more than " + cycles + " cycles");
        return result;
    }

    /** The state at a point. {@code area} is that of its cell, and 0 on the boundary. */
    record Node(double x, double y, double area, double[] state) {}

    record Result(Outcome outcome, Solution solution) {
        int cycles() {
            return outcome.cycles();
        }

        List<Node> nodes() {
            List<Node> nodes = new ArrayList<>();
            for (int b = 0; b < solution.nodes(1); b++) {
                for (int a = 0; a < solution.nodes(0); a++) {
                    double[] state = new double[solution.model().size()];
                    solution.state(a, b, 0, state);
                    boolean inside = a > 0 && b > 0 && a < solution.nodes(0) - 1 && b < solution.nodes(1) - 1;
                    double area = inside ? solution.domain().mesh().block(0).area(a - 1, b - 1) : 0;
                    nodes.add(new Node(solution.coordinate(0, a, b, 0), solution.coordinate(1, a, b, 0), area, state));
                }
            }
            return nodes;
        }

        /** Every unknown at every node. */
        double[] values() {
            return nodes().stream()
                    .flatMapToDouble(node -> Arrays.stream(node.state()))
                    .toArray();
        }

        double field(String name, Node node) {
            return solution.model().fields().get(name).applyAsDouble(node.state());
        }

        /** The mean over the domain. */
        double mean(ToDoubleFunction<Node> value) {
            List<Node> nodes = nodes();
            return nodes.stream()
                            .mapToDouble(node -> node.area() * value.applyAsDouble(node))
                            .sum()
                    / nodes.stream().mapToDouble(Node::area).sum();
        }

        double rootMeanSquare(ToDoubleFunction<Node> value) {
            return Math.sqrt(mean(node -> Math.pow(value.applyAsDouble(node), 2)));
        }

        double massOut(Side side) {
            return solution.boundary(side).stream()
                    .mapToDouble(face -> face.flux()[Model.P])
                    .sum();
        }
    }
}
