package kappaflow.report;

import java.util.Arrays;
import kappaflow.casefile.SampledFields;

/** One field in bands of colour on some surfaces, with the lines that are drawn over them. */
final class FieldPicture {
    private static final String TOO_FINE = " Detail too fine for this page is left out; see result.xdmf.";

    private final Plot plot;
    private final int layerBytes;
    private boolean thinned;

    /** No set of bands or of lines takes more than {@code layerBytes}. */
    FieldPicture(Plot plot, int layerBytes) {
        this.plot = plot;
        this.layerBytes = layerBytes;
    }

    /** The colours of a field. Those that peak at corners and edges end where most of the area does. */
    static ColourScale scale(String name, Spread spread) {
        return switch (name) {
            case "p", "cp", "entropy" -> {
                ChartAxis bulk = spread.bulk(0.005);
                yield new ColourScale(bulk.start(), bulk.end(), name.equals("entropy") ? Double.NaN : 0);
            }
            case SampledFields.CF, SampledFields.WALL_SHEAR, SampledFields.HEAT_FLUX, SampledFields.Y_PLUS -> {
                ChartAxis bulk = spread.bulk(0.04);
                yield new ColourScale(bulk.start(), bulk.end(), 0);
            }
            case "vorticity" -> {
                ChartAxis bulk = spread.bulk(0.04);
                double reach = Math.max(-bulk.start(), bulk.end());
                yield new ColourScale(Math.max(-reach, spread.least()), Math.min(reach, spread.most()), 0);
            }
            case "T" -> new ColourScale(spread.least(), spread.most(), 0.5 * (spread.least() + spread.most()));
            default -> new ColourScale(spread.least(), spread.most(), Double.NaN);
        };
    }

    /** The first sentence of a caption. */
    static String range(Spread spread, ColourScale scale) {
        return "From " + Digits.of(spread.least(), 4) + " to " + Digits.of(spread.most(), 4)
                + (scale.cuts(spread) ? "; the peaks lie beyond the colour bar." : ".");
    }

    void bands(PlotSurface surface, String name, ColourScale scale) {
        Pen[] bands = contours(surface, name, scale.levels(), true);
        plot.add("<g class=\"bands\">\n");
        for (int band = 0; band < bands.length; band++) {
            if (bands[band].size() > 0) {
                plot.add("<path color=\"" + scale.colour(band) + "\" d=\"" + bands[band].data() + "\"/>\n");
            }
        }
        plot.add("</g>\n");
    }

    void lines(PlotSurface surface, String name, double[] levels, String style) {
        for (Pen pen : contours(surface, name, levels, false)) {
            plot.add(style, pen);
        }
    }

    /** A pen for each level. A field as rough as a diverged run's is blurred ever more until it fits. */
    private Pen[] contours(PlotSurface surface, String name, double[] levels, boolean regions) {
        for (int blur = 1; blur <= surface.mostBlur(); blur *= 2) {
            Pen[] pens = new Pen[levels.length];
            Arrays.setAll(pens, level -> plot.pen());
            if (surface.contours(name, levels, pens, regions, blur, layerBytes)) {
                return pens;
            }
            thinned = true;
        }
        return new Pen[0];
    }

    void addIfSmall(String style, Pen pen, int bytes) {
        if (pen.size() <= bytes) {
            plot.add(style, pen);
        } else {
            thinned = true;
        }
    }

    /** {@code bar} is the colour bar, if there is one. */
    String figure(String title, String bar, String caption) {
        return Html.figure(title, plot.picture(title) + bar, caption + (thinned ? TOO_FINE : ""));
    }
}
