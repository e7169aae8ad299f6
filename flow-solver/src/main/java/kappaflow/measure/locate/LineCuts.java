package kappaflow.measure.locate;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import kappaflow.casefile.Segment;
import kappaflow.mesh.Block;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/** Finds where a straight line passes from cell to cell, as fractions of its length. */
final class LineCuts {
    /** Positions closer than this part of a cell, or of the line, are the same. */
    private static final double SAME = 1e-9;

    private final Point start;
    private final Point direction;
    private final TreeSet<Double> found = new TreeSet<>();

    private LineCuts(Segment line) {
        start = line.from();
        direction = line.to().minus(start);
    }

    /** In increasing order, with 0 and 1. {@code cells} must hold all those that the line meets. */
    static double[] of(Segment line, Block block, List<Cell> cells) {
        LineCuts cuts = new LineCuts(line);
        for (Cell cell : cells) {
            Point[] corners = cell.corners(block);
            for (Side side : block.sides()) {
                int first = side.isHigh() ? 1 << side.direction() : 0;
                int along = 1 << side.tangent(0);
                if (block.dimension() == 2) {
                    cuts.addEdge(corners[first], corners[first + along]);
                } else {
                    int across = 1 << side.tangent(1);
                    cuts.addTriangle(corners[first], corners[first + along], corners[first + along + across]);
                    cuts.addTriangle(corners[first], corners[first + across], corners[first + along + across]);
                }
            }
        }
        return cuts.distinct();
    }

    private void addEdge(Point from, Point to) {
        Point a = from.minus(start);
        Point b = to.minus(start);
        double squared = direction.dot(direction);
        double offA = direction.cross(a).z() / squared;
        double offB = direction.cross(b).z() / squared;
        if (Math.abs(offA) <= SAME) {
            found.add(direction.dot(a) / squared);
        }
        if (Math.abs(offB) <= SAME) {
            found.add(direction.dot(b) / squared);
        } else if (Math.abs(offA) > SAME && offA * offB < 0) {
            found.add(direction.dot(a.towards(b, offA / (offA - offB))) / squared);
        }
    }

    /** Half of a face. A line that lies in it is cut by the faces across it. */
    private void addTriangle(Point a, Point b, Point c) {
        Point normal = b.minus(a).cross(c.minus(a));
        if (Math.abs(normal.dot(direction)) > SAME * normal.length() * direction.length()) {
            Point hit = new Basis(b.minus(a), c.minus(a), direction).components(start.minus(a));
            if (hit.x() >= -SAME && hit.y() >= -SAME && hit.x() + hit.y() <= 1 + SAME) {
                found.add(-hit.z());
            }
        }
    }

    private double[] distinct() {
        double[] cuts = new double[found.size() + 2];
        int count = 1;
        for (double cut : found) {
            if (cut > cuts[count - 1] + SAME && cut < 1 - SAME) {
                cuts[count++] = cut;
            }
        }
        cuts[count++] = 1;
        return Arrays.copyOf(cuts, count);
    }
}
