package kappaflow.measure.field;

/** One number at each node (a, b) of a {@link Lattice}, computed when it is asked for. */
@FunctionalInterface
public interface NodeValues {
    double at(int a, int b);

    /** All of one row. Rows are best asked for in order. */
    default void row(int b, double[] values) {
        for (int a = 0; a < values.length; a++) {
            values[a] = at(a, b);
        }
    }
}
