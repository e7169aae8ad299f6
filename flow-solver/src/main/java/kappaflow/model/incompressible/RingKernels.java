package kappaflow.model.incompressible;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.FaceGeometry;
import kappaflow.physics.Model;
import kappaflow.simd.Simd;
import kappaflow.simd.ThirdAxis;

/** What the cylindrical coordinates add to the equations of an axisymmetric flow. */
@ThirdAxis({"swirl", "SWIRL"})
class RingKernels {
    private static final int P = Model.P * PLANE;
    private static final int V = Model.V * PLANE;
    private static final int SWIRL = Model.W * PLANE;

    /** The radial momentum gains (p + w^2 - viscosity v / r) / r. */
    @Simd
    void radialForce(
            double[] p,
            double[] v,
            double[] swirl,
            int first,
            double[] radius,
            double[] volume,
            int own,
            double viscosity,
            double[] defect,
            int count) {
        for (int i = 0; i < count; i++) {
            double overR = 1 / radius[own + i];
            double w = swirl[first + i];
            defect[V + i] += volume[own + i] * overR * (p[first + i] + w * w - viscosity * v[first + i] * overR);
        }
    }

    @Simd
    void radialJacobian(
            double[] swirl,
            int first,
            double[] radius,
            double[] volume,
            int own,
            double viscosity,
            double[] matrix,
            int size,
            int count) {
        int row = size * V;
        for (int i = 0; i < count; i++) {
            double overR = 1 / radius[own + i];
            double section = volume[own + i] * overR;
            matrix[row + P + i] -= section;
            matrix[row + V + i] += section * viscosity * overR;
            matrix[row + SWIRL + i] -= 2 * section * swirl[first + i];
        }
    }

    /** viscosity area n_r / (the sum of the two cells' radii). */
    @Simd
    void turning(double[] radius, int left, int right, double[] faces, double viscosity, double[] factor, int count) {
        for (int i = 0; i < count; i++) {
            factor[i] = viscosity
                    * faces[FaceGeometry.AREA + i]
                    * faces[FaceGeometry.NY + i]
                    / (radius[left + i] + radius[right + i]);
        }
    }
}
