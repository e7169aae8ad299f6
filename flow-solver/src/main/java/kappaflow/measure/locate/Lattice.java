package kappaflow.measure.locate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.field.Interpolant;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.scheme.solution.Solution;

/**
 * The structured nodes at which a field is known. Values and coordinates alike are interpolated over two abscissae, the
 * mean arc lengths along i and j. On a rectangle, however stretched, these are x and y themselves.
 */
public final class Lattice {
    private static final int NEWTON_STEPS = 8;

    /** The step of the differences in Newton's method, as a part of a cell. */
    private static final double DIFFERENCE_STEP = 1e-4;

    /** Newton's method ends this close to the point, as a part of a cell. */
    private static final double CLOSE_ENOUGH = 1e-10;

    private final Block block;
    private final double[][] gridLines;
    private final double[][] abscissae = new double[2][];
    private final BlockField x;
    private final BlockField y;

    /** The nodes of a solution. */
    Lattice(Solution solution) {
        block = solution.block();
        gridLines = new double[][] {block.meanArcLength(0), block.meanArcLength(1)};
        abscissae[0] = nodes(0, solution.nodes(0), node -> solution.meshIndex(0, node));
        abscissae[1] = nodes(1, solution.nodes(1), node -> solution.meshIndex(1, node));
        x = new Interpolant(this, (a, b) -> solution.coordinate(0, a, b, 0));
        y = new Interpolant(this, (a, b) -> solution.coordinate(1, a, b, 0));
    }

    /** The points of a mesh. */
    Lattice(Block block) {
        this.block = block;
        gridLines = new double[][] {block.meanArcLength(0), block.meanArcLength(1)};
        abscissae[0] = gridLines[0];
        abscissae[1] = gridLines[1];
        x = new Interpolant(this, block::x);
        y = new Interpolant(this, block::y);
    }

    private double[] nodes(int direction, int count, IntToDoubleFunction meshIndex) {
        double[] nodes = new double[count];
        Arrays.setAll(nodes, node -> abscissa(direction, meshIndex.applyAsDouble(node)));
        return nodes;
    }

    public Block block() {
        return block;
    }

    /** The abscissae of the nodes along i (direction 0) or j (direction 1). */
    public double[] abscissae(int direction) {
        return abscissae[direction];
    }

    /** The abscissae of the mesh's grid lines. */
    public double[] gridLines(int direction) {
        return gridLines[direction];
    }

    public BlockField x() {
        return x;
    }

    public BlockField y() {
        return y;
    }

    public Point point(Place place) {
        return new Point(x.at(place), y.at(place));
    }

    /** The nearest place within the lattice. */
    public Place clamp(double s, double t) {
        return new Place(Math.max(0, Math.min(s, length(0))), Math.max(0, Math.min(t, length(1))));
    }

    public Place place(MeshIndex index) {
        return new Place(abscissa(0, index.i()), abscissa(1, index.j()));
    }

    /**
     * Where the interpolated coordinates are those of a point, by Newton's method from its place in the bilinear cell.
     * A point on the mesh's boundary stays on the lattice's, so that it has the wall's values even where the wall
     * curves.
     */
    public Place place(Point target, MeshIndex start) {
        Place place = place(start);
        if (start.isOnBoundary(block)) {
            return place;
        }
        double cellS = cellSize(0, start.i());
        double cellT = cellSize(1, start.j());
        double miss = PlaneAlgebra.distance(point(place), target);
        for (int step = 0; step < NEWTON_STEPS && miss > CLOSE_ENOUGH * Math.min(cellS, cellT); step++) {
            Place next = newtonStep(place, target, DIFFERENCE_STEP * cellS, DIFFERENCE_STEP * cellT);
            double nextMiss = PlaneAlgebra.distance(point(next), target);
            if (!(nextMiss < miss)) {
                break;
            }
            place = next;
            miss = nextMiss;
        }
        return place;
    }

    private Place newtonStep(Place place, Point target, double stepS, double stepT) {
        double ds = place.s() < 0.5 * length(0) ? stepS : -stepS;
        double dt = place.t() < 0.5 * length(1) ? stepT : -stepT;
        Point here = point(place);
        Point byS = point(new Place(place.s() + ds, place.t()));
        Point byT = point(new Place(place.s(), place.t() + dt));
        Point steps = PlaneAlgebra.components(
                PlaneAlgebra.between(here, target), PlaneAlgebra.between(here, byS), PlaneAlgebra.between(here, byT));
        return clamp(place.s() + steps.x() * ds, place.t() + steps.y() * dt);
    }

    private double length(int direction) {
        return gridLines[direction][block.cells(direction)];
    }

    private double abscissa(int direction, double meshIndex) {
        int line = (int) meshIndex;
        return gridLines[direction][line] + (meshIndex - line) * cellSize(direction, meshIndex);
    }

    private double cellSize(int direction, double meshIndex) {
        int cell = Math.min((int) meshIndex, block.cells(direction) - 1);
        return gridLines[direction][cell + 1] - gridLines[direction][cell];
    }
}
