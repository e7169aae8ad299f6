package kappaflow.measure.field;

import java.util.Arrays;
import kappaflow.measure.locate.Lattice;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.solution.Solution;

/**
 * One component of the curl of the velocity at the nodes, to second order. With r the position, u the velocity, and
 * derivatives along the lattice's abscissae s, t and q from parabolas through three nodes,
 *
 * <pre>curl u = ((r_t x r_q) x u_s + (r_q x r_s) x u_t + (r_s x r_t) x u_q) / (r_s . (r_t x r_q))</pre>
 *
 * <p>On a 2D mesh r_q is the unit vector along z and u_q is 0, which leaves dv/dx - du/dy.
 *
 * <p>A boundary node enters a parabola only where its velocity is given. Elsewhere, and on the block's edges and
 * corners, it may have been extrapolated, and its error would cost the derivative an order.
 */
final class Vorticity implements NodeValues {
    private static final int STENCIL = 3;

    /** The abscissae are lengths, so the Jacobian is about 1 but for round-off on a side that has collapsed. */
    private static final double COLLAPSED = 1e-10;

    private final Solution solution;
    private final Lattice lattice;
    private final Surface surface;
    private final int dimension;

    /**
     * The axes a, b and c, where the curl along c is du_b/da - du_a/db. What is read of a node is u_a, u_b and then its
     * coordinates along the mesh's two or three of these axes.
     */
    private final int[] axes;

    private final int planes;
    private final double[] state;
    private final double[][] states;

    /** The rows that were read last, as [slot][plane][a], and which row each slot holds. */
    private final double[][][] rows;

    private final int[] keptRows;

    /** Scratch: the derivatives along a row, as [direction][plane][a]. */
    private final double[][][] slopes;

    /** The weights of the central derivative along a row, as [k][a]. */
    private final double[][] central;

    /** The component along x (axis 0), y (1) or z (2). A 2D mesh has only the last. */
    Vorticity(Solution solution, Lattice lattice, Surface surface, int axis) {
        this.solution = solution;
        this.lattice = lattice;
        this.surface = surface;
        dimension = solution.block().dimension();
        axes = new int[] {(axis + 1) % 3, (axis + 2) % 3, axis};
        planes = 2 + dimension;
        int width = solution.nodes(0);
        state = new double[solution.model().size()];
        states = new double[state.length][width];
        rows = new double[dimension == 3 ? 2 * solution.nodes(1) + 1 : STENCIL][0][];
        keptRows = new int[rows.length];
        Arrays.fill(keptRows, -1);
        slopes = new double[dimension][planes][width];
        central = new double[STENCIL][width];
        for (int k = 0; k < STENCIL; k++) {
            for (int a = 1; a < width - 1; a++) {
                central[k][a] = weight(0, a, a - 1, k);
            }
        }
    }

    @Override
    public double at(int a, int b, int c) {
        for (int direction = 0; direction < dimension; direction++) {
            differentiate(direction, new int[] {a, b, c});
        }
        return curl(a, b, c);
    }

    /** From the {@link #slopes} in column a. */
    private double curl(int a, int b, int c) {
        double[][] s = slopes[0];
        double[][] t = slopes[1];
        double jacobian = area(s, t, a);
        double sum = circulation(s, t, a);
        if (dimension == 3) {
            // The determinants in the formula, expanded along the coordinate c.
            double[][] q = slopes[2];
            jacobian = q[4][a] * jacobian + s[4][a] * area(t, q, a) + t[4][a] * area(q, s, a);
            sum = q[4][a] * sum + s[4][a] * circulation(t, q, a) + t[4][a] * circulation(q, s, a);
        }
        return Math.abs(jacobian) < COLLAPSED ? beside(a, b, c) : sum / jacobian;
    }

    private static double area(double[][] s, double[][] t, int a) {
        return s[2][a] * t[3][a] - t[2][a] * s[3][a];
    }

    private static double circulation(double[][] s, double[][] t, int a) {
        return s[0][a] * t[2][a] + s[1][a] * t[3][a] - t[0][a] * s[2][a] - t[1][a] * s[3][a];
    }

    /** A side that has collapsed to a point or a line takes the values next to it. */
    private double beside(int a, int b, int c) {
        int[] node = {a, b, c};
        for (int direction = 0; direction < dimension; direction++) {
            node[direction] = Math.max(1, Math.min(node[direction], solution.nodes(direction) - 2));
        }
        return node[0] == a && node[1] == b && node[2] == c ? Double.NaN : at(node[0], node[1], node[2]);
    }

