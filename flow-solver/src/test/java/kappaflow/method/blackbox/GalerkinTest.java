package kappaflow.method.blackbox;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** De Zeeuw's section 2. Stencils run from the south-west to the north-east, as the columns of his (2.16a) do. */
class GalerkinTest {
    private static final double[] V1 = over(6, -1, 2, -1, -4, 8, -4, -1, 2, -1);
    private static final double[] V4 = over(12, -1, 0, 1, -4, 0, 4, -1, 0, 1);
    private static final double[] V8 = {1, 0, -1, -2, 0, 2, 1, 0, -1};
    private static final double[] V9 = {1, -2, 1, -2, 4, -2, 1, -2, 1};

    /** (2.11). */
    private static NinePoint advection() {
        return Matrices.constant(129, 129, 0, 0, 0, -1, 1, 0, 0, 0, 0);
    }

    private static double[] over(double divisor, double... stencil) {
        return IntStream.range(0, 9).mapToDouble(k -> stencil[k] / divisor).toArray();
    }

    private static double[] sum(double v1, double v4, double v8, double v9) {
        return IntStream.range(0, 9)
                .mapToDouble(k -> v1 * V1[k] + v4 * V4[k] + v8 * V8[k] + v9 * V9[k])
                .toArray();
    }

    private static double[] middle(NinePoint matrix) {
        return IntStream.range(0, 9)
                .mapToDouble(k -> matrix.plane(k)[matrix.index(matrix.ni() / 2, matrix.nj() / 2)])
                .toArray();
    }

    private static NinePoint coarsened(int times, Function<NinePoint, GridProlongation> prolongation) {
        return times == 0
                ? advection()
                : prolongation.apply(coarsened(times - 1, prolongation)).coarseMatrix();
    }

    /** (2.26): a coarse point hands all its value to the point downstream. */
    private static GridProlongation fullyUpwind(NinePoint fine) {
        GridProlongation weights = GridProlongation.bilinear(fine);
        for (int j = 0; j < fine.nj(); j += 2) {
            for (int i = 0; i < fine.ni(); i += 2) {
                for (int dj = -1; dj <= 1; dj++) {
                    weights.set(i, j, NinePoint.neighbour(-1, dj), 0);
                    weights.set(i, j, NinePoint.neighbour(1, dj), 2 * weights.get(i, j, NinePoint.neighbour(1, dj)));
                }
            }
        }
        return weights;
    }

    /** (2.21). */
    @Test
    void bilinearTransfersTurnUpwindDifferencesIntoCentralOnes() {
        for (int n = 0; n <= 5; n++) {
            double growth = Math.pow(2, n);
            assertArrayEquals(
                    sum(0.5, growth, 1 / (12 * growth), 1 / (12 * growth * growth)),
                    middle(coarsened(n, GridProlongation::bilinear)),
                    1e-13);
        }
    }

    /** (2.29). */
    @Test
    void upwindTransfersKeepThemUpwind() {
        for (int n = 0; n <= 5; n++) {
            double growth = Math.pow(2, n);
            assertArrayEquals(
                    sum(growth / 2, growth, 1 / (12 * growth), 1 / (12 * growth)),
                    middle(coarsened(n, GalerkinTest::fullyUpwind)),
                    1e-13);
        }
    }

    private static double[] weightsInTheMiddle(GridProlongation prolongation) {
        return IntStream.range(0, 9).mapToDouble(k -> prolongation.get(8, 8, k)).toArray();
    }

    @Test
    void theMatrixOfAdvectionGivesTheUpwindWeights() {
        assertArrayEquals(over(2, 0, 1, 1, 0, 2, 2, 0, 1, 1), weightsInTheMiddle(UpwindWeights.of(advection())), 1e-13);
    }

    @Test
    void theLaplacianGivesTheBilinearWeights() {
        NinePoint laplacian = Matrices.constant(17, 17, 0, -1, 0, -1, 4, -1, 0, -1, 0);
        assertArrayEquals(over(4, 1, 2, 1, 2, 4, 2, 1, 2, 1), weightsInTheMiddle(UpwindWeights.of(laplacian)), 1e-13);
    }

    @Test
    void theWeightsAtAJumpKeepTheFluxContinuous() {
        NinePoint layers = Matrices.transport(16, 16, (x, y) -> x < 9 / 16.0 ? 1 : 9, Matrices.ZERO, Matrices.ZERO);
        // Point 9 is tied to point 8 by the harmonic mean, 1.8, and to point 10 by 9.
        assertEquals(1.8 / (1.8 + 9), UpwindWeights.of(layers).get(8, 8, NinePoint.EAST), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({"12, 12, false", "13, 10, false", "10, 15, false", "11, 11, false", "12, 13, true"})
    void theCoarseMatrixIsRestrictionTimesMatrixTimesProlongation(int ni, int nj, boolean algebraic) {
        NinePoint grid = Matrices.random(ni, nj);
        Matrix fine = algebraic ? SparseMatrix.of(grid.length(), grid::forEach) : grid;
        Matrix.Prolongation prolongation = fine.prolongation(TransferWeights.UPWIND);
        Matrix coarse = prolongation.coarseMatrix();
        double[] x = Matrices.noise(coarse);
        double[] prolonged = new double[fine.length()];
        prolongation.add(x, prolonged);
        double[] restricted = new double[coarse.length()];
        prolongation.restrict(Matrices.times(fine, prolonged), restricted);
        assertArrayEquals(restricted, Matrices.times(coarse, x), 1e-12);
    }
}
