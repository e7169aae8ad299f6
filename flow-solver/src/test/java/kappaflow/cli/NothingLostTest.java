package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A restart into its own folder either holds all that it started from, or keeps that run's files. */
class NothingLostTest {
    private static final String STEADY = """
            physics = {model = "incompressible", reynolds = 100}
            mesh = {type = "formula", x = "s", y = "t", cells = [8, 6]}
            boundary = [
                {side = ["west", "east", "south"], type = "wall"},
                {side = "north", name = "lid", type = "wall", velocity = [1, 0]}]
            profile = [{name = "across", field = "u", line = [[0.5, 0.1], [0.5, 1]]}]
            quantity = [{name = "probe", type = "point", field = "u", at = [0.5, 0.5]}]
            """;
    private static final String TIMED = STEADY + "time = {step = 0.1, end = 0.2, write_every = 0.1}\n";
    private static final String LATER = TIMED.replace("end = 0.2", "end = 0.4");

    @TempDir
    private Path folder;

    private Path out;

    @BeforeEach
    void nameOutput() {
        out = folder.resolve("out");
    }

    private Invocation run(String text, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        return Invocation.of(
                folder,
                Stream.concat(Stream.of("run", file, "--output", out, "--threads", 1), Stream.of(more))
                        .toArray());
    }

    /** By their paths in a run's folder. The log is renamed, and so is left out. */
    private static Map<Path, ByteBuffer> contents(Path run) throws IOException {
        Map<Path, ByteBuffer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(run)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().endsWith(".log")) {
                    contents.put(run.relativize(file), ByteBuffer.wrap(Files.readAllBytes(file)));
                }
            }
        }
        return contents;
    }

    /** With a checkpoint after every step, which must not come before the keeping. */
    private void assertKept(String next, Path from) throws IOException {
        Map<Path, ByteBuffer> before = contents(out);
        run(next, "--restart", from, "--checkpoint-every", 0).exits(0).tells("are kept in " + out.resolve("earlier-1"));
        assertEquals(before, contents(out.resolve("earlier-1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [8, 6]         | [10, 6]
            y = "t"        | y = "t + 0.001*sin(pi*t)"
            reynolds = 100 | reynolds = 50
            [1, 0]         | [2, 0]
            physics =      | scheme.centring = "vertex"~physics =
            physics =      | scheme.kappa = -1~physics =
            """)
    void anotherGridOrOtherEquations(String was, String is) throws IOException {
        run(TIMED).exits(0);
        assertKept(LATER.replace(was, is.replace('~', '\n')), out);
        out = folder.resolve("steady");
        run(STEADY).exits(0);
        assertKept(STEADY.replace(was, is.replace('~', '\n')), out);
    }

    @Test
    void steadyAfterUnsteadyAndBackAndTheKeptRunGoesOn() throws IOException {
        run(TIMED).exits(0);
        assertKept(STEADY, out);
        Map<Path, ByteBuffer> first = contents(out.resolve("earlier-1"));
        run(TIMED, "--restart", out).exits(0).tells("earlier-2");
        assertTrue(Files.exists(out.resolve("earlier-2/result.log")));
        run(LATER, "--restart", out.resolve("earlier-1")).exits(0).tells("continuing");
        assertEquals(List.of(0.0, 0.1), TimeCases.column(out, "time").subList(0, 2));
        assertEquals(first, contents(out.resolve("earlier-1")));
    }

    /** The values of a probe that has moved must not pass for its past. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"probe | renamed", "at = [0.5, 0.5] | at = [0.5, 0.9]"})
    void aQuantityThatWasChanged(String was, String is) throws IOException {
        run(TIMED).exits(0);
        assertKept(LATER.replace(was, is), out);
        List<String> rows = Files.readAllLines(out.resolve("history.csv"));
        assertTrue(rows.get(2).endsWith(",") && !rows.get(4).endsWith(","), rows::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"history.csv", "animation.xdmf", "000001.h5"})
    void aSeriesThatLacksAFile(String name) throws IOException {
        run(TIMED).exits(0);
        Files.delete(out.resolve("series").resolve(name));
        assertKept(LATER, out);
    }

    @Test
    void aHistoryThatWasCutShort() throws IOException {
        run(TIMED).exits(0);
        Path history = out.resolve("series/history.csv");
        Files.write(history, Files.readAllLines(history).subList(0, 2));
        assertKept(LATER, out);
    }

    @Test
    void aCopyOfTheResultElsewhere() throws IOException {
        run(TIMED).exits(0);
        assertKept(LATER, Files.copy(out.resolve("result.h5"), folder.resolve("copy.h5")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"checkpoint.h5", "unconverged-result.h5", "renamed.h5"})
    void aStateUnderAnotherName(String name) throws IOException {
        run(TIMED).exits(0);
        for (String description : List.of("summary.json", "result.xdmf", "report.html", "history.csv", "across.csv")) {
            Files.delete(out.resolve(description));
        }
        assertKept(LATER.replace("100", "50"), Files.move(out.resolve("result.h5"), out.resolve(name)));
    }

    @Test
    void aMarchThatIsRefinedAndSoRunAgain() throws IOException {
        run(TIMED).exits(0);
        run(LATER.replace("at = [0.5, 0.5]", "at = [0.5, 0.5], accuracy = 0.02"), "--restart", out)
                .tells("continuing")
                .tells("refining")
                .tells("earlier-1");
        assertTrue(Files.exists(out.resolve("earlier-1/series/000002.h5")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            end = 0.4        | end = 0.1                        | give a later time.end
            "incompressible" | "incompressible", turbulence = "spalart-allmaras" | another model
            y = "t"          | y = "t + 1e-3*(1 - t)", axisymmetric = true | another geometry
            """)
    void aRefusalLeavesAllAsItWas(String was, String is, String reason) throws IOException {
        run(TIMED).exits(0);
        Map<Path, ByteBuffer> before = contents(out);
        run(LATER.replace(was, is), "--restart", out).exits(2).tells(reason);
        assertEquals(before, contents(out));
    }

    /** As on another Java, whose tanh rounds differently. */
    @Test
    void pointsThatDifferByRoundingAreTheSameGrid() throws IOException {
        run(TIMED).exits(0);
        ByteBuffer snapshot = contents(out).get(Path.of("series/000001.h5"));
        run(LATER.replace("\"t\"", "\"t*(1 + 4e-16)\""), "--restart", out)
                .exits(0)
                .tells("continuing");
        assertEquals(snapshot, contents(out).get(Path.of("series-2/000001.h5")));
        assertEquals(5, TimeCases.column(out, "probe").size());
        assertFalse(Files.exists(out.resolve("earlier-1")));
    }

    @Test
    void aContinuationKeepsNoCopy() throws IOException {
        run(STEADY).exits(0);
        run(STEADY, "--restart", out, "--checkpoint-every", 0).exits(0).tells("continuing");
        run(TIMED).exits(0);
        String more = "0.5], statistic = 'mean', from = 0}, {name = 'top', type = 'max', field = 'p'}]";
        run(LATER.replace("0.5]}]\ntime", more + "\ntime"), "--restart", out)
                .exits(0)
                .prints("top");
        assertFalse(Files.exists(out.resolve("earlier-1")));
    }
}
