package kappaflow.method.staggered;

/** The equations of one variable along a piece of a line, counted from its start. Scratch space for one thread. */
final class Row {
    final double[] defect;

    /** A change x of the nodes lowers the defect of node k by {@code diagonal x[k] - lower x[k-1] - upper x[k+1]}. */
    final double[] diagonal;

    final double[] lower;
    final double[] upper;

    private final Flux[] faces = {new Flux(), new Flux(), new Flux(), new Flux()};

    Row(int length) {
        defect = new double[length];
        diagonal = new double[length];
        lower = new double[length];
        upper = new double[length];
    }

    /**
     * The nodes {@code from <= k < to} along direction d on line l. Convection is written as sum(mass (face value - own
     * value)), which is the conservative sum once the mass balances, and until then does not see the size of the value.
     */
    void assemble(StaggeredEquations grid, int variable, int d, int l, int from, int to) {
        TransportTerms transport = grid.transport(variable);
        double[] values = grid.state()[variable];
        Flux back = faces[0];
        Flux front = faces[1];
        Flux low = faces[2];
        Flux high = faces[3];
        transport.flux(d, from - 1, l, back);
        for (int k = from; k < to; k++) {
            transport.flux(d, k, l, front);
            transport.flux(1 - d, l - 1, k, low);
            transport.flux(1 - d, l, k, high);
            double own = values[grid.frame().index(d, k, l)];
            double inertia = grid.inertia(variable, d, k, l);
            int at = k - from;
            defect[at] = grid.source(variable, d, k, l)
                    - inertia * own
                    - (front.beyond(own) - back.beyond(own))
                    - (high.beyond(own) - low.beyond(own));
            lower[at] = back.fromBelow() + front.inner;
            upper[at] = front.fromAbove() + back.inner;
            diagonal[at] =
                    lower[at] + upper[at] + (low.fromBelow() + high.inner) + (high.fromAbove() + low.inner) + inertia;
            Flux passed = back;
            back = front;
            front = passed;
        }
    }
}
