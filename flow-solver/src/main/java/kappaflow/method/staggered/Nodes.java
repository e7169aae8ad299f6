package kappaflow.method.staggered;

import static kappaflow.method.staggered.StaggeredAxis.PAD;

/**
 * Where one variable lies along one axis: at the centres of the cells, or, if staggered, on their high faces. Face k of
 * the control volumes lies between the nodes k and k + 1. A staggered node on the boundary has half a volume.
 */
final class Nodes {
    final StaggeredAxis axis;
    final boolean staggered;

    /** The first node with a control volume. The last is {@code axis.cells - 1}. */
    final int first;

    private final double[] sizes;
    private final double[] gaps;
    private final double[] inverseGaps;
    private final double[] belowFace;

    Nodes(StaggeredAxis axis, boolean staggered) {
        this.axis = axis;
        this.staggered = staggered;
        first = staggered && !axis.periodic ? -1 : 0;
        sizes = axis.table(k -> face(k) - face(k - 1));
        gaps = axis.table(k -> position(k + 1) - position(k));
        inverseGaps = axis.table(k -> gap(k) > 0 ? 1 / gap(k) : 0);
        belowFace = axis.table(k -> (face(k) - position(k)) * inverseGap(k));
    }

    double position(int k) {
        return staggered ? axis.line(k + 1) : axis.centre(k);
    }

    private double face(int k) {
        return staggered ? axis.centre(k + 1) : axis.line(k + 1);
    }

    /** The extent of a node's control volume. */
    double size(int k) {
        return sizes[k + PAD];
    }

    /** The distance of the nodes k and k + 1. It and its inverse are 0 if one of them lies beyond the boundary. */
    double gap(int k) {
        return gaps[k + PAD];
    }

    double inverseGap(int k) {
        return inverseGaps[k + PAD];
    }

    /** How far face k is along the way from node k to the next. */
    double fraction(int k) {
        return belowFace[k + PAD];
    }

    boolean isBoundary(int face) {
        return !axis.periodic && (face < first || face >= axis.cells - 1);
    }
}
