package kappaflow.measure.quantity;

import java.util.ArrayList;
import java.util.List;
import kappaflow.measure.field.Trace;
import kappaflow.mesh.Point;
import kappaflow.search.Roots;

/**
 * Finds where a field passes from one side of a level to the other; touching it does not count. Nor do stations without
 * weight: their values are extrapolated, and would invent crossings in a corner.
 */
final class Crossings {

    /** A value is at the level, on neither side, within this part of the largest distance from the level. */
    private static final double ROUND_OFF = 1e-12;

    private Crossings() {}

    /** A station that is clear of the level by {@code excess}. */
    private record Station(Trace trace, double arc, double excess) {
        Point point() {
            return trace.path().point(arc);
        }
    }

    /** In the order of the traces. A crossing may lie between two of them only where one leads to the next. */
    static List<Point> find(List<Trace> traces, double level) {
        double noise = 0;
        for (Trace trace : traces) {
            for (int k = 0; k < trace.path().stations().length; k++) {
                noise = Math.max(noise, ROUND_OFF * Math.abs(trace.atStation(k) - level));
            }
        }
        List<Point> crossings = new ArrayList<>();
        Station previous = null;
        for (Trace trace : traces) {
            if (previous != null && !previous.trace().path().leadsTo(trace.path())) {
                previous = null;
            }
            for (Station station : clearStations(trace, level, noise)) {
                if (previous != null && (station.excess() > 0) != (previous.excess() > 0)) {
                    crossings.add(between(previous, station, level));
                }
                previous = station;
            }
        }
        return crossings;
    }

    private static List<Station> clearStations(Trace trace, double level, double noise) {
        List<Station> clear = new ArrayList<>();
        double[] arcs = trace.path().stations();
        for (int k = 0; k < arcs.length; k++) {
            double excess = trace.atStation(k) - level;
            if (trace.path().weight(k) > 0 && Math.abs(excess) > noise) {
                clear.add(new Station(trace, arcs[k], excess));
            }
        }
        return clear;
    }

    private static Point between(Station before, Station after, double level) {
        Trace trace = before.trace();
        if (!trace.equals(after.trace())) {
            return before.point().towards(after.point(), before.excess() / (before.excess() - after.excess()));
        }
        return trace.path().point(Roots.between(arc -> trace.at(arc) - level, before.arc(), after.arc()));
    }
}
