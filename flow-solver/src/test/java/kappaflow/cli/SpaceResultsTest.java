package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappaflow.api.Field;
import kappaflow.api.FlowCase;
import kappaflow.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 3D and axisymmetric cases through the command line: their quantities, their files, and reading those back. */
class SpaceResultsTest {
    /** Between cylinders of radius 1 and 2 and length 1, the inner one turning at the rate 1: w = (4 / r - r) / 3. */
    private static final String COUETTE = """
            physics = {model = 'incompressible', viscosity = 0.5}
            quantity = [
              {name = 'inner', type = 'torque', boundary = 'inner'},
              {name = 'outer', type = 'torque', boundary = 'outer'},
            ]
            """;

    private static final double TORQUE = 4 * Math.PI * 0.5 * 4 / 3;

    /** phi = x + 2 y + 3 z, carried by a flow across its gradient. */
    private static final String SCALAR = """
            physics = {model = 'scalar', diffusivity = 1, velocity = [1, 1, -1]}
            mesh = {type = 'rectangle', x = [0, 2], z = [0, 3], cells = [8, 4, 12]}
            boundary = [
              {side = ['west', 'east', 'south', 'north', 'back'], type = 'value', value = 'x + 2*y + 3*z'},
              {name = 'lid', side = 'front', type = 'value', value = 'x + 2*y + 3*z'},
            ]
            quantity = [
              {name = 'top', type = 'max', field = 'phi', plane = {y = 0.3}},
              {name = 'gradient', type = 'nusselt', boundary = 'lid'},
            ]
            profile = [{name = 'up', field = 'phi', line = [[1, 0.5, 0], [1, 0.5, 3]]}]
            """;

    @TempDir
    private Path folder;

