package kappaflow.method.semicoarsening;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row of tables 4.1 and 4.2 of Diskin's report. */
class DiskinTablesTest {
    private static final int CELLS = 256;

    /** The two frequencies are in units of pi, and the last three columns are his. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 0, 0.125, 0.09572, 0.00028, 22",
        "0.3, 0, 0.125, 0.11295, 0.00099, 22",
        "0.5, 0, 0.125, 0.04570, 0.00121, 21",
        "0.7, 0, 0.125, 0.11295, 0.00229, 22",
        "0.9, 0, 0.125, 0.09572, 0.00248, 24",
        "0.1, 0, 0.5, 0.99990, 0.00618, 21",
        "0.3, 0, 0.5, 1.00006, 0.01987, 24",
        "0.5, 0, 0.5, 0.99996, 0.01981, 23",
        "0.7, 0, 0.5, 1.00006, 0.01920, 23",
        "0.9, 0, 0.5, 0.99990, 0.00537, 21",
        "0.1, 0.0625, 0.125, 0.01842, 0.00223, 24",
        "0.3, 0.0625, 0.125, 0.02952, 0.00325, 22",
        "0.5, 0.0625, 0.125, 0.02903, 0.00428, 20",
        "0.7, 0.0625, 0.125, 0.02328, 0.00389, 22",
        "0.9, 0.0625, 0.125, 0.01640, 0.00543, 25",
        "0.1, 0.0625, 0.5, 0.33494, 0.00902, 21",
        "0.3, 0.0625, 0.5, 0.54903, 0.01651, 23",
        "0.5, 0.0625, 0.5, 0.39790, 0.02764, 22",
        "0.7, 0.0625, 0.5, 0.24156, 0.02441, 23",
        "0.9, 0.0625, 0.5, 0.12979, 0.00633, 22",
        "0.1, 0.25, 0.125, 0.14177, 0.07341, 26",
        "0.3, 0.25, 0.125, 0.16808, 0.08341, 25",
        "0.5, 0.25, 0.125, 0.20206, 0.09648, 24",
        "0.7, 0.25, 0.125, 0.23211, 0.19261, 26",
        "0.9, 0.25, 0.125, 0.27629, 0.26728, 30",
        "0.1, 0.25, 0.5, 0.33086, 0.02681, 24",
        "0.3, 0.25, 0.5, 0.65990, 0.03148, 25",
        "0.5, 0.25, 0.5, 0.60069, 0.04832, 23",
        "0.7, 0.25, 0.5, 0.51163, 0.06088, 24",
        "0.9, 0.25, 0.5, 0.31980, 0.04456, 25",
        "0.1, 0.5, 0.125, 0.76817, 0.17369, 28",
        "0.3, 0.5, 0.125, 0.87096, 0.41368, 26",
        "0.5, 0.5, 0.125, 1.04311, 0.64483, 26",
        "0.7, 0.5, 0.125, 1.31669, 0.29945, 27",
        "0.9, 0.5, 0.125, 1.70706, 0.47206, 29",
        "0.1, 0.5, 0.5, 0.85619, 0.07397, 24",
        "0.3, 0.5, 0.5, 1.07279, 0.11672, 25",
        "0.5, 0.5, 0.5, 1.53469, 0.27004, 24",
        "0.7, 0.5, 0.5, 1.59207, 0.22509, 25",
        "0.9, 0.5, 0.5, 1.59522, 0.14614, 27"
    })
    void twoCyclesLeaveLessThanTheDiscretisationError(
            double slope, double along, double across, double discretisation, double afterTwoCycles, int cycles) {
        double ky = across * PI * CELLS;
        double kx = along * PI * CELLS * Math.hypot(1, slope) - slope * ky;
        Wave.Run run = new Wave(1, slope, kx, ky).solve(CELLS, CELLS, NarrowRelaxation.DEFAULT, 1e-10);

        assertEquals(List.of(4, 3, 2, 1), run.coarseCycles, "six grids, and one cycle on each between the ends");
        assertEquals(discretisation, run.discretisationError(), 1e-5);
        assertTrue(run.algebraicError(2) < discretisation, "algebraic error " + run.algebraicError(2));
        assertTrue(run.algebraicError(2) < 1.25 * afterTwoCycles, "algebraic error " + run.algebraicError(2));
        assertTrue(run.outcome().cycles() <= cycles, run.outcome().toString());
    }
}
