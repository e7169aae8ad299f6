package kappaflow.method.blackbox;

import java.util.Arrays;
import kappaflow.solver.multigrid.CycleShape;
import org.jspecify.annotations.Nullable;

/** Multigrid for A x = b that is given nothing but A. Each instance is one grid, and holds the next coarser one. */
final class BlackBox {
    private record Coarser(Matrix.Prolongation prolongation, BlackBox grid) {}

    private final Matrix matrix;
    private final Matrix.Factors factors;
    private final @Nullable Coarser coarser;
    private final double[] rhs;
    private final double[] solution;
    private final double[] residual;
    private boolean solutionIsZero;

    /** A matrix {@code floats} if it takes a constant to 0. */
    BlackBox(Matrix matrix, TransferWeights transfers, boolean floats) {
        this.matrix = matrix;
        rhs = new double[matrix.length()];
        solution = new double[rhs.length];
        residual = new double[rhs.length];
        if (matrix.isCoarsest()) {
            factors = new DirectSolver(matrix, floats);
            coarser = null;
        } else {
            factors = matrix.incompleteFactors();
            Matrix.Prolongation prolongation = matrix.prolongation(transfers);
            coarser = new Coarser(prolongation, new BlackBox(prolongation.coarseMatrix(), transfers, floats));
        }
    }

    Matrix matrix() {
        return matrix;
    }

    /** b, for the caller to fill. */
    double[] rhs() {
        return rhs;
    }

    /** x. It starts as 0, and the caller may set it, except between {@link #clear()} and the next cycle. */
    double[] solution() {
        return solution;
    }

    /** Sets x to 0. */
    void clear() {
        Arrays.fill(solution, 0);
        solutionIsZero = true;
    }

    /**
     * Improves x by one cycle, with {@code pre} smoothing steps before the coarse-grid correction and {@code post}
     * after it. The sawtooth cycle is V with 0 and 1. Returns the number of points relaxed, on all grids.
     */
    long run(CycleShape shape, int pre, int post) {
        if (coarser == null) {
            return relax(1);
        }
        long work = relax(pre);
        BlackBox below = coarser.grid();
        findResidual();
        coarser.prolongation().restrict(residual, below.rhs);
        below.clear();
        work += below.run(shape, pre, post);
        if (shape != CycleShape.V && below.coarser != null) {
            work += below.run(shape == CycleShape.W ? shape : CycleShape.V, pre, post);
        }
        coarser.prolongation().add(below.solution, solution);
        solutionIsZero = false;
        return work + relax(post);
    }

    private long relax(int steps) {
        for (int step = 0; step < steps; step++) {
            findResidual();
            factors.solve(residual);
            for (int at = 0; at < solution.length; at++) {
                solution[at] += residual[at];
            }
            solutionIsZero = false;
        }
        return (long) steps * matrix.unknowns();
    }

    private void findResidual() {
        if (solutionIsZero) {
            System.arraycopy(rhs, 0, residual, 0, rhs.length);
        } else {
            matrix.residual(rhs, solution, residual);
        }
    }
}
