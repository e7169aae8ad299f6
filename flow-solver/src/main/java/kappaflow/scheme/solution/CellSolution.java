package kappaflow.scheme.solution;

import kappaflow.mesh.Block;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.BoundaryFace;
import kappaflow.scheme.Geometry;

/** The solution on one block of a cell-centred grid. */
final class CellSolution extends BlockSolution {
    private final Block block;

    CellSolution(GridView view, int number) {
        super(view, number);
        block = volumes.block();
    }

    @Override
    public int nodes(int direction) {
        return block.cells(direction) + 2;
    }

    @Override
    public double meshIndex(int direction, int node) {
        return Math.max(0, Math.min(node - 0.5, block.cells(direction)));
    }

    @Override
    public double x(int a, int b) {
        return 0.25
                * (block.x(low(a), low(b))
                        + block.x(high(0, a), low(b))
                        + (block.x(low(a), high(1, b)) + block.x(high(0, a), high(1, b))));
    }

    @Override
    public double y(int a, int b) {
        return 0.25
                * (block.y(low(a), low(b))
                        + block.y(high(0, a), low(b))
                        + (block.y(low(a), high(1, b)) + block.y(high(0, a), high(1, b))));
    }

    /** The grid lines on either side of a node; one and the same on the boundary. */
    private static int low(int node) {
        return Math.max(node - 1, 0);
    }

    private int high(int direction, int node) {
        return Math.min(node, block.cells(direction));
    }

    @Override
    double value(int a, int b, int variable) {
        boolean onSideI = a == 0 || a > block.ni();
        boolean onSideJ = b == 0 || b > block.nj();
        if (onSideI && onSideJ) {
            return atCorner(a > 0, b > 0, variable);
        }
        if (onSideI || onSideJ) {
            return value(onSideI ? faces(Side.of(0, a > 0))[b - 1] : faces(Side.of(1, b > 0))[a - 1], variable);
        }
        return grid.state()[variable][volumes.index(a - 1, b - 1)];
    }

    @Override
    public void row(int b, int c, double[][] row) {
        int ni = block.ni();
        if (b == 0 || b > block.nj()) {
            super.row(b, c, row);
            return;
        }
        for (int k = 0; k < row.length; k++) {
            System.arraycopy(grid.state()[k], volumes.index(0, b - 1), row[k], 1, ni);
        }
        for (int a = 1; a <= ni; a++) {
            row[Model.P][a] += pressureShift(a, b);
        }
        copyNodes(b, c, 0, 1, row);
        copyNodes(b, c, ni + 1, ni + 2, row);
    }

    /** A joined face lies on the cubic through two cells on each side, as any face inside a block does. */
    @Override
    double value(BoundaryFace face, int variable) {
        if (!face.joined) {
            return face.state[variable];
        }
        Geometry at = grid.geometry();
        int step = face.rule.inward();
        int first = face.rule.cell() - 2 * step;
        double near = Math.hypot(at.x(first + 2 * step) - face.face.x(), at.y(first + 2 * step) - face.face.y());
        double far = Math.hypot(at.x(first + step) - face.face.x(), at.y(first + step) - face.face.y());
        double[] arcs = {
            -far - distance(first, first + step), -far, near, near + distance(first + 2 * step, first + 3 * step)
        };
        return Cubic.at(arcs, 1, 0, grid.state()[variable], first, step);
    }

    private double distance(int cell, int other) {
        Geometry at = grid.geometry();
        return Math.hypot(at.x(cell) - at.x(other), at.y(cell) - at.y(other));
    }

    /** Extrapolated along both sides; where a join meets a boundary, along the boundary alone. */
    private double atCorner(boolean highI, boolean highJ, int variable) {
        BoundaryFace[] sideI = faces(Side.of(0, highI));
        BoundaryFace[] sideJ = faces(Side.of(1, highJ));
        boolean joinedI = sideI[highJ ? sideI.length - 1 : 0].joined;
        boolean joinedJ = sideJ[highI ? sideJ.length - 1 : 0].joined;
        if (joinedI != joinedJ) {
            return joinedI ? atEnd(sideJ, highI, variable) : atEnd(sideI, highJ, variable);
        }
        if (joinedI) {
            return 0.5 * (atEndOfJoin(sideI, highJ, variable) + atEndOfJoin(sideJ, highI, variable));
        }
        return 0.5 * (atEnd(sideI, highJ, variable) + atEnd(sideJ, highI, variable));
    }

    /** A corner among blocks lies inside the flow, and so needs the accuracy of any point there. */
    private double atEndOfJoin(BoundaryFace[] side, boolean high, int variable) {
        double[] arcs = new double[Cubic.WIDTH];
        double[] values = new double[Cubic.WIDTH];
        double reached = 0;
        for (int k = 0; k < Cubic.WIDTH; k++) {
            int index = high ? side.length - 1 - k : k;
            if (k == side.length || !side[index].joined) {
                return atEnd(side, high, variable);
            }
            arcs[k] = reached + 0.5 * side[index].face.length();
            values[k] = value(side[index], variable);
            reached += side[index].face.length();
        }
        return admissible(Cubic.before(arcs, values, 0), values[0], variable);
    }

    private double admissible(double value, double otherwise, int variable) {
        return value > 0 || !model().variables().get(variable).positive() ? value : otherwise;
    }

    private double atEnd(BoundaryFace[] side, boolean high, int variable) {
        BoundaryFace last = side[high ? side.length - 1 : 0];
        BoundaryFace next = side[high ? side.length - 2 : 1];
        double span = last.face.length() + next.face.length();
        double end = value(last, variable);
        double value = end + (span > 0 ? last.face.length() / span : 0) * (end - value(next, variable));
        return admissible(value, end, variable);
    }

    @Override
    public double[] streamFunction() {
        return streamFunctionAtCorners();
    }
}
