package kappaflow.method.fourier;

import static java.lang.Math.PI;

import org.apache.commons.math3.complex.Complex;

/**
 * A two-grid cycle with full weighting, bilinear interpolation and the same scheme on the coarse grid. It mixes each
 * low frequency with the three high ones that look the same on the coarse grid, its harmonics.
 */
public final class TwoGridAnalysis {
    private static final int HARMONICS = 4;

    /** What counts as the characteristic direction, to either side of it. */
    private static final double WEDGE = Math.toRadians(5);

    /** The coarse symbol vanishes at frequency zero, so the search ends here. */
    private static final double LOWEST = 1e-5;

    private final SmoothingAnalysis smoother;
    private final ConvectionDiffusion problem;
    private final int steps;

    /** The steps before and after the correction count together, since AB and BA have the same eigenvalues. */
    public TwoGridAnalysis(SmoothingAnalysis smoother, int steps) {
        this.smoother = smoother;
        this.problem = smoother.problem();
        this.steps = steps;
    }

    /** The supremum of the spectral radius over all low frequencies. */
    public double supremum() {
        double broad = new FrequencyRegion(-PI / 2, PI / 2, 0, PI / 2).largest(this::radius);
        double ridge = new FrequencyRegion(Math.log(LOWEST), Math.log(PI / Math.sqrt(2)), -6, 6)
                .largest((logarithm, widths) -> onRidge(Math.exp(logarithm), widths));
        return Math.max(Math.max(broad, ridge), awayFromCharacteristic());
    }

    /** The largest spectral radius on the edge of the low frequencies, without the waves that the flow runs along. */
    public double awayFromCharacteristic() {
        double reach = PI / 2 - WEDGE;
        return new FrequencyRegion(problem.angle() - reach, problem.angle() + reach, 0, 0)
                .largest((direction, unused) -> {
                    double x = Math.cos(direction);
                    double y = Math.sin(direction);
                    double scale = PI / 2 / Math.max(Math.abs(x), Math.abs(y));
                    return radius(scale * x, scale * y);
                });
    }

    /**
     * Where the coarse symbol's imaginary part vanishes, the radius has a ridge that is only as wide as the real part,
     * too thin for a lattice. This finds it at a frequency across the flow, and then steps some widths aside.
     */
    private double onRidge(double across, double widths) {
        double cos = Math.cos(problem.angle());
        double sin = Math.sin(problem.angle());
        double x = -across * sin;
        double y = across * cos;
        for (int iteration = 0; iteration < 20; iteration++) {
            Complex coarse = problem.coarseSymbol(x, y);
            // The imaginary part rises along the flow with a slope of about 1.
            double move = widths * Math.min(coarse.getReal(), across / 4) - coarse.getImaginary();
            x = Math.max(-PI / 2, Math.min(x + move * cos, PI / 2));
            y = Math.max(-PI / 2, Math.min(y + move * sin, PI / 2));
        }
        return radius(x, y);
    }

    /**
     * The spectral radius of S^steps (I - P R L / L_coarse). Both transfers have the symbol p = cos^2(x/2) cos^2(y/2),
     * so the matrix is similar to the well-scaled S^steps (I - u u^T) with u = p sqrt(L / L_coarse).
     */
    double radius(double x, double y) {
        if (Math.hypot(x, y) < LOWEST / 2) {
            return 0;
        }
        Complex coarse = problem.coarseSymbol(x, y);
        Complex[] smoothed = new Complex[HARMONICS];
        Complex[] u = new Complex[HARMONICS];
        for (int k = 0; k < HARMONICS; k++) {
            double harmonicX = k % 2 == 0 ? x : x + PI;
            double harmonicY = k < 2 ? y : y + PI;
            double root = Math.cos(harmonicX / 2) * Math.cos(harmonicY / 2);
            u[k] = problem.symbol(harmonicX, harmonicY).divide(coarse).sqrt().multiply(root * root);
            Complex step = smoother.symbol(harmonicX, harmonicY);
            smoothed[k] = step.abs() == 0 ? Complex.ZERO : step.pow(steps);
        }
        Complex[][] cycle = new Complex[HARMONICS][HARMONICS];
        for (int row = 0; row < HARMONICS; row++) {
            for (int column = 0; column < HARMONICS; column++) {
                cycle[row][column] = u[row].multiply(u[column])
                        .negate()
                        .add(row == column ? 1 : 0)
                        .multiply(smoothed[row]);
            }
        }
        return SpectralRadius.of(cycle);
    }
}
