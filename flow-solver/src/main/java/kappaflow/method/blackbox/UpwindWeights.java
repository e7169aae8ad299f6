package kappaflow.method.blackbox;

import static kappaflow.method.blackbox.NinePoint.CENTRE;
import static kappaflow.method.blackbox.NinePoint.EAST;
import static kappaflow.method.blackbox.NinePoint.NORTH;
import static kappaflow.method.blackbox.NinePoint.SIZE;
import static kappaflow.method.blackbox.NinePoint.di;
import static kappaflow.method.blackbox.NinePoint.dj;
import static kappaflow.method.blackbox.NinePoint.neighbour;
import static kappaflow.method.blackbox.NinePoint.opposite;

/**
 * De Zeeuw's matrix-dependent prolongation (his section 2.4). The symmetric part of the matrix stands for diffusion and
 * reaction, and the antisymmetric part for advection.
 */
final class UpwindWeights {
    /** This part of the diagonal is round-off. A point with no more than that along its line takes the plain mean. */
    private static final double NEGLIGIBLE = 1e-14;

    private final NinePoint matrix;
    private final GridProlongation weights;
    private final double[] symmetric = new double[SIZE];
    private final double[] antisymmetric = new double[SIZE];

    private UpwindWeights(NinePoint matrix) {
        this.matrix = matrix;
        weights = new GridProlongation(matrix);
    }

    static GridProlongation of(NinePoint matrix) {
        UpwindWeights builder = new UpwindWeights(matrix);
        for (int j = 0; j < matrix.nj(); j++) {
            for (int i = 0; i < matrix.ni(); i++) {
                if (i % 2 != j % 2) {
                    builder.betweenTwo(i, j, i % 2 == 1 ? EAST : NORTH);
                } else if (i % 2 == 0) {
                    builder.weights.set(i, j, CENTRE, 1);
                }
            }
        }
        for (int j = 1; j < matrix.nj(); j += 2) {
            for (int i = 1; i < matrix.ni(); i += 2) {
                builder.betweenFour(i, j);
            }
        }
        return builder.weights;
    }

    /**
     * A point on a coarse line, between the coarse points behind and ahead of it. With d the diffusion towards a side,
     * c the advection along the line and r the row's sum, they get the weights
     *
     * <pre>  total (1 +- lean) / 2,   total = (d behind + d ahead) / (d behind + d ahead + r),
     *   lean = (d behind - d ahead) / (d behind + d ahead) + c / (the sum of all four d).</pre>
     */
    private void betweenTwo(int i, int j, int ahead) {
        int at = matrix.index(i, j);
        double rowSum = 0;
        for (int k = 0; k < SIZE; k++) {
            double own = matrix.plane(k)[at];
            double mirrored = matrix.plane(opposite(k))[at + matrix.offset(k)];
            symmetric[k] = 0.5 * (own + mirrored);
            antisymmetric[k] = 0.5 * (own - mirrored);
            rowSum += own;
        }
        int behind = opposite(ahead);
        int aside = ahead == EAST ? NORTH : EAST;
        double floor = NEGLIGIBLE * Math.abs(symmetric[CENTRE]);
        double back = strength(behind) + floor;
        double front = strength(ahead) + floor;
        double along = back + front;
        double advection = side(antisymmetric, ahead) - side(antisymmetric, behind);
        double total = along / (along + Math.max(0, rowSum - floor));
        double lean = (back - front) / along + advection / (along + strength(aside) + strength(opposite(aside)));
        boolean last = i + di(ahead) == matrix.ni() || j + dj(ahead) == matrix.nj();
        double share = last ? 1 : Math.max(0, Math.min(1, 0.5 * (1 + lean)));
        weights.set(i - di(ahead), j - dj(ahead), ahead, total * share);
        weights.set(i + di(ahead), j + dj(ahead), behind, total * (1 - share));
    }

    /** The step in a stencil from the middle of a side to one of its corners. */
    private static int toCorner(int middle) {
        return di(middle) == 0 ? 1 : 3;
    }

    private static double side(double[] stencil, int middle) {
        return stencil[middle - toCorner(middle)] + stencil[middle] + stencil[middle + toCorner(middle)];
    }

    /** The diffusion towards one side. Its corners count alone where the sum cancels. */
    private double strength(int middle) {
        double corner = Math.max(
                Math.abs(symmetric[middle - toCorner(middle)]), Math.abs(symmetric[middle + toCorner(middle)]));
        return Math.max(Math.abs(side(symmetric, middle)), corner);
    }

    /** The point in the middle of a coarse cell solves its own homogeneous equation. */
    private void betweenFour(int i, int j) {
        int at = matrix.index(i, j);
        for (int dj = -1; dj <= 1; dj += 2) {
            for (int di = -1; di <= 1; di += 2) {
                double pull = matrix.plane(neighbour(di, dj))[at]
                        + matrix.plane(neighbour(di, 0))[at] * weights.get(i + di, j + dj, neighbour(0, -dj))
                        + matrix.plane(neighbour(0, dj))[at] * weights.get(i + di, j + dj, neighbour(-di, 0));
                weights.set(i + di, j + dj, neighbour(-di, -dj), -pull / matrix.plane(CENTRE)[at]);
            }
        }
    }
}
