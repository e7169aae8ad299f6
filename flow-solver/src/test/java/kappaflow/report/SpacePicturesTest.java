package kappaflow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kappaflow.casefile.Case;
import kappaflow.measure.Flow;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;
import kappaflow.scheme.Problem.PointValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slices and wall maps of 3D flows, against the areas and values that geometry gives. */
class SpacePicturesTest {
    /** A ball of radius 1 in one of 10, with two axes on which cells collapse. */
    private static final String BALL = """
        [mesh]
        type = 'formula'
        cells = [48, 6, 15]
        x = '-(10^t)*cos(pi*s)'
        y = '10^t*sin(pi*s)*cos(2*pi*q)'
        z = '10^t*sin(pi*s)*sin(2*pi*q)'
        [[boundary]]
        side = ['west', 'east']
        type = 'slip'
        [[boundary]]
        side = 'north'
        type = 'farfield'
        velocity = [1, 0, 0]
        [[boundary]]
        name = 'ball'
        side = 'south'
        type = 'wall'
        """;

    private static final String WALLS =
            "boundary = [{side = ['west', 'east', 'south', 'north', 'back', 'front'], type = 'wall'}]\n";

    @TempDir
    private Path folder;

    private record Shown(Case spec, Fields fields) {}

    private Shown shown(String toml, PointValues state) {
        Flow flow = Flow.exact(folder, "physics = {model = 'incompressible', viscosity = 1}\n" + toml, state);
        return new Shown(flow.spec(), flow.onAllBlocks(state));
    }

    private Shown linear(String toml) {
        return shown(toml, (x, y, z) -> new double[] {x + 2 * y + 4 * z, y * y, 0, 0});
    }

    private static List<FlowSection> slices(Shown flow) {
        return FlowSection.of(flow.fields(), Pictures.walls(flow.fields(), flow.spec()));
    }

    private static List<String> planes(Shown flow) {
        return slices(flow).stream().map(slice -> slice.view().where()).toList();
    }

    /** What a browser would paint for the values from a level up, by the even-odd rule on a raster. */
    private static double painted(PlotSurface surface, Window window, double level) {
        Pen pen = window.plot(new PlotSurface.View("", "", "", Point.ZERO)).pen();
        assertTrue(surface.contours("p", new double[] {level}, new Pen[] {pen}, true, 1, 1 << 20));
        int rows = 400;
        double covered = 0;
        List<List<Point>> lines = DrawingTest.lines(pen);
        for (int row = 0; row < rows; row++) {
            double y = (row + 0.51) / rows;
            List<Double> crossings = new ArrayList<>();
            for (List<Point> line : lines) {
                for (int k = 1; k < line.size(); k++) {
                    Point from = line.get(k - 1);
                    Point to = line.get(k);
                    if (from.y() < y != to.y() < y) {
                        crossings.add(from.towards(to, (y - from.y()) / (to.y() - from.y()))
                                .x());
                    }
                }
            }
            crossings.sort(null);
            assertEquals(0, crossings.size() % 2, "every outline closes");
            for (int k = 0; k < crossings.size(); k += 2) {
                covered += crossings.get(k + 1) - crossings.get(k);
            }
        }
        return covered / rows * window.width() * window.height();
    }

    /**
     * The plane x + y + z = 1.5 cuts a regular hexagon from the unit cube, on which p = x + 2 y + 4 z is odd about 3.5.
     */
    @Test
    void anObliqueCutThroughWarpedCellsIsAHexagon() {
        Shown flow = linear(WALLS + "mesh = {type = 'formula', cells = [12, 10, 8],"
                + " x = 's + 0.1*sin(pi*s)*sin(3*t+q)', y = 't', z = 'q*(1+q)/2'}");
        Slice slice = new Slice(
                flow.fields(), ViewPlane.of(new Point(1, 1, 1), new Point(0.5, 0.5, 0.5), 1e-12), block -> true);
        double hexagon = 0.75 * Math.sqrt(3);
        assertEquals(hexagon, painted(slice, slice.whole(), Double.NEGATIVE_INFINITY), 3e-3);
        assertEquals(hexagon / 2, painted(slice, slice.whole(), 3.5), 3e-3);
        assertEquals("0.577 x + 0.577 y + 0.577 z = 0.866", slice.view().where());
    }

    /** The middle grid surface has its rim in the plane, and bulges to one side of it. */
    @ParameterizedTest
    @ValueSource(strings = {"+", "-"})
    void cellsThatTouchThePlaneAtThreeCornersLeaveNoHole(String sign) {
        Shown flow = linear(WALLS + "mesh = {type = 'formula', cells = [4, 4, 4], x = 's', z = 'q', y = 't " + sign
                + " 0.1*sin(pi*s)*sin(pi*t)*sin(pi*q)'}");
        Slice slice = new Slice(flow.fields(), ViewPlane.of(Point.axis(1), new Point(0, 0.5), 1e-12), block -> true);
        assertEquals(1, painted(slice, slice.whole(), Double.NEGATIVE_INFINITY), 1e-3);
    }

