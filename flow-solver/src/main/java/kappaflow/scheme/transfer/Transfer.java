package kappaflow.scheme.transfer;

import kappaflow.mesh.Mesh;
import kappaflow.parallel.Team;
import kappaflow.physics.Variable;
import kappaflow.scheme.ControlVolumes;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.RowBand;

/** The transfers of the full approximation scheme between a grid and the next coarser one. */
public final class Transfer {
    /** A positive variable keeps at least this part of its value in a correction or an interpolation. */
    private static final double DEEPEST_DROP = 0.5;

    private final Discretisation fine;
    private final Discretisation coarse;

    /** By block and direction. */
    private final AxisTransfer[][] axes;

    private final boolean agglomerates;
    private final Team team;
    private final RowBand[] coarseRows;
    private final RowBand[] fineRows;
    private final boolean[] positive;
    private final double[][] coarseForcing;

    /** The coarse state as it was restricted; during a correction, its change since. */
    private final double[][] restricted;

    private final Team.Job restrictState = this::restrictState;
    private final Team.Job restrictDefect = this::restrictDefect;
    private final Team.Job prolong = this::prolong;
    private boolean correcting;

    /** {@code lines} are the fine grid's lines that the coarse one keeps, by block and direction. */
    public Transfer(Discretisation fine, Discretisation coarse, int[][][] lines, boolean agglomerates, Team team) {
        this.agglomerates = agglomerates;
        this.fine = fine;
        this.coarse = coarse;
        this.team = team;
        Mesh mesh = fine.domain().mesh();
        axes = new AxisTransfer[lines.length][2];
        for (int block = 0; block < lines.length; block++) {
            for (int direction = 0; direction < 2; direction++) {
                double[] position = mesh.block(block).meanArcLength(direction);
                axes[block][direction] = fine.geometry().isVertexCentred()
                        ? AxisTransfer.ofPoints(position, lines[block][direction], mesh.wraps(block, direction))
                        : AxisTransfer.ofCells(position, lines[block][direction]);
            }
        }
        coarseForcing = coarse.forcing();
        coarseRows = RowBand.of(coarse.geometry());
        fineRows = RowBand.of(fine.geometry());
        restricted = team.allocate(
                new double[fine.state().length][], coarse.geometry().planeSize());
        positive = new boolean[restricted.length];
        for (int k = 0; k < positive.length; k++) {
            Variable variable = fine.model().variables().get(k);
            positive[k] = variable.positive();
        }
    }

    /**
     * Poses the coarse problem from the fine grid's current defect: the state is the mean of the fine one, and the
     * forcing is N(that state) + the sum of the fine defects. The coarse defect is current afterwards.
     */
    public void restrict() {
        team.run(coarseRows.length, restrictState);
        coarse.poseCorrection(false);
        coarse.findDefect();
        for (double[] defect : fine.defect()) {
            fine.geometry().joins().fill(defect);
        }
        team.run(coarseRows.length, restrictDefect);
        coarse.poseCorrection(true);
        for (int k = 0; k < restricted.length; k++) {
            System.arraycopy(coarse.state()[k], 0, restricted[k], 0, restricted[k].length);
        }
    }

    /**
     * Adds what the coarse state has changed by since {@link #restrict()}: bilinearly, or as it is to agglomerated
     * cells.
     */
    public void correct() {
        coarse.fillGhosts();
        for (int k = 0; k < restricted.length; k++) {
            double[] now = coarse.state()[k];
            double[] change = restricted[k];
            for (int cell = 0; cell < now.length; cell++) {
                change[cell] = now[cell] - change[cell];
            }
        }
        correcting = true;
        team.run(fineRows.length, prolong);
    }

    /** Replaces the fine state by the coarse one, interpolated bilinearly. */
    public void interpolate() {
        coarse.fillGhosts();
        correcting = false;
        team.run(fineRows.length, prolong);
    }

