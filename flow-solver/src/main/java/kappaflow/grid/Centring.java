package kappaflow.grid;

/** Where the unknowns lie. */
public enum Centring {
    /** At the centres of the mesh's cells. */
    CELL,
    /** At the mesh's points, with half cells on the boundary. */
    VERTEX,
    /** The pressure at the centres and the normal velocities on the faces of a rectilinear grid. */
    STAGGERED
}
