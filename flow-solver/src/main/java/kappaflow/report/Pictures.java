package kappaflow.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.Case;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Mesh;
import kappaflow.physics.Model;
import kappaflow.physics.Picture;

/** The pictures of the flow and the mesh. They read the fields only at the mesh's points, which any thread may do. */
final class Pictures {
    /** No layer of a picture takes more. A report has at most 16 layers, and outlines of a tenth of this. */
    private static final int LAYER_BYTES = 90_000;

    /** Speeds under this part of the case's typical one are iteration error, whose picture would mislead. */
    private static final double AT_REST = 1e-7;

    private static final String TOO_FINE = " Detail too fine for this page is left out; see result.xdmf.";

    private final List<BlockFields> blocks;
    private final Mesh mesh;
    private final Model model;
    private final boolean steady;
    private final double typicalSpeed;
    private final Window whole;
    private final Optional<Window> closeUp;

    /** Whether the present picture has lost detail. */
    private boolean thinned;

    Pictures(Fields fields, Case spec) {
        steady = spec.time().isEmpty();
        blocks = fields.blocks();
        mesh = blocks.get(0).solution().domain().mesh();
        model = blocks.get(0).solution().model();
        typicalSpeed = model.typicalSpeed();
        whole = Window.around(mesh);
        closeUp = whole.closeUp(mesh, spec.boundaries(), fields.stream().direction());
    }

    String html() {
        Window window = closeUp.orElse(whole);
        Spread speed = new Spread(blocks, "speed", whole);
        boolean moves = speed.isEmpty() || speed.most() > AT_REST * typicalSpeed;
        boolean carried = model.velocityComponents() == 0;
        StringBuilder figures = new StringBuilder();
        for (Picture picture : model.pictures(steady)) {
            if (moves || !picture.showsMotion()) {
                figures.append(field(picture.title(), picture.field(), picture.overlay(), window));
            }
        }
        figures.append(grid(closeUp.isPresent() ? "Mesh near the body" : "Mesh", window));
        if (closeUp.isPresent()) {
            if (carried) {
                Picture first = model.pictures(steady).get(0);
                figures.append(field(first.title() + " in the whole domain", first.field(), first.overlay(), whole));
            } else if (moves) {
                figures.append(field("Speed in the whole domain", "speed", Picture.Overlay.STREAMLINES, whole));
            }
            figures.append(grid("Whole mesh", whole));
        }
        String stretched = window.stretch() == 1
                ? ""
                : Html.note("The domain is very long, so " + (window.aspect() > 1 ? "y" : "x") + " is drawn "
                        + Digits.of(window.stretch(), 3) + " times too large.");
        String rest = moves || carried
                ? ""
                : Html.note("The fluid is at rest: its speed is at most " + Digits.of(speed.most(), 2) + ".");
        return rest + stretched + Html.gallery(window.aspect() > 2.2 ? "wide" : "", figures.toString());
    }

    private String field(String title, String name, Picture.Overlay lines, Window window) {
        Spread spread = new Spread(blocks, name, window);
        if (spread.isEmpty()) {
            return Html.figure(title, "", name + " has no finite value.");
        } else if (spread.isUniform(typical(name))) {
            return Html.figure(title, "", name + " is " + Digits.of(spread.most(), 6) + " everywhere, to round-off.");
        }
        thinned = false;
        ColourScale scale = scale(name, spread);
        Plot plot = window.plot();
        Pen[] bands = contours(plot, name, scale.levels(), true);
        plot.add("<g class=\"bands\">\n");
        for (int band = 0; band < bands.length; band++) {
            plot.add("<path color=\"" + scale.colour(band) + "\" d=\"" + bands[band].data() + "\"/>\n");
        }
        plot.add("</g>\n");
        String caption = "From " + Digits.of(spread.least(), 4) + " to " + Digits.of(spread.most(), 4)
                + (scale.cuts(spread) ? "; the peaks lie beyond the colour bar." : ".");
        // A gas whose density changes has no stream function.
        if (lines == Picture.Overlay.STREAMLINES
                && (steady || !blocks.get(0).names().contains("rho"))) {
            caption += streamlines(plot, window, name.equals("speed") ? "stream" : "contour");
        } else if (lines == Picture.Overlay.CONTOURS) {
            lines(plot, name, Arrays.copyOfRange(scale.levels(), 1, scale.levels().length), "contour");
        }
        if (name.equals("mach") && spread.least() < 1 && spread.most() > 1) {
            lines(plot, name, new double[] {1}, "sonic");
            caption += " The sonic line is red.";
        }
        addIfSmall(plot, "outline", MeshLines.sides(mesh, false, plot.pen()), LAYER_BYTES / 10);
        return Html.figure(title, plot.picture(title) + scale.bar(spread), caption + (thinned ? TOO_FINE : ""));
    }

