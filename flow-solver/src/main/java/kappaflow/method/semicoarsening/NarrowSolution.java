package kappaflow.method.semicoarsening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.PlanarSolution;

/** The values at the mesh's points. The scheme has no fluxes of its own, so a face carries the mean of its two ends. */
record NarrowSolution(Model model, NarrowGrid strip, NodeArray unknowns, NodeArray inflow) implements PlanarSolution {
    @Override
    public Domain domain() {
        return strip.domain();
    }

    @Override
    public Block block() {
        return domain().mesh().block(0);
    }

    @Override
    public int nodes(int direction) {
        return block().cells(direction) + 1;
    }

    @Override
    public double meshIndex(int direction, int node) {
        return node;
    }

    @Override
    public double x(int a, int b) {
        return block().x(a, b);
    }

    @Override
    public double y(int a, int b) {
        return block().y(a, b);
    }

    @Override
    public void state(int a, int b, double[] state) {
        state[0] = phi(a, b);
    }

    private double phi(int a, int b) {
        int line = strip.line(a, b);
        return (line == 0 ? inflow : unknowns).get(line, strip.row(a, b));
    }

    @Override
    public List<BoundaryValues> boundary(Side side) {
        int edge = side.isHigh() ? block().cells(side.direction()) : 0;
        List<BoundaryValues> faces = new ArrayList<>();
        for (int k = 0; k < block().faces(side); k++) {
            Face face = block().face(side, k);
            double phi =
                    0.5 * (side.direction() == 0 ? phi(edge, k) + phi(edge, k + 1) : phi(k, edge) + phi(k + 1, edge));
            double outflow = face.length() * strip.flowAcross(-face.ny(), face.nx());
            faces.add(new BoundaryValues(
                    face,
                    domain().patch(new FaceId(0, side, k)),
                    new double[] {phi},
                    new double[] {outflow * phi},
                    new double[1]));
        }
        return faces;
    }

    @Override
    public double[] carrier(int axis, double[] phi) {
        double[] speeds = new double[phi.length];
        Arrays.fill(speeds, strip.speed(axis));
        return speeds;
    }

    @Override
    public double[] streamFunction() {
        Block block = block();
        double[] psi = new double[nodes(0) * nodes(1)];
        for (int point = 0; point < psi.length; point++) {
            psi[point] = strip.flowAcross(block.x(point) - block.x(0), block.y(point) - block.y(0));
        }
        return psi;
    }
}
