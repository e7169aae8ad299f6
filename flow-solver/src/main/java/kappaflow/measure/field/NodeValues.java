package kappaflow.measure.field;

/** One number at each node (a, b, c) of a {@link Lattice}, computed when it is asked for. */
@FunctionalInterface
public interface NodeValues {
    double at(int a, int b, int c);

    /** All of one row along i. Rows are best asked for in order, with b running fastest. */
    default void row(int b, int c, double[] values) {
        for (int a = 0; a < values.length; a++) {
            values[a] = at(a, b, c);
        }
    }
}