    private void restrictState(int part, int worker) {
        RowBand band = coarseRows[part];
        AxisTransfer[] axis = axes[band.block()];
        for (int k = 0; k < restricted.length; k++) {
            for (int j = band.from(); j < band.to(); j++) {
                gatherRow(band, fine.state()[k], axis[0].mean, axis[1].mean, j, coarse.state()[k]);
            }
        }
    }

    private void restrictDefect(int part, int worker) {
        RowBand band = coarseRows[part];
        AxisTransfer[] axis = axes[band.block()];
        int ni = band.volumes().block().ni();
        for (int k = 0; k < restricted.length; k++) {
            double[] forcing = coarseForcing[k];
            double[] defect = coarse.defect()[k];
            for (int j = band.from(); j < band.to(); j++) {
                gatherRow(band, fine.defect()[k], axis[0].sum, axis[1].sum, j, forcing);
                int first = band.volumes().index(0, j);
                for (int cell = first; cell < first + ni; cell++) {
                    double sum = forcing[cell];
                    forcing[cell] = sum - defect[cell];
                    defect[cell] = sum;
                }
            }
        }
    }

    private void gatherRow(
            RowBand band, double[] from, AxisTransfer.Weights alongI, AxisTransfer.Weights alongJ, int j, double[] to) {
        int target = band.volumes().index(0, j);
        int ni = band.volumes().block().ni();
        for (int term = 0; term < alongJ.terms(j); term++) {
            int row = fine.geometry().blocks().get(band.block()).index(0, alongJ.first(j) + term);
            double weight = alongJ.weight(j, term);
            for (int i = 0; i < ni; i++) {
                to[target + i] = (term == 0 ? 0 : to[target + i]) + weight * alongI.apply(from, row, i);
            }
        }
    }

    private void prolong(int part, int worker) {
        RowBand band = fineRows[part];
        for (int k = 0; k < restricted.length; k++) {
            for (int j = band.from(); j < band.to(); j++) {
                if (correcting && agglomerates) {
                    spreadRow(band, restricted[k], j, fine.state()[k], positive[k]);
                } else {
                    prolongRow(band, correcting ? restricted[k] : coarse.state()[k], j, fine.state()[k], positive[k]);
                }
            }
        }
    }

    private void spreadRow(RowBand band, double[] change, int j, double[] to, boolean keepPositive) {
        int[] parents = axes[band.block()][0].nearest;
        int row = coarse.geometry().blocks().get(band.block()).index(0, axes[band.block()][1].nearest[j]);
        for (int i = 0, cell = band.volumes().index(0, j); i < parents.length; i++, cell++) {
            double value = to[cell] + change[row + parents[i]];
            to[cell] = keepPositive ? Math.max(value, DEEPEST_DROP * to[cell]) : value;
        }
    }

    private void prolongRow(RowBand band, double[] from, int j, double[] to, boolean keepPositive) {
        AxisTransfer alongI = axes[band.block()][0];
        AxisTransfer alongJ = axes[band.block()][1];
        ControlVolumes source = coarse.geometry().blocks().get(band.block());
        int own = source.index(0, alongJ.nearest[j]);
        int other = source.index(0, alongJ.second[j]);
        double weightJ = alongJ.secondWeight[j];
        int target = band.volumes().index(0, j);
        for (int i = 0; i < alongI.nearest.length; i++) {
            int near = alongI.nearest[i];
            int far = alongI.second[i];
            double inOwnRow = from[own + near] + alongI.secondWeight[i] * (from[own + far] - from[own + near]);
            double inOtherRow = from[other + near] + alongI.secondWeight[i] * (from[other + far] - from[other + near]);
            double value = inOwnRow + weightJ * (inOtherRow - inOwnRow) + (correcting ? to[target + i] : 0);
            if (keepPositive) {
                value = Math.max(value, DEEPEST_DROP * (correcting ? to[target + i] : from[own + near]));
            }
            to[target + i] = value;
        }
    }
}
