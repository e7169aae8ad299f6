package kappaflow.solver.smoother;

import java.util.Arrays;
import kappaflow.parallel.Team;
import kappaflow.physics.Variable;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.lines.LineBatch;
import kappaflow.scheme.lines.LineLayout;
import kappaflow.solver.Relaxation;

/**
 * The collective KAPPA smoother of Oosterlee et al. along one direction of one grid: the latest
 * second-order defect on the right, the matrix of the splitting on the left.
 */
final class LineSmoother implements GridSmoother {
    private final Discretisation grid;
    private final LineBatch[] batches;

    /** For each batch and phase, its rows in order. */
    private final int[][][] phases;

    /** By batch; none but for the Jacobi ordering. */
    private final HeldChanges[] held;

    /** By batch and row; none where the factors are made anew in every sweep. */
    private final KeptFactors[][] kept;

    private final Ordering ordering;
    private final RowSolvers solvers;
    private final Team team;
    private final Team.Job relaxJob = this::relax;
    private final Team.Job storeJob = this::store;
    private Relaxation relaxation = Relaxation.UNDAMPED;
    private int phase;

    LineSmoother(Discretisation grid, int direction, Ordering ordering, RowSolvers solvers, Team team) {
        this.grid = grid;
        this.ordering = ordering;
        this.solvers = solvers;
        this.team = team;
        batches = grid.lines(direction).toArray(new LineBatch[0]);
        phases = new int[batches.length][][];
        Arrays.setAll(phases, batch -> ordering.phases(batches[batch].layout().rows()));
        kept = new KeptFactors[batches.length][];
        team.run(batches.length, (batch, worker) -> kept[batch] = keptFactors(grid, batches[batch]));
        held = new HeldChanges[ordering == Ordering.JACOBI ? batches.length : 0];
        Arrays.setAll(held, batch -> new HeldChanges(batches[batch]));
    }

    /** Storing is a job of its own, so that no batch reads a halo while its neighbour writes it. */
    @Override
    public void smooth(Relaxation relaxation) {
        this.relaxation = relaxation;
        for (phase = 0; phase < phases[0].length; phase++) {
            grid.updateBoundary(phase == 0);
            team.run(batches.length, relaxJob);
            team.run(batches.length, storeJob);
        }
    }

    private void relax(int batch, int worker) {
        LineBatch lines = batches[batch];
        if (phase == 0) {
            lines.load();
        } else {
            lines.loadHalos();
        }
        if (ordering == Ordering.JACOBI) {
            relaxAtOnce(lines, held[batch], solvers.of(lines, worker));
            return;
        }
        for (int row : phases[batch][phase]) {
            RowRelaxer solver = solvers.of(lines, worker);
            if (kept[batch].length == 0) {
                solver.relax(lines, row, ordering.runsBackward(phase), relaxation);
            } else {
                solver.relax(lines, row, ordering.runsBackward(phase), relaxation, kept[batch][row]);
            }
        }
    }

    /** A scalar's matrix costs little, and a closed line's elimination spoils its factors. */
    private static KeptFactors[] keptFactors(Discretisation grid, LineBatch lines) {
        double[] scales =
                grid.model().variables().stream().mapToDouble(Variable::scale).toArray();
        LineLayout layout = lines.layout();
        boolean keeps = scales.length > 1
                && !lines.isCyclic()
                && grid.domain().mesh().cells() <= Smoothing.MOST_CELLS_TO_KEEP
                && layout.cellsOfRow() >= KeptFactors.SHORTEST_ROW;
        KeptFactors[] rows = new KeptFactors[keeps ? layout.rows() : 0];
        Arrays.setAll(rows, row -> new KeptFactors(layout, scales));
        return rows;
    }

    private void relaxAtOnce(LineBatch lines, HeldChanges changes, RowRelaxer solver) {
        for (int row = 0; row < lines.layout().rows(); row++) {
            changes.note(row);
            solver.relax(lines, row, false, relaxation);
            changes.exchange(row);
        }
        for (int row = 0; row < lines.layout().rows(); row++) {
            changes.exchange(row);
        }
    }

    private void store(int batch, int worker) {
        if (phase == phases[batch].length - 1) {
            batches[batch].store();
        } else {
            batches[batch].storeRims();
        }
    }
}
