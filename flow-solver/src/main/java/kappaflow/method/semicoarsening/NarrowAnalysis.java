package kappaflow.method.semicoarsening;

import static java.lang.Math.PI;
import static kappaflow.method.semicoarsening.NarrowSweep.COLOURS;

import java.util.Arrays;
import kappaflow.method.fourier.FrequencyRegion;
import kappaflow.method.fourier.SpectralRadius;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The Fourier analysis of one grid (sections 3.3 and 6.4), on the operators that the solver uses. A wave turns by
 * {@code along} from line to line on a characteristic, and by {@code across} from row to row. The coarser grid sees it
 * if |along| is under pi/2; all others are left to the relaxation. A wave and its conjugate fare alike, so half the
 * frequencies are searched.
 */
public final class NarrowAnalysis {
    private static final FrequencyRegion ROUGH_ALONG = new FrequencyRegion(PI / 2, PI, -PI, PI);
    private static final FrequencyRegion ROUGH_ACROSS = new FrequencyRegion(-PI, PI, PI / 2, PI);

    /** Of the four harmonics pi/2 apart that start here, the second and third are rough. */
    private static final FrequencyRegion FIRST_HARMONICS = new FrequencyRegion(0, PI / 2, 0, PI);

    private final double slope;
    private final Molecule scheme;
    private final Molecule inLine;
    private final Molecule marching;
    private final Molecule[] earlier = new Molecule[COLOURS];

    /** For the grid whose lines are {@code aspect} times as far apart as those of a target grid with this slope. */
    public NarrowAnalysis(double targetSlope, int aspect) {
        NarrowScheme operators = new NarrowScheme(targetSlope, aspect);
        Molecule driver = operators.driver();
        slope = operators.slope();
        scheme = operators.interior();
        inLine = driver.onLines(line -> line == 0);
        marching = driver.onLines(line -> line <= 0);
        Arrays.setAll(earlier, colour -> NarrowSweep.before(driver, colour));
    }

    /**
     * RC: the scheme's weakest answer to a wave that is rough across the flow, over that to one that is rough along
     * it. Above 1, point relaxation no longer smooths well.
     */
    public double relativeCoupling() {
        return weakest(ROUGH_ACROSS) / weakest(ROUGH_ALONG);
    }

    private double weakest(FrequencyRegion waves) {
        return 1
                / waves.largest(
                        (along, across) -> 1 / symbol(scheme, along, across).abs());
    }

    /** What one downstream line sweep leaves of a rough wave, at most. */
    public double downstreamFactor() {
        return ROUGH_ALONG.largest((along, across) -> Complex.ONE
                .subtract(symbol(scheme, along, across).divide(symbol(marching, along, across)))
                .abs());
    }

    /** The spectral radius of so many four-colour line sweeps and an ideal coarse-grid correction, at most. */
    public double colouredFactor(int sweeps) {
        return FIRST_HARMONICS.largest((along, across) -> SpectralRadius.of(colouredSweep(along, across)
                .power(sweeps)
                .getSubMatrix(1, 2, 1, 2)
                .getData()));
    }

    /** What is left of a wave differs from colour to colour, and that pattern is a sum of the four harmonics. */
    FieldMatrix<Complex> colouredSweep(double along, double across) {
        FieldMatrix<Complex> sweep = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), COLOURS, COLOURS);
        double apart = 2 * PI / COLOURS;
        for (int from = 0; from < COLOURS; from++) {
            Complex[] removed = removedByColour(along + from * apart, across);
            for (int to = 0; to < COLOURS; to++) {
                for (int colour = 0; colour < COLOURS; colour++) {
                    Complex share = ComplexUtils.polar2Complex(1.0 / COLOURS, (from - to) * colour * apart);
                    sweep.addToEntry(to, from, share.multiply(Complex.ONE.subtract(removed[colour])));
                }
            }
        }
        return sweep;
    }

    private Complex[] removedByColour(double along, double across) {
        Complex[] removed = new Complex[COLOURS];
        Complex defect = symbol(scheme, along, across);
        Complex diagonal = symbol(inLine, along, across);
        for (int colour = 0; colour < COLOURS; colour++) {
            Complex rest = defect;
            for (Molecule.Term term : earlier[colour].terms()) {
                Complex neighbour = removed[Math.floorMod(colour + term.line(), COLOURS)];
                rest = rest.subtract(neighbour.multiply(term.symbol(along - slope * across, across)));
            }
            removed[colour] = rest.divide(diagonal);
        }
        return removed;
    }

    private Complex symbol(Molecule molecule, double along, double across) {
        return molecule.symbol(along - slope * across, across);
    }
}
