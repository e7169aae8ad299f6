package kappaflow.method.blackbox;

import static kappaflow.method.blackbox.NinePoint.SIZE;
import static kappaflow.method.blackbox.NinePoint.di;
import static kappaflow.method.blackbox.NinePoint.dj;

import java.util.Arrays;

/**
 * A prolongation to a nine-point grid from its points with even i and j. Each of those has a stencil of weights: what
 * it gives to the fine point at its place and to the eight round it. After an even count of points the last one has a
 * coarse point on one side only.
 */
final class GridProlongation implements Matrix.Prolongation {
    /** A row of P^T A spans this many fine points each way. */
    private static final int SPAN = 5;

    private final NinePoint fine;

    /** Not an operator, but it has the coarse grid's layout and a stencil at each point. */
    private final NinePoint weights;

    /** All weights start as 0. */
    GridProlongation(NinePoint fine) {
        this.fine = fine;
        weights = new NinePoint((fine.ni() + 1) / 2, (fine.nj() + 1) / 2);
    }

    /** De Zeeuw's (2.9). */
    static GridProlongation bilinear(NinePoint fine) {
        GridProlongation bilinear = new GridProlongation(fine);
        for (int j = 0; j < fine.nj(); j += 2) {
            for (int i = 0; i < fine.ni(); i += 2) {
                for (int k = 0; k < SIZE; k++) {
                    bilinear.set(i, j, k, linear(i, di(k), fine.ni()) * linear(j, dj(k), fine.nj()));
                }
            }
        }
        return bilinear;
    }

    private static double linear(int from, int step, int count) {
        if (from + step < 0 || from + step >= count) {
            return 0;
        }
        return step == 0 || from + 2 * step == count ? 1 : 0.5;
    }

    /** What the coarse point at the fine point (i, j) gives to a neighbour; 0 for a point just beyond the grid. */
    double get(int i, int j, int neighbour) {
        return weights.plane(neighbour)[weights.index(i / 2, j / 2)];
    }

    void set(int i, int j, int neighbour, double weight) {
        weights.plane(neighbour)[weights.index(i / 2, j / 2)] = weight;
    }

    @Override
    public NinePoint coarseMatrix() {
        NinePoint coarse = new NinePoint(weights.ni(), weights.nj());
        double[][] rows = new double[SPAN * SPAN][coarse.ni()];
        for (int j = 0; j < coarse.nj(); j++) {
            restrictRows(j, rows);
            for (int k = 0; k < SIZE; k++) {
                prolongColumns(j, k, rows, coarse.plane(k));
            }
        }
        return coarse;
    }

    private static int inSpan(int di, int dj) {
        return (dj + 2) * SPAN + di + 2;
    }

    /** The rows of P^T A of one coarse line. */
    private void restrictRows(int j, double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        int first = weights.index(0, j);
        for (int k = 0; k < SIZE; k++) {
            double[] weight = weights.plane(k);
            int fineFirst = fine.index(di(k), 2 * j + dj(k));
            for (int m = 0; m < SIZE; m++) {
                double[] entry = fine.plane(m);
                double[] row = rows[inSpan(di(k) + di(m), dj(k) + dj(m))];
                for (int i = 0; i < row.length; i++) {
                    row[i] += weight[first + i] * entry[fineFirst + 2 * i];
                }
            }
        }
    }

    /** Multiplies those rows by the column of P of one coarse neighbour. */
    private void prolongColumns(int j, int neighbour, double[][] rows, double[] entry) {
        int first = weights.index(0, j);
        int other = first + weights.offset(neighbour);
        for (int k = 0; k < SIZE; k++) {
            int di = 2 * di(neighbour) + di(k);
            int dj = 2 * dj(neighbour) + dj(k);
            if (Math.abs(di) <= 2 && Math.abs(dj) <= 2) {
                double[] row = rows[inSpan(di, dj)];
                double[] weight = weights.plane(k);
                for (int i = 0; i < row.length; i++) {
                    entry[first + i] += row[i] * weight[other + i];
                }
            }
        }
    }

    @Override
    public void restrict(double[] values, double[] coarse) {
        int count = weights.ni();
        for (int j = 0; j < weights.nj(); j++) {
            int first = weights.index(0, j);
            Arrays.fill(coarse, first, first + count, 0);
            for (int dj = -1; dj <= 1; dj++) {
                double[] west = weights.plane(NinePoint.neighbour(-1, dj));
                double[] middle = weights.plane(NinePoint.neighbour(0, dj));
                double[] east = weights.plane(NinePoint.neighbour(1, dj));
                for (int c = first, at = fine.index(0, 2 * j + dj); c < first + count; c++, at += 2) {
                    coarse[c] += west[c] * values[at - 1] + middle[c] * values[at] + east[c] * values[at + 1];
                }
            }
        }
    }

    @Override
    public void add(double[] coarse, double[] values) {
        int count = weights.ni();
        for (int j = 0; j < weights.nj(); j++) {
            int first = weights.index(0, j);
            for (int dj = -1; dj <= 1; dj++) {
                double[] west = weights.plane(NinePoint.neighbour(-1, dj));
                double[] middle = weights.plane(NinePoint.neighbour(0, dj));
                double[] east = weights.plane(NinePoint.neighbour(1, dj));
                for (int c = first, at = fine.index(0, 2 * j + dj); c < first + count; c++, at += 2) {
                    values[at] += middle[c] * coarse[c];
                    values[at + 1] += east[c] * coarse[c] + west[c + 1] * coarse[c + 1];
                }
            }
        }
    }
}
