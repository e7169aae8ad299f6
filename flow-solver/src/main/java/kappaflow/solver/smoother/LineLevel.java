package kappaflow.solver.smoother;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kappaflow.method.birken.Explicit;
import kappaflow.method.birken.GmresSmoother;
import kappaflow.method.birken.RungeKutta;
import kappaflow.method.birken.StageSmoother;
import kappaflow.physics.Model;
import kappaflow.scheme.CellVectors;
import kappaflow.scheme.DefectNorm;
import kappaflow.scheme.DeferredOrder;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Domain;
import kappaflow.scheme.LocalSteps;
import kappaflow.scheme.Peak;
import kappaflow.scheme.Problem;
import kappaflow.scheme.StreamTubes;
import kappaflow.scheme.Workspace;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.Strips;
import kappaflow.scheme.transfer.GridSequence;
import kappaflow.scheme.transfer.Transfer;
import kappaflow.simd.WarmUp;
import kappaflow.solver.Level;
import kappaflow.solver.Relaxation;
import kappaflow.solver.Stencil;
import org.jspecify.annotations.Nullable;

/** A finite-volume grid with its smoother, as a multigrid level. */
public final class LineLevel implements Level {
    /** From this many cells on, a solve outlasts the warm-up of the vector kernels. */
    private static final int LONG_SOLVE = 100_000;

    private final Discretisation grid;
    private final DefectNorm norm;
    private final @Nullable Transfer transfer;
    private final GridSmoother[] smoothers;
    private final int passes;
    private final int cells;
    private final double[] scales;
    private @Nullable DeferredOrder deferred;
    private @Nullable Deflation tubes;

    /** The correction along streamlines is made for the problem's own order. */
    private boolean lowered;

    private LineLevel(
            Discretisation grid, DefectNorm norm, @Nullable Transfer transfer, GridSmoother[] smoothers, int passes) {
        this.grid = grid;
        this.norm = norm;
        this.transfer = transfer;
        this.smoothers = smoothers;
        this.passes = passes;
        cells = grid.domain().mesh().cells();
        scales = grid.model().variables().stream().mapToDouble(v -> v.scale()).toArray();
    }

    /** The levels of a problem, finest first. */
    public static List<LineLevel> hierarchy(
            Problem problem, GridSequence sequence, Smoothing smoothing, DefectNorm.Kind norm, Workspace workspace) {
        List<Domain> domains = sequence.domains();
        if (workspace.simd() && domains.size() > 1 && domains.get(0).mesh().cells() >= LONG_SOLVE) {
            WarmUp.hurry();
            // A first call starts the warm-up of a vector kernel, which can then go on while the grids are set up.
            GridSequence coarsest = new GridSequence(domains.get(domains.size() - 1), 1);
            LineLevel rehearsal =
                    hierarchy(problem, coarsest, smoothing, norm, workspace).get(0);
            rehearsal.guess();
            rehearsal.smooth(new Relaxation(1, 1));
        }
        List<Discretisation> grids = domains.stream()
                .map(domain -> new Discretisation(
                        problem,
                        domain,
                        lines -> Strips.of(
                                lines,
                                smoothing.mostStrips(),
                                smoothing.ordering().period()),
                        workspace))
                .toList();
        List<LineBatch> batches = new ArrayList<>();
        for (Discretisation grid : grids) {
            batches.addAll(grid.lines(0));
            batches.addAll(grid.lines(1));
        }
        RowSolvers solvers = new RowSolvers(problem.model(), smoothing, batches, workspace);
        List<LineLevel> levels = new ArrayList<>();
        for (int index = 0; index < grids.size(); index++) {
            Discretisation grid = grids.get(index);
            Transfer transfer = index == grids.size() - 1
                    ? null
                    : new Transfer(
                            grid,
                            grids.get(index + 1),
                            sequence.keptLines(index),
                            sequence.agglomerates(),
                            workspace.team());
            GridSmoother[] smoothers = smoothers(grid, smoothing, solvers, workspace);
            levels.add(new LineLevel(
                    grid, new DefectNorm(grid, norm, workspace.team()), transfer, smoothers, smoothing.passes()));
            if (smoothing.deflates()) {
                levels.get(index).tubes = StreamTubes.of(grid)
                        .map(tubes -> new Deflation(grid, tubes))
                        .orElse(null);
            }
        }
        return levels;
    }

    private static GridSmoother[] smoothers(
            Discretisation grid, Smoothing smoothing, RowSolvers solvers, Workspace workspace) {
        if (smoothing.explicit().isEmpty()) {
            return smoothing.sweeps().stream()
                    .map(direction ->
                            new LineSmoother(grid, direction, smoothing.ordering(), solvers, workspace.team()))
                    .toArray(GridSmoother[]::new);
        }
        CellVectors vectors = new CellVectors(grid);
        LocalSteps steps = new LocalSteps(grid, vectors, workspace);
        Explicit explicit = smoothing.explicit().get();
        return new GridSmoother[] {
            explicit instanceof Explicit.Gmres gmres
                    ? new GmresSmoother(gmres.steps(), vectors, steps)
                    : new StageSmoother((RungeKutta) explicit, vectors, steps)
        };
    }

    public Discretisation grid() {
        return grid;
    }

    /** Where the defect of the present state is largest. */
    public Peak worstDefect() {
        measureDefect();
        return norm.worst();
    }

    @Override
    public int cells() {
        return cells;
    }

    @Override
    public String name() {
        return grid.domain().mesh().size();
    }

    @Override
    public double[][] state() {
        return grid.state();
    }

    @Override
    public double[][] defect() {
        return grid.defect();
    }

    @Override
    public double scale(int variable) {
        return scales[variable];
    }

    /** Reconstruction reaches two cells along the grid lines, and diffusion one along the diagonals. */
    @Override
    public Stencil stencil() {
        return new Stencil(grid.adjacency(), grid.levelFloats() ? Model.P : -1);
    }

    @Override
    public double measureDefect() {
        grid.findDefect();
        return norm.measure();
    }

    @Override
    public double smooth(Relaxation relaxation) {
        if (tubes != null && !lowered) {
            tubes.apply();
        }
        for (GridSmoother smoother : smoothers) {
            smoother.smooth(relaxation);
        }
        return passes;
    }

    @Override
    public double smoothAlong(int direction, Relaxation relaxation) {
        smoothers[direction].smooth(relaxation);
        return (double) passes / smoothers.length;
    }

    @Override
    public void useFirstOrder(boolean firstOrder) {
        lowered = firstOrder;
        grid.useFirstOrder(firstOrder);
    }

    @Override
    public void deferOrder(boolean begin) {
        lowered = begin;
        if (deferred == null) {
            deferred = new DeferredOrder(grid);
        }
        if (begin) {
            deferred.begin();
        } else {
            deferred.end();
        }
    }

    @Override
    public void guess() {
        grid.guess();
    }

    @Override
    public void poseOwnProblem() {
        grid.poseOwnProblem();
    }

    @Override
    public void restrict() {
        toCoarser().restrict();
    }

    @Override
    public void correct() {
        toCoarser().correct();
    }

    @Override
    public void interpolate() {
        toCoarser().interpolate();
    }

    private Transfer toCoarser() {
        return Objects.requireNonNull(transfer, "the coarsest level has no transfers");
    }
}
