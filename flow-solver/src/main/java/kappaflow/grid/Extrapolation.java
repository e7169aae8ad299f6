package kappaflow.grid;

/**
 * Extrapolation through one boundary face, from the cell beside it and the next one, {@code inward} further on.
 *
 * <p>The ghost cell mirrors the first cell and holds the parabola through the face and the two cells. The central
 * difference across the face is then the one-sided second-order derivative, and interior faces need no special case.
 */
public record Extrapolation(int cell, int inward, double linearWeight, double faceWeight, double nextWeight) {
    /** From the distances of the first and the second centre from the face. */
    static Extrapolation of(int cell, int inward, double first, double second) {
        double gap = second - first;
        return new Extrapolation(
                cell, inward, first / gap, 2 * (first + second) / second, 2 * first * first / (second * gap));
    }

    /** For a first value that lies on the boundary itself. The ghost continues the straight line. */
    static Extrapolation fromBoundaryPoint(int cell, int inward) {
        return new Extrapolation(cell, inward, 0, 0, -1);
    }

    /** The value on the face, on the straight line through the two cells. */
    public double linear(double[] plane) {
        return plane[cell] + linearWeight * (plane[cell] - plane[cell + inward]);
    }

    /** Ghost less first cell, for given values on the face and in the first two cells. */
    public double ghostJump(double onFace, double first, double second) {
        return faceWeight * (onFace - first) + nextWeight * (second - first);
    }

    /** The outer ghost only feeds the boundary face's own reconstruction, which is not used. */
    public void fillGhosts(double[] plane, double onFace) {
        double ghost = plane[cell] + ghostJump(onFace, plane[cell], plane[cell + inward]);
        plane[cell - inward] = ghost;
        plane[cell - 2 * inward] = ghost;
    }
}
