package kappaflow.solver.smoother;

import java.util.ArrayList;
import java.util.List;
import kappaflow.physics.Model;
import kappaflow.scheme.Assembler;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Workspace;
import kappaflow.scheme.lines.LineBatch;

/** The row relaxers of every thread, for open and for cyclic lines, which all grids share. */
final class RowSolvers {
    private final List<RowRelaxer> open = new ArrayList<>();
    private final List<RowRelaxer> cyclic = new ArrayList<>();

    RowSolvers(List<Discretisation> grids, Smoothing smoothing, Workspace workspace) {
        Problem problem = grids.get(0).problem();
        List<LineBatch> batches = grids.stream()
                .flatMap(grid -> smoothing.sweeps().stream().flatMap(sweep -> grid.lines(sweep).stream()))
                .toList();
        Model model = problem.model();
        int chunks = batches.stream()
                .mapToInt(lines -> lines.layout().chunks())
                .max()
                .orElseThrow();
        boolean anyCyclic = batches.stream().anyMatch(lines -> lines.layout().isCyclic());
        boolean batched = batches.stream().anyMatch(lines -> lines.layout().lanes() > 1);
        boolean positivePart = smoothing.splitting() == 1;
        for (int worker = 0; worker < workspace.team().size(); worker++) {
            Assembler assembler = workspace.assembler(worker);
            if (smoothing.isPointwise()) {
                open.add(new PointRelaxer(assembler, problem, positivePart));
                cyclic.add(open.get(worker));
                continue;
            }
            RowSolver solver = new RowSolver(assembler, model, positivePart, chunks, false, workspace.simd());
            if (batched && worker == 0) {
                solver.warmUpBatches();
            }
            open.add(solver);
            if (anyCyclic) {
                cyclic.add(new RowSolver(assembler, model, positivePart, chunks, true, workspace.simd()));
            }
        }
    }

    RowRelaxer of(LineBatch lines, int worker) {
        return (lines.layout().isCyclic() ? cyclic : open).get(worker);
    }
}
