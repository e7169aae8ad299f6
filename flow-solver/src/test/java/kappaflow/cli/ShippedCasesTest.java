package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.run.CaseFiles;
import kappaflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedCasesTest {
    private static final int QUICK_CELLS = 8192;

    @TempDir
    Path output;

    static Stream<Path> cases() {
        return CaseFiles.under(List.of(Path.of("cases"))).stream().map(CaseFiles.Found::file);
    }

    /** Every case is read and put on its mesh. Large ones and tables are solved only by {@code ./kappaflow verify}. */
    static Stream<Path> quickCases() {
        return cases().filter(file -> {
            Setup setup = Setup.load(file, List.of());
            return setup.problem().domain().mesh().cells() <= QUICK_CELLS
                    && setup.spec().limits().rows().isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("quickCases")
    void passesItsChecks(Path file) {
        Invocation.of(output, "verify", file).exits(0);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasChecksAndOnlyThePapersTuneTheSolver(Path file) throws IOException {
        assertEquals(file.startsWith("cases/papers"), Files.readString(file).contains("[solver]"));
        assertTrue(Files.readString(file).matches("(?s).*(expect|tolerance).*"));
    }

    @Test
    void theCavityMatchesBotellaAndPeyret() throws IOException {
        Invocation.of(output, "run", "cases/cavity/re1000.toml").exits(0);
        JsonObject summary = Invocation.summary(output.resolve("re1000"));
        assertEquals(-0.3885698, Invocation.quantity(summary, "u_min"), 0.002 * 0.3885698);
        assertTrue(summary.get("cycles").getAsInt() <= 10, summary::toString);
        assertTrue(summary.get("sweeps").getAsDouble() <= 130, summary::toString);
        assertTrue(Files.exists(output.resolve("re1000/u-centreline.csv")));
    }

    @Test
    void theCoarseBumpGainsSixOrdersAndKeepsItsMass() throws IOException {
        Invocation.of(output, "run", "cases/bump/mach085-48x32.toml", "--output", output)
                .exits(0);
        JsonObject summary = Invocation.summary(output);
        assertTrue(summary.get("residual_reduction").getAsDouble() <= 1e-6, summary::toString);
        assertTrue(summary.get("sweeps").getAsDouble() <= 260, summary::toString);
        assertEquals(0, Invocation.quantity(summary, "mass_imbalance"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cases/cavity/re400.toml", "cases/bump/mach085-96x64.toml"})
    void oneAndThreeThreadsGiveTheSameBits(String file) {
        Object[] one = datasets(file, 1);
        assertTrue(one.length > 3);
        assertArrayEquals(one, datasets(file, 3));
    }

    private Object[] datasets(String file, int threads) {
        Path folder = output.resolve("threads-" + threads);
        Invocation.of(output, "run", file, "--threads", threads, "--output", folder)
                .exits(0);
        try (HdfFile result = new HdfFile(folder.resolve("result.h5"))) {
            return data(result).toArray();
        }
    }

    private static Stream<Object> data(Node node) {
        return node instanceof Group group
                ? group.getChildren().keySet().stream().sorted().flatMap(name -> data(group.getChild(name)))
                : Stream.of(((Dataset) node).getData());
    }
}
