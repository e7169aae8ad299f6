package kappaflow.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kappaflow.casefile.Case;
import kappaflow.casefile.CaseReader;
import kappaflow.grid.Centring;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.measure.quantity.Results;
import kappaflow.run.Solver;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Problem.PointValues;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.solution.Solution;
import kappaflow.setup.Methods;
import kappaflow.setup.ProblemBuilder;
import kappaflow.solver.multigrid.Monitor;
import kappaflow.solver.multigrid.Stop;

/** A case with a state to measure: the solver's, or one given by formulas. */
public record Flow(Case spec, Solution solution) {
    public static Flow solved(Path folder, Centring centring, String toml) {
        Case spec = read(folder, toml);
        try (Solver solver = solver(spec, centring)) {
            assertEquals(Stop.CONVERGED, solver.solve(Monitor.SILENT).stop());
            return new Flow(spec, solver.solutions(0).get(0));
        }
    }

    public static Flow exact(Path folder, String toml, PointValues state) {
        Case spec = read(folder, toml);
        try (Solver solver = solver(spec, Centring.CELL)) {
            return new Flow(spec, new ExactSolution(solver.solutions(0).get(0), state));
        }
    }

    /** The fields of such a state on all the blocks of this case. */
    public Fields onAllBlocks(PointValues state) {
        try (Solver solver = solver(spec, Centring.CELL)) {
            return new Measurer(spec)
                    .fields(solver.solutions(0).stream()
                            .map(block -> new ExactSolution(block, state))
                            .toArray(Solution[]::new));
        }
    }

    private static Solver solver(Case spec, Centring centring) {
        Problem built = ProblemBuilder.build(spec);
        Scheme scheme =
                new Scheme(centring, 2, built.scheme().kappa(), built.scheme().limiter());
        Problem problem = new Problem(built.model(), built.domain(), scheme);
        return new Solver(problem, Methods.plan(spec.solver(), problem, false), 1);
    }

    static Case read(Path folder, String toml) {
        try {
            return CaseReader.read(Files.writeString(folder.resolve("case.toml"), toml), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The tables of an incompressible flow between four walls named "walls", on a mesh given by formulas in s and t.
     */
    public static String box(int ni, int nj, String x, String y) {
        return """
                physics = {model = "incompressible", viscosity = 1}
                mesh = {type = "formula", cells = [%s, %s], x = "%s", y = "%s"}
                boundary = [{name = "walls", side = ["west", "east", "south", "north"], type = "wall"}]
                """.formatted(ni, nj, x, y);
    }

    public Results results() {
        return new Measurer(spec).measure(solution);
    }

    public Fields fields() {
        return new Measurer(spec).fields(solution);
    }

    QuantityResult quantity(String name) {
        return results().quantities().stream()
                .filter(result -> result.spec().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    double value(String name) {
        return quantity(name).value();
    }
}
