package kappaflow.measure.field;

import kappaflow.measure.locate.Lattice;
import kappaflow.mesh.Side;
import kappaflow.physics.Model;
import kappaflow.scheme.solution.Solution;

/**
 * dv/dx - du/dy at the nodes, to second order. With derivatives along the lattice from parabolas through three nodes,
 *
 * <pre>vorticity = ((u_s x_t + v_s y_t) - (u_t x_s + v_t y_s)) / (x_s y_t - x_t y_s)</pre>
 *
 * <p>A boundary node enters a parabola only where its velocity is given. Elsewhere, and at the corners, it may
 * have been extrapolated, and its error would cost the derivative an order.
 */
final class Vorticity implements NodeValues {
    private static final int STENCIL = 3;

    /** x, y, u and v. */
    private static final int VALUES = 4;

    /** The abscissae are lengths, so the Jacobian is about 1 but for round-off on a side of no length. */
    private static final double COLLAPSED = 1e-10;

    private final Solution solution;
    private final Lattice lattice;
    private final Surface surface;
    private final double[] state;
    private final double[][] states;

    /** For whole rows: the last three that were read, and the weights along a row. */
    private final double[][] rows = new double[STENCIL][0];

    private final int[] keptRows = {-1, -1, -1};
    private double[] central = {};

    Vorticity(Solution solution, Lattice lattice, Surface surface) {
        this.solution = solution;
        this.lattice = lattice;
        this.surface = surface;
        state = new double[solution.model().size()];
        states = new double[state.length][solution.nodes(0)];
    }

    private record Slopes(double x, double y, double u, double v) {}

    @Override
    public double at(int a, int b) {
        return curl(slopes(0, a, b), slopes(1, b, a), a, b);
    }

    private double curl(Slopes s, Slopes t, int a, int b) {
        double jacobian = s.x() * t.y() - t.x() * s.y();
        if (Math.abs(jacobian) < COLLAPSED) {
            // A side that has collapsed to a point takes the values next to it.
            int innerA = Math.max(1, Math.min(a, solution.nodes(0) - 2));
            int innerB = Math.max(1, Math.min(b, solution.nodes(1) - 2));
            return innerA == a && innerB == b ? Double.NaN : at(innerA, innerB);
        }
        return (s.u() * t.x() + s.v() * t.y() - t.u() * s.x() - t.v() * s.y()) / jacobian;
    }

    /** The derivatives in one direction at a node of a line. */
    private Slopes slopes(int direction, int node, int line) {
        int first = firstOfStencil(direction, node, line);
        double[] sums = new double[VALUES];
        double[] values = new double[VALUES];
        for (int k = 0; k < STENCIL; k++) {
            read(direction == 0 ? first + k : line, direction == 0 ? line : first + k, values);
            double weight = weight(direction, node, first, k);
            for (int m = 0; m < VALUES; m++) {
                sums[m] += weight * values[m];
            }
        }
        return new Slopes(sums[0], sums[1], sums[2], sums[3]);
    }

    /** That of the k-th node from {@code first} in the derivative at {@code node}. */
    private double weight(int direction, int node, int first, int k) {
        double[] abscissae = lattice.abscissae(direction);
        double own = abscissae[first + k];
        double second = abscissae[first + (k + 1) % STENCIL];
        double third = abscissae[first + (k + 2) % STENCIL];
        return (abscissae[node] - second + (abscissae[node] - third)) / ((own - second) * (own - third));
    }

    private void read(int a, int b, double[] values) {
        solution.state(a, b, 0, state);
        values[0] = solution.coordinate(0, a, b, 0);
        values[1] = solution.coordinate(1, a, b, 0);
        values[2] = state[Model.U];
        values[3] = state[Model.V];
    }

    /** Away from the boundary all stencils are central, and each node is read once for the three rows that need it. */
    @Override
    public void row(int b, double[] values) {
        int count = values.length;
        if (b < 2 || b > solution.nodes(1) - STENCIL) {
            NodeValues.super.row(b, values);
            return;
        }
        if (central.length == 0) {
            central = new double[STENCIL * count];
            for (int k = STENCIL; k < central.length - STENCIL; k++) {
                central[k] = weight(0, k / STENCIL, k / STENCIL - 1, k % STENCIL);
            }
        }
        double[] below = kept(b - 1);
        double[] here = kept(b);
        double[] above = kept(b + 1);
        double[] across = {weight(1, b, b - 1, 0), weight(1, b, b - 1, 1), weight(1, b, b - 1, 2)};
        for (int a = 0; a < count; a++) {
            values[a] = a < 2 || a > count - STENCIL
                    ? at(a, b)
                    : curl(
                            sum(central, STENCIL * a, here, here, here, VALUES * a, VALUES),
                            sum(across, 0, below, here, above, VALUES * a, 0),
                            a,
                            b);
        }
    }

    private double[] kept(int b) {
        int slot = b % STENCIL;
        if (keptRows[slot] != b) {
            keptRows[slot] = b;
            rows[slot] = rows[slot].length > 0 ? rows[slot] : new double[VALUES * solution.nodes(0)];
            readRow(b, rows[slot]);
        }
        return rows[slot];
    }

    private void readRow(int b, double[] values) {
        solution.row(b, 0, states);
        for (int a = 0; a < states[0].length; a++) {
            values[VALUES * a] = solution.coordinate(0, a, b, 0);
            values[VALUES * a + 1] = solution.coordinate(1, a, b, 0);
            values[VALUES * a + 2] = states[Model.U][a];
            values[VALUES * a + 3] = states[Model.V][a];
        }
    }

    private static Slopes sum(
            double[] weights, int from, double[] low, double[] middle, double[] high, int at, int step) {
        double before = weights[from];
        double own = weights[from + 1];
        double after = weights[from + 2];
        return new Slopes(
                before * low[at - step] + own * middle[at] + after * high[at + step],
                before * low[at - step + 1] + own * middle[at + 1] + after * high[at + step + 1],
                before * low[at - step + 2] + own * middle[at + 2] + after * high[at + step + 2],
                before * low[at - step + 3] + own * middle[at + 3] + after * high[at + step + 3]);
    }

    private int firstOfStencil(int direction, int node, int line) {
        int last = solution.nodes(direction) - STENCIL;
        int first = Math.max(0, Math.min(node - 1, last));
        if (last >= 2 && first == 0 && !isGiven(Side.of(direction, false), line)) {
            return 1;
        }
        if (last >= 2 && first == last && !isGiven(Side.of(direction, true), line)) {
            return last - 1;
        }
        return first;
    }

    private boolean isGiven(Side side, int node) {
        int along = 1 - side.direction();
        boolean corner = node == 0 || node == solution.nodes(along) - 1;
        return !corner && surface.givesVelocity(side, (int) solution.meshIndex(along, node));
    }
}
