package kappaflow.model.scalar;

import static kappaflow.physics.FaceGeometry.AREA;
import static kappaflow.physics.FaceGeometry.NX;
import static kappaflow.physics.FaceGeometry.NY;
import static kappaflow.physics.FaceGeometry.NZ;

import kappaflow.mesh.Face;
import kappaflow.physics.BoundaryState;
import kappaflow.physics.ConvectiveFlux;
import kappaflow.physics.FaceChunk;

/** Engquist and Osher's flux for a scalar conservation law. {@code speed} is a typical one. */
record NonlinearFlux(Advection.Flux law, double speed) implements ConvectiveFlux {
    @Override
    public void flux(FaceChunk chunk, double[] flux) {
        double[] faces = chunk.geometry();
        for (int i = 0; i < chunk.count(); i++) {
            flux[i] = faces[AREA + i]
                    * law.upwind(chunk.left()[i], chunk.right()[i], faces[NX + i], faces[NY + i], faces[NZ + i]);
        }
    }

    @Override
    public void jacobian(FaceChunk chunk, int outward, double pseudoTime, double[] matrix) {
        double[] faces = chunk.geometry();
        double[] own = outward > 0 ? chunk.left() : chunk.right();
        double margin = (pseudoTime + AdvectiveFlux.LEAST_MARGIN) * speed;
        for (int i = 0; i < chunk.count(); i++) {
            double leaving = Math.max(0, outward * law.slope(own[i], faces[NX + i], faces[NY + i], faces[NZ + i]));
            matrix[i] = faces[AREA + i] * (leaving + margin);
        }
    }

    /** What enters is held fixed in the Jacobian, which would else lose its diagonal. */
    @Override
    public void onBoundary(BoundaryState at, double[] flux) {
        Face face = at.face().face;
        flux[0] = law.upwind(at.inside()[0], at.face().state[0], face.nx(), face.ny(), face.nz());
    }
}
