package kappaflow.method.blackbox;

import java.util.Arrays;
import java.util.function.Consumer;
import kappaflow.model.scalar.Scalar;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;
import kappaflow.solver.multigrid.CycleShape;

/**
 * Sets up the black box for one grid's equations. De Zeeuw's method on the scheme's own matrix comes first. Where a
 * rehearsal shows that to be slow, the first-order matrix is tried, and then coarse points that are picked from the
 * matrix, as they always are on a grid with joins.
 */
final class Preparation {
    /**
     * A system, and multigrid for it.
     *
     * @param firstOrder whether the system is the first-order stand-in for a second-order scheme
     */
    record Solver(LinearSystem system, BlackBox blackBox, boolean firstOrder) {}

    /** {@code note} tells the user how it departs from the first one. */
    private record Candidate(Solver solver, TrialCycles rehearsal, String note) {
        Candidate or(Candidate later) {
            return later.rehearsal.passed() || later.rehearsal.rate() < rehearsal.rate() ? later : this;
        }
    }

    private final Discretisation grid;
    private final Scheme scheme;
    private final BlackBoxOptions options;
    private final Consumer<String> notes;
    private long work;
    private String lastNote = "";

    Preparation(Discretisation grid, Scheme scheme, BlackBoxOptions options, Consumer<String> notes) {
        this.grid = grid;
        this.scheme = scheme;
        this.options = options;
        this.notes = notes;
    }

    Scalar model() {
        return (Scalar) grid.model();
    }

    /** The number of points that were relaxed in rehearsals since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    /** Leaves the grid's state as it was, with its defect current. */
    Solver solver() {
        boolean wide = isWiderThanNinePoints();
        LinearSystem system = Probe.read(grid, wide);
        Solver first = solver(system, system.matrix(), wide);
        if (!options.adapts()) {
            return first;
        }
        Candidate best = rehearse(first, "");
        boolean firstOrder = wide;
        if (!best.rehearsal().passed() && !wide && scheme.order() > 1) {
            LinearSystem simpler = Probe.read(grid, true);
            if (!Arrays.equals(simpler.diagonal(), system.diagonal())) {
                system = simpler;
                firstOrder = true;
                best = best.or(rehearse(solver(system, system.matrix(), true), "takes the first-order matrix"));
            }
        }
        if (!best.rehearsal().passed() && system.matrix() instanceof NinePoint regular) {
            Matrix irregular = SparseMatrix.of(regular.length(), regular::forEach);
            best = best.or(rehearse(solver(system, irregular, firstOrder), "picks its coarse points from the matrix"));
        }
        if (!best.note().isEmpty() && !best.note().equals(lastNote)) {
            notes.accept("slow rehearsal on " + grid.domain().mesh().size() + ": the black box " + best.note());
        }
        lastNote = best.note();
        return best.solver();
    }

    /** Upwind-biased faces read two cells upstream. */
    private boolean isWiderThanNinePoints() {
        boolean central = scheme.kappa() == 1 && scheme.limiter() == Limiter.NONE;
        return model().scales().speed() > 0 && scheme.order() > 1 && !central;
    }

    private Solver solver(LinearSystem system, Matrix matrix, boolean firstOrder) {
        return new Solver(system, new BlackBox(matrix, options.transfers(), grid.levelFloats()), firstOrder);
    }

    private Candidate rehearse(Solver solver, String note) {
        TrialCycles rehearsal = TrialCycles.of(solver.blackBox(), CycleShape.F);
        work += rehearsal.work();
        return new Candidate(solver, rehearsal, note);
    }
}
