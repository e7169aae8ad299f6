package kappaflow.scheme.transfer;

/** The weights of the transfers along one index. Those of a grid are products of these. */
public final class AxisTransfer {
    /** Each coarse value as the mean of the fine ones. */
    public final Weights mean;

    /** Each coarse value as the sum of the fine ones. */
    public final Weights sum;

    /** For each fine value, the two coarse ones that it lies between; the second may be a ghost. */
    public final int[] nearest;

    public final int[] second;
    public final double[] secondWeight;

    private AxisTransfer(int fine, int coarse) {
        mean = new Weights(coarse);
        sum = new Weights(coarse);
        nearest = new int[fine];
        second = new int[fine];
        secondWeight = new double[fine];
    }

    /** For the one layer of a 2D block. */
    static AxisTransfer ofOneLayer() {
        AxisTransfer axis = new AxisTransfer(1, 1);
        axis.mean.add(0, 0, 1);
        axis.sum.add(0, 0, 1);
        return axis;
    }

    /** For cell centring, from the positions of the fine grid's lines and those of them that the coarse grid keeps. */
    public static AxisTransfer ofCells(double[] position, int[] kept) {
        int coarse = kept.length - 1;
        AxisTransfer axis = new AxisTransfer(position.length - 1, coarse);
        for (int parent = 0; parent < coarse; parent++) {
            double width = position[kept[parent + 1]] - position[kept[parent]];
            for (int cell = kept[parent]; cell < kept[parent + 1]; cell++) {
                axis.mean.add(parent, cell, (position[cell + 1] - position[cell]) / width);
                axis.sum.add(parent, cell, 1);
                double offset = 0.5 * (position[cell] + position[cell + 1] - width) - position[kept[parent]];
                int neighbour = offset < 0 ? parent - 1 : parent + 1;
                boolean ghost = neighbour < 0 || neighbour == coarse;
                double nextWidth = ghost ? width : position[kept[neighbour + 1]] - position[kept[neighbour]];
                axis.between(cell, parent, neighbour, 2 * Math.abs(offset) / (width + nextWidth));
            }
        }
        return axis;
    }

    /**
     * For vertex centring: injection, linear interpolation, and its transpose, which is full weighting. In a direction
     * that {@code wraps}, the last point is a ghost of the first.
     */
    public static AxisTransfer ofPoints(double[] position, int[] kept, boolean wraps) {
        int last = kept.length - 1;
        int coarse = wraps ? last : last + 1;
        int points = wraps ? kept[last] : kept[last] + 1;
        AxisTransfer axis = new AxisTransfer(points, coarse);
        for (int parent = 0; parent < coarse; parent++) {
            int point = kept[parent];
            int before = parent == 0 && wraps ? last : parent;
            if (before > 0 && kept[before] - kept[before - 1] == 2) {
                axis.sum.add(parent, point - 1, fraction(position, kept[before] - 1));
            }
            axis.mean.add(parent, point, 1);
            axis.sum.add(parent, point, 1);
            axis.between(point, parent, parent, 0);
            if (parent < last && kept[parent + 1] - point == 2) {
                axis.sum.add(parent, point + 1, 1 - fraction(position, point + 1));
                axis.between(point + 1, parent, parent + 1, fraction(position, point + 1));
            }
        }
        return axis;
    }

    /** How far a point is along the way between its neighbours. */
    private static double fraction(double[] position, int point) {
        return (position[point] - position[point - 1]) / (position[point + 1] - position[point - 1]);
    }

    private void between(int fine, int near, int far, double farWeight) {
        nearest[fine] = near;
        second[fine] = far;
        secondWeight[fine] = farWeight;
    }

    /** Each coarse value as a weighted sum of up to three neighbouring fine ones. */
    public static final class Weights {
        private static final int MOST_TERMS = 3;

        private final int[] first;
        private final int[] terms;
        private final double[] weights;

        Weights(int coarse) {
            first = new int[coarse];
            terms = new int[coarse];
            weights = new double[MOST_TERMS * coarse];
        }

        void add(int coarse, int fine, double weight) {
            first[coarse] = fine - terms[coarse];
            weights[MOST_TERMS * coarse + terms[coarse]++] = weight;
        }

        int first(int coarse) {
            return first[coarse];
        }

        int terms(int coarse) {
            return terms[coarse];
        }

        double weight(int coarse, int term) {
            return weights[MOST_TERMS * coarse + term];
        }

        /** Terms that are not used have no weight, and read at most as far as the ghost cells. */
        public double apply(double[] plane, int row, int coarse) {
            int cell = row + first[coarse];
            int at = MOST_TERMS * coarse;
            return weights[at] * plane[cell] + weights[at + 1] * plane[cell + 1] + weights[at + 2] * plane[cell + 2];
        }
    }
}
