package kappaflow.casefile;

import kappaflow.mesh.Point;

/** One of the coordinates. */
public enum Coordinate {
    X,
    Y,
    Z;

    /** 0, 1 or 2. */
    public int axis() {
        return this == X ? 0 : this == Y ? 1 : 2;
    }

    public double of(Point point) {
        return point.get(axis());
    }
}
