package kappaflow.method.fourier;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The largest modulus of a complex matrix's eigenvalues, by a solver for real matrices. */
public final class SpectralRadius {
    private static final int MOST_TURNS = 40;

    private SpectralRadius() {}

    /**
     * A real eigenvalue is double in the real form, which can stall the QR iteration. Turning the matrix in the complex
     * plane parts the two and changes no modulus. It is also scaled, since the library's thresholds are absolute.
     */
    public static double of(Complex[][] matrix) {
        double size = 0;
        for (Complex[] row : matrix) {
            for (Complex entry : row) {
                size = Math.max(size, entry.abs());
            }
        }
        if (size < Double.MIN_NORMAL || !Double.isFinite(size)) {
            return size;
        }
        for (int turn = 1; ; turn++) {
            try {
                RealMatrix real = realForm(matrix, ComplexUtils.polar2Complex(1 / size, turn));
                return size * ofReal(turn == 1 ? real : nudged(real, turn));
            } catch (MaxCountExceededException stalled) {
                if (turn == MOST_TURNS) {
                    throw stalled;
                }
            }
        }
    }

    /** Each entry a + ib becomes [a -b; b a], which keeps the eigenvalues and adds their conjugates. */
    private static RealMatrix realForm(Complex[][] matrix, Complex factor) {
        RealMatrix real = MatrixUtils.createRealMatrix(2 * matrix.length, 2 * matrix.length);
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                Complex entry = matrix[row][column].multiply(factor);
                double[][] block = {{entry.getReal(), -entry.getImaginary()}, {entry.getImaginary(), entry.getReal()}};
                real.setSubMatrix(block, 2 * row, 2 * column);
            }
        }
        return real;
    }

    /** No turn parts a cluster of eigenvalues, but an irregular change in the eleventh digit does. */
    private static RealMatrix nudged(RealMatrix matrix, int turn) {
        int order = matrix.getRowDimension();
        for (int k = 0; k < order * order; k++) {
            matrix.addToEntry(k / order, k % order, 1e-11 * Math.sin((double) turn * k * k));
        }
        return matrix;
    }

    private static double ofReal(RealMatrix matrix) {
        EigenDecomposition eigen = new EigenDecomposition(matrix);
        double largest = 0;
        for (int k = 0; k < matrix.getRowDimension(); k++) {
            largest = Math.max(largest, Math.hypot(eigen.getRealEigenvalue(k), eigen.getImagEigenvalue(k)));
        }
        return largest;
    }
}
