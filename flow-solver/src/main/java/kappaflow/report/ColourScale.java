package kappaflow.report;

/**
 * Bands of colour centred on round values, since a free stream that lay on the edge of two would show its round-off.
 * The first and last band also take whatever lies beyond them.
 */
final class ColourScale {
    /** Points of viridis, by van der Walt and Smith (CC0), whose lightness rises evenly. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    /** Points of Moreland's diverging map, whose lightness falls evenly to both sides. */
    private static final int[] COOL_WARM = {
        0x3b4cc0, 0x6282ea, 0x8db0fe, 0xb8d0f9, 0xdddddd, 0xf5c4ad, 0xf49a7b, 0xde604d, 0xb40426
    };

    private static final int MOST_BANDS = 28;

    private final double step;
    private final double first;
    private final int bands;
    private final double neutral;
    private final ChartAxis axis;

    /** Diverging about {@code neutral}; sequential if that is NaN or the values are nearly all on one side of it. */
    ColourScale(double low, double high, double neutral) {
        double round = ChartAxis.roundStep((high - low) / MOST_BANDS);
        step = 2 * (high - low) / round <= MOST_BANDS ? round / 2 : round;
        first = Math.rint(low / step) - 0.5;
        bands = (int) (Math.rint(high / step) + 0.5 - first);
        axis = new ChartAxis("", Math.min(low, edge(0.5)), Math.max(high, edge(bands - 0.5)));
        this.neutral = Math.min(neutral - low, high - neutral) > 0.05 * (high - low) ? neutral : Double.NaN;
    }

    /** Where each band begins; the first has no lower end. */
    double[] levels() {
        double[] levels = new double[bands];
        for (int band = 0; band < bands; band++) {
            levels[band] = band == 0 ? Double.NEGATIVE_INFINITY : edge(band);
        }
        return levels;
    }

    String colour(int band) {
        if (Double.isNaN(neutral)) {
            return viridis(band / (bands - 1.0));
        }
        double reach = Math.max(neutral - edge(0.5), edge(bands - 0.5) - neutral);
        return mix(COOL_WARM, 0.5 + 0.5 * (edge(band + 0.5) - neutral) / reach);
    }

    static String viridis(double fraction) {
        return mix(VIRIDIS, fraction);
    }

    /** Whether some of the values lie well beyond the bands. */
    boolean cuts(Spread spread) {
        return spread.least() < edge(-0.5) || spread.most() > edge(bands + 0.5);
    }

    /** An arrow at an end says that values go on beyond it. */
    String bar(Spread spread) {
        StringBuilder svg = new StringBuilder("<div class=\"bar\"><svg height=\"12\" aria-hidden=\"true\">");
        for (int band = 0; band < bands; band++) {
            double start = Math.max(0, Math.min(axis.fraction(edge(band)), 1));
            svg.append("<rect x=\"" + Plot.percent(start) + "\" width=\"" + Plot.percent(1 - start)
                    + "\" height=\"12\" fill=\"" + colour(band) + "\"/>");
        }
        if (spread.least() < edge(-0.5)) {
            svg.append(arrow("0", "-1,0 -11,6 -1,12", 0));
        }
        if (spread.most() > edge(bands + 0.5)) {
            svg.append(arrow("100%", "1,0 11,6 1,12", bands - 1));
        }
        for (double tick : axis.ticksAlong(Plot.CHARACTERS)) {
            svg.append(Plot.tickBelow(Plot.percent(axis.fraction(tick)), axis.label(tick)));
        }
        return svg + "</svg></div>\n";
    }

    private String arrow(String at, String corners, int band) {
        return "<svg x=\"" + at + "\" overflow=\"visible\"><polygon points=\"" + corners + "\" fill=\"" + colour(band)
                + "\"/></svg>";
    }

    private double edge(double band) {
        return (first + band) * step;
    }

    private static String mix(int[] points, double fraction) {
        double position = Math.max(0, Math.min(fraction, 1)) * (points.length - 1);
        int below = Math.min((int) position, points.length - 2);
        int colour = 1;
        for (int shift = 16; shift >= 0; shift -= 8) {
            int from = points[below] >> shift & 0xff;
            int to = points[below + 1] >> shift & 0xff;
            colour = colour << 8 | (int) Math.round(from + (position - below) * (to - from));
        }
        return "#" + Integer.toHexString(colour).substring(1);
    }
}
