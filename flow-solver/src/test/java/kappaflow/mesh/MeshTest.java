package kappaflow.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kappaflow.mesh.Generators.Axis;
import kappaflow.mesh.Generators.Bump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest {
    private static final Bump CHANNEL = new Bump(5, 2.1, 1, 0.1);

    @Test
    void aRectangleIsStretchedByTheTanhLaw() {
        Block block = Generators.rectangle(8, 5, new Axis(-1, 3, 1.2), new Axis(2, 3, 0));
        assertEquals(-1, block.x(0, 0));
        assertEquals(3, block.x(8, 5));
        assertEquals(1 - 2 * Math.tanh(0.6) / Math.tanh(1.2), block.x(2, 3), 1e-15);
        assertEquals(2.6, block.y(2, 3), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void areasArePositiveAndNormalsPointOutInEitherHandedness(int sign) {
        Block block = Generators.formula(4, 3, (s, t) -> sign * (2 * s + t), (s, t) -> 3 * t);
        assertEquals(sign, block.handedness());
        assertEquals(0.5, block.area(1, 2), 1e-15);
        assertEquals(List.of(), Quality.folds(block));
        // By Gauss's theorem the flux of (x, y) out of the block is twice its area.
        double flux = 0;
        for (Side side : Side.PLANAR) {
            for (int k = 0; k < block.faces(side); k++) {
                Face face = block.face(side, k);
                flux += face.length() * (face.x() * face.nx() + face.y() * face.ny());
            }
        }
        assertEquals(12, flux, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 47, 48})
    void aBumpIsACircularArcWithPointsOnItsCorners(int ni) {
        Block block = Generators.bump(ni, 6, CHANNEL);
        double radius = 1.3;
        int corners = 0;
        for (int i = 0; i <= ni; i++) {
            double x = block.x(i, 0);
            assertEquals(Math.max(0, Math.sqrt(Math.max(0, radius * radius - x * x)) - 1.2), block.y(i, 0), 1e-14);
            assertEquals(2.1, block.y(i, 6), 1e-14);
            assertEquals(-x, block.x(ni - i, 0), 1e-14);
            corners += Math.abs(x) == 0.5 ? 1 : 0;
        }
        assertEquals(2, corners);
        assertEquals(2.5, block.x(ni, 0), 1e-14);
        assertEquals(List.of(), Quality.folds(block));
    }

    @Test
    void aFinerBumpHoldsThePointsOfACoarserOne() {
        Block coarse = Generators.bump(12, 4, CHANNEL);
        Block fine = Generators.bump(24, 8, CHANNEL);
        for (int i = 0; i <= 12; i++) {
            assertEquals(coarse.x(i, 1), fine.x(2 * i, 2), 1e-12);
            assertEquals(coarse.y(i, 1), fine.y(2 * i, 2), 1e-12);
        }
    }

    @Test
    void aPointThatIsNotFiniteIsNamed() {
        MeshException error = assertThrows(
                MeshException.class, () -> Generators.formula(4, 4, (s, t) -> 1 / (s - 0.25), (s, t) -> t));
        assertTrue(error.getMessage().contains("s = 0.25"), error.getMessage());
    }

    @Test
    void qualityFindsTheWorstCells() {
        Quality sheared = Quality.of(Generators.formula(2, 2, (s, t) -> s + t, (s, t) -> t));
        assertEquals(45, sheared.skewDegrees(), 1e-12);
        assertEquals(Math.sqrt(2), sheared.aspectRatio(), 1e-14);
        assertEquals(
                new Quality(0.125, 0.375, 2, 0, 3), Quality.of(Generators.formula(2, 2, (s, t) -> s * s, (s, t) -> t)));
    }

    @Test
    void foldedAndFlatCellsAreNamed() {
        Block folded = Generators.formula(4, 2, (s, t) -> s == 0.5 ? 0.8 : s, (s, t) -> t);
        assertEquals(
                "cell (2, 0) at x = 0.775000, y = 0.250000",
                Quality.folds(folded).get(0));
        assertEquals(
                4,
                Quality.folds(Generators.formula(2, 2, (s, t) -> s, (s, t) -> 0))
                        .size());
    }

    @Test
    void aBowTieIsFoldedButADartIsNot() {
        assertEquals(
                1,
                Quality.folds(new Block(1, 1, new double[] {0, 3, 2, 1}, new double[] {0, 0, 1, 1}))
                        .size());
        assertEquals(List.of(), Quality.folds(new Block(1, 1, new double[] {0, 3, 0, 1}, new double[] {0, 0, 3, 1})));
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 16, 37})
    void coarseningPairsAllCellsButAnOddOne(int cells) {
        int[] lines = keptLines(Generators.formula(cells, 2, (s, t) -> s, (s, t) -> t), false)[0];
        assertEquals((cells + 1) / 2 + 1, lines.length);
        assertEquals(0, lines[0]);
        assertEquals(cells, lines[lines.length - 1]);
        assertTrue(IntStream.range(1, lines.length)
                .map(k -> lines[k] - lines[k - 1])
                .allMatch(width -> width == 1 || width == 2));
    }

    @Test
    void theWidestCellStaysUnpaired() {
        Block growing = Generators.formula(2, 9, (s, t) -> s, (s, t) -> t * t);
        assertArrayEquals(new int[] {0, 2, 4, 6, 8, 9}, keptLines(growing, false)[1]);
        assertArrayEquals(new int[] {0, 1, 2}, keptLines(growing, false)[0], "a short direction stays as it is");
    }

    @Test
    void coarseningKeepsTheCornersOfABump() {
        Block block = Generators.bump(44, 8, CHANNEL);
        double[] corners = Arrays.stream(keptLines(block, false)[0])
                .mapToDouble(i -> block.x(i, 0))
                .filter(x -> Math.abs(x) == 0.5)
                .toArray();
        assertArrayEquals(new double[] {-0.5, 0.5}, corners);
    }

    @Test
    void tooManyLandmarksDoNotStopCoarsening() {
        assertEquals(9, keptLines(Generators.formula(16, 2, (s, t) -> s, (s, t) -> t), true)[0].length);
    }

    /** By direction. */
    private static int[][] keptLines(Block block, boolean landmarksEverywhere) {
        return Coarsening.lines(new Mesh(block), (before, face) -> landmarksEverywhere)[0];
    }
}
