package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.measure.field.BlockFields;
import kappaflow.measure.field.BoundarySurface;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Space;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;
import kappaflow.physics.Picture;
import kappaflow.scheme.Domain;

/** The pictures of the flow and the mesh: those that the model asks for, on each {@link FlowSection}. */
final class Pictures {
    /** No layer of a picture takes more. A report has at most 16 layers of this size, and outlines of a tenth of it. */
    private static final int LAYER_BYTES = 90_000;

    /** More pictures than these, of two layers each, share their bytes. */
    private static final int FULL_PICTURES = 6;

    /** Speeds under this part of the case's typical one are iteration error, whose picture would mislead. */
    private static final double AT_REST = 1e-7;

    private final Fields fields;
    private final FlowSection sheet;
    private final FlowSection fluid;
    private final boolean spatial;
    private final boolean hasStreamlines;
    private final double typicalSpeed;
    private final int layerBytes;
    private final Window whole;

    private Pictures(Fields fields, FlowSection sheet, boolean steady, int count) {
        this.fields = fields;
        this.sheet = sheet;
        fluid = sheet.fluid();
        spatial = fields.mesh().dimension() == 3;
        BlockFields first = fields.blocks().get(0);
        // A gas whose density changes has no stream function.
        hasStreamlines = first.names().contains(Streamlines.FIELD)
                && (steady || !first.names().contains("rho"));
        typicalSpeed = first.solution().model().typicalSpeed();
        layerBytes = LAYER_BYTES * FULL_PICTURES / Math.max(FULL_PICTURES, count);
        whole = sheet.whole();
    }

    /** The faces of the case's walls, with or without slip. */
    static Set<FaceId> walls(Fields fields, Case spec) {
        Domain domain = fields.geometry().domain();
        return fields.mesh().sideFaces().stream()
                .filter(id -> domain.patch(id).entry() != Patch.NO_ENTRY
                        && spec.boundaries()
                                .get(domain.patch(id).entry())
                                .is(BoundarySpec.Type.WALL, BoundarySpec.Type.SLIP))
                .filter(id -> fields.mesh().dimension() == 2
                        || !BoundarySurface.isCollapsed(fields.mesh().face(id)))
                .collect(Collectors.toSet());
    }

    static String html(Fields fields, Case spec) {
        Model model = fields.blocks().get(0).solution().model();
        boolean steady = spec.time().isEmpty();
        boolean carried = model.velocityComponents() == 0;
        double speed = largest(fields, "speed");
        boolean moves = speed < 0 || speed > AT_REST * model.typicalSpeed();
        List<Picture> pictures = chosen(model, fields.mesh().space(), steady).stream()
                .filter(picture -> moves || !picture.showsMotion())
                .toList();
        Optional<Picture> overview = carried
                ? pictures.stream().findFirst()
                : Optional.of(new Picture("Speed", "speed", Picture.Overlay.STREAMLINES, true))
                        .filter(picture -> moves);
        Set<FaceId> walls = walls(fields, spec);
        StringBuilder html = new StringBuilder(
                moves || carried
                        ? ""
                        : Html.note("The fluid is at rest: its speed is at most " + Digits.of(speed, 2) + "."));
        List<FlowSection> sheets = FlowSection.of(fields, walls);
        for (FlowSection sheet : sheets) {
            html.append(new Pictures(fields, sheet, steady, sheets.size() * (pictures.size() + 1))
                    .gallery(pictures, overview, walls));
        }
        return html.toString();
    }

    /** The largest finite magnitude of a field in the whole domain; negative if there is none. */
    private static double largest(Fields fields, String name) {
        double largest = -1;
        for (BlockFields block : fields.blocks()) {
            for (double[][] layer : block.table(name).layers()) {
                for (double[] row : layer) {
                    largest = largest(row, largest);
                }
            }
        }
        return largest;
    }

    private static double largest(double[] row, double soFar) {
        double largest = soFar;
        for (double value : row) {
            largest = Math.abs(value) > largest && Math.abs(value) < ChartAxis.HUGE ? Math.abs(value) : largest;
        }
        return largest;
    }

    /** The model's pictures, with the swirl where there is one, and without streamlines in 3D. */
    private static List<Picture> chosen(Model model, Space space, boolean steady) {
        List<Picture> pictures = new ArrayList<>(model.pictures(steady));
        if (space == Space.AXISYMMETRIC
                && model.velocityComponents() == 3
                && pictures.stream().noneMatch(picture -> picture.field().equals("w"))) {
            pictures.add(Math.min(1, pictures.size()), new Picture("Swirl", "w", Picture.Overlay.CONTOURS, true));
        } else if (space == Space.SPATIAL) {
            pictures.replaceAll(picture -> picture.overlay() == Picture.Overlay.STREAMLINES
                    ? new Picture(
                            picture.title().replace(" and streamlines", ""),
                            picture.field(),
                            Picture.Overlay.NONE,
                            picture.showsMotion())
                    : picture);
        }
        return pictures;
    }

