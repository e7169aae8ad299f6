package kappaflow.model.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import kappaflow.grid.Grid;
import kappaflow.physics.SlowModes;

/**
 * Smooth functions that are constant along closed streamlines: in each family of nested streamlines, the cubic
 * B-splines in psi on knots a few cells apart. They are numbered across the streamlines, family after family.
 */
public final class StreamTubes implements SlowModes {
    /** The splines that are not zero in a cell. */
    private static final int ORDER = 4;

    /** A spline's defect reaches only those within this many of it: its own neighbours, and two intervals more. */
    private static final int REACH = ORDER + 1;

    /** Knots are this many cells apart where the streamlines are closest. */
    private static final double SPACING = 2;

    private static final int FEWEST_INTERVALS = 3;

    /** A spline of more than this beside another family reaches it. */
    private static final double TOUCHING = 0.3;

    private final StreamValues stream;

    /** For each index of a plane, its first spline or -1, and the values of that and the next three. */
    private final int[] first;

    private final float[] weights;
    private int count;

    private StreamTubes(StreamValues stream) {
        this.stream = stream;
        first = new int[stream.psi.length];
        weights = new float[ORDER * first.length];
        Arrays.fill(first, -1);
    }

    /** Empty unless the grid carries a scalar round closed streamlines. */
    static Optional<SlowModes> of(Grid grid, ScalarCoefficients coefficients) {
        return StreamValues.of(grid, coefficients).map(stream -> {
            StreamTubes tubes = new StreamTubes(stream);
            tubes.addAll(new ContourTree(grid, stream.psi));
            return tubes.count > 0 ? tubes : null;
        });
    }

    @Override
    public int reach() {
        return REACH;
    }

    @Override
    public int count() {
        return count;
    }

    /** A family's cells in the order of psi, and the knots between them. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Family(int[] cells, double[] knots) {}

    private void addAll(ContourTree contours) {
        List<Family> families = contours.families().stream()
                .flatMap(cells -> withKnots(cells).stream())
                .toList();
        int[] owners = new int[first.length];
        for (int number = 0; number < families.size(); number++) {
            for (int cell : families.get(number).cells) {
                owners[cell] = number + 1;
            }
        }
        families.forEach(family -> addSplines(family, cell -> contours.meetsAnother(cell, owners)));
    }

    /** A family whose streamlines all leave the domain needs no splines. */
    private Optional<Family> withKnots(int[] cells) {
        List<Double> knots = new ArrayList<>(List.of(stream.psi[cells[0]]));
        double widest = 0;
        boolean open = false;
        int closed = 0;
        for (int cell : cells) {
            widest = Math.max(widest, stream.variation[cell]);
            open |= stream.open[cell];
            if (stream.psi[cell] - knots.get(knots.size() - 1) > SPACING * widest) {
                knots.add(stream.psi[cell]);
                closed += open ? 0 : 1;
                widest = 0;
                open = false;
            }
        }
        knots.set(knots.size() - 1, stream.psi[cells[cells.length - 1]]);
        return closed < FEWEST_INTERVALS
                ? Optional.empty()
                : Optional.of(new Family(
                        cells, knots.stream().mapToDouble(Double::doubleValue).toArray()));
    }

    /** The splines that reach another family are left out, so that each family's equations stand alone. */
    private void addSplines(Family family, IntPredicate meetsAnother) {
        double[] knots = family.knots;
        boolean[] leftOut = new boolean[knots.length + ORDER - 2];
        double[] values = new double[ORDER];
        int interval = 0;
        for (int cell : family.cells) {
            while (interval < knots.length - 2 && stream.psi[cell] > knots[interval + 1]) {
                interval++;
            }
            evaluate(knots, interval, stream.psi[cell], values);
            first[cell] = count + interval;
            boolean meets = meetsAnother.test(cell);
            for (int k = 0; k < ORDER; k++) {
                weights[ORDER * cell + k] = (float) values[k];
                leftOut[interval + k] |= meets && values[k] > TOUCHING;
            }
        }
        for (int cell : family.cells) {
            for (int k = 0; k < ORDER; k++) {
                weights[ORDER * cell + k] *= leftOut[first[cell] - count + k] ? 0 : 1;
            }
        }
        count += leftOut.length;
    }

    /** Cox and de Boor's recurrence, with the first and the last knot repeated. */
    private static void evaluate(double[] knots, int interval, double at, double[] values) {
        values[0] = 1;
        for (int degree = 1; degree < ORDER; degree++) {
            double carried = 0;
            for (int k = 0; k < degree; k++) {
                double low = knots[Math.max(0, interval + k + 1 - degree)];
                double high = knots[Math.min(knots.length - 1, interval + k + 1)];
                double share = values[k] / (high - low);
                values[k] = carried + (high - at) * share;
                carried = (at - low) * share;
            }
            values[degree] = carried;
        }
    }

    /** The sum of a plane's values, weighted by each spline. */
    @Override
    public void project(double[] plane, double[] sums) {
        Arrays.fill(sums, 0);
        for (int cell = 0; cell < first.length; cell++) {
            for (int k = 0; k < ORDER && first[cell] >= 0; k++) {
                sums[first[cell] + k] += weights[ORDER * cell + k] * plane[cell];
            }
        }
    }

    /** Adds a combination of the splines to a plane. */
    @Override
    public void add(double[] amounts, double[] plane) {
        for (int cell = 0; cell < first.length; cell++) {
            for (int k = 0; k < ORDER && first[cell] >= 0; k++) {
                plane[cell] += weights[ORDER * cell + k] * amounts[first[cell] + k];
            }
        }
    }
}