    /** Sets the {@link #slopes} of one direction at one node. */
    private void differentiate(int direction, int[] node) {
        int first = firstOfStencil(direction, node);
        int a = node[0];
        int own = node[direction];
        double[][] sums = slopes[direction];
        for (double[] plane : sums) {
            plane[a] = 0;
        }
        for (int k = 0; k < STENCIL; k++) {
            node[direction] = first + k;
            double weight = weight(direction, own, first, k);
            solution.state(node[0], node[1], node[2], state);
            sums[0][a] += weight * state[Model.U + axes[0]];
            sums[1][a] += weight * state[Model.U + axes[1]];
            for (int m = 0; m < dimension; m++) {
                sums[2 + m][a] += weight * solution.coordinate(axes[m], node[0], node[1], node[2]);
            }
        }
    }

    /** The weight of the k-th node from {@code first} in the derivative at {@code node}. */
    private double weight(int direction, int node, int first, int k) {
        double[] abscissae = lattice.abscissae(direction);
        double own = abscissae[first + k];
        double second = abscissae[first + (k + 1) % STENCIL];
        double third = abscissae[first + (k + 2) % STENCIL];
        return (abscissae[node] - second + (abscissae[node] - third)) / ((own - second) * (own - third));
    }

    /** Away from the boundary all stencils are central, and each node is read once for all the rows that need it. */
    @Override
    public void row(int b, int c, double[] values) {
        if (isNearSide(1, b) || (dimension == 3 && isNearSide(2, c))) {
            NodeValues.super.row(b, c, values);
            return;
        }
        double[][] here = kept(b, c);
        for (int m = 0; m < planes; m++) {
            along(here[m], slopes[0][m]);
        }
        across(1, b, kept(b - 1, c), here, kept(b + 1, c));
        if (dimension == 3) {
            across(2, c, kept(b, c - 1), here, kept(b, c + 1));
        }
        for (int a = 0; a < values.length; a++) {
            values[a] = a < 2 || a > values.length - STENCIL ? at(a, b, c) : curl(a, b, c);
        }
    }

    private boolean isNearSide(int direction, int node) {
        return node < 2 || node > solution.nodes(direction) - STENCIL;
    }

    private void along(double[] row, double[] slope) {
        for (int a = 1; a < row.length - 1; a++) {
            slope[a] = central[0][a] * row[a - 1] + central[1][a] * row[a] + central[2][a] * row[a + 1];
        }
    }

    private void across(int direction, int node, double[][] low, double[][] here, double[][] high) {
        double before = weight(direction, node, node - 1, 0);
        double own = weight(direction, node, node - 1, 1);
        double after = weight(direction, node, node - 1, 2);
        for (int m = 0; m < planes; m++) {
            double[] slope = slopes[direction][m];
            for (int a = 0; a < slope.length; a++) {
                slope[a] = before * low[m][a] + own * here[m][a] + after * high[m][a];
            }
        }
    }

    private double[][] kept(int b, int c) {
        int number = c * solution.nodes(1) + b;
        int slot = number % rows.length;
        if (keptRows[slot] != number) {
            keptRows[slot] = number;
            rows[slot] = rows[slot].length > 0 ? rows[slot] : new double[planes][solution.nodes(0)];
            read(b, c, rows[slot]);
        }
        return rows[slot];
    }

    private void read(int b, int c, double[][] row) {
        states[Model.U + axes[0]] = row[0];
        states[Model.U + axes[1]] = row[1];
        solution.row(b, c, states);
        for (int m = 0; m < dimension; m++) {
            for (int a = 0; a < row[0].length; a++) {
                row[2 + m][a] = solution.coordinate(axes[m], a, b, c);
            }
        }
    }

    private int firstOfStencil(int direction, int[] node) {
        int last = solution.nodes(direction) - STENCIL;
        int first = Math.max(0, Math.min(node[direction] - 1, last));
        if (last >= 2 && first == 0 && !isGiven(Side.of(direction, false), node)) {
            return 1;
        }
        if (last >= 2 && first == last && !isGiven(Side.of(direction, true), node)) {
            return last - 1;
        }
        return first;
    }

    /** Whether the velocity is given at the node of a side that is in line with this one. */
    private boolean isGiven(Side side, int[] node) {
        int[] cell = new int[3];
        for (int tangent = 0; tangent < dimension - 1; tangent++) {
            int along = side.tangent(tangent);
            if (node[along] == 0 || node[along] == solution.nodes(along) - 1) {
                return false;
            }
            cell[along] = (int) solution.meshIndex(along, node[along]);
        }
        return surface.givesVelocity(side, solution.block().faceAt(side, cell));
    }
}
