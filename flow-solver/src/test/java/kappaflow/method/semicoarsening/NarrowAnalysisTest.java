package kappaflow.method.semicoarsening;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import kappaflow.parallel.Team;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NarrowAnalysisTest {
    /** Diskin's bounds are 0.54, 0.45 and 0.4. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0.2, 1", "0.2, 32", "0.4, 1", "0.98, 1024", "-1.3, 4"})
    void lineRelaxationSmoothsOnEveryGrid(double slope, int aspect) {
        NarrowAnalysis grid = new NarrowAnalysis(slope, aspect);
        assertEquals(0.535, grid.colouredFactor(1), 0.005);
        assertEquals(0.445, grid.colouredFactor(2), 0.005);
        assertEquals(0.38, grid.downstreamFactor(), 0.02);
    }

    @Test
    void theCouplingPassesOneWhereTheRelaxationSwitches() {
        assertTrue(new NarrowAnalysis(0.2, 32).relativeCoupling() < 1 && !NarrowRelaxation.DEFAULT.relaxesLines(32));
        assertTrue(new NarrowAnalysis(0.2, 64).relativeCoupling() > 1 && NarrowRelaxation.DEFAULT.relaxesLines(64));
        assertTrue(new NarrowAnalysis(0.98, 128).relativeCoupling() < 1, "a flow near a diagonal couples less");
        assertEquals(0, new NarrowAnalysis(1, 1024).relativeCoupling(), 1e-4);
    }

    /** At slope 1/2 only the fourth difference is added, m/128 times, and at pi/2 the prototype has |1 + 3 i| / 2. */
    @Test
    void theCouplingHasItsValueByHand() {
        assertEquals(64.0 / 128 * 4 / Math.hypot(0.5, 1.5), new NarrowAnalysis(0.5, 64).relativeCoupling(), 1e-6);
    }

    /** What is left is of fifth order in the frequency. Without the explicit terms it would be of third. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.37, -0.6, 2.9})
    void everyGridCarriesACharacteristicWaveLikeTheTarget(double slope) {
        for (int aspect = 1; aspect <= 64; aspect *= 4) {
            NarrowScheme scheme = new NarrowScheme(slope, aspect);
            for (Molecule operator : new Molecule[] {scheme.interior(), scheme.outflow(), scheme.driver()}) {
                double theta = 0.01;
                Complex target = new NarrowScheme(slope, 1).interior().symbol(-slope * theta, theta);
                Complex own = operator.symbol(-scheme.slope() * theta, theta).divide(aspect);
                assertEquals(0, own.subtract(target).abs(), 0.1 * Math.pow(theta, 5));
            }
        }
    }

    @Test
    void theMatrixForetellsWhatTheSolversSweepDoes() {
        int lines = 32;
        int rows = 16;
        double along = 0.3;
        double across = 2 * PI * 3 / rows;
        NarrowScheme scheme = new NarrowScheme(0.3, 4);
        double perLine = along - scheme.slope() * across;
        try (Team team = new Team(1)) {
            NarrowEquations grid = new NarrowEquations(scheme, lines, rows, team);
            for (int at = 0; at < lines * rows; at++) {
                int before = at / rows;
                grid.state.values[at] = Math.cos(perLine * before + across * (at % rows));
            }
            new NarrowSweep(grid, true, false, team).run(1);
            Complex[] harmonics =
                    new NarrowAnalysis(0.3, 4).colouredSweep(along, across).getColumn(0);
            for (int before = 12; before < 20; before++) {
                Complex foretold = Complex.ZERO;
                for (int k = 0; k < harmonics.length; k++) {
                    double phase = (perLine + k * PI / 2) * before + across * 5;
                    foretold = foretold.add(harmonics[k].multiply(ComplexUtils.polar2Complex(1, phase)));
                }
                assertEquals(foretold.getReal(), grid.state.get(before + 1, 5), 1e-12);
            }
        }
    }
}
