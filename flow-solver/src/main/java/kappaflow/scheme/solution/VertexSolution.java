package kappaflow.scheme.solution;

import kappaflow.mesh.Block;
import kappaflow.scheme.boundary.SideFace;

/** The solution of a vertex-centred grid. */
final class VertexSolution extends BlockSolution {
    VertexSolution(GridView view) {
        super(view, 0);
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
    public double coordinate(int axis, int a, int b, int c) {
        return axis == 0 ? block().x(a, b) : block().y(a, b);
    }

    /** The last point of a direction that wraps is a ghost cell. */
    @Override
    double value(int a, int b, int c, int variable) {
        return grid.state()[variable][volumes.index(a, b)];
    }

    @Override
    double value(SideFace face, int variable) {
        return grid.state()[variable][face.rule.cell()];
    }

    /** Interpolated from the corners of the control volumes. */
    @Override
    public double[] streamFunction() {
        double[] corners = streamFunctionAtCorners();
        Block outlines = volumes.block();
        int points = outlines.ni() + 1;
        double[] weightI = weights(0);
        double[] weightJ = weights(1);
        double[] psi = new double[nodes(0) * nodes(1)];
        for (int b = 0; b < nodes(1); b++) {
            for (int a = 0; a < nodes(0); a++) {
                // A point that wraps round has the value of its twin, plus what flows through one period.
                int i = a % outlines.ni();
                int j = b % outlines.nj();
                int at = j * points + i;
                double low = corners[at] + weightI[i] * (corners[at + 1] - corners[at]);
                double high = corners[at + points] + weightI[i] * (corners[at + points + 1] - corners[at + points]);
                double periods = (i < a ? corners[outlines.ni()] : 0) + (j < b ? corners[outlines.nj() * points] : 0);
                psi[b * nodes(0) + a] = low + weightJ[j] * (high - low) + periods;
            }
        }
        double origin = psi[0];
        for (int point = 0; point < psi.length; point++) {
            psi[point] -= origin;
        }
        return psi;
    }

    /** How far each point is along its control volume. */
    private double[] weights(int direction) {
        double[] position = block().meanArcLength(direction);
        int last = position.length - 1;
        boolean wraps = volumes.block().cells(direction) == last;
        double[] weights = new double[position.length];
        for (int point = 0; point <= last; point++) {
            double wrapped = wraps ? position[last] - position[last - 1] : 0;
            double before = point > 0 ? position[point] - position[point - 1] : wrapped;
            double after = point < last ? position[point + 1] - position[point] : 0;
            weights[point] = before / (before + after);
        }
        return weights;
    }
}
