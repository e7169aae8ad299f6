package kappaflow.measure.field;

import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;

/** One field on one block. It keeps what it last read, and so is for one thread and one state of the solver. */
public interface BlockField {
    Lattice lattice();

    double atNode(int a, int b, int c);

    /** All of one row of nodes. Rows are best asked for in order, with b running fastest. */
    default void row(int b, int c, double[] values) {
        for (int a = 0; a < values.length; a++) {
            values[a] = atNode(a, b, c);
        }
    }

    double at(Place place);

    PointArray atPoints();
}
