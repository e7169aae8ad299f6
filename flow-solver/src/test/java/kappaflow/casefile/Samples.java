package kappaflow.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import org.junit.jupiter.api.function.Executable;

/** Small cases for tests to read, change and break. */
public final class Samples {
    /** 16 lines. */
    public static final String CAVITY = """
            [physics]
            model = "incompressible"
            reynolds = 100

            [mesh]
            type = "rectangle"
            cells = [8, 8]

            [[boundary]]
            side = ["west", "east", "south"]
            type = "wall"
            [[boundary]]
            name = "lid"
            side = "north"
            type = "wall"
            velocity = [1, 0]
            """;

    public static final String CHANNEL = """
            physics = {model = "euler", mach = 0.5}
            mesh = {type = "bump", cells = [12, 4], length = 3, height = 1, thickness = 0.1}
            boundary = [
              {side = ["south", "north"], type = "wall", name = "walls"},
              {side = "west", type = "inflow", name = "in"},
              {side = "east", type = "outflow", name = "out"},
            ]
            """;

    private Samples() {}

    public static Case read(Path folder, String text, String... overrides) {
        try {
            return CaseReader.read(Files.writeString(folder.resolve("sample.toml"), text), List.of(overrides));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Asserts that there is exactly one mistake, and that it says all of these things. */
    public static Mistake assertMistake(Executable reading, String... parts) {
        CaseException failure = assertThrows(CaseException.class, reading);
        assertEquals(1, failure.mistakes().size(), failure.getMessage());
        for (String part : parts) {
            assertTrue(failure.getMessage().contains(part), failure.getMessage());
        }
        return failure.mistakes().get(0);
    }
}
