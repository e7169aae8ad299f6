package kappaflow.mesh.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.Programs;
import kappaflow.mesh.Connections;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Quality;
import kappaflow.mesh.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what real Gmsh writes. */
class GmshTest {
    /** Three thirds of a ring, of which one goes round the other way. */
    private static final String RING = """
            Point(7) = {0, 0, 0};
            For k In {1:3}
              Point(k) = {Cos(2 * Pi * k / 3), Sin(2 * Pi * k / 3), 0};
              Point(3 + k) = {2 * Cos(2 * Pi * k / 3), 2 * Sin(2 * Pi * k / 3), 0};
            EndFor
            For k In {1:3}
              Circle(k) = {k, 7, k % 3 + 1}; Circle(3 + k) = {3 + k, 7, k % 3 + 4}; Line(6 + k) = {k, 3 + k};
            EndFor
            Curve Loop(1) = {7, 4, -8, -1}; Curve Loop(2) = {2, 9, -5, -8}; Curve Loop(3) = {9, 6, -7, -3};
            Plane Surface(1) = {1}; Plane Surface(2) = {2}; Plane Surface(3) = {3};
            Transfinite Curve{1:6} = 9; Transfinite Curve{7:9} = 5;
            """;

    private static final String STRUCTURED = "Transfinite Surface{:}; Recombine Surface{:};";

    private static final String NAMES = """
            Physical Curve("inner wall", 1) = {1:3}; Physical Curve("part", 2) = {-1};
            Physical Surface("fluid", 4) = {1:3};
            """;

    private static final List<String> OPTIONS = List.of(
            "",
            "Mesh.Binary = 1;",
            "Mesh.SaveAll = 1;",
            "Mesh.SaveParametric = 1;",
            "Mesh.SaveParametric = 1; Mesh.Binary = 1;",
            "Mesh.SaveAll = 1; Mesh.SaveTopology = 1; Mesh.Binary = 1;");

    @TempDir
    private Path folder;

    /** Runs a script that ends by saving its meshes. */
    private void gmsh(String script) throws IOException, InterruptedException {
        Programs programs = new Programs(folder);
        programs.require("Gmsh", "gmsh", "--version");
        Files.writeString(folder.resolve("a.geo"), script + "\n");
        assertEquals(0, programs.run("gmsh", "-v", "2", "a.geo", "-"), programs.log());
    }

    private GridFile read(String name) throws IOException {
        return Gmsh.read(Files.readAllBytes(folder.resolve(name)));
    }

    private GridFile grid(String script) throws IOException, InterruptedException {
        gmsh(script + "\nMesh 3; Save \"a.msh\";");
        return read("a.msh");
    }

    private Mesh mesh(String script) throws IOException, InterruptedException {
        return Connections.join(grid(script).mesh(), true);
    }

