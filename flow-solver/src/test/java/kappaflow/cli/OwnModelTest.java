package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.casefile.ModelKeys;
import kappaflow.model.shallow.ShallowWaterType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A model from the test sources joins by one line in the registry, in a JVM of its own so that no other test sees it.
 */
class OwnModelTest {
    /** Water turning as a solid body feels no stress, and its surface is h + b = 1 + (1 + f) r^2 / (2 g). */
    private static final String BASIN = """
            [physics]
            model = "shallow-water"
            g = 4
            eddy_viscosity = 0.005
            coriolis = 0.6
            bed = "0.2 * exp(-3 * (x^2 + y^2))"

            [mesh]
            type = "formula"
            x = "s - 0.3 + 0.05 * sin(pi * s) * sin(2 * pi * t)"
            y = "t - 0.4 + 0.2 * s"
            cells = [16, 16]

            [[boundary]]
            side = ["west", "east", "south", "north"]
            type = "farfield"
            depth = "DEPTH"
            speed_x = "-y"
            speed_y = "x"

            [[quantity]]
            name = "h"
            type = "error"
            field = "h"
            exact = "DEPTH"

            [[quantity]]
            name = "u"
            type = "error"
            field = "u"
            exact = "-y"
            """.replace("DEPTH", "1 + 0.2 * (x^2 + y^2) - 0.2 * exp(-3 * (x^2 + y^2))");

    @TempDir
    Path folder;

    @Test
    void runsFromACaseFileToAResultAtSecondOrder() throws Exception {
        Path services = Files.createDirectories(folder.resolve("registry/META-INF/services"));
        Files.writeString(services.resolve(ModelKeys.class.getName()), ShallowWaterType.class.getName() + "\n");
        Path file = Solved.write(folder, BASIN);
        Solved coarse = solve(file, 32);
        Solved fine = solve(file, 64);
        for (String field : List.of("h", "u")) {
            double order = Math.log(coarse.value(field) / fine.value(field)) / Math.log(2);
            assertTrue(order > 1.85, field + " converges at order " + order);
        }
        assertTrue(fine.cycles() <= 20, fine.cycles() + " cycles");
        List<String> sampled = run("sample", folder.resolve("64"), "--fields", "h", "--at", "0,0")
                .lines()
                .toList();
        String last = sampled.get(sampled.size() - 1);
        assertEquals(0.8, Double.parseDouble(last.substring(last.lastIndexOf(',') + 1)), 2e-4);
    }

    private Solved solve(Path file, int cells) throws Exception {
        Path output = folder.resolve(String.valueOf(cells));
        run("run", file, "--output", output, "--set", "mesh.cells=[" + cells + "," + cells + "]");
        return new Solved(Invocation.summary(output));
    }

    private String run(Object... arguments) throws Exception {
        List<String> command = OwnJvm.command(List.of(folder.resolve("registry")));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        return said;
    }
}
