package kappaflow.physics;

import static kappaflow.simd.Chunk.PLANE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import kappaflow.simd.Chunk;

/** A model's numerical flux on a single slanted face. */
public record OneFace(Model model) {
    public static final double NX = 0.6;
    public static final double NY = -0.8;
    static final double LENGTH = 0.7;
    public static final double INVERSE_SPACING = 5;

    /** A state or flux whose vector is given along the normal and the tangent, in x and y. */
    public static double[] turned(double... values) {
        double[] turned = values.clone();
        turned[Model.U] = values[Model.U] * NX - values[Model.V] * NY;
        turned[Model.V] = values[Model.U] * NY + values[Model.V] * NX;
        return turned;
    }

    /** Per unit length. */
    public double[] flux(double[] left, double[] right) {
        double[] flux = Chunk.bundle(model.size());
        model.faceFlux(false).flux(bundle(left), bundle(right), face(), flux, 1);
        return IntStream.range(0, model.size())
                .mapToDouble(k -> flux[k * PLANE] / LENGTH)
                .toArray();
    }

    /** Compares the Jacobian on either side with central differences of the flux, diffusion included. */
    public void assertJacobianMatchesDifferences(double[] state) {
        int size = model.size();
        for (int outward : new int[] {1, -1}) {
            double[] matrix = Chunk.bundle(size * size);
            FaceFlux flux = model.faceFlux(false);
            flux.flux(bundle(state), bundle(state), face(), Chunk.bundle(size), 1);
            flux.jacobian(bundle(state), bundle(state), face(), outward, 0, matrix, 1);
            for (int column = 0; column < size; column++) {
                double step = 1e-7;
                double[] above = fluxOut(state, column, step, outward);
                double[] below = fluxOut(state, column, -step, outward);
                for (int row = 0; row < size; row++) {
                    assertEquals(
                            LENGTH * (above[row] - below[row]) / (2 * step),
                            matrix[(row * size + column) * PLANE],
                            1e-5,
                            "entry (" + row + ", " + column + "), outward " + outward);
                }
            }
        }
    }

    private double[] fluxOut(double[] other, int variable, double change, int outward) {
        double[] own = other.clone();
        own[variable] += change;
        double[] flux = outward > 0 ? flux(own, other) : flux(other, own);
        Arrays.setAll(flux, k -> outward * flux[k]);
        flux[variable] += model.variables().get(variable).diffusivity() * INVERSE_SPACING * change;
        return flux;
    }

    private static double[] face() {
        double[] face = Chunk.bundle(5);
        face[FaceFlux.NX] = NX;
        face[FaceFlux.NY] = NY;
        face[FaceFlux.LENGTH] = LENGTH;
        face[FaceFlux.INVERSE_SPACING] = INVERSE_SPACING;
        return face;
    }

    private static double[] bundle(double[] state) {
        double[] bundle = Chunk.bundle(state.length);
        for (int k = 0; k < state.length; k++) {
            bundle[k * PLANE] = state[k];
        }
        return bundle;
    }
}
