package kappaflow.mesh;

/** What the points of a mesh stand for. */
public enum Space {
    /** Plane flow, per unit depth. */
    PLANAR,
    /** A half plane turned round the x axis, with y as the radius. */
    AXISYMMETRIC,
    /** Three dimensions. */
    SPATIAL;

    /** The number of indices and of coordinates. */
    public int dimension() {
        return this == SPATIAL ? 3 : 2;
    }
}
