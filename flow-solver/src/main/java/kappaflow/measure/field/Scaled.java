package kappaflow.measure.field;

import java.util.function.Supplier;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;

/**
 * A positive multiple of another field.
 *
 * @param known gives that field at the mesh's points, where it is kept
 */
record Scaled(double factor, BlockField field, Supplier<PointArray> known) implements BlockField {
    @Override
    public Lattice lattice() {
        return field.lattice();
    }

    @Override
    public double atNode(int a, int b, int c) {
        return factor * field.atNode(a, b, c);
    }

    @Override
    public double at(Place place) {
        return factor * field.at(place);
    }

    @Override
    public PointArray atPoints() {
        PointArray table = known.get();
        return table.like((j, k, row) -> {
            double[] values = table.layers()[k][j];
            for (int i = 0; i < row.length; i++) {
                row[i] = factor * values[i];
            }
        });
    }
}
