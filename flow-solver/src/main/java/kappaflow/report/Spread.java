package kappaflow.report;

import java.util.Arrays;
import java.util.List;

/** How the finite values of a field are spread over a window. */
final class Spread {

    private static final int BINS = 1024;

    private final List<? extends PlotSurface> surfaces;
    private final String field;
    private final Window window;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    Spread(List<? extends PlotSurface> surfaces, String field, Window window) {
        this.surfaces = surfaces;
        this.field = field;
        this.window = window;
        surfaces.forEach(surface -> surface.forEachValue(field, (x, y, value, area) -> {
            if ((value < least || value > most) && counts(x, y, value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }));
    }

    private boolean counts(double x, double y, double value) {
        return Math.abs(value) < ChartAxis.HUGE && window.contains(x, y);
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    boolean isEmpty() {
        return least > most;
    }

    /** Whether the values differ by no more than the round-off of numbers of a typical size. */
    boolean isUniform(double typical) {
        return !(most - least
                > 1e-10 * Math.max(typical, Math.max(Math.abs(least), Math.abs(most))) + 1 / ChartAxis.HUGE);
    }

    /**
     * The range worth colouring. An extreme far beyond the values on all but the part {@code tail} of the area, as at a
     * singular corner, is left out.
     */
    ChartAxis bulk(double tail) {
        double[] low = {least, most};
        double[] high = {least, most};
        // The second round looks into the bin that the first found, since a peak may be thousands of times the rest.
        for (int round = 0; round < 2; round++) {
            low = binAt(tail, low);
            high = binAt(1 - tail, high);
        }
        double span = high[1] - low[0];
        if (!(span > 1e-5 * (most - least))) {
            return new ChartAxis(field, least, most);
        }
        return new ChartAxis(field, low[0] - least > span ? low[0] : least, most - high[1] > span ? high[1] : most);
    }

    /** The ends of the bin of a range below which that part of the area lies. */
    private double[] binAt(double part, double[] range) {
        double[] areas = new double[BINS];
        double binWidth = (range[1] - range[0]) / BINS;
        surfaces.forEach(surface -> surface.forEachSample(field, (x, y, value, area) -> {
            int bin = (int) Math.max(0, Math.min((value - range[0]) / binWidth, BINS - 1));
            areas[bin] += counts(x, y, value) ? area : 0;
        }));
        double left = part * Arrays.stream(areas).sum();
        int bin = 0;
        while (bin < BINS - 1 && left >= areas[bin]) {
            left -= areas[bin++];
        }
        return new double[] {range[0] + bin * binWidth, range[0] + (bin + 1) * binWidth};
    }
}