    /** With 15 cells round the axis, the meridian lies on a grid surface on one side and cuts cells on the other. */
    @Test
    void aMeridianHasNoGapAtTheAxisAndTheBallGetsACloseUp() {
        Shown flow = linear(BALL);
        FlowSection meridian = slices(flow).get(0);
        double polygon = 24 * Math.sin(Math.PI / 48) * (100 - 1);
        assertEquals(
                polygon * (1 + Math.cos(Math.PI / 15)),
                painted(meridian, meridian.whole(), Double.NEGATIVE_INFINITY),
                0.5);
        assertTrue(Pictures.html(flow.fields(), flow.spec())
                .contains("Mesh near the body at " + meridian.view().where()));
    }

    @Test
    void aBendIsCutAcrossAndABodyThroughItsMiddle() {
        assertEquals(
                List.of("z = 0.5", "0.707 x &minus; 0.707 y = 0"),
                planes(linear(WALLS + "mesh = {type = 'formula', cells = [8, 4, 4],"
                        + " x = '(1+t)*sin(pi/2*s)', y = '(1+t)*cos(pi/2*s)', z = 'q'}")));
        Shown carved = linear(WALLS + """
            mesh = {type = 'rectangle', x = [0, 4], z = [0, 2], cells = [16, 4, 8]}
            solid = [{name = 'cube', where = 'x > 1 && x < 1.5 && y < 0.5 && z > 1 && z < 1.5'}]
            """);
        assertEquals(List.of("z = 1.25", "y = 0.25", "x = 1.25"), planes(carved));
        FlowSection side = slices(carved).get(0);
        assertEquals(3.75, painted(side, side.whole(), Double.NEGATIVE_INFINITY), 0.01);
    }

    /** Seen from upstream, p = x + 2 y + 4 z is positive on less than half of the disc. */
    @Test
    void aBallIsMappedFromFourSides() {
        Shown flow = linear(BALL);
        String html = WallMaps.html(flow.fields(), flow.spec());
        for (String side : List.of("+y", "&minus;y", "&minus;x", "+x")) {
            assertTrue(html.contains("cp on ball, from " + side), side);
        }
        Point upstream = new Point(-1, 0, 0);
        List<FaceId> front = flow.fields().geometry().faces("ball").stream()
                .filter(face -> flow.fields().mesh().face(face).x() < 0)
                .toList();
        List<WallSheet> sheets = WallSheet.of(flow.fields(), front, ViewPlane.of(upstream, Point.ZERO, 0), upstream);
        assertEquals(1, sheets.size(), "the cut does not part it");
        double disc = 7.5 * Math.sin(2 * Math.PI / 15);
        Window window = Window.around(sheets.get(0).rim());
        assertEquals(disc, painted(sheets.get(0), window, Double.NEGATIVE_INFINITY), 0.01);
        // A great circle is seen as half an ellipse, whose short axis is the cosine of its tilt.
        assertEquals(0.5 * disc * (1 - 1 / Math.sqrt(21)), painted(sheets.get(0), window, 0), 0.02);
    }

    @Test
    void theNearerOfTwoPiecesIsDrawnLast() {
        Shown flow = linear(WALLS + """
            mesh = {type = 'rectangle', x = [0, 5], z = [0, 1], cells = [10, 4, 2]}
            solid = [{name = 'ribs', where = 'y < 0.5 && (abs(x - 1.5) < 0.5 || abs(x - 3.5) < 0.5)'}]
            """);
        Point upstream = new Point(-1, 0, 0);
        List<FaceId> fronts = flow.fields().geometry().faces("ribs").stream()
                .filter(face -> flow.fields().mesh().face(face).nx() > 0.5)
                .toList();
        List<WallSheet> sheets = WallSheet.of(flow.fields(), fronts, ViewPlane.of(upstream, Point.ZERO, 0), upstream);
        double[] least = sheets.stream()
                .mapToDouble(sheet -> new Spread(List.of(sheet), "p", Window.EVERYWHERE).least())
                .toArray();
        assertEquals(2, least.length);
        assertEquals(2, least[0] - least[1], 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-320, 1e140, 1e308, Double.NaN})
    void drawsWhateverADivergedRunLeaves(double size) {
        Shown flow = shown(BALL.replace("48, 6, 15", "6, 3, 6"), (x, y, z) -> new double[] {size * x, size * y, 0, z});
        String html = Pictures.html(flow.fields(), flow.spec()) + WallMaps.html(flow.fields(), flow.spec());
        assertFalse(html.contains("NaN") || html.contains("Infinity"));
    }
}
