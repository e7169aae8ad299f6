package kappaflow.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kappaflow.casefile.Case;
import kappaflow.casefile.SampledFields;
import kappaflow.measure.field.BoundarySurface;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.Sampler;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;

/**
 * Pressure, friction and heat on the walls of a 3D flow, each seen from the fluid along the axes that show most of it.
 */
final class WallMaps {
    private static final int MOST_VIEWS = 6;

    /** All the maps share these. */
    private static final int BYTES = 330_000;

    /** A wall in more pieces than these shows only the nearest. */
    private static final int MOST_SHEETS = 24;

    /** A face shows well where the cosine between its normal and the line of sight is above this. */
    private static final double FACING = 0.4;

    /** Under this cosine it is seen edge-on, and left out. */
    private static final double EDGE_ON = 1e-3;

    /** A further view must show this part of the wall's area for the first time. */
    private static final double WORTH_A_VIEW = 0.1;

    /** Views whose areas are within this factor tie. */
    private static final double TIE = 1.1;

    /** Where a viewer may stand, in the order that settles a tie. */
    private static final List<Point> STANDPOINTS = List.of(
            new Point(0, 1, 0),
            new Point(0, -1, 0),
            new Point(-1, 0, 0),
            new Point(1, 0, 0),
            new Point(0, 0, 1),
            new Point(0, 0, -1));

    private final Fields fields;
    private final BoundarySurface wall;
    private final List<Point> standpoints;

    /** The wall from one standpoint, and whether that has all its pieces. */
    private record Sight(PlotSurface.View view, List<WallSheet> sheets, Window window, boolean whole) {}

    private WallMaps(Fields fields, BoundarySurface wall) {
        this.fields = fields;
        this.wall = wall;
        standpoints = standpoints(wall.faces().stream().map(fields.mesh()::face).toList());
    }

    static String html(Fields fields, Case spec) {
        List<String> known = new Sampler(fields).boundaryNames();
        if (fields.mesh().dimension() == 2 || !known.contains("p")) {
            return "";
        }
        Predicate<FaceId> isWall =
                known.contains(SampledFields.WALL_SHEAR) ? fields::isWall : Pictures.walls(fields, spec)::contains;
        List<WallMaps> walls = BoundarySurface.all(fields.geometry().domain()).stream()
                .map(all -> new BoundarySurface(
                        all.name(),
                        all.named(),
                        all.faces().stream().filter(isWall).toList()))
                .filter(wall -> !wall.faces().isEmpty())
                .sorted(Comparator.comparing(wall -> !wall.named()))
                .map(wall -> new WallMaps(fields, wall))
                .toList();
        int[] views = views(walls);
        int shown = Arrays.stream(views).sum();
        List<String> names = fieldNames(fields, known);
        StringBuilder html = new StringBuilder();
        for (int number = 0; number < walls.size() && views[number] > 0; number++) {
            html.append(walls.get(number).maps(views[number], names, BYTES / (shown * names.size())));
        }
        boolean more = walls.stream().mapToInt(wall -> wall.standpoints.size()).sum() > shown;
        return html + (more ? Html.note("For the other walls and sides, open boundaries.xdmf in ParaView.") : "");
    }

    /** The named walls get theirs first. Among them, and among the others, each gets one before any gets another. */
    private static int[] views(List<WallMaps> walls) {
        int[] views = new int[walls.size()];
        int left = MOST_VIEWS;
        for (boolean named : List.of(true, false)) {
            for (int turn = 0; turn < STANDPOINTS.size() * walls.size() && left > 0; turn++) {
                int number = turn % walls.size();
                WallMaps maps = walls.get(number);
                if (maps.wall.named() == named && views[number] < maps.standpoints.size()) {
                    views[number]++;
                    left--;
                }
            }
        }
        return views;
    }

    /** Coefficients where the case has a free stream. */
    private static List<String> fieldNames(Fields fields, List<String> known) {
        return Stream.of(
                        !fields.stream().assumed() && known.contains("cp") ? "cp" : "p",
                        known.contains(SampledFields.CF) ? SampledFields.CF : SampledFields.WALL_SHEAR,
                        SampledFields.HEAT_FLUX,
                        known.contains(SampledFields.HEAT_FLUX) ? "T" : "",
                        known.contains("eddy_viscosity") ? SampledFields.Y_PLUS : "")
                .filter(known::contains)
                .toList();
    }

