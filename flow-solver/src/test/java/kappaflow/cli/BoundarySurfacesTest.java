package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kappaflow.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The boundaries of a 3D result in real ParaView, steady and in time. */
class BoundarySurfacesTest {
    /**
     * Couette's flow u = y under a lid that is 1 degree warmer than the floor, in a left-handed box. The stress is the
     * viscosity, and the heat flux the diffusivity.
     */
    private static final String COUETTE = """
        physics = {model = 'boussinesq', viscosity = 0.5, diffusivity = 0.25, gravity = [0, 0, 0], expansion = 0}
        mesh = {type = 'formula', cells = [4, 6, 3], x = '2*s', y = 't', z = '-3*q'}
        initial = {u = 'y', T = 'y'}
        boundary = [
            {side = ['west', 'east'], type = 'periodic'},
            {side = ['back', 'front'], type = 'slip'},
            {name = 'floor', side = 'south', type = 'wall', temperature = 0},
            {name = 'lid <\u00e9> & "co"', side = 'north', type = 'wall', velocity = [1, 0, 0], temperature = 1},
        ]
        """;

    private static final String IN_TIME = "time = {step = 0.25, end = 0.5, write_every = 0.5}\n";

    @TempDir
    private Path folder;

    private Invocation run(String name, String toml, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".toml"), toml);
        return Invocation.of(
                        folder,
                        Stream.concat(Stream.of("run", file), Stream.of(flags)).toArray())
                .exits(0);
    }

    @Test
    void paraViewFindsEachBoundaryWithItsWallFields() throws IOException, InterruptedException {
        assertTrue(run("steady", COUETTE).out().contains("boundaries.xdmf in ParaView"));
        run("time", COUETTE + IN_TIME);
        run("time", COUETTE + IN_TIME, "--restart", folder.resolve("time"), "--set", "time.end=1");
        Files.move(folder.resolve("time"), folder.resolve("moved"));
        Programs programs = new Programs(folder);
        programs.require("ParaView", "pvpython", "--version");
        String printed = programs.output(
                "pvpython",
                Path.of("flow-solver/src/test/python/read_boundaries_with_paraview.py")
                        .toAbsolutePath()
                        .toString(),
                "steady/boundaries.xdmf",
                "0",
                "moved/boundaries.xdmf",
                "3",
                "moved/series-2/boundaries.xdmf",
                "3");
        assertTrue(printed.contains("all as written"), printed);
    }

    @Test
    void aPlaneResultLeavesNoBoundariesOfAnEarlierOne() throws IOException {
        run("steady", COUETTE);
        run("steady", """
            physics = {model = 'scalar', diffusivity = 1, velocity = [0, 0]}
            mesh = {type = 'rectangle', cells = [4, 4]}
            boundary = [{side = ['west', 'east', 'south', 'north'], type = 'value', value = 'x'}]
            """);
        assertFalse(Files.exists(folder.resolve("steady/boundaries.xdmf")));
    }
}
