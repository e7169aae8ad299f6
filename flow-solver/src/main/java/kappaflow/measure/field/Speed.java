package kappaflow.measure.field;

import java.util.function.Function;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;

/**
 * The size of the interpolated velocity. Interpolating the size itself would round off its kink at a vortex's centre.
 *
 * @param known gives a component at the mesh's points, where it is kept
 */
record Speed(BlockField u, BlockField v, Function<String, double[]> known) implements BlockField {
    @Override
    public Lattice lattice() {
        return u.lattice();
    }

    @Override
    public double atNode(int a, int b) {
        return size(u.atNode(a, b), v.atNode(a, b));
    }

    @Override
    public double at(Place place) {
        return size(u.at(place), v.at(place));
    }

    @Override
    public double[] atPoints() {
        double[] along = known.apply("u");
        double[] across = known.apply("v");
        double[] values = new double[along.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = size(along[k], across[k]);
        }
        return values;
    }

    private static double size(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
