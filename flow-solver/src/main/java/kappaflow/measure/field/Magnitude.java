package kappaflow.measure.field;

import java.util.List;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.Place;

/**
 * The length of a vector whose components are interpolated. Interpolating the length itself would round off its kink
 * where the vector vanishes, as at a vortex's centre.
 */
final class Magnitude implements BlockField {
    private final BlockFields fields;
    private final List<String> names;
    private final BlockField[] components;

    Magnitude(BlockFields fields, List<String> names) {
        this.fields = fields;
        this.names = names;
        components = names.stream().map(fields::field).toArray(BlockField[]::new);
    }

    @Override
    public Lattice lattice() {
        return components[0].lattice();
    }

    @Override
    public double atNode(int a, int b, int c) {
        double sum = 0;
        for (BlockField component : components) {
            double value = component.atNode(a, b, c);
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    @Override
    public void row(int b, int c, double[] values) {
        double[][] rows = new double[components.length][values.length];
        for (int k = 0; k < rows.length; k++) {
            components[k].row(b, c, rows[k]);
        }
        lengths(rows, values);
    }

    @Override
    public double at(Place place) {
        double sum = 0;
        for (BlockField component : components) {
            double value = component.at(place);
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    @Override
    public PointArray atPoints() {
        List<PointArray> tables = names.stream().map(fields::table).toList();
        double[][] rows = new double[tables.size()][];
        return tables.get(0).like((j, k, row) -> {
            for (int m = 0; m < rows.length; m++) {
                rows[m] = tables.get(m).layers()[k][j];
            }
            lengths(rows, row);
        });
    }

    private static void lengths(double[][] components, double[] target) {
        for (int i = 0; i < target.length; i++) {
            double sum = 0;
            for (double[] component : components) {
                sum += component[i] * component[i];
            }
            target[i] = Math.sqrt(sum);
        }
    }
}
