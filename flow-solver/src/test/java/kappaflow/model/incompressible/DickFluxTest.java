package kappaflow.model.incompressible;

import static kappaflow.physics.OneFace.NX;
import static kappaflow.physics.OneFace.NY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import kappaflow.physics.OneFace;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DickFluxTest {
    private final Random random = new Random(1);

    /** F = (F(left) + F(right) - |A| (right - left)) / 2, with the mass equation weighed by c^2. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 3})
    void dissipationIsTheAbsoluteJacobian(double viscosity) {
        double speed = 1.3;
        double weight = Math.pow(speed / 2 + 2 * viscosity * OneFace.INVERSE_SPACING, 2);
        OneFace face = new OneFace(new Incompressible(viscosity, speed, 1));
        for (int sample = 0; sample < 100; sample++) {
            double[] left = randomState();
            double[] right = randomState();
            RealVector jump = new ArrayRealVector(right).subtract(new ArrayRealVector(left));
            RealVector dissipation = absoluteJacobian((left[1] + right[1]) / 2, (left[2] + right[2]) / 2, weight)
                    .operate(jump);
            dissipation.setEntry(0, dissipation.getEntry(0) / weight);
            RealVector expected =
                    exactFlux(left).add(exactFlux(right)).subtract(dissipation).mapDivide(2);
            assertArrayEquals(expected.toArray(), face.flux(left, right), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 3})
    void jacobianMatchesDifferences(double viscosity) {
        OneFace face = new OneFace(new Incompressible(viscosity, 1.3, 1));
        for (int sample = 0; sample < 20; sample++) {
            face.assertJacobianMatchesDifferences(randomState());
        }
    }

    private double[] randomState() {
        return random.doubles(3, -2, 2).toArray();
    }

    private static RealVector exactFlux(double[] state) {
        double w = state[1] * NX + state[2] * NY;
        return new ArrayRealVector(new double[] {w, w * state[1] + state[0] * NX, w * state[2] + state[0] * NY});
    }

    private static RealMatrix absoluteJacobian(double u, double v, double weight) {
        double w = u * NX + v * NY;
        EigenDecomposition waves = new EigenDecomposition(MatrixUtils.createRealMatrix(new double[][] {
            {0, weight * NX, weight * NY}, {NX, w + u * NX, u * NY}, {NY, v * NX, w + v * NY}
        }));
        double[] speeds =
                Arrays.stream(waves.getRealEigenvalues()).map(Math::abs).toArray();
        return waves.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(speeds))
                .multiply(MatrixUtils.inverse(waves.getV()));
    }
}
