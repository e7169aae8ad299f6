package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import kappaflow.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshCommandTest {
    /** Poiseuille flow in two channels, one above the other, if the plate between them is a wall. */
    private static final String PLATE = """
            physics = { model = "incompressible", viscosity = 1 }
            mesh.type = "blocks"
            boundary = [
              { side = ["south", "north"], type = "wall" },
              { name = "Plate", type = "wall" },
              { side = "west", type = "inflow", velocity = ["4*abs(y)*(1 - abs(y))", 0] },
              { side = "east", type = "outflow" }]
            quantity = [{ name = "u", type = "point", field = "u", at = [1.5, -0.5], expect = 1, tolerance = 0.01 }]
            [[block]]
            corners = [[0, 0], [2, 0], [2, 1], [0, 1]]
            cells = [8, 16]
            south = { name = "plate" }
            [[block]]
            corners = [[0, -1], [2, -1], [2, 0], [0, 0]]
            cells = [8, 16]
            """;

    private static final Path ELBOW = Path.of("flow-solver/src/test/resources/meshes/binary-elbow-3d-41.msh");

    @TempDir
    private Path folder;

    private Invocation command(Object... arguments) {
        return Invocation.of(folder, arguments);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void refiningAndCoarseningGiveThePointsBack() throws IOException {
        Path[] files = {folder.resolve("a.xyz"), folder.resolve("new/b.xyz"), folder.resolve("c.xyz")};
        command("mesh", write("a.toml", PLATE), "--output", files[0]).exits(0).prints("joined to 2 north \"plate\"");
        command("mesh", files[0], "--refine", 2, "--output", files[1]).exits(0).prints("2 blocks, 1024 cells");
        command("mesh", files[1], "--coarsen", 2, "--output", files[2]).exits(0).prints("Plot3D, text, block count");
        assertEquals(Files.readString(files[0]), Files.readString(files[2]));
        command("mesh", files[0], "--output", files[0]).exits(2).tells("would overwrite");
        command("mesh", files[0], "--output", "a.vtk").exits(2).tells("must end in .xdmf");
    }

    @Test
    void aGridIn3dIsListedRefinedCoarsenedAndConverted() throws IOException {
        Path[] files = {folder.resolve("a.xyz"), folder.resolve("b.xyz"), folder.resolve("c.xyz")};
        command("mesh", ELBOW, "--output", files[0], "--output", folder.resolve("a.xdmf"))
                .exits(0)
                .prints("1      east   2 x 2  (1, 0, 0)  (1, 1, 1)  joined to 2 west")
                .prints("2      east   2 x 2  (2, 0, 0)  (2, 1, 1)  outer \"inlet\"");
        command("mesh", files[0], "--refine", 2, "--output", files[1]).exits(0).prints("2 blocks, 192 cells");
        command("mesh", files[1], "--coarsen", 2, "--output", files[2]).exits(0).prints("no iblank, 3D");
        assertEquals(Files.readString(files[0]), Files.readString(files[2]));
    }

    /** phi = x + 2 y + 3 z solves Laplace's equation, and the scheme is exact for it. */
    @Test
    void aCaseIsSolvedOnAGmshMeshIn3d() throws IOException {
        Path file = write("a.toml", """
                physics = { model = "scalar", velocity = [0, 0, 0], diffusivity = 1 }
                mesh = { type = "gmsh", file = '%s', refine = 2 }
                boundary = [
                    { where = "x < 1.99", type = "value", value = "x + 2*y + 3*z" },
                    { name = "inlet", type = "value", value = "2 + 2*y + 3*z" }]
                solver = { tolerance = 1e-9 }
                [[quantity]]
                name = "phi"
                type = "point"
                field = "phi"
                at = [1.2, 0.6, 0.3]
                expect = 3.3
                tolerance = 1e-6
                """.formatted(ELBOW.toAbsolutePath()));
        command("run", file, "--quiet").exits(0);
    }

    @Test
    void aNamedWallCutsTheMesh() throws IOException {
        command("run", write("a.toml", PLATE), "--quiet").exits(0);
        command("check", write("b.toml", PLATE.replace("Plate", "plat")))
                .exits(2)
                .tells("Did you mean \"plate\"");
    }

    @Test
    void aCaseReadsAGridBesideItAndLogsTheFlavour() throws IOException {
        Files.writeString(
                folder.resolve("box.x"), "3 3\r\n0 .5 1 0 .5 1 0 .5 1\r\n3*0 3*.5 3*1", StandardCharsets.UTF_16);
        Path file = write(
                "a.toml",
                Invocation.SMALL_CAVITY.replaceFirst(
                        "(?s)type = \"rectangle.*?16]", "type = 'plot3d'\nfile = 'box.x'\nrefine = 8"));
        command("run", file, "--quiet").exits(0);
        assertEquals(256, Invocation.summary(folder.resolve("a")).get("cells").getAsInt());
        assertTrue(Files.readString(folder.resolve("a/run.log")).contains("Plot3D, text, no block count"));
        command("check", file, "--set", "mesh.refine=4096").exits(2).tells("67108864 cells need at least");
        command("mesh", file, "--output", folder.resolve("box.x")).exits(2).tells("would overwrite");
    }

    @Test
    void aMomentIsTakenAboutTheAirfoilsQuarterChord() throws IOException {
        write("foil.dat", "Chord 2\n3 1\n2.5 1.06\n2 1.1\n1.3 1.09\n1 1\n1.3 0.91\n2 0.9\n2.5 0.94\n3 1\n");
        Path file = write("a.toml", """
                physics = { model = "euler", mach = 0.5 }
                mesh = { type = "airfoil", file = "foil.dat", cells = [32, 32] }
                boundary = [{ side = "south", name = "foil", type = "wall" }, { side = "north", type = "farfield" }]
                quantity = [{ name = "cm", type = "moment", boundary = "foil" }]
                """);
        String[] pivot = command("check", file)
                .exits(0)
                .out()
                .split("\\nat = \\[", -1)[1]
                .split("[,\\]]", -1);
        assertEquals(1.5, Double.parseDouble(pivot[0]), 1e-6);
        assertEquals(1, Double.parseDouble(pivot[1]), 1e-5);
    }

    @Test
    void unfitMeshesAreRefusedWithTheReason() throws IOException {
        command("mesh", write("thin.x", "3 2 0 1 2 0 1 2 3*0 3*1")).exits(2).tells("needs 2 each way");
        command("mesh", write("empty.msh", "")).exits(2).tells("is empty");
        command("mesh", write("foil.dat", "title\n1.0 0.0\n")).exits(2).tells("airfoil");
        String shifted =
                PLATE.replace("[2, -1], [2, 0]", "[1.7, -1], [1.7, 0]").replace("south = { name = \"plate\" }", "");
        command("mesh", write("a.toml", shifted)).exits(2).tells("their points do not match");
    }

    @Test
    void aFoldedMeshIsRefusedButParaViewShowsIt() throws IOException, InterruptedException {
        Path folded = write("folded.x", "4 3  0 2 1 3  0 2 1 3  0 2 1 3  4*0 4*1 4*2");
        command("mesh", folded, "--output", folder.resolve("a b.xdmf")).exits(2).tells("cell (1, 0) at x = 1.5");
        Programs programs = new Programs(folder);
        programs.require("ParaView", "pvpython", "--version");
        String script = Path.of("flow-solver/src/test/python/read_folded_mesh.py")
                .toAbsolutePath()
                .toString();
        assertEquals(
                0, programs.run("pvpython", script, folder.resolve("a b.xdmf").toString()), programs.log());
        assertTrue(programs.log().contains("all as written"), programs.log());
    }
}
