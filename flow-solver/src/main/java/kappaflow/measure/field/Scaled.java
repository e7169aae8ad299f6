package kappaflow.measure.field;

import java.util.function.Supplier;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;

/**
 * A positive multiple of another field.
 *
 * @param known gives that field at the mesh's points, where it is kept
 */
record Scaled(double factor, BlockField field, Supplier<double[]> known) implements BlockField {
    @Override
    public Lattice lattice() {
        return field.lattice();
    }

    @Override
    public double atNode(int a, int b) {
        return factor * field.atNode(a, b);
    }

    @Override
    public double at(Place place) {
        return factor * field.at(place);
    }

    @Override
    public double[] atPoints() {
        double[] values = known.get().clone();
        for (int k = 0; k < values.length; k++) {
            values[k] *= factor;
        }
        return values;
    }
}
