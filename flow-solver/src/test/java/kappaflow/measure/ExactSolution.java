package kappaflow.measure;

import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem.PointValues;
import kappaflow.scheme.solution.Solution;

/** Formulas at the nodes of another solution, whose boundary faces and stream function it keeps. */
record ExactSolution(Solution grid, PointValues formulas) implements Solution {
    @Override
    public Model model() {
        return grid.model();
    }

    @Override
    public Domain domain() {
        return grid.domain();
    }

    @Override
    public Block block() {
        return grid.block();
    }

    @Override
    public int nodes(int direction) {
        return grid.nodes(direction);
    }

    @Override
    public double meshIndex(int direction, int node) {
        return grid.meshIndex(direction, node);
    }

    @Override
    public double coordinate(int axis, int a, int b, int c) {
        return grid.coordinate(axis, a, b, c);
    }

    @Override
    public void state(int a, int b, int c, double[] state) {
        double z = block().dimension() == 3 ? coordinate(2, a, b, c) : 0;
        System.arraycopy(formulas.at(coordinate(0, a, b, c), coordinate(1, a, b, c), z), 0, state, 0, state.length);
    }

    @Override
    public List<BoundaryValues> boundary(Side side) {
        return grid.boundary(side);
    }

    @Override
    public double[] streamFunction() {
        return grid.streamFunction();
    }
}