    private JsonObject run(String name, String toml, Object... flags) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("run", Files.writeString(folder.resolve(name + ".toml"), toml)));
        arguments.addAll(List.of(flags));
        Invocation.of(folder, arguments.toArray()).exits(0);
        return Invocation.summary(folder.resolve(name));
    }

    private Invocation sample(String name, String flag, String place, String fields) {
        return Invocation.of(folder, "sample", folder.resolve(name), flag, place, "--fields", fields);
    }

    private static List<double[]> rows(Invocation sampled) {
        return sampled.exits(0)
                .out()
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static void assertTorques(JsonObject summary, double tolerance) {
        assertEquals(-TORQUE, Invocation.quantity(summary, "inner"), tolerance * TORQUE);
        assertEquals(TORQUE, Invocation.quantity(summary, "outer"), tolerance * TORQUE);
        JsonObject inner = summary.getAsJsonObject("quantities").getAsJsonObject("inner");
        assertEquals(
                -TORQUE, inner.get("value").getAsDouble(), inner.get("error").getAsDouble());
    }

    @Test
    void couetteFlowRoundAnAxis() throws IOException {
        assertTorques(run("swirl", COUETTE + """
                mesh = {type = 'rectangle', y = [1, 2], cells = [16, 32], axisymmetric = true}
                boundary = [
                  {side = ['west', 'east'], type = 'slip'},
                  {name = 'inner', side = 'south', type = 'wall', velocity = [0, 0, 1]},
                  {name = 'outer', side = 'north', type = 'wall'},
                ]
                """), 1e-3);
        assertArrayEquals(
                new double[] {0.5, 1.5, 7.0 / 18, 7.0 / 18},
                rows(sample("swirl", "--at", "0.5,1.5", "w,speed")).get(0),
                1e-3);
        assertEquals(
                -4.0 / 3,
                rows(sample("swirl", "--boundary", "inner", "swirl_shear")).get(3)[2],
                2e-3);
        sample("swirl", "--at", "0.5,1.5,0", "w").exits(2).tells("the result is 2D");
    }

    @Test
    void couetteFlowOnARingOfHexahedra() throws IOException {
        String toml = COUETTE + """
                mesh = {type='formula', cells=[4, 16, 64], x='s', y = '(1+t)*cos(2*pi*q)', z = '(1+t)*sin(2*pi*q)'}
                boundary = [
                  {side = ['west', 'east'], type = 'slip'},
                  {name = 'inner', side = 'south', type = 'wall', velocity = [0, '-z', 'y']},
                  {name = 'outer', side = 'north', type = 'wall'},
                ]
                """;
        assertTorques(run("ring", toml), 0.01);
        List<double[]> faces = rows(sample("ring", "--boundary", "inner", "wall_shear"));
        assertEquals(4 * 64, faces.size());
        faces.forEach(face -> assertEquals(4.0 / 3, face[3], 0.02));
        assertArrayEquals(
                new double[] {0.5, 0, 1.5, -7.0 / 18, -2.0 / 3},
                rows(sample("ring", "--at", "0.5,0,1.5", "v,vorticity_x")).get(0),
                0.01);
        sample("ring", "--at", "0.5,1.5", "u").exits(2).tells("the result is 3D");
        sample("ring", "--at", "0.5,0,0", "u").exits(2).tells("0.5,0,0 is outside");
        assertTrue(run("again", toml, "--restart", folder.resolve("ring"))
                        .get("cycles")
                        .getAsInt()
                <= 1);
        assertTorques(run("other", toml.replace("16, 64", "20, 72"), "--restart", folder.resolve("ring")), 0.01);
    }

    /** The second run must know the first one's profile as its own. */
    @Test
    void aScalarInABoxHasZInAllItsFiles() throws IOException {
        run("box", SCALAR);
        JsonObject summary = run("box", SCALAR);
        assertEquals(3, Invocation.quantity(summary, "gradient"), 1e-4);
        JsonObject top = summary.getAsJsonObject("quantities").getAsJsonObject("top");
        assertEquals(11.6, top.get("value").getAsDouble(), 1e-4);
        assertEquals(3, top.getAsJsonArray("at").get(2).getAsDouble(), 1e-6);
        assertEquals(
                "x,y,z,phi,error",
                Files.readAllLines(folder.resolve("box/up.csv")).get(0));
        List<double[]> line = rows(sample("box", "--line", "0,0,0,2,1,3", "phi,w"));
        line.forEach(row -> assertArrayEquals(
                new double[] {row[0] + 2 * row[1] + 3 * row[2], -1}, Arrays.copyOfRange(row, 3, 5), 1e-4));
        assertEquals(3, line.get(line.size() - 1)[2], 1e-12);
    }

    @Test
    void theApiHasAThirdIndex() {
        Result result = FlowCase.parse(SCALAR).newRun().threads(1).solve();
        assertEquals(1 + 0.6 + 6.3, result.sample("phi", 1, 0.3, 2.1), 1e-4);
        assertThrows(IllegalArgumentException.class, () -> result.sample("phi", 1, 0.3));
        Field phi = result.field("phi").get(0);
        assertEquals(List.of(9, 5, 13), List.of(phi.pointsI(), phi.pointsJ(), phi.pointsK()));
        int point = (6 * phi.pointsJ() + 1) * phi.pointsI() + 2;
        assertArrayEquals(
                new double[] {0.5, 0.25, 1.5, 5.5},
                new double[] {phi.x()[point], phi.y()[point], phi.z()[point], phi.values()[point]},
                1e-4);
    }

    @Test
    void aBoxIsWrittenAsPlot3d() throws IOException {
        Path grid = folder.resolve("box.xyz");
        Invocation.of(folder, "mesh", Files.writeString(folder.resolve("box.toml"), SCALAR), "--output", grid)
                .exits(0);
        List<String> words = List.of(Files.readString(grid).split("\\s+"));
        assertEquals(List.of("1", "9", "5", "13", "0.0", "0.25"), words.subList(0, 6));
        assertEquals(4 + 3 * 9 * 5 * 13, words.size());
        assertEquals("3.0", words.get(words.size() - 1));
    }
}
