package kappaflow.method.fourier;

import static kappaflow.method.fourier.SmoothingAnalysisTest.lines;
import static kappaflow.method.fourier.SmoothingAnalysisTest.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import kappaflow.solver.smoother.Ordering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoGridAnalysisTest {
    /** At (0, pi/2) the factor is the mean of the sweep's symbols i/(2 + i) and -i/(2 - i), which is 1/5. */
    @Test
    void theLaplacianHasItsClosedForm() {
        SmoothingAnalysis smoother = lines(problem(0, 0, 1e9), Ordering.FORWARD, 0);
        assertEquals(0.2, new TwoGridAnalysis(smoother, 1).radius(0, Math.PI / 2), 1e-9);
    }

    /** Table II of Oosterlee et al., where the flow runs along the grid and the estimate is unambiguous. */
    @ParameterizedTest
    @CsvSource({"-1, 0.004", "0, 0.080", "0.333333, 0.175"})
    void awayFromTheCharacteristicMatchesThePaper(double kappa, double published) {
        assertEquals(published, cycle(kappa, 0).awayFromCharacteristic(), 0.005);
    }

    /** Along the characteristic the coarse symbol is 8 times the fine one, so 7/8 of a long wave stays. */
    @Test
    void theSupremumNearsSevenEighthsOnTheDiagonal() {
        SmoothingAnalysis smoother = lines(problem(0, 45, 1e-10), Ordering.SYMMETRIC, 0, 1);
        assertEquals(0.875, new TwoGridAnalysis(smoother, 1).supremum(), 0.002);
    }

    /** The value is from NumPy's eigenvalues on a dense lattice over the ridge. */
    @Test
    void theThinRidgeIsFound() {
        assertEquals(8.26, cycle(-1, 60).supremum(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"1", "200"})
    void clusteredEigenvaluesDoNotStallTheSolver(int steps) {
        TwoGridAnalysis analysis = new TwoGridAnalysis(lines(problem(-1, 45, 1e-6), Ordering.SYMMETRIC, 0), steps);
        assertTrue(analysis.supremum() > analysis.awayFromCharacteristic());
    }

    private static TwoGridAnalysis cycle(double kappa, double angle) {
        return new TwoGridAnalysis(lines(problem(kappa, angle, 1e-6), Ordering.SYMMETRIC, 0, 1), 1);
    }
}
