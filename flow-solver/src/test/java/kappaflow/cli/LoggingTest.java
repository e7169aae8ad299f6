package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import kappaflow.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test has a JVM of its own, since Log4j and SLF4J are set up once in each. */
class LoggingTest {
    private static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator));

    @TempDir
    private Path folder;

    @BeforeEach
    void writeCaseAndTheManualsConfiguration() throws IOException {
        Invocation.writeCase(folder.resolve("box.toml"), "expect = 5\ntolerance = 0.1\n");
        Files.writeString(
                folder.resolve("log4j2.xml"),
                Files.readString(Path.of("docs/logging.md")).replaceFirst("(?s).*?```xml\n(.*?)```.*", "$1"));
    }

    /** Runs Java on the classes under test, without the jars that match, and returns what it prints. */
    private String java(int status, String without, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                CLASS_PATH.stream()
                        .filter(entry -> !entry.matches(without))
                        .collect(Collectors.joining(File.pathSeparator))));
        command.addAll(List.of(arguments));
        Programs programs = new Programs(folder);
        assertEquals(status, programs.run(command.toArray(String[]::new)), programs.log());
        return programs.log();
    }

    private void assertLogged(String... patterns) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("kappaflow.log"));
        for (String pattern : patterns) {
            assertTrue(lines.stream().anyMatch(line -> line.matches("\\S+ \\S+ " + pattern)), pattern + " in " + lines);
        }
    }

    @Test
    void aUsersConfigurationGetsNamedLoggersWithLevels() throws IOException, InterruptedException {
        java(1, "", "-Dlog4j2.configurationFile=log4j2.xml", Main.class.getName(), "run", "box.toml", "--output", "o");
        assertLogged(
                "INFO  kappaflow.solver \\[o] .* cycle +1 +residual .*",
                "DEBUG kappaflow.solver \\[o] after [0-9.]+ sweeps, \\w+ = .*",
                "WARN  kappaflow.run \\[o] .*expected 5.*",
                "INFO  kappaflow.output \\[o] wrote .*");
        assertFalse(Files.readString(folder.resolve("o/run.log")).contains("DEBUG"));
        assertTrue(java(2, "", "-Dlog4j2.configurationFile=lost.xml", Main.class.getName(), "run", "box.toml")
                .contains("lost.xml: Log4j's configuration cannot be read"));
    }

    @Test
    void withoutOneTheCoreIsNotLoadedAndNobodyComplains() throws IOException, InterruptedException {
        String printed =
                java(1, ".*slf4j-nop.*", "-Xlog:class+load:file=loaded", Main.class.getName(), "run", "box.toml");
        assertFalse(printed.matches("(?is).*(log4j|slf4j).*"), printed);
        assertFalse(Files.readString(folder.resolve("loaded")).contains("log4j.core"));
        assertFalse(Files.exists(folder.resolve("kappaflow.log")), "a configuration that is not named is not read");
    }

    @Test
    void aHostGetsTheLinesIfItHasAProviderAndElseNoWord() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Host.java"), """
            class Host {
                public static void main(String[] arguments) {
                    kappaflow.api.FlowCase.load(java.nio.file.Path.of("box.toml"))
                            .with("title", "mine").newRun().solve();
                }
            }
            """);
        assertEquals("", java(0, ".*log4j-core.*", "Host.java"));
        java(0, "", "-Dlog4j2.configurationFile=log4j2.xml", "Host.java");
        assertLogged("INFO  kappaflow.solver \\[mine] .* cycle +1 +residual .*");
    }

    @Test
    void verboseShowsTheLogWithItsDetail() throws IOException {
        Path box = folder.resolve("box.toml");
        Invocation run = Invocation.of(folder, "run", box, "--verbose")
                .exits(1)
                .tells("DEBUG ")
                .tells("grids: ");
        assertTrue(
                run.err()
                        .replace("\r", "")
                        .startsWith(
                                Files.readString(folder.resolve("box/run.log")).replace("\r", "")),
                run.err());
        Invocation.of(folder, "run", box, "--verbose", "--set", "time.end=0.3", "--set", "time.step=0.1")
                .tells("step 2 to t = 0.2");
        Invocation.of(folder, "run", box, "--verbose", "--quiet").exits(2).tells("--quiet");
    }
}
