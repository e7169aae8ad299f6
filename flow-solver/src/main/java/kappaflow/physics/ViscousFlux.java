package kappaflow.physics;

/** A flux that depends on the state and its {@link Gradient}. Arrays are bundles, as for a {@link ConvectiveFlux}. */
public interface ViscousFlux {
    /** Adds the flux from left to right, times the faces' areas. */
    void add(FaceChunk faces, double[] flux);

    /** Adds its derivative, as a flux out of the left (+1) or the right (-1) cell, by that cell's state. */
    void addJacobian(FaceChunk faces, int outward, double[] matrix);

    /** Adds the flux per unit area out through a boundary face, before its condition has a say. */
    void addOnBoundary(BoundaryState at, double[] flux);
}
