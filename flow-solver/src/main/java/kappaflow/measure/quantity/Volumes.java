package kappaflow.measure.quantity;

import java.util.List;
import kappaflow.measure.field.BlockField;
import kappaflow.measure.locate.Lattice;
import kappaflow.measure.locate.MeshIndex;
import kappaflow.measure.locate.Place;
import kappaflow.mesh.Block;
import kappaflow.mesh.SpatialFunction;

/** What is measured over the whole domain. */
public final class Volumes {
    /** The search for an extremum ends at steps of this part of a cell. */
    private static final double SMALLEST_STEP = 1e-7;

    private static final int MOST_STEPS = 400;

    private Volumes() {}

    /** The mean and the variance of a field's distance from a function of (x, y), by the midpoint rule. */
    record Moments(double area, double mean, double variance) {
        double rootMeanSquare() {
            return Math.sqrt(variance + mean * mean);
        }
    }

    /** Sums for {@link Moments}, taken about the first value so that a large mean does not swamp the variance. */
    private static final class Sums {
        private double origin;
        private double area;
        private double sum;
        private double squares;

        void add(double weight, double value) {
            origin = area == 0 ? value : origin;
            area += weight;
            sum += weight * (value - origin);
            squares += weight * (value - origin) * (value - origin);
        }

        Moments moments() {
            return new Moments(area, origin + sum / area, Math.max(0, squares / area - sum * sum / (area * area)));
        }
    }

    static Moments moments(List<BlockField> blocks, SpatialFunction from) {
        Sums sums = new Sums();
        for (BlockField field : blocks) {
            Lattice lattice = field.lattice();
            Block block = lattice.block();
            for (int j = 0; j < block.nj(); j++) {
                for (int i = 0; i < block.ni(); i++) {
                    Place centre = lattice.place(new MeshIndex(i + 0.5, j + 0.5));
                    double exact =
                            from.value(lattice.x().at(centre), lattice.y().at(centre), 0);
                    sums.add(block.area(i, j), field.at(centre) - exact);
                }
            }
        }
        return sums.moments();
    }

    /** The most by which a field, less an offset, differs from a function at the unknowns: centres or points. */
    static double largestDistance(List<BlockField> blocks, SpatialFunction from, double offset) {
        double largest = 0;
        for (BlockField field : blocks) {
            Lattice lattice = field.lattice();
            int width = lattice.abscissae(0).length;
            int frame = width - lattice.block().ni() - 1;
            for (int b = frame; b < lattice.abscissae(1).length - frame; b++) {
                for (int a = frame; a < width - frame; a++) {
                    double exact =
                            from.value(lattice.x().atNode(a, b), lattice.y().atNode(a, b), 0);
                    largest = Math.max(largest, Math.abs(field.atNode(a, b) - offset - exact));
                }
            }
        }
        return largest;
    }

    /** The maximum for sign 1 and the minimum for -1: the best node, then a compass search between the nodes. */
    public static Extremum extremum(BlockField field, int sign) {
        double[] alongI = field.lattice().abscissae(0);
        double[] alongJ = field.lattice().abscissae(1);
        int bestA = 0;
        int bestB = 0;
        double best = field.atNode(0, 0);
        double[] row = new double[alongI.length];
        for (int b = 0; b < alongJ.length; b++) {
            field.row(b, row);
            int a = winner(row, best, sign);
            if (a >= 0) {
                best = row[a];
                bestA = a;
                bestB = b;
            }
        }
        return refine(
                field, sign, new Place(alongI[bestA], alongJ[bestB]), spacing(alongI, bestA), spacing(alongJ, bestB));
    }

    /** The best value of a row, or -1 if none beats the best so far. */
    private static int winner(double[] row, double soFar, int sign) {
        int winner = -1;
        double best = soFar;
        for (int a = 0; a < row.length; a++) {
            if (Extremum.beats(row[a], best, sign)) {
                best = row[a];
                winner = a;
            }
        }
        return winner;
    }

    private static double spacing(double[] abscissae, int node) {
        return 0.5 * (abscissae[Math.min(node + 1, abscissae.length - 1)] - abscissae[Math.max(node - 1, 0)]);
    }

    private static Extremum refine(BlockField field, int sign, Place start, double cellS, double cellT) {
        Place place = start;
        double best = field.at(place);
        double size = 0.5;
        for (int step = 0; step < MOST_STEPS && size > SMALLEST_STEP; step++) {
            Place centre = place;
            double before = best;
            for (int k = 0; k < 9; k++) {
                int towardsI = k % 3 - 1;
                int towardsJ = k / 3 - 1;
                Place trial = field.lattice()
                        .clamp(centre.s() + towardsI * size * cellS, centre.t() + towardsJ * size * cellT);
                double value = field.at(trial);
                if (sign * value > sign * best) {
                    best = value;
                    place = trial;
                }
            }
            size *= sign * best > sign * before ? 1 : 0.5;
        }
        return new Extremum(best, field.lattice().point(place));
    }
}
