package kappaflow.measure.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kappaflow.casefile.ProfileSpec;
import kappaflow.mesh.Point;
import kappaflow.scheme.solution.Cubic;

/** A measured profile: at the rows of its reference table or, without one, at the grid's own resolution. */
public record ProfileResult(ProfileSpec spec, List<Row> rows) {
    private static final double SAME_PLACE = 1e-12;

    /** One station. {@code reference} is NaN where there is no table. */
    public record Row(Point position, double value, double reference) {
        public double deviation() {
            return value - reference;
        }
    }

    public boolean isCheck() {
        return spec.reference().isPresent();
    }

    /** The row that is farthest from the table; one that is not finite counts as the farthest. */
    public Optional<Row> worst() {
        return rows.stream()
                .filter(row -> isCheck())
                .max((a, b) -> Double.compare(Math.abs(a.deviation()), Math.abs(b.deviation())));
    }

    /** The largest distance from the table; NaN without one, or where the solution is not finite. */
    public double maxDeviation() {
        return worst().map(row -> Math.abs(row.deviation())).orElse(Double.NaN);
    }

    /** The largest distance that passes; NaN without a table. */
    public double allowedDeviation() {
        double largest = rows.stream()
                .mapToDouble(row -> Math.abs(row.reference()))
                .max()
                .orElse(0);
        return spec.reference().map(table -> table.tolerance().around(largest)).orElse(Double.NaN);
    }

    /** The largest difference from the same profile of another state, at this one's rows. */
    public double distanceTo(ProfileResult other) {
        double[] values = other.valuesAt(this);
        return IntStream.range(0, values.length)
                .mapToDouble(k -> Math.abs(rows.get(k).value() - values[k]))
                .max()
                .orElse(0);
    }

    /**
     * The values at the rows of the same profile on another grid; NaN where there are none. Stations are matched by
     * their part of the way along the profile, which keeps the two sides of a thin body apart.
     */
    public double[] valuesAt(ProfileResult other) {
        if (rows.size() == other.rows.size() && (isCheck() || positions().equals(other.positions()))) {
            return rows.stream().mapToDouble(Row::value).toArray();
        }
        double[] way = way();
        int[] distinct = IntStream.range(0, way.length)
                .filter(k -> k == 0 || way[k] > way[k - 1] + SAME_PLACE)
                .toArray();
        double[] abscissae = Arrays.stream(distinct).mapToDouble(k -> way[k]).toArray();
        double[] values =
                Arrays.stream(distinct).mapToDouble(k -> rows.get(k).value()).toArray();
        return Arrays.stream(other.way())
                .map(part -> isCheck() || distinct.length < 2 ? Double.NaN : Cubic.at(abscissae, values, part))
                .toArray();
    }

    private List<Point> positions() {
        return rows.stream().map(Row::position).toList();
    }

    /** From 0 at the first row to 1 at the last. */
    private double[] way() {
        double[] way = new double[rows.size()];
        for (int k = 1; k < way.length; k++) {
            way[k] = way[k - 1]
                    + rows.get(k - 1).position().distanceTo(rows.get(k).position());
        }
        return Arrays.stream(way).map(length -> length / way[way.length - 1]).toArray();
    }

    /** False only for a check that is missed. */
    public boolean passed() {
        return !isCheck() || maxDeviation() <= allowedDeviation();
    }
}
