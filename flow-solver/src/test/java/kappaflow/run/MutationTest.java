package kappaflow.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import kappaflow.casefile.Case;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.ProfileSpec;
import kappaflow.casefile.Samples;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.Block;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Quality;
import kappaflow.mesh.shape.Airfoil;
import kappaflow.setup.MeshJob;
import kappaflow.setup.Setup;
import kappaflow.setup.SetupReport;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is refused in the user's terms, or is valid. {@code -Dmutants=N} sets the number for each sample. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 100);

    /** A mutant that asks for more is read, but its mesh is not made. */
    private static final int MOST_CELLS = 5000;

    private static final String HEATED_BLOCKS = """
            title = "Two blocks"
            physics = {model = "boussinesq", prandtl = 0.71, rayleigh = 1e3, force = ["sin(y)", 0]}
            mesh = {type = "blocks", refine = 1}
            scheme = {kappa = 0.5, order = 2}
            initial = {T = "if(x < 1, 1 - x, 0)"}
            [[block]]
            corners = [[0, 0], [1, 0], [1, 1], [0, 1]]
            cells = [4, 4]
            grading = [2, [3, 3]]
            west = {name = "hot", through = [-0.1, 0.5]}
            [[block]]
            corners = [[1, 0], [2, 0], [2, 1], [1, 1]]
            cells = [3, 4]
            smooth = true
            south = {x = "1 + s", y = "0.1*sin(pi*s)"}
            east = {centre = [0, 0.5]}
            [[boundary]]
            where = "x > -1"
            type = "wall"
            heat_flux = 0.5
            [[boundary]]
            name = "hot"
            type = "wall"
            temperature = 1
            [[quantity]]
            name = "Nu"
            type = "nusselt"
            boundary = "hot"
            expect = 1.1
            tolerance = "2%"
            [[profile]]
            name = "middle"
            field = "T"
            line = [[0, 0.5], [2, 0.5]]
            """;

    private static final String CAVITY = Samples.CAVITY.replace("[8, 8]", "[8, 6]\nx = [0, 1]\nstretch = [1, 2]") + """
            [[quantity]]
            name = "centre"
            type = "point"
            field = "u"
            at = [0.5, 0.5]
            [scheme]
            centring = "vertex"
            [solver]
            tolerance = 1e-6
            levels = 3
            """;

    private static final String WING = """
            physics = {model = "euler", mach = 0.5, alpha = 2, gamma = 1.4}
            mesh = {type = "airfoil", naca = "2412", cells = [16, 4], radius = 10}
            boundary = [{side = "south", type = "wall", name = "wing"}, {side = "north", type = "farfield"}]
            quantity = [{name = "lift", type = "lift", boundary = "wing"}]
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{index}")
    @ValueSource(strings = {"cavity", "channel", "blocks", "wing"})
    void cases(String name) throws IOException {
        String text = Map.of("cavity", CAVITY, "channel", Samples.CHANNEL, "blocks", HEATED_BLOCKS, "wing", WING)
                .get(name);
        survive(name + ".toml", String.valueOf(text).getBytes(ISO_8859_1), file -> {
            Case spec = CaseReader.read(file, List.of());
            assertEquals(
                    spec.resolvedText(),
                    CaseReader.read(file, spec.resolvedText(), List.of()).resolvedText());
            if (spec.mesh().shape().cells() <= MOST_CELLS) {
                Setup setup = Setup.load(file, List.of());
                SetupReport.describe(setup);
                assertValid(setup.problem().domain().mesh());
            }
        });
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "# Source\ny,u,v\n[m],[m/s],\n0,0,1\n0.25,-1.5D-1,2\n\"0.5\",,3\n1,1,4 # lid\n",
                "Title\r\ny;u\r\n0,25;-0,125\r\n1;1,5\r\n",
                "# y u\n 0.25\t-0.125\n 1.  0.15+001\n"
            })
    void tables(String text) throws IOException {
        String profile = Samples.CAVITY
                + "[[profile]]\nname='a'\nfield='u'\nline=[[0.5, 0], [0.5, 1]]\nreference='table.csv'\ntolerance=0.1\n";
        survive("table.csv", text.getBytes(ISO_8859_1), file -> {
            Case spec = CaseReader.read(folder.resolve("case.toml"), profile, List.of());
            List<ProfileSpec.Row> rows =
                    spec.profiles().get(0).reference().orElseThrow().rows();
            assertFalse(rows.isEmpty());
            double before = Double.NEGATIVE_INFINITY;
            for (ProfileSpec.Row row : rows) {
                assertTrue(Double.isFinite(row.value()) && Double.isFinite(row.position()) && row.position() >= before);
                before = row.position();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"selig", "lednicer"})
    void airfoils(String order) throws IOException {
        List<Complex> outline = Airfoil.naca("2412").outline();
        boolean selig = order.equals("selig");
        StringBuilder text = new StringBuilder(selig ? "NACA 2412\n" : "NACA 2412\n13. 13.\n");
        for (int k = 0; k < (selig ? 25 : 26); k++) {
            Complex point = outline.get((selig ? k : k < 13 ? 12 - k : k - 1) * (outline.size() - 1) / 24);
            text.append(String.format(Locale.ROOT, "%.5f %.5f\n", point.getReal(), point.getImaginary()));
        }
        String wing = WING.replace("naca = \"2412\"", "file = '" + order + ".dat'");
        survive(
                order + ".dat",
                text.toString().getBytes(ISO_8859_1),
                file -> assertValid(Setup.load(folder.resolve("case.toml"), wing, List.of())
                        .problem()
                        .domain()
                        .mesh()));
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {
                "2\n3 3\n3 3\n0 .5 1 0 .5 1 0 .5 1\n3*0 3*.5 3*1\n1 1.5 2 1 1.5 2 1 1.5 2\n3*0 3*5D-1 3*1\n",
                "1\n3 3 3\n"
                        + "0 1 2 0 1 2 0 1 2 0 1 2 0 1 2 0 1 2 0 1 2 0 1 2 0 1 2\n"
                        + "3*0 3*1 3*2 3*0 3*1 3*2 3*0 3*1 3*2\n9*0 9*.5 9*1\n",
                "3, 1, 3\n0 1 2 0 1 2 0 1 2\n9*7\n0 0 0 1 1 1 2.0 2.0 2.0\n9*1\n"
            })
    void plot3dTexts(String text) throws IOException {
        survive("text.xyz", text.getBytes(ISO_8859_1), MutationTest::readGrid);
    }

    /** Fortran's records of 64 bits, and a plain stream of 32 bits in the other byte order. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void plot3dBinaries(boolean fortran) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(512).order(fortran ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int value : fortran ? new int[] {4, 1, 4, 8, 4, 3, 8, 192} : new int[] {1, 4, 3}) {
            file.putInt(value);
        }
        for (int k = 0; k < 24; k++) {
            int value = k < 12 ? k % 4 : (k - 12) / 4;
            file = fortran ? file.putDouble(value) : file.putFloat(value);
        }
        int length = fortran ? file.putInt(192).position() : file.position();
        survive("binary.xyz", Arrays.copyOf(file.array(), length), MutationTest::readGrid);
    }

    @ParameterizedTest
    @ValueSource(strings = {"elbow-22.msh", "elbow-41.msh", "binary-layer-22.msh", "binary-elbow-3d-41.msh"})
    void gmshFiles(String name) throws IOException {
        survive(
                name,
                Files.readAllBytes(Path.of("flow-solver/src/test/resources/meshes", name)),
                MutationTest::readGrid);
    }

    @Test
    void gzippedGrids() throws IOException {
        survive(
                "binary.msh.gz",
                Files.readAllBytes(Path.of("flow-solver/src/test/resources/meshes/elbow-41.msh.gz")),
                MutationTest::readGrid);
    }

    private static void readGrid(Path file) {
        MeshJob job = MeshJob.load(file, List.of());
        job.describe();
        job.requireFit();
        assertValid(job.mesh());
        job.refined(2);
    }

    private static void assertValid(Mesh mesh) {
        for (Block block : mesh.blocks()) {
            Quality quality = Quality.of(block);
            assertTrue(block.ni() >= 2 && block.nj() >= 2);
            assertTrue(quality.smallestSize() > 0 && Double.isFinite(quality.largestSize()), quality::toString);
        }
        mesh.sideFaces()
                .forEach(face ->
                        mesh.partner(face).ifPresent(other -> assertEquals(Optional.of(face), mesh.partner(other))));
    }

    private void survive(String name, byte[] sample, Consumer<Path> reader) throws IOException {
        Path file = Files.write(folder.resolve(name), sample);
        reader.accept(file);
        Mutator mutator = new Mutator(Arrays.hashCode(sample));
        Map<String, String> faults = new TreeMap<>();
        int refused = 0;
        for (int k = 0; k < MUTANTS; k++) {
            byte[] mutant = mutator.mutate(sample, name.startsWith("binary"));
            try {
                refused += isRefused(Files.write(file, mutant), reader) ? 1 : 0;
            } catch (RuntimeException | AssertionError | StackOverflowError fault) {
                faults.putIfAbsent(
                        origin(fault), "mutant " + k + ", " + fault + ":\n" + new String(mutant, ISO_8859_1));
            }
        }
        assertEquals(Map.of(), faults);
        assertTrue(refused > MUTANTS / 10 && refused < MUTANTS, refused + " refusals: both outcomes should occur");
    }

    private static boolean isRefused(Path file, Consumer<Path> reader) {
        try {
            reader.accept(file);
            return false;
        } catch (CaseException refusal) {
            String message = String.valueOf(refusal.getMessage());
            assertFalse(refusal.mistakes().isEmpty());
            assertFalse(message.matches("(?s).*(Exception|java\\.|\\bnull\\b|[\\p{Cc}&&[^\n]]).*"), message);
            return true;
        }
    }

    private static String origin(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .map(String::valueOf)
                .filter(frame -> frame.startsWith("kappaflow"))
                .findFirst()
                .orElse(fault.getClass().getName());
    }
}
