package kappaflow.solver;

/** A copy of some planes, to go back to. */
public final class Snapshot {
    private final double[][] source;
    private final double[][] copy;

    public Snapshot(double[][] source) {
        this.source = source;
        copy = new double[source.length][source[0].length];
    }

    public double[] plane(int variable) {
        return copy[variable];
    }

    public void save() {
        copy(source, copy);
    }

    public void restore() {
        copy(copy, source);
    }

    public static void copy(double[][] from, double[][] to) {
        for (int k = 0; k < from.length; k++) {
            System.arraycopy(from[k], 0, to[k], 0, from[k].length);
        }
    }
}
