package kappaflow.grid;

import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/**
 * One face of a grid with the cells round it, from which its derivatives are taken: the two on its sides, and their
 * neighbours along it. The face's normal points from the left cell to the right one. One object serves face after face.
 */
public final class FaceStencil {
    /** Skew below this angle, in radians, is the round-off of an orthogonal grid. */
    private static final double ORTHOGONAL = 1e-10;

    /**
     * A derivative is {@code across} times the difference between the two cells, plus {@code first} and {@code second}
     * times the {@link #along} differences.
     */
    public record Weights(double across, double first, double second) {
        /** Without the weights along the face where they are only round-off. */
        public Weights withoutRoundOff() {
            return Math.abs(first) + Math.abs(second) > ORTHOGONAL * across ? this : new Weights(across, 0, 0);
        }
    }

    private final Grid grid;
    private final int[] right = new int[3];
    private final int[] steps = new int[2];
    private final int[] bias = new int[2];
    private int block;

    /** Whether no difference along the face can be taken, as on a join of a single face. */
    private boolean isolated;

    private int direction;
    private int left;
    private int across;
    private Face face = new Face(0, 0, 0, 0, 0);

    public FaceStencil(Grid grid) {
        this.grid = grid;
    }

    /**
     * Moves to the face on the low side of a cell of a block.
     *
     * @param sense +1 if the normal is to point towards the higher index, else -1
     * @param first the step in a plane along the face
     * @param second in 3D, the other such step
     */
    public FaceStencil at(int number, int normal, int[] cell, int sense, int first, int second) {
        ControlVolumes volumes = grid.blocks().get(number);
        block = number;
        direction = normal;
        System.arraycopy(cell, 0, right, 0, 3);
        Face low = volumes.block().face(normal, cell[0], cell[1], cell[2]);
        face = sense > 0 ? low : low.reversed();
        across = sense * volumes.step(normal);
        left = sense > 0 ? volumes.index(cell) - across : volumes.index(cell);
        steps[0] = first;
        steps[1] = second;

        isolated = false;
        for (int tangent = 0; tangent < grid.dimension() - 1; tangent++) {
            int ahead = regular(steps[tangent]);
            int behind = regular(-steps[tangent]);
            bias[tangent] = ahead - behind;
            isolated |= ahead + behind == 0;
        }
        return this;
    }

    /** The same with the block's own senses. */
    public FaceStencil at(int number, int normal, int[] cell, int sense) {
        ControlVolumes volumes = grid.blocks().get(number);
        Side side = Side.of(normal, false);
        return at(number, normal, cell, sense, volumes.step(side.tangent(0)), volumes.step(side.tangent(1)));
    }

    /** Moves to a face of a side, with the normal pointing out of the block. */
    public FaceStencil at(FaceId id) {
        int[] cell = grid.blocks().get(id.block()).block().cellAt(id.side(), id.index());
        cell[id.side().direction()] += id.side().isHigh() ? 1 : 0;
        at(id.block(), id.side().direction(), cell, id.side().isHigh() ? 1 : -1);
        face = grid.isVertexCentred() ? face.movedTo(grid.position(left)) : face;
        return this;
    }

    private int regular(int along) {
        return grid.halo().isRegular(left, across, along) ? 1 : 0;
    }

    public Face face() {
        return face;
    }

    public int block() {
        return block;
    }

    /** The index that changes across the face. */
    public int direction() {
        return direction;
    }

    /** i, j or k of the cell that has this face on its low side. */
    public int index(int which) {
        return right[which];
    }

    /** +1 if the normal points towards the higher index, else -1. */
    public int sense() {
        return Integer.signum(across);
    }

    /** The left cell's place in a plane. */
    public int left() {
        return left;
    }

    /** The step from there to the right cell. */
    public int across() {
        return across;
    }

    /** The first (0) or the second (1) step along the face. */
    public int step(int tangent) {
        return steps[tangent];
    }

    /** 0 for a central difference along the face; +1 or -1 where it may reach only ahead or only behind. */
    public int bias(int tangent) {
        return bias[tangent];
    }

    /** The sum over the two cells of their differences along the face, each over two steps. */
    public double along(double[] plane, int tangent) {
        int step = steps[tangent];
        return bias[tangent] == 0
                ? centralSum(plane, left, across, step)
                : 2
                        * bias[tangent]
                        * (plane[left + bias[tangent] * step]
                                - plane[left]
                                + (plane[left + across + bias[tangent] * step] - plane[left + across]));
    }

    /** {@link #along} without a bias. */
    public static double centralSum(double[] plane, int left, int across, int step) {
        return plane[left + step] - plane[left - step] + (plane[left + across + step] - plane[left + across - step]);
    }

    /**
     * The weights that give vector . gradient. The vector is written as a sum of the stencil's differences of the
     * position, and the same sum of a field's differences is exact for a linear field on any grid, and of second order
     * on a smooth one.
     */
    public Weights derivative(double x, double y, double z) {
        if (isolated) {
            return new Weights(new Point(x, y, z).dot(face.normal()) / normalDistance(), 0, 0);
        }
        double[] xs = grid.coordinate(0);
        double[] ys = grid.coordinate(1);
        double dx = xs[left + across] - xs[left];
        double dy = ys[left + across] - ys[left];
        double ex = along(xs, 0);
        double ey = along(ys, 0);
        if (grid.dimension() == 2) {
            double cross = dx * ey - dy * ex;
            return cross == 0
                    ? new Weights(0, 0, 0)
                    : new Weights((x * ey - y * ex) / cross, (dx * y - dy * x) / cross, 0);
        }
        double[] zs = grid.coordinate(2);
        Point d = new Point(dx, dy, zs[left + across] - zs[left]);
        Point e = new Point(ex, ey, along(zs, 0));
        Point f = new Point(along(xs, 1), along(ys, 1), along(zs, 1));
        Point vector = new Point(x, y, z);
        Point normal = e.cross(f);
        double volume = d.dot(normal);
        return volume == 0
                ? new Weights(0, 0, 0)
                : new Weights(
                        vector.dot(normal) / volume, vector.dot(f.cross(d)) / volume, vector.dot(d.cross(e)) / volume);
    }

    /**
     * The weights of the derivative along the normal. Where the grid is orthogonal, only that across the face is not 0.
     */
    public Weights normalDerivative() {
        Weights weights = derivative(face.nx(), face.ny(), face.nz());
        if ((Math.abs(weights.first()) + Math.abs(weights.second())) * face.length() > ORTHOGONAL
                || face.length() == 0) {
            return weights;
        }
        // This is the same weight, in a form whose rounding does not change along the face.
        return new Weights(1 / normalDistance(), 0, 0);
    }

    /** How far apart the two cells are along the normal. */
    private double normalDistance() {
        double distance = 0;
        for (int axis = 0; axis < grid.dimension(); axis++) {
            distance += (grid.coordinate(axis)[left + across] - grid.coordinate(axis)[left]) * face.normal(axis);
        }
        return distance;
    }
}
