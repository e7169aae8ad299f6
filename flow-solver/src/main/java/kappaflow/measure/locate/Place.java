package kappaflow.measure.locate;

/** A position in a {@link Lattice}, by its abscissae along i, j and k. In 2D, r is 0. */
public record Place(double s, double t, double r) {
    /** The abscissa along i (direction 0), j (1) or k (2). */
    public double get(int direction) {
        return direction == 0 ? s : direction == 1 ? t : r;
    }
}