    /** Where the walls are small in the domain, the pictures are close-ups, and {@code overview} shows all of it. */
    private String gallery(List<Picture> pictures, Optional<Picture> overview, Set<FaceId> walls) {
        Optional<Window> closeUp = whole.closeUp(sheet.rimOn(walls), sheet.view().stream());
        Window window = closeUp.orElse(whole);
        StringBuilder figures = new StringBuilder();
        for (Picture picture : pictures) {
            figures.append(field(titled(picture.title()), picture.field(), picture.overlay(), window));
        }
        figures.append(grid(titled(closeUp.isPresent() ? "Mesh near the body" : "Mesh"), window));
        if (closeUp.isPresent() && !(spatial && whole.stretch() > 1)) {
            overview.ifPresent(picture -> figures.append(field(
                    titled(picture.title() + " in the whole domain"), picture.field(), picture.overlay(), whole)));
            figures.append(grid(titled("Whole mesh"), whole));
        }
        PlotSurface.View view = sheet.view();
        String stretched = window.stretching(view)
                .map(text -> Html.note("The domain is very long, so " + text + "."))
                .orElse("");
        String axes = spatial
                ? Html.note("At " + view.where() + ": " + view.across() + " runs across, and " + view.up() + " up.")
                : "";
        return axes + stretched + Html.gallery(window.aspect() > Window.WIDE ? "wide" : "", figures.toString());
    }

    private String titled(String title) {
        return spatial ? title + " at " + sheet.view().where() : title;
    }

    /** A solid shows only its temperature. */
    private String field(String title, String name, Picture.Overlay lines, Window window) {
        FlowSection surface = name.equals("T") ? sheet : fluid;
        Spread spread = new Spread(List.of(surface), name, window);
        if (spread.isEmpty()) {
            return Html.figure(title, "", name + " has no finite value.");
        } else if (spread.isUniform(Math.max(typical(name), spatial ? largest(fields, name) : 0))) {
            return Html.figure(
                    title,
                    "",
                    name + " is " + Digits.of(spread.most(), 6) + (spatial ? " all over this surface" : " everywhere")
                            + ", to round-off.");
        }
        ColourScale scale = FieldPicture.scale(name, spread);
        Plot plot = window.plot(sheet.view());
        FieldPicture picture = new FieldPicture(plot, bandBytes(lines));
        picture.bands(surface, name, scale);
        String caption = FieldPicture.range(spread, scale);
        if (lines == Picture.Overlay.STREAMLINES && hasStreamlines && surface instanceof MeshSection plane) {
            caption += streamlines(picture, plane, window, name.equals("speed") ? "stream" : "contour");
        } else if (lines == Picture.Overlay.CONTOURS) {
            picture.lines(surface, name, Arrays.copyOfRange(scale.levels(), 1, scale.levels().length), "contour");
        }
        if (name.equals("mach") && spread.least() < 1 && spread.most() > 1) {
            picture.lines(surface, name, new double[] {1}, "sonic");
            caption += " The sonic line is red.";
        }
        picture.addIfSmall("outline", surface.outline(plot.pen()), layerBytes / 10);
        return picture.figure(title, scale.bar(spread), caption);
    }

    /** The small layers of slices leave room for bands of twice the size where there are no lines. */
    private int bandBytes(Picture.Overlay lines) {
        return spatial && lines == Picture.Overlay.NONE ? 2 * layerBytes : layerBytes;
    }

    /** The size of a field against which its variation may be round-off. */
    private double typical(String name) {
        double length = Math.min(whole.width(), whole.height());
        return switch (name) {
            case "speed", "w" -> typicalSpeed;
            case "p" -> typicalSpeed * typicalSpeed;
            case "vorticity" -> typicalSpeed / length;
            case Streamlines.FIELD -> typicalSpeed * length;
            case "cp", "rho", "mach", "entropy" -> 1;
            default -> 0;
        };
    }

    /** Returns what the caption should add. */
    private String streamlines(FieldPicture picture, MeshSection plane, Window window, String style) {
        Spread psi = new Spread(List.of(plane), Streamlines.FIELD, window);
        if (psi.isUniform(typical(Streamlines.FIELD))) {
            return "";
        }
        Streamlines levels = new Streamlines(plane, psi, window);
        picture.lines(plane, Streamlines.FIELD, levels.even(), style);
        double[] weak = levels.weak();
        if (weak.length == 0) {
            return "";
        }
        picture.lines(plane, Streamlines.FIELD, weak, "eddy");
        return " Orange streamlines are at finer steps, to show weak eddies.";
    }

    private String grid(String title, Window window) {
        Plot plot = window.plot(sheet.view());
        FieldPicture picture = new FieldPicture(plot, layerBytes);
        int stride = sheet.stride();
        Pen inner = sheet.gridLines(stride, plot.pen());
        while (inner.size() > layerBytes) {
            stride *= 2;
            inner = sheet.gridLines(stride, plot.pen());
        }
        plot.add("cells", inner);
        Pen joins = sheet.joins(plot.pen());
        picture.addIfSmall("joins", joins, layerBytes / 2);
        picture.addIfSmall("outline", sheet.outline(plot.pen()), layerBytes / 10);
        return picture.figure(
                title,
                "",
                sheet.size()
                        + (stride == 1 ? "." : "; one grid line in " + stride + " is drawn.")
                        + (joins.size() > 0 ? " Joined sides are orange." : ""));
    }
}