    private static Map<String, Integer> namedFaces(Mesh mesh) {
        return mesh.names().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, name -> name.getValue().size()));
    }

    private static double volume(Mesh mesh) {
        return mesh.blocks().stream()
                .flatMapToDouble(block -> IntStream.range(0, block.cells()).mapToDouble(block::volume))
                .sum();
    }

    /** Each format with each option, and then again with the elements of higher order and in partitions. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void everyWayOfSavingGivesTheSameMesh(int layers) throws IOException, InterruptedException {
        StringBuilder script =
                new StringBuilder(RING + STRUCTURED + (layers == 0 ? NAMES : extruded(layers)) + "Mesh 3;\n");
        List<String> saved = new ArrayList<>();
        for (String change : List.of(
                "",
                "Mesh.ElementOrder = 2; Mesh 1; Mesh 3;",
                "Mesh.ElementOrder = 3; Mesh.SecondOrderIncomplete = 1; Mesh 1; Mesh 3;",
                "Mesh.ElementOrder = 1; Mesh 1; Mesh 3; PartitionMesh 3;")) {
            script.append(change);
            for (String format : List.of("1", "2.2", "3", "4.0", "4.1")) {
                for (String options : OPTIONS) {
                    if (holdsAll(format, options, change.contains("Partition"))) {
                        script.append("Mesh.MshFileVersion = " + format + ";" + options + "Save \"" + saved.size()
                                + ".msh\";" + options.replace("= 1", "= 0") + "\n");
                        saved.add(change + " format " + format + ", " + options);
                    }
                }
            }
        }
        gmsh(script.toString());
        for (int k = 0; k < saved.size(); k++) {
            GridFile grid = read(k + ".msh");
            Mesh mesh = grid.mesh();
            String what = saved.get(k) + " read as " + grid.flavour();
            int depth = Math.max(1, layers);
            assertEquals(layers < 2 ? "24 x 4" : "24 x 4 x 3", mesh.size(), what);
            // Two regular polygons of 24 sides.
            assertEquals(12 * Math.sin(Math.PI / 12) * (4 - 1), volume(mesh), 1e-6, what);
            String inner = grid.flavour().startsWith("Gmsh 1,") ? "1" : "inner wall";
            assertEquals(24 * depth, mesh.names().get(inner).size(), what);
            assertTrue(mesh.names().get(inner).stream().allMatch(face -> face.side() == Side.SOUTH), what);
            assertEquals(layers < 2 ? 2 : 3, mesh.names().size(), what);
        }
    }

    /** Whether Gmsh can write a format with some options, and keeps the groups in it. */
    private static boolean holdsAll(String format, String options, boolean partitioned) {
        boolean losesGroups = options.contains("SaveAll")
                && (format.equals("1") || (format.equals("2.2") && !options.contains("Topology")));
        return !losesGroups
                && !(options.contains("Binary") && format.matches("1|4.0"))
                && !(partitioned && format.matches("1|3"));
    }

    private static String extruded(int layers) {
        return "Extrude {0, 0, 1} { Surface{1:3}; Layers{" + layers + "}; Recombine; }\n" + """
                Physical Surface("inner wall", 1) = Surface In BoundingBox{-1.1, -1.1, -1, 1.1, 1.1, 2};
                Physical Surface("part", 2) = Surface In BoundingBox{-0.6, -0.1, -1, 1.1, 1.1, 2};
                Physical Surface("back", 3) = {1:3};
                Physical Volume("fluid", 4) = Volume{:};
                """;
    }

    @Test
    void namesThatPickNoFacesHaveTheirReasons() throws IOException, InterruptedException {
        Map<String, String> reasons = grid(RING + STRUCTURED + extruded(1)).unusableNames();
        assertEquals(Set.of("back", "fluid"), reasons.keySet());
        assertTrue(reasons.get("back").contains("no front and no back"));
        assertTrue(reasons.get("fluid").contains("It is a Physical Volume"));
        assertTrue(grid(RING + STRUCTURED + NAMES + "Mesh.SaveAll = 1; Mesh.MshFileVersion = 2.2;")
                .unusableNames()
                .get("part")
                .contains("leave out -save_all"));
    }

    /** Six transfinite volumes between two cubes. Three of them meet at each edge that runs from cube to cube. */
    @Test
    void aShellRoundACubeComesBackAsThreeBlocks() throws IOException, InterruptedException {
        Mesh mesh = grid("""
                SetFactory("OpenCASCADE");
                Point(1) = {-1, -1, 1}; Point(2) = {1, -1, 1}; Point(3) = {1, 1, 1}; Point(4) = {-1, 1, 1};
                Point(5) = {-2, -2, 2}; Point(6) = {2, -2, 2}; Point(7) = {2, 2, 2}; Point(8) = {-2, 2, 2};
                For k In {1:4}
                  Line(k) = {k, k % 4 + 1}; Line(4 + k) = {4 + k, k % 4 + 5};
                EndFor
                Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8};
                Ruled ThruSections(1) = {1, 2};
                For k In {1:3}
                  Rotate {{1, 0, 0}, {0, 0, 0}, k * Pi / 2} { Duplicata { Volume{1}; } }
                EndFor
                Rotate {{0, 1, 0}, {0, 0, 0}, Pi / 2} { Duplicata { Volume{1}; } }
                Rotate {{0, 1, 0}, {0, 0, 0}, -Pi / 2} { Duplicata { Volume{1}; } }
                Coherence;
                Transfinite Curve{:} = 4; Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{:};
                Physical Surface("cube") = Surface In BoundingBox{-1.1, -1.1, -1.1, 1.1, 1.1, 1.1};
                Physical Volume("fluid") = Volume{:};
                """).mesh();
        assertTrue(mesh.blocks().size() <= 3, mesh.size());
        assertEquals(6 * 27, mesh.cells());
        assertEquals(64 - 8, volume(mesh), 1e-6);
        assertEquals(Map.of("cube", 54), namedFaces(mesh));
        assertTrue(mesh.blocks().stream()
                .allMatch(
                        block -> block.handedness() > 0 && Quality.folds(block).isEmpty()));
    }

    @ParameterizedTest
    @CsvSource({"2.2", "4.1"})
    void theChannelComesBackAsFiveBlocksWithItsNames(String version) throws IOException, InterruptedException {
        Mesh mesh = mesh("n = 4; Mesh.SaveParametric = 1; Mesh.MshFileVersion = " + version + ";\n"
                + Files.readString(Path.of("meshes/cylinder-channel.geo")) + "Physical Surface(\"again\") = {1};");
        assertEquals("5 blocks, 768 cells", mesh.size());
        assertEquals(Map.of("inlet", 16, "outlet", 16, "walls", 72, "cylinder", 32), namedFaces(mesh));
        assertEquals(
                136,
                mesh.sideFaces().stream()
                        .filter(id -> mesh.partner(id).isEmpty())
                        .count());
        assertTrue(mesh.blocks().stream().allMatch(block -> Quality.folds(block).isEmpty()));
    }

    @Test
    void aRingWithoutGroupsIsOneOGrid() throws IOException, InterruptedException {
        Mesh mesh = mesh(RING + STRUCTURED);
        assertEquals("24 x 4", mesh.size());
        assertTrue(mesh.wraps(0, 0));
        assertEquals(1, Math.hypot(mesh.block(0).x(3, 0), mesh.block(0).y(3, 0)), 1e-9);
    }

    @Test
    void aNamedCurveInsideTheMeshLiesOnSidesOfBlocks() throws IOException, InterruptedException {
        Mesh mesh = mesh(RING + STRUCTURED + "Physical Curve(7) = {-8}; Physical Surface(1) = {1:3};");
        assertEquals("24 x 4", mesh.size());
        assertEquals(8, mesh.names().get("7").size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Transfinite Surface{:}; | has triangles
            Mesh.RecombinationAlgorithm = 2; Recombine Surface{:}; | do not form blocks
            @ Extrude {0, 0, 1} { Surface{1}; } | has triangles
            @ Extrude {0, 0, 1} { Surface{1}; Layers{2}; Recombine; } Physical Surface(1) = Surface{:}; | Volume{:}
            @ Extrude {{0, 1, 0}, {9, 0, 0}, 0.1} { Surface{1}; Layers{1}; Recombine; } | in place of a wedge
            @ Physical Curve(1) = {1}; | add Physical Surface
            """)
    void otherMeshesAreRefusedWithAdvice(String ending, String advice) {
        Programs programs = new Programs(folder);
        programs.require("Gmsh", "gmsh", "--version");
        String message = assertThrows(MeshException.class, () -> mesh(RING + ending.replace("@", STRUCTURED)))
                .toString();
        assertTrue(message.contains(advice), message);
    }

    @Test
    void truncatedFilesAndFalseCountsAreRefused() throws IOException {
        String text = Files.readString(Path.of("meshes/cylinder-channel.msh"));
        for (String bad : new String[] {
            text.substring(0, 5000),
            text.substring(0, text.length() - 20),
            "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n2000000000\n"
        }) {
            String message = assertThrows(MeshException.class, () -> Gmsh.read(bad.getBytes(StandardCharsets.UTF_8)))
                    .toString();
            assertTrue(message.contains("truncated"), message);
        }
    }
}
