package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import kappaflow.casefile.message.CaseException;
import kappaflow.output.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoilt copies of a result, and other programs' files, are refused in plain words. */
class FormatTest {
    private static final Path CASE = Path.of("flow-solver/src/test/resources/format-1/stalled/case.toml");
    private static final Path KEPT = CASE.resolveSibling("result.h5");

    /** The checksum's line, without which a file is still whole. */
    private static final int SEAL = 27;

    @TempDir
    private Path folder;

    @Test
    void aFlippedBitAnywhereIsFound() throws IOException {
        byte[] whole = Files.readAllBytes(KEPT);
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = whole.clone();
            bytes[trial < 50 ? trial : random.nextInt(whole.length - SEAL)] ^= (byte) (1 << random.nextInt(8));
            assertRefused(bytes, "damaged: its checksum");
        }
    }

    @Test
    void aFileThatIsCutShortSaysSo() throws IOException {
        byte[] whole = Files.readAllBytes(KEPT);
        for (int length = whole.length - SEAL - 1; length > 40; length = length * 4 / 5) {
            assertRefused(Arrays.copyOf(whole, length), "cut short, at " + length + " of " + (whole.length - SEAL));
        }
        assertRefused(Arrays.copyOf(whole, 20), "damaged");
        assertRefused(new byte[0], "not an HDF5 file");
        restart(Files.write(folder.resolve("bare.h5"), Arrays.copyOf(whole, whole.length - SEAL)))
                .exits(0);
    }

    @Test
    void otherFilesAreToldApart() {
        restart(CASE).exits(2).tells("not an HDF5 file");
        restart(hdf5("other.h5", "version")).exits(2).tells("not a result of kappaflow");
        restart(hdf5("newer.h5", "format_version"))
                .exits(2)
                .tells("has format 3")
                .tells("reads up to 2");
    }

    @Test
    void aRunReplacesADamagedResultButNotAnotherProgramsFile() throws IOException {
        Files.write(folder.resolve("result.h5"), Arrays.copyOf(Files.readAllBytes(KEPT), 500));
        Solved.attempt(folder, CASE).exits(0);
        Files.delete(folder.resolve("result.h5"));
        hdf5("result.h5", "version");
        Solved.attempt(folder, CASE).exits(4).tells("no run wrote it");
    }

    private Path hdf5(String name, String attribute) {
        try (WritableHdfFile file = HdfFile.write(folder.resolve(name))) {
            file.putAttribute(attribute, 3);
            file.putDataset("numbers", new int[] {1});
        }
        return folder.resolve(name);
    }

    private void assertRefused(byte[] bytes, String words) throws IOException {
        Path file = Files.write(folder.resolve("spoilt.h5"), bytes);
        String message =
                assertThrows(CaseException.class, () -> StoredResult.read(file)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private Invocation restart(Path from) {
        return Invocation.of(folder, "run", CASE, "--restart", from);
    }
}
