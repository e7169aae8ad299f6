package kappaflow.method.blackbox;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncompleteLineLuTest {
    private static void assertComplete(NinePoint matrix) {
        double[] exact = Matrices.noise(matrix);
        double[] vector = Matrices.times(matrix, exact);
        matrix.incompleteFactors().solve(vector);
        assertArrayEquals(exact, vector, 1e-12);
    }

    /** De Zeeuw's proposition 3.1. */
    @Test
    void isCompleteWhereAllBlocksAreMultiplesOfTheFirst() {
        NinePoint first = Matrices.random(14, 1);
        NinePoint matrix = new NinePoint(14, 9);
        Random random = new Random(3);
        for (int j = 0; j < 9; j++) {
            for (int dj = j == 0 ? 0 : -1; dj <= (j == 8 ? 0 : 1); dj++) {
                double multiple = dj == 0 ? 2 + random.nextDouble() : 2 * random.nextDouble() - 1;
                int line = matrix.index(0, j) - first.index(0, 0);
                int shift = dj * matrix.stride();
                first.forEach((row, column, value) -> matrix.set(line + row, line + column + shift, multiple * value));
            }
        }
        assertComplete(matrix);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void isCompleteWhereTheLinesAreCoupledOneWay(int dj) {
        NinePoint matrix = Matrices.random(9, 8);
        for (int di = -1; di <= 1; di++) {
            Arrays.fill(matrix.plane(NinePoint.neighbour(di, dj)), 0);
        }
        assertComplete(matrix);
    }

    /** (3.34), with dense blocks. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void followsItsDefinition(int ni) {
        int nj = 5;
        NinePoint matrix = Matrices.random(ni, nj);
        RealMatrix lower = MatrixUtils.createRealMatrix(ni * nj, ni * nj);
        RealMatrix upper = lower.copy();
        RealMatrix pivots = lower.copy();
        int[] places = new int[ni * nj];
        Arrays.setAll(places, k -> matrix.index(k % ni, k / ni));
        matrix.forEach((from, to, value) -> {
            int row = Arrays.binarySearch(places, from);
            int column = Arrays.binarySearch(places, to);
            (column / ni < row / ni ? lower : column / ni > row / ni ? upper : pivots).setEntry(row, column, value);
        });
        for (int j = 1; j < nj; j++) {
            RealMatrix fill = lower.multiply(MatrixUtils.inverse(pivots)).multiply(upper);
            for (int row = j * ni; row < (j + 1) * ni; row++) {
                for (int column = Math.max(j * ni, row - 1); column < Math.min((j + 1) * ni, row + 2); column++) {
                    pivots.addToEntry(row, column, -fill.getEntry(row, column));
                }
            }
        }
        RealMatrix product =
                lower.add(pivots).multiply(MatrixUtils.inverse(pivots)).multiply(pivots.add(upper));
        double[] rhs = Matrices.noise(matrix);
        double[] solution = rhs.clone();
        matrix.incompleteFactors().solve(solution);
        assertArrayEquals(
                Arrays.stream(places).mapToDouble(at -> rhs[at]).toArray(),
                product.operate(
                        Arrays.stream(places).mapToDouble(at -> solution[at]).toArray()),
                1e-12);
    }
}
