package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.field.Interpolant;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.scheme.solution.Solution;

/**
 * The structured nodes at which a field is known. Values and coordinates alike are interpolated over one abscissa for
 * each index, the mean arc length along it. On a rectangle or a box, however stretched, these are x, y and z
 * themselves. A 2D lattice is one layer, at the abscissa 0 along k.
 */
public final class Lattice {
    private static final int NEWTON_STEPS = 8;

    /** The step of the differences in Newton's method, as a part of a cell. */
    private static final double DIFFERENCE_STEP = 1e-4;

    /** Newton's method ends this close to the point, as a part of a cell. */
    private static final double CLOSE_ENOUGH = 1e-10;

    private final Block block;
    private final double[][] gridLines = {{0}, {0}, {0}};
    private final double[][] abscissae = {{0}, {0}, {0}};
    private final List<BlockField> coordinates = new ArrayList<>();

    /** The nodes of a solution. */
    Lattice(Solution solution) {
        block = solution.block();
        for (int direction = 0; direction < block.dimension(); direction++) {
            gridLines[direction] = block.meanArcLength(direction);
            abscissae[direction] = new double[solution.nodes(direction)];
            for (int node = 0; node < abscissae[direction].length; node++) {
                abscissae[direction][node] = abscissa(direction, solution.meshIndex(direction, node));
            }
        }
        IntStream.range(0, block.dimension())
                .forEach(axis ->
                        coordinates.add(new Interpolant(this, (a, b, c) -> solution.coordinate(axis, a, b, c))));
    }

    /** The points of a mesh. */
    Lattice(Block block) {
        this.block = block;
        for (int direction = 0; direction < block.dimension(); direction++) {
            gridLines[direction] = block.meanArcLength(direction);
            abscissae[direction] = gridLines[direction];
        }
        IntStream.range(0, block.dimension())
                .forEach(axis -> coordinates.add(new Interpolant(
                        this, (i, j, k) -> block.position(block.point(i, j, k)).get(axis))));
    }

    public Block block() {
        return block;
    }

    /** The abscissae of the nodes along i (direction 0), j (1) or k (2). */
    public double[] abscissae(int direction) {
        return abscissae[direction];
    }

    /** The abscissae of the mesh's grid lines. */
    public double[] gridLines(int direction) {
        return gridLines[direction];
    }

    /** The layers of nodes at each end of a direction that only frame the unknowns: 1 with cell centring, else 0. */
    public int frame(int direction) {
        return abscissae[direction].length - gridLines[direction].length;
    }

    public Point node(int a, int b, int c) {
        return new Point(
                coordinates.get(0).atNode(a, b, c),
                coordinates.get(1).atNode(a, b, c),
                block.dimension() == 3 ? coordinates.get(2).atNode(a, b, c) : 0);
    }

    public Point point(Place place) {
        return new Point(
                coordinates.get(0).at(place),
                coordinates.get(1).at(place),
                block.dimension() == 3 ? coordinates.get(2).at(place) : 0);
    }

    /** The nearest place within the lattice. */
    public Place clamp(double s, double t, double r) {
        return new Place(
                Math.max(0, Math.min(s, length(0))),
                Math.max(0, Math.min(t, length(1))),
                Math.max(0, Math.min(r, length(2))));
    }

    public Place place(MeshIndex index) {
        return new Place(abscissa(0, index.i()), abscissa(1, index.j()), abscissa(2, index.k()));
    }

    /**
     * Where the interpolated coordinates are those of a point, by Newton's method from its place in the straight-sided
     * cell. A point on the mesh's boundary stays on the lattice's, so that it has the wall's values even where the wall
     * curves.
     */
    public Place place(Point target, MeshIndex start) {
        Place place = place(start);
        if (start.isOnBoundary(block)) {
            return place;
        }
        double[] cell = new double[3];
        double smallest = Double.POSITIVE_INFINITY;
        for (int direction = 0; direction < block.dimension(); direction++) {
            cell[direction] = cellSize(direction, start.get(direction));
            smallest = Math.min(smallest, cell[direction]);
        }
        double miss = point(place).distanceTo(target);
        for (int step = 0; step < NEWTON_STEPS && miss > CLOSE_ENOUGH * smallest; step++) {
            Place next = newtonStep(place, target, cell);
            double nextMiss = point(next).distanceTo(target);
            if (!(nextMiss < miss)) {
                break;
            }
            place = next;
            miss = nextMiss;
        }
        return place;
    }

    private Place newtonStep(Place place, Point target, double[] cell) {
        double[] d = new double[3];
        for (int direction = 0; direction < d.length; direction++) {
            boolean nearStart = place.get(direction) < 0.5 * length(direction);
            d[direction] = (nearStart ? DIFFERENCE_STEP : -DIFFERENCE_STEP) * cell[direction];
        }
        double s = place.s();
        double t = place.t();
        double r = place.r();
        Point here = point(place);
        Point steps = new Basis(
                        point(new Place(s + d[0], t, r)).minus(here),
                        point(new Place(s, t + d[1], r)).minus(here),
                        block.dimension() == 3
                                ? point(new Place(s, t, r + d[2])).minus(here)
                                : Point.axis(2))
                .components(target.minus(here));
        return clamp(s + steps.x() * d[0], t + steps.y() * d[1], r + steps.z() * d[2]);
    }

    private double length(int direction) {
        return gridLines[direction][gridLines[direction].length - 1];
    }

    private double abscissa(int direction, double meshIndex) {
        int line = (int) meshIndex;
        double start = gridLines[direction][line];
        return meshIndex == line ? start : start + (meshIndex - line) * cellSize(direction, meshIndex);
    }

    private double cellSize(int direction, double meshIndex) {
        int cell = Math.min((int) meshIndex, block.cells(direction) - 1);
        return gridLines[direction][cell + 1] - gridLines[direction][cell];
    }
}
