package kappaflow.casefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kappaflow.casefile.Samples.CAVITY;
import static kappaflow.casefile.Samples.assertMistake;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import kappaflow.casefile.files.MeshFiles;
import kappaflow.mesh.Mesh;
import kappaflow.model.incompressible.LiquidSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases as people type them, and the files that they name. */
class SavedFilesTest {
    private static final String PROFILE = "[[profile]]\nname='a'\nfield='u'\nboundary='lid'\ntolerance=1\nreference=";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"5.D-1", "5d-1", ".5", "+.5E0", "0.05D+01 # 1.D0"})
    void numbersMayBeSpelledAsInFortran(String half) {
        Case spec =
                Samples.read(folder, "title = 'True, .5, 1.D0,'\n" + CAVITY.replace("100", half), "scheme.kappa=-1.d0");
        assertEquals(new LiquidSpec(2, List.of()), spec.physics());
        assertEquals(-1, spec.scheme().kappa());
        assertEquals("True, .5, 1.D0,", spec.title());
    }

    @Test
    void aLaterEntryStaysLaterWhateverTheCaseOfItsHeader() {
        String text = CAVITY
                + "[[Boundary]]\nside='west'\ntype='wall'\nname='b'\n"
                + "[[boundary]]\nside='west'\ntype='slip'\nname='c'\n";
        assertEquals(
                List.of("", "lid", "b", "c"),
                Samples.read(folder, text).boundaries().stream()
                        .map(BoundarySpec::name)
                        .toList());
    }

    @Test
    void namesThatDifferOnlyInCaseOrInTheEncodingOfAnAccentAreOne() {
        String text = CAVITY.replace("lid", "D\u00fcse").replace("incompressible", "\u0130NCOMPRESS\u0130BLE")
                + "[[boundary]]\nside='west'\ntype='wall'\nname='DU\u0308SE'\n";
        assertEquals(
                List.of("", "D\u00fcse", "D\u00fcse"),
                Samples.read(folder, text).boundaries().stream()
                        .map(BoundarySpec::name)
                        .toList());
        String blocks = """
                mesh = {type = "blocks"}
                block = [{corners = [[0, 0], [1, 0], [1, 1], [0, 1]], cells = [2, 3], west = "Wall", north = "wall"}]
                """;
        Mesh mesh = meshOf(blocks);
        assertEquals(Set.of("Wall"), mesh.names().keySet());
        assertEquals(List.of(5), mesh.names().values().stream().map(Set::size).toList());
    }

    @Test
    void eachLineMayHaveItsOwnEncoding() throws IOException {
        Path file = Files.write(folder.resolve("a.toml"), ("title = 'Каверна'\n" + CAVITY).getBytes(UTF_8));
        Files.write(
                file,
                "[[boundary]]\nside='west'\ntype='wall'\nname='Düse'".getBytes(ISO_8859_1),
                StandardOpenOption.APPEND);
        Case spec = CaseReader.read(file, List.of());
        assertEquals("Каверна", spec.title());
        assertEquals("Düse", spec.boundaries().get(2).name());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'my data/table.csv'", "'My Data\\TABLE.csv'", "\"my data\\table.csv\""})
    void pathsMayBeSpelledAsOnWindows(String path) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("my data")).resolve("table.csv"), "x,u\n0.5,1\n");
        assertEquals(
                List.of(new ProfileSpec.Row(0.5, 1)),
                Samples.read(folder, CAVITY + PROFILE + path)
                        .profiles()
                        .get(0)
                        .reference()
                        .orElseThrow()
                        .rows());
    }

    @Test
    void controlCharactersAreShownAndNotObeyed() {
        assertEquals(
                "$\\beta$ \\u001b[2J",
                Samples.read(folder, "title = \"$\\beta$ \\u001b[2J\"\n" + CAVITY)
                        .title());
        assertMistake(() -> Samples.read(folder, "\"a\\u001b\" = 1\n" + CAVITY), "unknown key \"a\\u001b\"");
    }

    @Test
    void workbooksAndArchivesAreToldFromText() throws IOException {
        Files.write(folder.resolve("t.xlsx"), "PK\3\4\24\0\6\0".getBytes(ISO_8859_1));
        assertMistake(() -> Samples.read(folder, CAVITY + PROFILE + "'t.xlsx'"), "save the sheet as CSV");
        Path packed = Files.writeString(folder.resolve("grid.xyz.bz2"), "BZh91AY&SY");
        assertMistake(() -> MeshFiles.grid(packed), "is packed with bzip2");
    }

    @Test
    void aGzippedFileIsReadAsWhatItUnpacksTo() throws IOException {
        Path grid = Files.write(folder.resolve("grid"), gzip("3 3 0 1 2 0 1 2 0 1 2 3*0 3*1 3*2".getBytes(UTF_8)));
        assertEquals("2 x 2", MeshFiles.grid(grid).generate().size());
        byte[] whole = Files.readAllBytes(grid);
        Files.write(grid, Arrays.copyOf(whole, whole.length - 9));
        assertMistake(() -> MeshFiles.grid(grid), "is a gzip file that is truncated");
        whole[whole.length - 6]++;
        Files.write(grid, whole);
        assertMistake(() -> MeshFiles.grid(grid), "is a gzip file that is damaged");
        Files.write(folder.resolve("t.gz"), gzip(new byte[64_000_001]));
        assertMistake(() -> Samples.read(folder, CAVITY + PROFILE + "'t.gz'"), "unpacked, is larger than 64 MB");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void aNameThatTheMeshLacksGetsThoseThatItHasAndTheReason() {
        String text = "physics = {model = 'euler', mach = 0}\nboundary = [{name = 'Fluid', type = 'wall'}]\n"
                + "mesh = {type = 'gmsh', file = '"
                + Path.of("meshes/cylinder-channel.msh").toAbsolutePath() + "'}";
        assertMistake(
                () -> Samples.read(folder, text),
                "It is a Physical Surface, and a boundary needs a Physical Curve."
                        + " Choose from cylinder, inlet, outlet or walls");
    }

    @Test
    void filesOverTheLimitsAreRefusedUnread() throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(1_000_000_001);
        }
        assertMistake(() -> CaseReader.read(huge, List.of()), "larger than 8 MB, the limit for a case");
        assertMistake(() -> Samples.read(folder, CAVITY + PROFILE + "'huge'"), "larger than 64 MB");
        assertMistake(() -> MeshFiles.grid(huge), "larger than 1.0 GB");
    }

    @Test
    void tooManyBlocksAreRefused() throws IOException {
        int count = Mesh.MOST_BLOCKS + 1;
        Path file =
                Files.writeString(folder.resolve("many.xyz"), count + " " + 2 * count + "*3 " + 18 * count + "*0.5");
        assertMistake(() -> MeshFiles.grid(file), "4097 blocks are too many: a mesh may have 4096");
    }

    private Mesh meshOf(String text) {
        return Samples.read(
                        folder,
                        "physics = {model = 'euler', mach = 0}\nboundary = [{name = 'WALL', type = 'wall'}]\n" + text)
                .mesh()
                .shape()
                .generate();
    }
}
