package kappaflow.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kappaflow.casefile.Case;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.MeshSize;
import kappaflow.casefile.keys.SolverKeys;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Warning;
import kappaflow.measure.Measurer;
import kappaflow.method.Plan;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;

/**
 * A case that is ready to solve: everything that can be wrong with it has been ruled out.
 *
 * @param changed whether overrides were laid over the file, and none of them says what to expect of the changed case
 * @param warnings what is contradictory or probably not meant
 */
public record Setup(Case spec, boolean changed, Problem problem, Plan plan, Measurer measurer, List<Warning> warnings) {
    /** Each override is {@code section.key=value}. Throws a {@link CaseException} with the mistakes found. */
    public static Setup load(Path file, List<String> overrides) {
        return load(file, CaseReader.text(file), overrides);
    }

    /** The same for a text, as if it stood in that file. */
    public static Setup load(Path file, String text, List<String> overrides) {
        Case spec = CaseReader.read(file, text, overrides);
        boolean none = spec.quantities().isEmpty();
        spec.solver()
                .refuseIf(
                        spec.solver().has(SolverKeys.ACCURACY) && !refines(spec),
                        SolverKeys.ACCURACY,
                        none
                                ? "an accuracy applies to quantities, and the case has none"
                                : "every quantity is meant to be 0, so a percentage applies to none",
                        none ? "Add a [[quantity]]." : "Give a number, such as 1e-4.");
        boolean expects = overrides.stream().anyMatch(flag -> flag.matches("(?is)\\s*expect\\s*\\..*"));
        return of(spec, !overrides.isEmpty() && !expects);
    }

    /** Whether a case asks for an accuracy that its mesh is refined to. */
    public static boolean refines(Case spec) {
        return spec.quantities().stream()
                        .anyMatch(quantity -> spec.accuracy(quantity).isPresent())
                || (spec.solver().has(SolverKeys.ACCURACY) && Methods.judgesField(spec));
    }

    private static Setup of(Case spec, boolean changed) {
        Memory.requireBeforeMeshing(spec);
        List<Warning> warnings = new ArrayList<>();
        Problem problem = ProblemBuilder.build(spec, warnings::add);
        Measurer measurer = new Measurer(spec);
        CaseException.throwIfAny(measurer.mistakes(problem.model(), problem.domain()));
        Setup setup = new Setup(
                spec,
                changed,
                problem,
                Methods.plan(spec.solver(), problem, spec.time().isPresent()),
                measurer,
                List.copyOf(warnings));
        setup.requireMemory(1);
        FormulaCheck.require(spec, problem, setup.grids());
        return setup;
    }

    /** The same case with twice the cells each way. Throws a {@link CaseException} if that mesh will not do. */
    public Setup refined() {
        return of(spec.refined(), changed);
    }

    /** The grids that a solve would use, finest first. */
    public List<Domain> grids() {
        return plan.method().grids(problem, plan);
    }

    /** Whether it has a quantity or a profile, and so error bars. */
    public boolean measures() {
        return !spec.quantities().isEmpty() || !spec.profiles().isEmpty();
    }

    /** The heap that a run on this mesh needs, on one thread. */
    public long bytes() {
        return bytes(1);
    }

    /** Throws a {@link CaseException} if a run on so many threads would not fit the heap. */
    public void requireMemory(int threads) {
        Memory.require(spec.mesh(), bytes(threads));
    }

    /** Likewise for a run that holds the result in a file of this size, to start from. */
    public void requireMemoryToRestart(long fileBytes) {
        Memory.require(
                spec.mesh(),
                "with the result to restart from, " + spec.mesh().shape().size(),
                bytes() + fileBytes);
    }

    private long bytes(int threads) {
        MeshSize size = MeshSize.of(problem.domain().mesh());
        int variables = problem.model().size();
        return plan.method().bytesPerCell(variables) * size.cells()
                + Memory.bytesOfFaces(problem.domain().mesh(), size.cells())
                + (size.dimension() == 3 ? Memory.bytesOfNeedles(grids(), variables) : 0)
                + Memory.bytes(
                        size,
                        variables,
                        plan.cycle().acceleration() + (spec.time().isPresent() ? Memory.PLANES_IN_TIME : 0),
                        threads);
    }
}
