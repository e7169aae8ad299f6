package kappaflow.model.shallow;

import static kappaflow.model.shallow.ShallowWater.H;
import static kappaflow.model.shallow.ShallowWater.SIZE;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;
import static kappaflow.simd.Chunk.PLANE;

import kappaflow.mesh.Face;
import kappaflow.physics.BoundaryState;
import kappaflow.physics.FaceChunk;
import kappaflow.physics.FaceGeometry;
import kappaflow.physics.Gradient;
import kappaflow.physics.ViscousFlux;
import kappaflow.simd.Chunk;

/** The flux -nu h (grad u + grad u^T) . n, which needs the state and the whole gradient. */
final class DepthStress implements ViscousFlux {
    private final double viscosity;
    private final Gradient gradient;
    private final double[] ofU = Chunk.bundle(Gradient.PLANES);
    private final double[] ofV = Chunk.bundle(Gradient.PLANES);

    DepthStress(double viscosity, Gradient gradient) {
        this.viscosity = viscosity;
        this.gradient = gradient;
    }

    @Override
    public void add(FaceChunk faces, double[] flux) {
        gradient.moveTo(faces);
        gradient.find(faces, faces.state()[U], faces.first(), ofU, 0);
        gradient.find(faces, faces.state()[V], faces.first(), ofV, 0);
        double[] face = faces.geometry();
        for (int i = 0; i < faces.count(); i++) {
            double nx = face[FaceGeometry.NX + i];
            double ny = face[FaceGeometry.NY + i];
            double shear = ofU[PLANE + i] + ofV[i];
            flux[U * PLANE + i] -= weight(faces, i) * (2 * ofU[i] * nx + shear * ny);
            flux[V * PLANE + i] -= weight(faces, i) * (shear * nx + 2 * ofV[PLANE + i] * ny);
        }
    }

    /** Of the differences across the face alone, and as if each component were the normal one. */
    @Override
    public void addJacobian(FaceChunk faces, int outward, double[] matrix) {
        for (int i = 0; i < faces.count(); i++) {
            double entry = 2 * weight(faces, i) * faces.geometry()[FaceGeometry.INVERSE_SPACING + i];
            matrix[(U * SIZE + U) * PLANE + i] += entry;
            matrix[(V * SIZE + V) * PLANE + i] += entry;
        }
    }

    @Override
    public void addOnBoundary(BoundaryState at, double[] flux) {
        Face face = at.face().face;
        double weight = viscosity * at.state()[H];
        double shear = at.derivative(U, 1) + at.derivative(V, 0);
        flux[U] -= weight * (2 * at.derivative(U, 0) * face.nx() + shear * face.ny());
        flux[V] -= weight * (shear * face.nx() + 2 * at.derivative(V, 1) * face.ny());
    }

    private double weight(FaceChunk faces, int i) {
        return 0.5 * viscosity * (faces.left()[i] + faces.right()[i]) * faces.geometry()[FaceGeometry.AREA + i];
    }
}
