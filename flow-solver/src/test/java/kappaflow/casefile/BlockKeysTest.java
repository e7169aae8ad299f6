package kappaflow.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kappaflow.casefile.files.MeshFiles;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockKeysTest {
    private static final String TWO = """
            mesh.type = "blocks"
            [[block]]
            corners = [[0, 0], [1, 0], [1, 1], [0, 1]]
            cells = [8, 8]
            east = { through = [1.25, 0.5], grading = 16 }
            [[block]]
            corners = [[2, 1], [1, 1], [1, 0], [2, 0]]
            cells = [4, 8]
            """;

    @TempDir
    private Path folder;

    private Mesh mesh(String text) throws IOException {
        return CaseReader.readMesh(Files.writeString(folder.resolve("a.toml"), text), List.of())
                .shape()
                .generate();
    }

    private static double area(Mesh mesh) {
        double sum = 0;
        for (Block block : mesh.blocks()) {
            for (int cell = 0; cell < block.cells(); cell++) {
                sum += block.area(cell % block.ni(), cell / block.ni());
            }
        }
        return sum;
    }

    @Test
    void theManualsCylinderIsTheGmshOne() throws IOException {
        String page = Files.readString(Path.of("docs/meshes.md"));
        Mesh blocks = mesh(page.substring(page.indexOf("## Blocks")).split("```(toml)?", -1)[1]);
        Mesh gmsh =
                MeshFiles.grid(Path.of("meshes/cylinder-channel.msh")).shape().generate();
        for (Mesh mesh : List.of(blocks, gmsh)) {
            assertEquals(12288, mesh.cells());
            assertEquals(2.2 * 0.41 - 64 * 0.0025 * Math.sin(Math.PI / 64), area(mesh), 1e-7);
            assertEquals(
                    544,
                    mesh.sideFaces().stream()
                            .filter(id -> mesh.partner(id).isEmpty())
                            .count());
        }
        gmsh.names()
                .forEach((name, faces) ->
                        assertEquals(faces.size(), blocks.names().get(name).size()));
    }

    @Test
    void anEdgeDescribedOnOneBlockServesBoth() throws IOException {
        Mesh mesh = mesh(TWO);
        assertEquals(
                16,
                mesh.sideFaces().stream()
                        .filter(id -> mesh.partner(id).isPresent())
                        .count());
        Block second = mesh.block(1);
        for (int j = 0; j <= 8; j++) {
            assertEquals(0.625, Math.hypot(second.x(4, j) - 0.625, second.y(4, j) - 0.5), 1e-14);
        }
        assertEquals(
                Math.sqrt(2),
                second.face(0, 4, 6).length() / second.face(0, 4, 7).length(),
                1e-3);
    }

    @Test
    void oneBlockCanBeARing() throws IOException {
        Mesh mesh = mesh("""
                mesh = { type = "blocks", refine = 2 }
                [[block]]
                corners = [[1, 0], [1, 0], [3, 0], [3, 0]]
                cells = [16, 4]
                south = { centre = [0, 0] }
                north = { x = "3*cos(2*pi*s)", y = "-3*sin(2*pi*s)" }
                """);
        assertTrue(mesh.wraps(0, 0));
        assertEquals(-2, mesh.block(0).y(8, 4), 1e-14);
    }

    @Test
    void smoothingRoundsOffAKinkAndKeepsTheGrading() throws IOException {
        String roof = """
                mesh.type = "blocks"
                [[block]]
                corners = [[0, 0], [1, 0], [1, 1], [0, 1]]
                cells = [32, 32]
                grading = [1, [10, 10]]
                south = { x = "s", y = "0.25 - abs(s - 0.5)/2" }
                """;
        Block plain = mesh(roof).block(0);
        Block smooth = mesh(roof + "smooth = true").block(0);
        assertEquals(List.of(), Quality.folds(smooth));
        assertTrue(smooth.y(16, 16) - smooth.y(15, 16) < 0.2 * (plain.y(16, 16) - plain.y(15, 16)));
        assertEquals(1, smooth.area(8, 31) / plain.area(8, 31), 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [4, 8] | [4, 6] | have 8 and 6 cells
            through = [1.25, 0.5] | centre = [1, 0.5] | either way round
            through = [1.25, 0.5] | centre = [0, 0] | but its corners are
            through = [1.25, 0.5] | center = [0, 0.5] | Did you mean "centre"
            through = [1.25, 0.5] | x = 1 | both x and y
            grading = 16 | grading = 0 | above 0
            , [2, 0]] | ] | four points
            """)
    void mistakesAreNamed(String right, String wrong, String cause) {
        String message = assertThrows(RuntimeException.class, () -> mesh(TWO.replace(right, wrong)))
                .toString();
        assertTrue(message.contains(cause), message);
    }
}
