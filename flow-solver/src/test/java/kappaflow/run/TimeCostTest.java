package kappaflow.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kappaflow.run.console.ProgressLine;
import kappaflow.run.console.ProgressListener;
import kappaflow.setup.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A snapshot, a row of history and a checkpoint at every step cost the same bytes late in a run as early. */
class TimeCostTest {
    /** The flow takes from 200 to 20000 of these steps to cross a cell at the far field. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4})
    void shortStepsOnAStretchedGridNeedNoRemedy(double step) {
        Marched flow = Marched.of("""
                physics = { model = 'incompressible', reynolds = 100 }
                boundary = [{ side = 'south', type = 'wall' }, { side = 'north', type = 'farfield', velocity = [1, 0] }]
                solver = { recovery = false }
                [mesh]
                type = 'formula'
                x = '0.5 * 25^t * cos(2*pi*s)'
                y = '0.5 * 25^t * sin(2*pi*s)'
                cells = [48, 16]
                """, "time.step=" + step, "time.end=" + 4 * step);
        assertTrue(flow.work().cycles() <= 120, flow.work()::toString);
    }

    /** Linux counts here what a thread has read and written. */
    private static final Path COUNTS = Path.of("/proc/thread-self/io");

    private static final String CASE = """
            [physics]
            model = "scalar"
            source = "cos(t)"
            [mesh]
            type = "rectangle"
            x = [0, 1]
            y = [0, 1]
            cells = [2, 2]
            [[boundary]]
            side = ["west", "east", "south", "north"]
            type = "gradient"
            [time]
            step = 1
            end = 100
            write_every = 1
            [[quantity]]
            name = "phi"
            type = "mean"
            field = "phi"
            """;

    @TempDir
    private Path folder;

    @Test
    void theBytesOfAStepDoNotGrow() {
        assumeTrue(Files.isReadable(COUNTS), "needs Linux's count of bytes");
        List<Long> bytes = new ArrayList<>();
        RunOptions options = new RunOptions(
                Optional.of(folder), 1, Optional.empty(), new Cancellation(), Optional.of(Duration.ZERO));
        CaseRun.run(Setup.load(folder.resolve("case.toml"), CASE, List.of()), options, new ProgressListener() {
            @Override
            public void step(ProgressLine step) {
                bytes.add(readAndWritten());
            }

            @Override
            public void note(String line) {}

            @Override
            public void solved(RunResult result) {}
        });
        int last = bytes.size() - 1;
        long early = bytes.get(20) - bytes.get(10);
        assertTrue(last > 90 && early > 100_000, bytes::toString);
        // Ten rewrites of the history alone would add 50,000.
        assertEquals((double) early, (double) (bytes.get(last) - bytes.get(last - 10)), 2000);
    }

    private static long readAndWritten() {
        try {
            return Files.readAllLines(COUNTS).stream()
                    .filter(line -> line.matches("[rw]char: \\d+"))
                    .mapToLong(line -> Long.parseLong(line.substring(line.indexOf(' ') + 1)))
                    .sum();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
