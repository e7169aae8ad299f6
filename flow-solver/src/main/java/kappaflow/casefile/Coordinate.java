package kappaflow.casefile;

import kappaflow.mesh.Point;

/** One of the coordinates. */
public enum Coordinate {
    X,
    Y,
    Z;

    public double of(Point point) {
        return point.get(this == X ? 0 : this == Y ? 1 : 2);
    }
}
