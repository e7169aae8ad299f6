package kappaflow.method.blackbox;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleBinaryOperator;
import kappaflow.solver.multigrid.CycleShape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlackBoxTest {
    private static NinePoint diffusion(int ni, int nj, DoubleBinaryOperator diffusivity) {
        return Matrices.transport(ni, nj, diffusivity, Matrices.ZERO, Matrices.ZERO);
    }

    private static Matrix sparse(Matrix matrix) {
        return SparseMatrix.of(matrix.length(), matrix::forEach);
    }

    private static void assertRate(double most, Matrix matrix, TransferWeights transfers, CycleShape shape) {
        double rate = Matrices.rate(matrix, transfers, shape);
        assertTrue(rate < most, "rate " + rate);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 40", "40, 2", "10, 10", "11, 12", "33, 33", "64, 64", "97, 46", "18, 300"})
    void theSawtoothCycleSolvesAnyShapeOfGrid(int ni, int nj) {
        assertRate(0.12, diffusion(ni, nj, (x, y) -> 1), TransferWeights.UPWIND, CycleShape.V);
        assertRate(0.12, Matrices.random(ni, nj), TransferWeights.UPWIND, CycleShape.V);
        assertRate(0.3, sparse(Matrices.random(ni, nj)), TransferWeights.UPWIND, CycleShape.V);
    }

    @Test
    void aJumpNeedsWeightsFromTheMatrix() {
        NinePoint matrix = diffusion(100, 100, (x, y) -> Math.hypot(x - 0.5, y - 0.5) < 0.3 ? 1e6 : 1);
        assertRate(0.25, matrix, TransferWeights.UPWIND, CycleShape.V);
        assertTrue(Matrices.rate(matrix, TransferWeights.BILINEAR, CycleShape.V) > 0.4);
    }

    /** De Zeeuw's section 2.1, with a flow that the line factorisation does not solve by itself. */
    @Test
    void bilinearTransfersBlowUpOnAdvectionWhereUpwindOnesConverge() {
        NinePoint matrix = Matrices.transport(513, 513, (x, y) -> 1e-5, (x, y) -> -0.8, (x, y) -> 0.6);
        assertRate(0.1, matrix, TransferWeights.UPWIND, CycleShape.V);
        assertFalse(Matrices.rate(matrix, TransferWeights.BILINEAR, CycleShape.V) < 1);
    }

    @Test
    void aRehearsalFindsABodyThatIsCutOffByAThinInsulator() {
        NinePoint matrix =
                diffusion(128, 128, (x, y) -> Math.abs(Math.hypot(x - 0.5, y - 0.5) - 0.3) < 0.01 ? 1e-6 : 1);
        assertFalse(TrialCycles.of(new BlackBox(matrix, TransferWeights.UPWIND, false), CycleShape.F)
                .passed());
        assertTrue(TrialCycles.of(new BlackBox(sparse(matrix), TransferWeights.UPWIND, false), CycleShape.F)
                .passed());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCycleAllocatesNothing(boolean algebraic) {
        Matrix matrix = Matrices.random(50, 41);
        BlackBox solver = new BlackBox(algebraic ? sparse(matrix) : matrix, TransferWeights.UPWIND, false);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int cycle = 0; cycle < 5; cycle++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.run(CycleShape.F, 1, 1);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, least);
    }
}
