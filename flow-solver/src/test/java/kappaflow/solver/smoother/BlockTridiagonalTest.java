package kappaflow.solver.smoother;

import static kappaflow.simd.Chunk.PLANE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import kappaflow.simd.Chunk;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockTridiagonalTest {
    private final Random random = new Random(1);

    /** Row k of a line is -lower[k] x[k - 1] + diagonal[k] x[k] - upper[k + 1] x[k + 1] = defect[k]. */
    @ParameterizedTest(name = "blocks of {0}, {1} lines of {2} cells")
    @CsvSource({
        "1, 1, 9",
        "1, 8, 16",
        "2, 1, 9",
        "2, 8, 7",
        "3, 1, 1",
        "3, 1, 37",
        "3, 8, 16",
        "4, 1, 37",
        "4, 8, 5",
        "5, 1, 9",
        "5, 8, 16",
        "6, 1, 9",
        "6, 8, 3",
        "7, 1, 9",
        "7, 8, 16"
    })
    void solvesAsADenseFactorisationDoes(int size, int lanes, int cells) {
        double[] lower = randomBundle(size * size);
        double[] diagonal = randomBundle(size * size);
        double[] upper = randomBundle(size * size);
        double[] defect = randomBundle(size);
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < PLANE; i++) {
                diagonal[(k * size + k) * PLANE + i] += 2 * size;
            }
        }
        double[] factored = diagonal.clone();
        double[] gains = Chunk.bundle(size * size);
        double[] rest = Chunk.bundle(size);
        double[] change = Chunk.bundle(size);
        BlockTridiagonal solver = BlockTridiagonal.of(size, false);
        solver.factor(lower, factored, upper, gains, lanes, lanes * cells);
        solver.eliminate(lower, factored, defect, rest, lanes, lanes * cells);
        solver.substitute(gains, rest, change, lanes, lanes * cells);

        int unknowns = size * cells;
        for (int lane = 0; lane < lanes; lane++) {
            RealMatrix matrix = MatrixUtils.createRealMatrix(unknowns, unknowns);
            double[] right = new double[unknowns];
            double[] actual = new double[unknowns];
            for (int row = 0; row < unknowns; row++) {
                int element = row / size * lanes + lane;
                right[row] = defect[row % size * PLANE + element];
                actual[row] = change[row % size * PLANE + element];
                for (int column = 0; column < unknowns; column++) {
                    int at = (row % size * size + column % size) * PLANE + element;
                    double entry = switch (column / size - row / size) {
                        case -1 -> -lower[at];
                        case 0 -> diagonal[at];
                        case 1 -> -upper[at + lanes];
                        default -> 0;
                    };
                    matrix.setEntry(row, column, entry);
                }
            }
            assertArrayEquals(
                    new LUDecomposition(matrix)
                            .getSolver()
                            .solve(new ArrayRealVector(right))
                            .toArray(),
                    actual,
                    1e-13);
        }
    }

    private double[] randomBundle(int planes) {
        return random.doubles(planes * PLANE, -1, 1).toArray();
    }
}
