package kappaflow.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import kappaflow.mesh.Block;

/** An SVG file with the contours of a smoother's amplification over the frequencies from -pi to pi. */
public final class AmplificationPicture {
    private static final int CELLS = 192;
    private static final int LEFT = 70;
    private static final int TOP = 80;
    private static final int SIDE = 480;
    private static final int BAR = LEFT + SIDE + 20;

    /** The colours end here at the latest, so that a pole does not hide the rest. */
    private static final double MOST = 2;

    private static final ChartAxis FREQUENCY = new ChartAxis("", -Math.PI, Math.PI);
    private static final List<String> TICKS = List.of("−π", "−π/2", "0", "π/2", "π");

    private AmplificationPicture() {}

    /** The caption has up to two lines. */
    public static String svg(DoubleBinaryOperator amplification, List<String> caption) {
        int width = CELLS + 1;
        double[] x = new double[width * width];
        double[] y = new double[x.length];
        double[] values = new double[x.length];
        Arrays.setAll(x, k -> Math.PI * (2.0 * (k % width) / CELLS - 1));
        Arrays.setAll(y, k -> x[k / width]);
        Arrays.setAll(values, k -> amplification.applyAsDouble(x[k], y[k]));
        Arrays.setAll(values, k -> values[k] < MOST ? values[k] : MOST);
        double high = Arrays.stream(values).reduce(1, Math::max);
        ColourScale scale = new ColourScale(0, high, Double.NaN);

        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"660\" height=\"620\""
                + " viewBox=\"0 0 660 620\" font-family=\"sans-serif\" font-size=\"13\">\n");
        svg.append(rectangle(0, 0, 660, 620, "fill=\"white\""));
        svg.append(text(LEFT, 26, "start", "Amplification by one smoothing step; low frequencies inside the dashes"));
        for (int line = 0; line < caption.size(); line++) {
            svg.append(text(LEFT, 46 + 18 * line, "start", caption.get(line)));
        }
        svg.append(bands(new Block(CELLS, CELLS, x, y), values, scale));
        svg.append(rectangle(
                LEFT + SIDE / 4,
                TOP + SIDE / 4,
                SIDE / 2,
                SIDE / 2,
                "fill=\"none\" stroke=\"white\" stroke-dasharray=\"6\""));
        return svg + axes() + bar(scale, high) + "</svg>\n";
    }

    private static String bands(Block block, double[] values, ColourScale scale) {
        double[] levels = scale.levels();
        Pen[] pens = new Pen[levels.length];
        Arrays.setAll(pens, band -> new Pen(FREQUENCY, FREQUENCY));
        new ContourLines(block, values, levels, 1).draw(pens, true, Integer.MAX_VALUE);
        StringBuilder svg = new StringBuilder("<g fill-rule=\"evenodd\" transform=\"translate(" + LEFT + " " + TOP
                + ") scale(" + (double) SIDE / Pen.SIZE + ")\">\n");
        for (int band = 0; band < pens.length; band++) {
            svg.append("<path fill=\"" + scale.colour(band) + "\" d=\"" + pens[band].data() + "\"/>\n");
        }
        return svg + "</g>\n";
    }

    private static String axes() {
        StringBuilder svg = new StringBuilder();
        for (int k = 0; k < TICKS.size(); k++) {
            int offset = k * SIDE / (TICKS.size() - 1);
            svg.append(text(LEFT + offset, TOP + SIDE + 20, "middle", TICKS.get(k)));
            svg.append(text(LEFT - 8, TOP + SIDE - offset + 4, "end", TICKS.get(k)));
        }
        return svg
                + text(LEFT + SIDE / 2, TOP + SIDE + 44, "middle", "θx")
                + text(20, TOP + SIDE / 2 + 4, "start", "θy");
    }

    private static String bar(ColourScale scale, double high) {
        ChartAxis axis = new ChartAxis("", high, 0);
        double[] levels = scale.levels();
        StringBuilder svg = new StringBuilder();
        for (int band = 0; band < levels.length; band++) {
            int height = (int) Math.round(SIDE * Math.max(0, Math.min(axis.fraction(levels[band]), 1)));
            svg.append(rectangle(BAR, TOP, 16, height, "fill=\"" + scale.colour(band) + "\""));
        }
        for (double tick : axis.ticks(6)) {
            String label = (tick >= MOST ? "≥ " : "") + axis.label(tick);
            svg.append(text(BAR + 22, TOP + 4 + (int) Math.round(SIDE * axis.fraction(tick)), "start", label));
        }
        return svg.toString();
    }

    private static String rectangle(int x, int y, int width, int height, String paint) {
        return "<rect x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height + "\" " + paint
                + "/>\n";
    }

    private static String text(int x, int y, String anchor, String words) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + Html.text(words) + "</text>\n";
    }
}
