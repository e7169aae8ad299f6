package kappaflow.physics;

import kappaflow.mesh.Spacing;

/** A chunk of interior faces, with the states on their two sides. */
public interface FaceChunk extends CellValues {
    /** The bundle of the states that are reconstructed on the left side. */
    double[] left();

    double[] right();

    /** The bundle whose planes {@link FaceGeometry} names. */
    double[] geometry();

    /** Whether a plane of the geometry holds anything but zeros. */
    boolean has(int plane);

    /** The plane with the faces' extents in the mesh. In plane flow that is the area. */
    int lengthPlane();

    /** Whether the states are the cells' own. */
    boolean isFirstOrder();

    /** The member of van Leer's family that unlimited variables are reconstructed with. */
    double kappa();

    /** The factor of what the cells store, about 1 / dt; 0 in a steady problem. */
    double rate();

    /** In a time step, that of the finest grid. In pseudo-time it counts as uniform. */
    Spacing spacing();

    /** In a time step, how many grids of multigrid lie above this one. */
    int depth();
}
