package kappaflow.measure.locate;

import kappaflow.mesh.Block;
import kappaflow.mesh.Point;

/** A quadrilateral or a hexahedron of a block, by the indices of its first corner. */
record Cell(int i, int j, int k) {
    private static final int NEWTON_STEPS = 30;

    /** Newton's method ends at a step of this part of the cell. */
    private static final double LAST_STEP = 2e-7;

    int get(int direction) {
        return direction == 0 ? i : direction == 1 ? j : k;
    }

    Cell with(int direction, int index) {
        return new Cell(direction == 0 ? index : i, direction == 1 ? index : j, direction == 2 ? index : k);
    }

    /** The four or eight corners. Bit d of a corner's number is set where its index d is the higher one. */
    Point[] corners(Block block) {
        Point[] corners = new Point[1 << block.dimension()];
        for (int n = 0; n < corners.length; n++) {
            corners[n] = block.position(block.point(i + (n & 1), j + (n >> 1 & 1), k + (n >> 2)));
        }
        return corners;
    }

    /**
     * A point's coordinates in the unit square or cube that maps onto the cell, by Newton's method; NaN if it fails.
     */
    Point localCoordinates(Block block, Point point) {
        Point[] corners = corners(block);
        boolean solid = block.dimension() == 3;
        Point local = new Point(0.5, 0.5, solid ? 0.5 : 0);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double s = local.x();
            double t = local.y();
            double r = local.z();
            Basis slopes = new Basis(
                    map(corners, 1, t, r).minus(map(corners, 0, t, r)),
                    map(corners, s, 1, r).minus(map(corners, s, 0, r)),
                    solid ? map(corners, s, t, 1).minus(map(corners, s, t, 0)) : Point.axis(2));
            Point change = slopes.components(point.minus(map(corners, s, t, r)));
            local = new Point(s + change.x(), t + change.y(), solid ? r + change.z() : 0);
            if (change.length() < LAST_STEP) {
                return local;
            }
        }
        return new Point(Double.NaN, Double.NaN, Double.NaN);
    }

    /** The bilinear or trilinear map. */
    private static Point map(Point[] corners, double s, double t, double r) {
        Point low = corners[0].towards(corners[1], s).towards(corners[2].towards(corners[3], s), t);
        return corners.length == 4
                ? low
                : low.towards(corners[4].towards(corners[5], s).towards(corners[6].towards(corners[7], s), t), r);
    }
}
