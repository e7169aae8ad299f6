package kappaflow.measure.locate;

/** A position in a {@link Lattice}, by its abscissae along i and j. */
public record Place(double s, double t) {}
