package kappaflow.measure;

import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem.PointValues;
import kappaflow.scheme.solution.PlanarSolution;
import kappaflow.scheme.solution.Solution;

/** Formulas at the nodes of another solution, whose boundary faces and stream function it keeps. */
record ExactSolution(Solution grid, PointValues formulas) implements PlanarSolution {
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
    public double x(int a, int b) {
        return grid.coordinate(0, a, b, 0);
    }

    @Override
    public double y(int a, int b) {
        return grid.coordinate(1, a, b, 0);
    }

    @Override
    public void state(int a, int b, double[] state) {
        System.arraycopy(formulas.at(x(a, b), y(a, b), 0), 0, state, 0, state.length);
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
