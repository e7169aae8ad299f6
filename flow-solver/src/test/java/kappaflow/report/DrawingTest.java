package kappaflow.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kappaflow.grid.Centring;
import kappaflow.measure.Flow;
import kappaflow.measure.field.Fields;
import kappaflow.mesh.Block;
import kappaflow.mesh.Generators;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {
    private static final Window UNIT = new Window(0, 1, 0, 1);

    @TempDir
    private Path folder;

    /** The lines of a path, in the unit square. */
    static List<List<Point>> lines(Pen pen) {
        List<List<Point>> lines = new ArrayList<>();
        double x = 0;
        double y = 1;
        for (String line : pen.data().substring(1).split("m", -1)) {
            int[] steps = Pattern.compile("-?\\d+")
                    .matcher(line)
                    .results()
                    .mapToInt(number -> Integer.parseInt(number.group()))
                    .toArray();
            List<Point> points = new ArrayList<>();
            for (int k = 0; k < steps.length; k += 2) {
                x += (double) steps[k] / Pen.SIZE;
                y -= (double) steps[k + 1] / Pen.SIZE;
                points.add(new Point(x, y));
            }
            lines.add(points);
        }
        return lines;
    }

    private static double area(Pen pen) {
        double sum = 0;
        for (List<Point> line : lines(pen)) {
            for (int k = 1; k < line.size(); k++) {
                sum += line.get(k - 1).x() * line.get(k).y()
                        - line.get(k).x() * line.get(k - 1).y();
            }
        }
        return Math.abs(sum) / 2;
    }

    private static Pen contour(int cells, DoubleBinaryOperator field, double level, boolean region) {
        Block block = Generators.formula(cells, cells + 3, (s, t) -> t * (1 + t) / 2, (s, t) -> s);
        double[] values = new double[(block.ni() + 1) * (block.nj() + 1)];
        Arrays.setAll(values, k -> field.applyAsDouble(block.x(k), block.y(k)));
        Pen pen = UNIT.plot(new PlotSurface.View("", "x", "y", Point.ZERO)).pen();
        assertTrue(new ContourLines(block, values, new double[] {level}, 1).draw(new Pen[] {pen}, region, 100_000));
        return pen;
    }

    @Test
    void regionsHaveTheirTrueAreas() {
        assertEquals(1, area(contour(9, Math::hypot, Double.NEGATIVE_INFINITY, true)), 1e-3);
        assertEquals(1 - Math.PI / 16, area(contour(99, Math::hypot, 0.5, true)), 1e-3);
        assertEquals(1 - Math.PI / 16, area(contour(99, (x, y) -> Math.hypot(x - 0.5, y - 0.5), 0.25, true)), 1e-3);
        assertEquals(0.5, area(contour(99, (x, y) -> (x - 0.5) * (y - 0.5), 0, true)), 1e-3);
        assertEquals(2.0 / 3, area(contour(99, (x, y) -> y < 0.33 ? Double.NaN : 1, 0, true)), 1e-3);
    }

    @Test
    void linesEndAtTheSidesAndDoNotGrowWithTheGrid() {
        Pen fine = contour(1000, Math::hypot, 0.5, false);
        assertEquals(1, lines(fine).size());
        lines(fine).get(0).forEach(point -> assertEquals(0.5, Math.hypot(point.x(), point.y()), 5e-4));
        assertTrue(lines(fine).get(0).size() < 100);
    }

    @Test
    void aSingularCornerDoesNotSetTheColours() {
        Flow flow = Flow.exact(folder, Flow.box(128, 128, "s", "t"), (x, y, z) ->
                new double[] {y + 1e4 * Math.exp(-200 * (x + y)), 0, 0});
        Spread spread = new Spread(List.of(new MeshSection(flow.fields())), "p", UNIT);
        assertTrue(spread.most() > 1000);
        assertEquals(1, spread.bulk(0.005).end(), 0.05);
        assertEquals(spread.least(), spread.bulk(0.005).start());
    }

    /** At Re 100 Ghia, Ghia and Shin (1982) have eddies of 1.25e-5 and 1.75e-6 beside a vortex of -0.103. */
    @Test
    void streamlinesShowTheCavitysCornerEddies() {
        Fields fields = Flow.solved(folder, Centring.CELL, """
                physics = {model = "incompressible", reynolds = 100}
                mesh = {type = "rectangle", x = [0, 1], y = [0, 1], cells = [48, 48], stretch = [1.5, 1.5]}
                boundary = [
                  {side = ["west", "east", "south"], type = "wall"},
                  {side = "north", type = "wall", velocity = [1, 0]},
                ]
                """).fields();
        MeshSection sheet = new MeshSection(fields);
        Streamlines streamlines = new Streamlines(sheet, new Spread(List.of(sheet), "psi", UNIT), UNIT);
        assertTrue(Arrays.stream(streamlines.even()).allMatch(level -> level < 0 && level > -0.103));
        assertTrue(Arrays.stream(streamlines.weak()).anyMatch(level -> level > 6e-6 && level < 1.25e-5));
        assertTrue(Arrays.stream(streamlines.weak()).anyMatch(level -> level > 8e-7 && level < 1.75e-6));
    }

    @Test
    void onlyABodyInAFarFieldGetsACloseUp() {
        Flow ring = Flow.exact(folder, """
                physics = {model = "incompressible", reynolds = 1}
                mesh = {type = "formula", cells = [32, 8], x = "100^t * cos(2*pi*s)", y = "-(100^t) * sin(2*pi*s)"}
                boundary = [
                  {side = ["west", "east"], type = "periodic"},
                  {side = "south", type = "wall"},
                  {side = "north", type = "farfield", velocity = [0, 1]},
                ]
                """, (x, y, z) -> new double[3]);
        Mesh mesh = ring.solution().domain().mesh();
        MeshSection plane = new MeshSection(ring.fields());
        Window near = plane.whole()
                .closeUp(
                        plane.rimOn(mesh.sideFaces().stream()
                                .filter(face -> mesh.face(face).centre().length() < 1.01
                                        && mesh.partner(face).isEmpty())
                                .collect(Collectors.toSet())),
                        new Point(0, 1))
                .orElseThrow();
        assertArrayEquals(
                new double[] {-6, 6, -2, 7}, new double[] {near.left(), near.right(), near.bottom(), near.top()}, 1e-9);
        Flow box = Flow.exact(folder, Flow.box(4, 4, "s", "t"), (x, y, z) -> new double[3]);
        assertFalse(UNIT.closeUp(
                        new MeshSection(box.fields())
                                .rimOn(Set.copyOf(box.fields().mesh().sideFaces())),
                        new Point(1, 0))
                .isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "-0.3881652, 4.51e-4, -0.38817, 0.00046",
        "8.825, 0.0996, 8.83, 0.10",
        "-0.1189297, 3.21e-5, -0.118930, 0.000033",
        "2, 0.5, 2.00, 0.50",
        "123456.7, 1234, 123500, 1300",
        "1.23456e-7, 2e-10, 1.2346e-7, 2.0e-10",
        "-1e-9, 0.02, 0.000, 0.020",
        "0.123456789, NaN, 0.1234568, &ndash;",
    })
    void aValueEndsWhereItsBarDoes(double value, double error, String shownValue, String shownBar) {
        assertEquals(shownValue.replace('-', '\u2212'), Digits.matching(value, error));
        assertEquals(shownBar.replace('-', '\u2212'), Digits.bar(error));
    }
}
