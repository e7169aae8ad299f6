package kappaflow.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import kappaflow.mesh.RandomMeshes;
import kappaflow.scheme.transfer.AxisTransfer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The weights along one index, for uneven cells that are merged in ones and twos. */
class TransferPropertiesTest {
    private static final double ROUND_OFF = 1e-13;

    @Property(seed = "1", tries = 300)
    void cellsKeepTheirSumsAndTheirIntegrals(@ForAll @IntRange(min = 2, max = 60) int cells, @ForAll long seed) {
        Random random = new Random(seed);
        double[] position = RandomMeshes.spacing(cells, random);
        int[] kept = kept(cells, random);
        AxisTransfer axis = AxisTransfer.ofCells(position, kept);
        double[] values = random.doubles(cells + 2).toArray();
        for (int parent = 0; parent < kept.length - 1; parent++) {
            double sum = 0;
            double integral = 0;
            for (int cell = kept[parent]; cell < kept[parent + 1]; cell++) {
                sum += values[cell];
                integral += values[cell] * (position[cell + 1] - position[cell]);
            }
            double width = position[kept[parent + 1]] - position[kept[parent]];
            assertEquals(sum, axis.sum.apply(values, 0, parent), ROUND_OFF);
            assertEquals(integral, width * axis.mean.apply(values, 0, parent), ROUND_OFF);
        }
    }

    @Property(seed = "2", tries = 300)
    void interpolationToCellsIsExactForALine(@ForAll @IntRange(min = 2, max = 60) int cells, @ForAll long seed) {
        Random random = new Random(seed);
        double[] position = RandomMeshes.spacing(cells, random);
        int[] kept = kept(cells, random);
        AxisTransfer axis = AxisTransfer.ofCells(position, kept);
        // The coarse centres, between two ghosts that mirror their neighbours.
        double[] centres = new double[kept.length + 1];
        for (int parent = 1; parent < kept.length; parent++) {
            centres[parent] = 0.5 * (position[kept[parent - 1]] + position[kept[parent]]);
        }
        centres[0] = -centres[1];
        centres[kept.length] = 2 - centres[kept.length - 1];
        for (int cell = 0; cell < cells; cell++) {
            double near = centres[1 + axis.nearest[cell]];
            double value = near + axis.secondWeight[cell] * (centres[1 + axis.second[cell]] - near);
            assertEquals(0.5 * (position[cell] + position[cell + 1]), value, ROUND_OFF);
            assertTrue(axis.secondWeight[cell] >= 0 && axis.secondWeight[cell] < 1);
        }
    }

    @Property(seed = "3", tries = 300)
    void pointsAreInterpolatedLinearlyAndRestrictedByTheTranspose(
            @ForAll @IntRange(min = 2, max = 60) int cells, @ForAll long seed) {
        Random random = new Random(seed);
        double[] position = RandomMeshes.spacing(cells, random);
        int[] kept = kept(cells, random);
        AxisTransfer axis = AxisTransfer.ofPoints(position, kept, false);
        double[] line =
                Arrays.stream(kept).mapToDouble(point -> position[point]).toArray();
        double[] fine = random.doubles(cells + 3).toArray();
        double[] coarse = random.doubles(kept.length).toArray();
        double onFine = 0;
        for (int point = 0; point <= cells; point++) {
            assertEquals(position[point], interpolate(axis, line, point), ROUND_OFF);
            onFine += fine[point] * interpolate(axis, coarse, point);
        }
        double onCoarse = IntStream.range(0, kept.length)
                .mapToDouble(parent -> coarse[parent] * axis.sum.apply(fine, 0, parent))
                .sum();
        assertEquals(onFine, onCoarse, ROUND_OFF);
    }

    private static double interpolate(AxisTransfer axis, double[] coarse, int point) {
        double near = coarse[axis.nearest[point]];
        return near + axis.secondWeight[point] * (coarse[axis.second[point]] - near);
    }

    private static int[] kept(int cells, Random random) {
        return IntStream.concat(
                        IntStream.iterate(0, line -> line < cells, line -> line + (random.nextInt(4) == 0 ? 1 : 2)),
                        IntStream.of(cells))
                .toArray();
    }
}
