package kappaflow.method.staggered;

import java.util.Arrays;

/** The transfers of the full approximation scheme between two grids, as products of {@link NodeTransfer}s. */
final class GridTransfer {
    private final StaggeredEquations fine;
    private final StaggeredEquations coarse;
    private final NodeTransfer[][] weights;

    /** The coarse state as it was restricted. */
    private final double[][] start;

    GridTransfer(StaggeredEquations fine, StaggeredEquations coarse, int[][] keptLines) {
        this.fine = fine;
        this.coarse = coarse;
        start = coarse.planes();
        weights = new NodeTransfer[start.length][2];
        for (int variable = 0; variable < start.length; variable++) {
            for (int d = 0; d < 2; d++) {
                weights[variable][d] =
                        new NodeTransfer(fine.nodes(variable, d), coarse.nodes(variable, d), keptLines[d]);
            }
        }
    }

    /** Gives the coarse grid the mean state, and the forcing that makes its defect the sum of the fine one. */
    void restrict(double[][] fineDefect, Defect coarseDefect) {
        for (int variable = 0; variable < start.length; variable++) {
            gather(variable, fine.state()[variable], coarse.state()[variable], true);
            Arrays.fill(coarse.forcing()[variable], 0);
        }
        coarseDefect.measure();
        for (int variable = 0; variable < start.length; variable++) {
            double[] forcing = coarse.forcing()[variable];
            double[] defect = coarseDefect.planes()[variable];
            gather(variable, fineDefect[variable], forcing, false);
            for (int index = 0; index < forcing.length; index++) {
                double wanted = coarse.isFree(variable, index) ? forcing[index] : 0;
                forcing[index] = wanted - defect[index];
                defect[index] = wanted;
            }
            System.arraycopy(coarse.state()[variable], 0, start[variable], 0, forcing.length);
        }
    }

    private void gather(int variable, double[] from, double[] to, boolean mean) {
        NodeTransfer alongI = weights[variable][0];
        NodeTransfer alongJ = weights[variable][1];
        StaggeredAxis columns = coarse.frame().axis(0);
        Arrays.fill(to, 0);
        for (int j = fine.nodes(variable, 1).first; j < fine.frame().axis(1).cells; j++) {
            int lowRow = coarse.frame().axis(1).offset(alongJ.below[j + 1]);
            int highRow = coarse.frame().axis(1).offset(alongJ.below[j + 1] + 1);
            double toLow = mean ? alongJ.meanBelow[j + 1] : 1 - alongJ.share[j + 1];
            double toHigh = mean ? alongJ.meanAbove[j + 1] : alongJ.share[j + 1];
            for (int i = fine.nodes(variable, 0).first; i < fine.frame().axis(0).cells; i++) {
                double value = from[fine.frame().index(0, i, j)];
                double left = value * (mean ? alongI.meanBelow[i + 1] : 1 - alongI.share[i + 1]);
                double right = value * (mean ? alongI.meanAbove[i + 1] : alongI.share[i + 1]);
                int low = columns.offset(alongI.below[i + 1]);
                int high = columns.offset(alongI.below[i + 1] + 1);
                to[lowRow + low] += toLow * left;
                to[lowRow + high] += toLow * right;
                to[highRow + low] += toHigh * left;
                to[highRow + high] += toHigh * right;
            }
        }
    }

    /** Adds the coarse grid's change since {@link #restrict}. */
    void correct() {
        coarse.sides().fill();
        for (int variable = 0; variable < start.length; variable++) {
            double[] change = start[variable];
            for (int index = 0; index < change.length; index++) {
                change[index] = coarse.state()[variable][index] - change[index];
            }
            add(variable, change);
        }
    }

    /** Replaces the fine state by the coarse one. */
    void interpolate() {
        coarse.sides().fill();
        for (int variable = 0; variable < start.length; variable++) {
            Arrays.fill(fine.state()[variable], 0);
            add(variable, coarse.state()[variable]);
        }
        fine.sides().fill();
    }

    /** Bilinear interpolation, up to the values on the boundary. */
    private void add(int variable, double[] from) {
        NodeTransfer alongI = weights[variable][0];
        NodeTransfer alongJ = weights[variable][1];
        StaggeredAxis columns = coarse.frame().axis(0);
        double[] to = fine.state()[variable];
        for (int j = fine.nodes(variable, 1).first; j < fine.frame().axis(1).cells; j++) {
            int lowRow = coarse.frame().axis(1).offset(alongJ.below[j + 1]);
            int highRow = coarse.frame().axis(1).offset(alongJ.below[j + 1] + 1);
            double up = alongJ.linear[j + 1];
            for (int i = fine.nodes(variable, 0).first; i < fine.frame().axis(0).cells; i++) {
                int low = columns.offset(alongI.below[i + 1]);
                int high = columns.offset(alongI.below[i + 1] + 1);
                double left = (1 - up) * from[lowRow + low] + up * from[highRow + low];
                double right = (1 - up) * from[lowRow + high] + up * from[highRow + high];
                to[fine.frame().index(0, i, j)] += left + alongI.linear[i + 1] * (right - left);
            }
        }
    }
}
