package kappaflow.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandMatrixTest {
    /** A zero diagonal makes it pivot. */
    @ParameterizedTest(name = "size {0}, reach {1}")
    @CsvSource({"2, 1", "12, 1", "40, 5", "9, 8", "6, 20"})
    void solvesAsADenseFactorisationDoes(int size, int reach) {
        Random random = new Random(size);
        BandMatrix band = new BandMatrix(size, reach);
        RealMatrix dense = MatrixUtils.createRealMatrix(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = Math.max(0, row - reach); column <= Math.min(size - 1, row + reach); column++) {
                dense.setEntry(row, column, row == column ? 0 : random.nextDouble(-1, 1));
                band.set(row, column, dense.getEntry(row, column));
            }
        }
        double[] x = random.doubles(size, -1, 1).toArray();
        RealVector expected = new LUDecomposition(dense).getSolver().solve(new ArrayRealVector(x));
        band.factor();
        band.solve(x);
        assertArrayEquals(expected.toArray(), x, 1e-11 * expected.getLInfNorm());
    }

    @Test
    void aSingularMatrixGivesNoFiniteSolution() {
        BandMatrix band = new BandMatrix(2, 1);
        band.set(0, 0, 1);
        band.set(1, 0, 2);
        double[] x = {1, 1};
        band.factor();
        band.solve(x);
        assertFalse(Double.isFinite(x[1]));
    }
}
