package kappaflow.method.fourier;

import static java.lang.Math.PI;

import java.util.stream.Stream;
import kappaflow.solver.smoother.Smoothing;
import org.apache.commons.math3.complex.Complex;

/** What one step of a KAPPA line smoother does to each wave of the error. */
public final class SmoothingAnalysis {
    private final ConvectionDiffusion problem;
    private final Smoothing smoothing;
    private final double damping;

    /** The multiple of first-order convection in a line's matrix. */
    private final double weight;

    /** For each pass, the side of a line whose neighbours are already new. */
    private final int[] sides;

    /** The splitting is 1 or 2. The zebra ordering is refused with an {@link IllegalArgumentException}. */
    public SmoothingAnalysis(ConvectionDiffusion problem, int splitting, Smoothing smoothing, double damping) {
        this.problem = problem;
        this.smoothing = smoothing;
        this.damping = damping;
        weight = splitting == 1 ? 1 - problem.kappa() / 2 : 1;
        sides = switch (smoothing.ordering()) {
            case FORWARD -> new int[] {-1};
            case BACKWARD -> new int[] {1};
            case SYMMETRIC -> new int[] {-1, 1};
            case ZEBRA, FOUR_WAY, JACOBI ->
                throw new IllegalArgumentException("A single wave is no eigenvector of a zebra sweep");
        };
    }

    /** The factor by which a step multiplies the size of the wave with these frequencies. */
    public double amplification(double x, double y) {
        return symbol(x, y).abs();
    }

    /** The largest amplification of a high frequency, one that the coarse grid cannot hold. */
    public double mu() {
        return largestBeyond(0);
    }

    /** As {@link #mu}, without the frequencies under 2 pi h: between Dirichlet boundaries no wave is constant. */
    public double muDirichlet() {
        return largestBeyond(2 * PI * problem.meshSize());
    }

    ConvectionDiffusion problem() {
        return problem;
    }

    /** Each pass gives 1 - omega L / (L0 + omega L+), with L0 the line's matrix and L+ the lines already relaxed. */
    Complex symbol(double x, double y) {
        double[] theta = {x, y};
        Complex defect = problem.symbol(x, y).multiply(damping);
        Complex product = Complex.ONE;
        for (int along : smoothing.directions()) {
            FourierStencil across = problem.stencil(1 - along);
            Complex line = problem.stencil(along).upwind(weight, theta[along]).add(across.diagonal(weight));
            for (int side : sides) {
                Complex solved =
                        line.add(across.neighbours(side, theta[1 - along]).multiply(damping));
                product = product.multiply(Complex.ONE.subtract(defect.divide(solved)));
            }
        }
        return product;
    }

    /** Opposite frequencies have conjugate symbols, so the upper half plane is enough. */
    private double largestBeyond(double least) {
        return Stream.of(
                        new FrequencyRegion(-PI, -PI / 2, least, PI),
                        new FrequencyRegion(-PI / 2, -least, PI / 2, PI),
                        new FrequencyRegion(least, PI / 2, PI / 2, PI),
                        new FrequencyRegion(PI / 2, PI, least, PI))
                .mapToDouble(region -> region.largest(this::amplification))
                .reduce(0, Math::max);
    }
}
