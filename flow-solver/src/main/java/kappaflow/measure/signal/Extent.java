package kappaflow.measure.signal;

/** The mean and the peaks of a signal between two times, from samples that pass by in order. */
final class Extent {
    /** A peak lies on a parabola only if the curvature beside it is at least this part of its own. */
    private static final double SMOOTH = 0.25;

    private static final int KEPT = 5;

    private final double from;
    private final double to;

    /** The last samples, the newest last. */
    private final double[] times = new double[KEPT];

    private final double[] values = new double[KEPT];
    private long count;
    private double first = Double.NaN;
    private double integral;
    private double length;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    Extent(double from, double to) {
        this.from = from;
        this.to = to;
    }

    void add(double time, double value) {
        System.arraycopy(times, 1, times, 0, KEPT - 1);
        System.arraycopy(values, 1, values, 0, KEPT - 1);
        times[KEPT - 1] = time;
        values[KEPT - 1] = value;
        first = count++ == 0 ? time : first;
        double start = Math.max(from, times[KEPT - 2]);
        double end = Math.min(to, time);
        if (count > 1 && start < end) {
            integral += 0.5 * (end - start) * (between(start) + between(end));
            length += end - start;
            include(between(start));
            include(between(end));
        }
        if (count >= KEPT && times[2] >= from && times[2] <= to) {
            includePeak();
        }
    }

    private double between(double time) {
        double part = (time - times[KEPT - 2]) / (times[KEPT - 1] - times[KEPT - 2]);
        return part == 1 ? values[KEPT - 1] : values[KEPT - 2] + part * (values[KEPT - 1] - values[KEPT - 2]);
    }

    private void include(double value) {
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    /** The top of the parabola through the middle three samples, if they turn and no jump is near. */
    private void includePeak() {
        double bend = bend(2);
        if (slope(1) * slope(2) <= 0 && bend(1) / bend > SMOOTH && bend(3) / bend > SMOOTH) {
            double slope = slope(1) + bend * (times[2] - times[1]);
            include(values[2] - slope * slope / (4 * bend));
        }
    }

    private double slope(int k) {
        return (values[k + 1] - values[k]) / (times[k + 1] - times[k]);
    }

    private double bend(int k) {
        return (slope(k) - slope(k - 1)) / (times[k + 1] - times[k - 1]);
    }

    /** Whether the samples start no later than the interval, and reach into it. */
    boolean isCovered() {
        return first <= from && length > 0;
    }

    /** Without a frequency. */
    Figures figures() {
        return new Figures(integral / length, min, max, Double.NaN);
    }
}
