package kappaflow.physics;

import static kappaflow.simd.Chunk.PLANE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import kappaflow.mesh.Spacing;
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
        double[] flux = Chunk.bundle(2 * model.size());
        model.convectiveFlux(false).flux(new SingleFace(left, right), flux);
        return IntStream.range(0, model.size())
                .mapToDouble(k -> flux[k * PLANE] / LENGTH)
                .toArray();
    }

    /** Compares the Jacobian on either side with central differences of the flux. */
    public void assertJacobianMatchesDifferences(double[] state) {
        int size = model.size();
        for (int outward : new int[] {1, -1}) {
            double[] matrix = Chunk.bundle(size * size);
            ConvectiveFlux flux = model.convectiveFlux(false);
            flux.flux(new SingleFace(state, state), Chunk.bundle(size + flux.shares()));
            flux.jacobian(new SingleFace(state, state), outward, 0, matrix);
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

        return flux;
    }

    /** A chunk of this one face, in plane flow. */
    private static final class SingleFace implements FaceChunk {
        private final double[] left;
        private final double[] right;

        SingleFace(double[] left, double[] right) {
            this.left = bundle(left);
            this.right = bundle(right);
        }

        @Override
        public double[] left() {
            return left;
        }

        @Override
        public double[] right() {
            return right;
        }

        @Override
        public double[] geometry() {
            double[] face = Chunk.bundle(FaceGeometry.PLANES);
            face[FaceGeometry.NX] = NX;
            face[FaceGeometry.NY] = NY;
            face[FaceGeometry.AREA] = LENGTH;
            face[FaceGeometry.INVERSE_SPACING] = INVERSE_SPACING;
            face[FaceGeometry.THICKNESS] = 1;
            return face;
        }

        @Override
        public boolean has(int plane) {
            return geometry()[plane] != 0;
        }

        @Override
        public int lengthPlane() {
            return FaceGeometry.AREA;
        }

        @Override
        public boolean isFirstOrder() {
            return false;
        }

        @Override
        public double kappa() {
            return 0;
        }

        @Override
        public double rate() {
            return 0;
        }

        @Override
        public Spacing spacing() {
            return Spacing.UNIFORM;
        }

        @Override
        public int depth() {
            return 0;
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public int material() {
            return 0;
        }

        @Override
        public int first() {
            return 0;
        }

        @Override
        public int fixedFirst() {
            return 0;
        }

        @Override
        public int step(int way) {
            return 0;
        }

        @Override
        public double[][] state() {
            double[][] planes = new double[left.length / PLANE][PLANE];
            Arrays.setAll(planes, k -> Arrays.copyOfRange(left, k * PLANE, (k + 1) * PLANE));
            return planes;
        }

        @Override
        public double[] auxiliary(int field) {
            throw noCells();
        }

        @Override
        public double[] coordinate(int axis) {
            throw noCells();
        }

        @Override
        public double[] volume() {
            throw noCells();
        }

        private static RuntimeException noCells() {
            return new UnsupportedOperationException("a single face has no cells");
        }
    }

    private static double[] bundle(double[] state) {
        double[] bundle = Chunk.bundle(state.length);
        for (int k = 0; k < state.length; k++) {
            bundle[k * PLANE] = state[k];
        }
        return bundle;
    }
}