    /** Again and again, the one that shows the most area that no earlier one has shown well. */
    private static List<Point> standpoints(List<Face> faces) {
        double whole = faces.stream().mapToDouble(Face::area).sum();
        List<Face> unseen = new ArrayList<>(faces);
        List<Point> chosen = new ArrayList<>();
        while (true) {
            Point best = STANDPOINTS.get(0);
            for (Point other : STANDPOINTS) {
                best = seen(unseen, other) > TIE * seen(unseen, best) ? other : best;
            }
            Point towards = best;
            if (!chosen.isEmpty() && !(seen(unseen, towards) > WORTH_A_VIEW * whole)) {
                return chosen;
            }
            chosen.add(towards);
            unseen.removeIf(face -> cosine(face, towards) > FACING);
        }
    }

    private static double seen(List<Face> faces, Point towards) {
        return faces.stream()
                .filter(face -> cosine(face, towards) > FACING)
                .mapToDouble(face -> face.area() * cosine(face, towards))
                .sum();
    }

    /** A face's normal points out of the fluid. */
    private static double cosine(Face face, Point towards) {
        return -face.normal().dot(towards);
    }

    private Sight sight(Point towards) {
        ViewPlane plane = ViewPlane.of(towards, Point.ZERO, 0);
        List<FaceId> facing = wall.faces().stream()
                .filter(face -> cosine(fields.mesh().face(face), towards) > EDGE_ON)
                .toList();
        List<WallSheet> all = WallSheet.of(fields, facing, plane, towards);
        List<WallSheet> sheets = all.subList(Math.max(0, all.size() - MOST_SHEETS), all.size());
        String where = (towards.dot(plane.normal()) > 0 ? "+" : "") + ViewPlane.formula(towards);
        return new Sight(
                plane.view(where, fields.stream().direction()),
                sheets,
                Window.around(
                        sheets.stream().flatMap(sheet -> sheet.rim().stream()).toList()),
                sheets.size() == all.size());
    }

    /** The views of one field share their colours. A field that is the same all over, as a given one is, has no map. */
    private String maps(int views, List<String> names, int bytes) {
        List<Sight> sights =
                standpoints.subList(0, views).stream().map(this::sight).toList();
        List<WallSheet> all =
                sights.stream().flatMap(sight -> sight.sheets().stream()).toList();
        String name = Html.text(wall.name(), Plot.CHARACTERS);
        StringBuilder figures = new StringBuilder();
        for (String field : names) {
            Spread spread = new Spread(all, field, Window.EVERYWHERE);
            if (!spread.isEmpty() && !spread.isUniform(typical(field))) {
                sights.forEach(sight -> figures.append(map(field + " on " + name, field, sight, spread, bytes)));
            }
        }
        boolean wide = sights.stream().allMatch(sight -> sight.window().aspect() > Window.WIDE);
        return Html.gallery(wide ? "wide" : sights.size() > 2 ? "small" : "", figures.toString());
    }

    /** The size of a field against which its variation may be round-off. */
    private double typical(String field) {
        double speed = fields.blocks().get(0).solution().model().typicalSpeed();
        return switch (field) {
            case "p", SampledFields.WALL_SHEAR -> speed * speed;
            case "cp", SampledFields.CF -> 1;
            default -> 0;
        };
    }

    private static String map(String title, String field, Sight sight, Spread spread, int bytes) {
        ColourScale scale = FieldPicture.scale(field, spread);
        PlotSurface.View view = sight.view();
        Plot plot = sight.window().plot(view);
        int share = bytes / sight.sheets().size();
        FieldPicture picture = new FieldPicture(plot, share);
        for (WallSheet sheet : sight.sheets()) {
            picture.bands(sheet, field, scale);
            picture.addIfSmall("outline", sheet.outline(plot.pen()), share / 5);
        }
        return picture.figure(
                title + ", from " + view.where(),
                scale.bar(spread),
                view.across() + " runs across, and " + view.up() + " up"
                        + sight.window()
                                .stretching(view)
                                .map(text -> "; " + text)
                                .orElse("") + ". "
                        + FieldPicture.range(new Spread(sight.sheets(), field, Window.EVERYWHERE), scale)
                        + (sight.whole() ? "" : " Only its " + MOST_SHEETS + " nearest pieces are drawn."));
    }
}
