package kappaflow.mesh.shape;

import java.util.List;
import kappaflow.mesh.Side;

/**
 * A block as a case describes it.
 *
 * @param edges in the order of {@link Side}, each running the way its index does
 * @param smooth whether the inner points are to solve an elliptic equation
 */
public record Outline(List<Edge> edges, boolean smooth) {
    /** Who asked for a grading. Where two blocks share an edge, the later of these wins. */
    public enum Source {
        NOBODY,
        BLOCK,
        EDGE
    }

    /**
     * One side.
     *
     * @param shaped whether its curve was given, and is not just the line between the corners
     * @param name empty for none
     */
    public record Edge(Curve curve, boolean shaped, int cells, Grading grading, Source source, String name) {
        Edge reversed() {
            return new Edge(curve.reversed(), shaped, cells, grading.reversed(), source, name);
        }
    }

    public Edge edge(Side side) {
        return edges.get(Side.PLANAR.indexOf(side));
    }

    public long cells() {
        return (long) edge(Side.SOUTH).cells() * edge(Side.WEST).cells();
    }
}