    /** The size of a field against which its variation may be round-off. */
    private double typical(String name) {
        double length = Math.min(whole.width(), whole.height());
        return switch (name) {
            case "speed" -> typicalSpeed;
            case "p" -> typicalSpeed * typicalSpeed;
            case "vorticity" -> typicalSpeed / length;
            case Streamlines.FIELD -> typicalSpeed * length;
            case "cp", "rho", "mach", "entropy" -> 1;
            default -> 0;
        };
    }

    private static ColourScale scale(String name, Spread spread) {
        return switch (name) {
            case "p", "cp", "entropy" -> {
                ChartAxis bulk = spread.bulk(0.005);
                yield new ColourScale(bulk.start(), bulk.end(), name.equals("entropy") ? Double.NaN : 0);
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

    /** Returns what the caption should add. */
    private String streamlines(Plot plot, Window window, String style) {
        Spread psi = new Spread(blocks, Streamlines.FIELD, window);
        if (psi.isUniform(typical(Streamlines.FIELD))) {
            return "";
        }
        Streamlines levels = new Streamlines(blocks, psi, window);
        lines(plot, Streamlines.FIELD, levels.even(), style);
        double[] weak = levels.weak();
        if (weak.length == 0) {
            return "";
        }
        lines(plot, Streamlines.FIELD, weak, "eddy");
        return " Orange streamlines are at finer steps, to show weak eddies.";
    }

    private void lines(Plot plot, String name, double[] levels, String style) {
        for (Pen pen : contours(plot, name, levels, false)) {
            plot.add(style, pen);
        }
    }

    /** A pen for each level. A field as rough as a diverged run's is drawn from ever fewer grid lines until it fits. */
    private Pen[] contours(Plot plot, String name, double[] levels, boolean regions) {
        for (int stride = 1; stride * (long) stride <= mesh.cells() / blocks.size(); stride *= 2) {
            Pen[] pens = new Pen[levels.length];
            for (int k = 0; k < pens.length; k++) {
                pens[k] = plot.pen();
            }
            boolean fits = true;
            for (int k = 0; fits && k < blocks.size(); k++) {
                fits = new ContourLines(mesh.block(k), blocks.get(k).atPoints(name), levels, stride)
                        .draw(pens, regions, LAYER_BYTES);
            }
            if (fits) {
                return pens;
            }
            thinned = true;
        }
        return new Pen[0];
    }

    private String grid(String title, Window window) {
        thinned = false;
        Plot plot = window.plot();
        int stride = MeshLines.stride(mesh);
        Pen inner = MeshLines.inner(mesh, stride, plot.pen());
        while (inner.size() > LAYER_BYTES) {
            stride *= 2;
            inner = MeshLines.inner(mesh, stride, plot.pen());
        }
        plot.add("cells", inner);
        Pen joins = MeshLines.sides(mesh, true, plot.pen());
        addIfSmall(plot, "joins", joins, LAYER_BYTES / 2);
        addIfSmall(plot, "outline", MeshLines.sides(mesh, false, plot.pen()), LAYER_BYTES / 10);
        return Html.figure(
                title,
                plot.picture(title),
                Report.size(mesh)
                        + (blocks.size() == 1 ? " cells" : "")
                        + (stride == 1 ? "." : "; one grid line in " + stride + " is drawn.")
                        + (joins.size() > 0 ? " Joined sides are orange." : "")
                        + (thinned ? TOO_FINE : ""));
    }

    private void addIfSmall(Plot plot, String style, Pen pen, int bytes) {
        if (pen.size() <= bytes) {
            plot.add(style, pen);
        } else {
            thinned = true;
        }
    }
}
