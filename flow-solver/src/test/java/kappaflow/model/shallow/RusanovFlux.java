package kappaflow.model.shallow;

import static kappaflow.model.shallow.ShallowWater.H;
import static kappaflow.model.shallow.ShallowWater.SIZE;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;
import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.mesh.Face;
import kappaflow.physics.BoundaryState;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.FaceChunk;
import kappaflow.physics.FaceGeometry;

/** The mean of the two sides' fluxes, less half the fastest wave's speed times the jump of the conserved amounts. */
record RusanovFlux(double gravity) implements ConvectiveFlux {
    @Override
    public void flux(FaceChunk faces, double[] flux) {
        double[] face = faces.geometry();
        for (int i = 0; i < faces.count(); i++) {
            double[] left = state(faces.left(), i);
            double[] right = state(faces.right(), i);
            double[] found = between(left, right, face[FaceGeometry.NX + i], face[FaceGeometry.NY + i]);
            for (int k = 0; k < SIZE; k++) {
                flux[k * PLANE + i] = face[FaceGeometry.AREA + i] * found[k];
            }
        }
    }

    /** By differences, with the wave speed held. */
    @Override
    public void jacobian(FaceChunk faces, int outward, double pseudoTime, double[] matrix) {
        double[] face = faces.geometry();
        double step = 1e-7;
        for (int i = 0; i < faces.count(); i++) {
            double[] own = state(outward > 0 ? faces.left() : faces.right(), i);
            double nx = outward * face[FaceGeometry.NX + i];
            double ny = outward * face[FaceGeometry.NY + i];
            double speed = (1 + pseudoTime) * speed(own, nx, ny);
            double[] before = half(own, nx, ny, speed);
            for (int column = 0; column < SIZE; column++) {
                double[] changed = own.clone();
                changed[column] += step;
                double[] after = half(changed, nx, ny, speed);
                for (int row = 0; row < SIZE; row++) {
                    matrix[(row * SIZE + column) * PLANE + i] =
                            face[FaceGeometry.AREA + i] * (after[row] - before[row]) / step;
                }
            }
        }
    }

    @Override
    public void onBoundary(BoundaryState at, double[] flux) {
        Face face = at.face().face;
        System.arraycopy(between(at.inside(), at.state(), face.nx(), face.ny()), 0, flux, 0, SIZE);
    }

    private double[] between(double[] left, double[] right, double nx, double ny) {
        double speed = Math.max(speed(left, nx, ny), speed(right, nx, ny));
        double[] flux = half(left, nx, ny, speed);
        double[] other = half(right, nx, ny, -speed);
        Arrays.setAll(flux, k -> flux[k] + other[k]);
        return flux;
    }

    /** One side's share. */
    private double[] half(double[] q, double nx, double ny, double speed) {
        double flow = 0.5 * q[H] * (q[U] * nx + q[V] * ny + speed);
        double thrust = 0.25 * gravity * q[H] * q[H];
        return new double[] {flow, flow * q[U] + thrust * nx, flow * q[V] + thrust * ny};
    }

    private double speed(double[] q, double nx, double ny) {
        return Math.abs(q[U] * nx + q[V] * ny) + Math.sqrt(gravity * Math.abs(q[H]));
    }

    private static double[] state(double[] bundle, int i) {
        return new double[] {bundle[i], bundle[PLANE + i], bundle[2 * PLANE + i]};
    }
}
