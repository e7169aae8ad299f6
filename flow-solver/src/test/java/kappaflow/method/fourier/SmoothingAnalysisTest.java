package kappaflow.method.fourier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import kappaflow.solver.smoother.Ordering;
import kappaflow.solver.smoother.Smoothing;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothingAnalysisTest {
    private static final double THIRD = 1.0 / 3;

    static ConvectionDiffusion problem(double kappa, double degrees, double diffusivity) {
        return new ConvectionDiffusion(kappa, Math.toRadians(degrees), diffusivity, 1.0 / 256);
    }

    static SmoothingAnalysis lines(ConvectionDiffusion problem, Ordering ordering, Integer... directions) {
        return new SmoothingAnalysis(
                problem, 1, new Smoothing(List.of(directions), ordering, 1, 2, false, Smoothing.WIDE), 1);
    }

    /** Oosterlee's tables I and II, with D for mu_D. The entry "-" has the next test to itself. */
    @ParameterizedTest
    @CsvSource({
        "1e-3, 0, 0.117 0.050 0.101 0.048 0.123 0.050",
        "1e-3, 45, 0.128 0.025 0.155 0.043 0.170 0.056",
        "1e-3, 60, 0.156 0.033 0.161 0.046 0.166 0.054",
        "1e-6, 0, 0.283 0.001D 0.104D 0.079 0.152D 0.175",
        "1e-6, 45, 0.226 0.057 0.365 0.177 - 0.289",
        "1e-6, 60, 0.347 0.107 0.473 0.220 0.567 0.326"
    })
    void matchesThePaper(double diffusivity, double angle, String row) {
        double[] kappas = {-1, 0, THIRD};
        String[] entries = row.split(" ", -1);
        for (int k = 0; k < entries.length; k++) {
            SmoothingAnalysis analysis = new SmoothingAnalysis(
                    problem(kappas[k / 2], angle, diffusivity), 1, Smoothing.alternating(2), k % 2 == 0 ? 0.7 : 1);
            if (!entries[k].equals("-")) {
                double factor = entries[k].endsWith("D") ? analysis.muDirichlet() : analysis.mu();
                assertEquals(Double.parseDouble(entries[k].replace("D", "")), factor, 0.01, "column " + k);
            }
        }
    }

    /** Table II prints 0.432, but the paper's formulas give more at one high frequency already. */
    @Test
    void oneEntryOfThePaperIsTooLow() {
        double x = 0.21 * Math.PI;
        double y = -Math.PI / 2;
        double bound = printedSweeps(x, y) * printedSweeps(y, x);
        assertEquals(0.468, bound, 1e-3);
        assertEquals(
                bound, new SmoothingAnalysis(problem(THIRD, 45, 1e-6), 1, Smoothing.alternating(2), 0.7).mu(), 1e-4);
    }

    /** A forward and a backward sweep for that entry, from the coefficients of (23) and formula (28). */
    private static double printedSweeps(double along, double across) {
        double a = Math.sqrt(0.5);
        double d = 256e-6;
        double c = a * (2 - THIRD) / 2;
        double ahead = a * (1 + THIRD) / 4;
        Complex line = sum(along, 0, -c - d, 2 * c + 4 * d, -d);
        Complex below = sum(across, a * (1 - THIRD) / 4, -a * (5 - 3 * THIRD) / 4 - d, 0, 0);
        Complex above = sum(across, 0, 0, 0, ahead - d);
        Complex rest = sum(along, a * (1 - THIRD) / 4, a * (THIRD - 1) / 4, -2 * ahead, ahead);
        Complex kept = line.multiply(0.3).subtract(rest.multiply(0.7));
        return kept.subtract(above.multiply(0.7))
                        .divide(line.add(below.multiply(0.7)))
                        .abs()
                * kept.subtract(below.multiply(0.7))
                        .divide(line.add(above.multiply(0.7)))
                        .abs();
    }

    /** Of coefficients from the offset -2 up. */
    private static Complex sum(double theta, double... coefficients) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < coefficients.length; k++) {
            sum = sum.add(new Complex(0, (k - 2) * theta).exp().multiply(coefficients[k]));
        }
        return sum;
    }

    @Test
    void lineGaussSeidelSmoothsTheLaplacianAsKnown() {
        ConvectionDiffusion laplace = problem(0, 0, 1e9);
        assertEquals(1 / Math.sqrt(5), lines(laplace, Ordering.FORWARD, 0).mu(), 1e-9);
        assertEquals(1 / Math.sqrt(5), lines(laplace, Ordering.BACKWARD, 1).mu(), 1e-9);
        assertEquals(0.2, lines(laplace, Ordering.SYMMETRIC, 0).mu(), 1e-9);
        assertEquals(1 / Math.sqrt(45), lines(laplace, Ordering.FORWARD, 0, 1).mu(), 1e-9);
    }

    @Test
    void turningTheFlowTurnsTheSweep() {
        double forward = lines(problem(0, 30, 1e-3), Ordering.FORWARD, 0).mu();
        assertEquals(forward, lines(problem(0, 210, 1e-3), Ordering.BACKWARD, 0).mu(), 1e-9);
        assertEquals(forward, lines(problem(0, 150, 1e-3), Ordering.FORWARD, 0).mu(), 1e-9);
        assertEquals(forward, lines(problem(0, 60, 1e-3), Ordering.FORWARD, 1).mu(), 1e-9);
        assertTrue(forward < lines(problem(0, 30, 1e-3), Ordering.BACKWARD, 0).mu());
    }

    /** As section 3.4 of the paper says. */
    @Test
    void splittingTwoFailsForTheFullyUpwindScheme() {
        assertTrue(new SmoothingAnalysis(problem(-1, 20, 1e-6), 2, Smoothing.alternating(2), 1).mu() > 2);
        assertTrue(new SmoothingAnalysis(problem(-1, 20, 1e-6), 1, Smoothing.alternating(2), 1).mu() < 0.5);
    }
}
