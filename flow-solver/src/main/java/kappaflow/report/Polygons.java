package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kappaflow.casefile.Segment;
import kappaflow.mesh.Point;

/**
 * Polygons in the plane of a picture that share their corners, and the contours of values at those corners. The region
 * at or above a level is bounded by a segment across each polygon that the level passes, and by the parts of the rim
 * that reach the level.
 */
final class Polygons {
    private final List<Point> corners;
    private final List<int[]> polygons;

    /** The two corners of each edge. */
    private final List<int[]> edges = new ArrayList<>();

    /** For each polygon, the edge from each of its corners to the next. */
    private final List<int[]> sides = new ArrayList<>();

    /** The edges that only one polygon has. */
    private final BitSet rim = new BitSet();

    /** Each polygon lists its corners in turn, either way round. */
    Polygons(List<Point> corners, List<int[]> polygons) {
        this.corners = corners;
        this.polygons = polygons;
        Map<Long, Integer> numbers = new HashMap<>();
        for (int[] polygon : polygons) {
            int[] own = new int[polygon.length];
            for (int n = 0; n < own.length; n++) {
                int low = Math.min(polygon[n], polygon[(n + 1) % own.length]);
                int high = Math.max(polygon[n], polygon[(n + 1) % own.length]);
                own[n] = numbers.computeIfAbsent((long) low * corners.size() + high, key -> {
                    edges.add(new int[] {low, high});
                    return edges.size() - 1;
                });
                rim.flip(own[n]);
            }
            sides.add(own);
        }
    }

    int count() {
        return polygons.size();
    }

    Point corner(int number) {
        return corners.get(number);
    }

    /** By the shoelace formula. */
    static double area(List<Point> polygon) {
        double twice = 0;
        Point first = polygon.get(0);
        for (int n = 2; n < polygon.size(); n++) {
            twice += polygon.get(n - 1)
                    .minus(first)
                    .cross(polygon.get(n).minus(first))
                    .z();
        }
        return 0.5 * Math.abs(twice);
    }

    /** For each corner, an equal share of each of its polygons. */
    double[] areasAtCorners() {
        double[] areas = new double[corners.size()];
        for (int[] polygon : polygons) {
            double share = area(Arrays.stream(polygon).mapToObj(corners::get).toList()) / polygon.length;
            Arrays.stream(polygon).forEach(corner -> areas[corner] += share);
        }
        return areas;
    }

    List<Segment> rim() {
        return rim.stream()
                .mapToObj(edge -> new Segment(corner(edges.get(edge)[0]), corner(edges.get(edge)[1])))
                .toList();
    }

    Pen drawRim(Pen pen) {
        Strokes strokes = new Strokes();
        rim.stream().forEach(edge -> strokes.add(edges.get(edge)[0], edges.get(edge)[1]));
        return strokes.draw(corners::get, pen);
    }

    /** As {@link PlotSurface#mostBlur}. The work of a blur grows with its square. */
    int mostBlur() {
        return (int) Math.min(16, Math.sqrt(count()));
    }

    /** As {@link PlotSurface#contours}. A value that is not finite is below every level. */
    boolean contours(double[] exact, double[] levels, Pen[] pens, boolean regions, int blur, int bytes) {
        double[] values = blurred(exact, blur * blur - 1);
        int size = Arrays.stream(pens).mapToInt(Pen::size).sum();
        for (int k = 0; k < levels.length && size <= bytes; k++) {
            size -= pens[k].size();
            size += contour(values, levels[k], regions, pens[k]).size();
        }
        return size <= bytes;
    }

    /** Each pass takes the mean of a corner and its neighbours, so n passes reach over about sqrt(n) cells. */
    private double[] blurred(double[] exact, int passes) {
        double[] values = Arrays.stream(exact)
                .map(value -> Math.abs(value) < ChartAxis.HUGE ? value : Double.NaN)
                .toArray();
        for (int pass = 0; pass < passes; pass++) {
            double[] sums = values.clone();
            int[] neighbours = new int[values.length];
            for (int[] edge : edges) {
                for (int end = 0; end < 2 && !Double.isNaN(values[edge[0]] + values[edge[1]]); end++) {
                    sums[edge[end]] += values[edge[1 - end]];
                    neighbours[edge[end]]++;
                }
            }
            Arrays.setAll(values, corner -> sums[corner] / (1 + neighbours[corner]));
        }
        return values;
    }

    /** The points of the strokes are the corners, and after them the crossing on each edge. */
    private Pen contour(double[] values, double level, boolean region, Pen pen) {
        Strokes strokes = new Strokes();
        for (int number = 0; number < count(); number++) {
            cross(polygons.get(number), sides.get(number), values, level, strokes);
        }
        for (int edge = region ? rim.nextSetBit(0) : -1; edge >= 0; edge = rim.nextSetBit(edge + 1)) {
            int[] ends = edges.get(edge);
            int from = values[ends[0]] >= level ? ends[0] : corners.size() + edge;
            int to = values[ends[1]] >= level ? ends[1] : corners.size() + edge;
            if (from != to) {
                strokes.add(from, to);
            }
        }
        return strokes.draw(
                point -> point < corners.size()
                        ? corner(point)
                        : crossing(edges.get(point - corners.size()), values, level),
                pen);
    }

    /** Links the crossings round one polygon in pairs. */
    private void cross(int[] polygon, int[] own, double[] values, double level, Strokes strokes) {
        int waiting = -1;
        for (int n = 0; n < polygon.length; n++) {
            if (values[polygon[n]] >= level != values[polygon[(n + 1) % polygon.length]] >= level) {
                if (waiting >= 0) {
                    strokes.add(corners.size() + waiting, corners.size() + own[n]);
                }
                waiting = waiting < 0 ? own[n] : -1;
            }
        }
    }

    private Point crossing(int[] ends, double[] values, double level) {
        int high = values[ends[0]] >= level ? ends[0] : ends[1];
        int low = ends[0] + ends[1] - high;
        double part = (values[high] - level) / (values[high] - values[low]);
        return Double.isNaN(part) ? corner(high) : corner(high).towards(corner(low), part);
    }
}
