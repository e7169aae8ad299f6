package kappaflow.setup;

import java.nio.file.Path;
import java.util.List;
import kappaflow.casefile.Case;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.MeshSize;
import kappaflow.casefile.message.CaseException;
import kappaflow.measure.Measurer;
import kappaflow.run.Multigrid;
import kappaflow.run.Plan;
import kappaflow.run.SteadySolver;
import kappaflow.run.UnsteadySolver;
import kappaflow.run.study.QuantityAccuracy;
import kappaflow.scheme.Problem;

/**
 * A case that is ready to solve: everything that can be wrong with it has been ruled out.
 *
 * @param changed whether overrides were laid over the file, and none of them says what to expect of the changed case
 */
public record Setup(Case spec, boolean changed, Problem problem, Plan plan, Measurer measurer) {
    /**
     * What the black box's stencils and transfer weights take beyond the allowance for a cell. This is for algebraic
     * coarsening, which any case may come to; regular grids take under a third of it.
     */
    private static final int STENCIL_BYTES = 400;

    /** Each override is {@code section.key=value}. Throws a {@link CaseException} with the mistakes found. */
    public static Setup load(Path file, List<String> overrides) {
        return load(file, CaseReader.text(file), overrides);
    }

    /** The same for a text, as if it stood in that file. */
    public static Setup load(Path file, String text, List<String> overrides) {
        Case spec = CaseReader.read(file, text, overrides);
        QuantityAccuracy.requireQuantities(spec);
        boolean expects = overrides.stream().anyMatch(flag -> flag.matches("(?is)\\s*expect\\s*\\..*"));
        return of(spec, !overrides.isEmpty() && !expects);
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
        long stencils = plan.multigrid() == Multigrid.BLACK_BOX ? STENCIL_BYTES * size.cells() : 0;
        return stencils
                + plan.smoothing().bytesPerCell(problem.model().size()) * size.cells()
                + Memory.bytes(
                        size,
                        problem.model().size(),
                        plan.method().acceleration() + (spec.time().isPresent() ? UnsteadySolver.PLANES : 0),
                        threads);
    }

    /** The same case with twice the cells each way. Throws a {@link CaseException} if that mesh will not do. */
    public Setup refined() {
        return of(spec.refined(), changed);
    }

    private static Setup of(Case spec, boolean changed) {
        Memory.requireBeforeMeshing(spec);
        Problem problem = ProblemBuilder.build(spec);
        Measurer measurer = new Measurer(spec);
        CaseException.throwIfAny(measurer.mistakes(problem.domain()));
        Setup setup = new Setup(spec, changed, problem, PlanBuilder.build(spec, problem), measurer);
        setup.requireMemory(1);
        FormulaCheck.require(spec, problem, SteadySolver.grids(problem, setup.plan()));
        return setup;
    }
}
