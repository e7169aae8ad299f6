package kappaflow.method.staggered;

/** The weights between the nodes of a fine and a coarse grid along one axis. Entries for node k are at k + 1. */
final class NodeTransfer {
    /** Each fine node lies between the coarse node {@code below} and the next. */
    final int[] below;

    /** The weights of that next node: in linear interpolation, and in sharing out a defect. */
    final double[] linear;

    final double[] share;

    /** The weights of a fine value in the mean values of the two coarse nodes, which keep the mass fluxes. */
    final double[] meanBelow;

    final double[] meanAbove;

    /** {@code kept} lists the fine grid's lines that make the coarse one. */
    NodeTransfer(Nodes fine, Nodes coarse, int[] kept) {
        below = new int[fine.axis.cells + 1];
        linear = new double[below.length];
        share = new double[below.length];
        meanBelow = new double[below.length];
        meanAbove = new double[below.length];
        for (int k = fine.first, parent = 0; k < fine.axis.cells; k++) {
            parent += k == kept[parent + 1] ? 1 : 0;
            boolean inLowHalf = fine.position(k) < coarse.position(parent);
            int low = fine.staggered || inLowHalf ? parent - 1 : parent;
            below[k + 1] = low;
            linear[k + 1] = (fine.position(k) - coarse.position(low)) * coarse.inverseGap(low);
            if (fine.staggered) {
                share[k + 1] = linear[k + 1];
                meanBelow[k + 1] = k < 0 ? 1 : 0;
                meanAbove[k + 1] = k + 1 == kept[parent + 1] ? 1 : 0;
            } else {
                share[k + 1] = inLowHalf ? 1 : 0;
                (inLowHalf ? meanAbove : meanBelow)[k + 1] = fine.size(k) / coarse.size(parent);
            }
        }
    }
}
