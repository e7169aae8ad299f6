package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real launcher in a small checkout, whose Maven only copies in a jar that points at the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final Path OPTIONS = Path.of("flow-solver/src/dist/jvm.options");
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout"));
        script(checkout.resolve("kappaflow"), Files.readString(Path.of("kappaflow")));
        Files.createDirectories(checkout.resolve(OPTIONS).getParent());
        Files.copy(OPTIONS, checkout.resolve(OPTIONS));
        Files.setLastModifiedTime(Files.createFile(checkout.resolve("pom.xml")), LONG_AGO);
        script(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo built $_JAVA_OPTIONS >> builds
                echo 'noise from Maven'
                sleep 0.3
                mkdir -p flow-solver/target/lib
                cp ready.jar flow-solver/target/kappaflow.jar
                test ! -e broken
                """);
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/kappaflow"));
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        attributes.putValue("Add-Exports", "java.base/jdk.internal.module");
        attributes.put(
                Attributes.Name.CLASS_PATH,
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(checkout.resolve("ready.jar")), manifest).close();
    }

    @Test
    void runsThroughALinkFromAnotherFolderWithNoWordFromTheJvm() throws Exception {
        Invocation.writeCase(folder.resolve("my case.toml"), "");
        Invocation run = finish(start(Map.of("KAPPAFLOW_JAVA_OPTS", ""), "run", "my case.toml", "--quiet"));
        run.exits(0).prints("converged");
        assertEquals("Building kappaflow ...\nnoise from Maven\n", run.err());
        assertTrue(Files.readString(folder.resolve("output/my case/run.log")).matches("(?s).*simd +true.*"));
    }

    @Test
    void twoStartsShareOneBuildAndAChangedSourceGetsAnother() throws Exception {
        Process first = start(Map.of(), "--version");
        Process second = start(Map.of(), "--version");
        finish(first).exits(0);
        finish(second).exits(0);
        assertEquals(1, Files.readAllLines(checkout.resolve("builds")).size());

        Files.createDirectories(checkout.resolve("flow-solver/src/main"));
        finish(start(Map.of(), "run")).exits(2).tells("CASE");
        assertEquals(2, Files.readAllLines(checkout.resolve("builds")).size());
    }

    @Test
    void theJarOfAFailedBuildIsNeverRun() throws Exception {
        Files.createFile(checkout.resolve("broken"));
        for (int attempt = 0; attempt < 2; attempt++) {
            finish(start(Map.of(), "--version")).exits(70).tells("the build failed");
        }
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        script(folder.resolve("old/bin/java"), "#!/bin/sh\necho 'openjdk version \"1.8.0_292\"' >&2\n");
        finish(start(Map.of("JAVA_HOME", folder.resolve("old").toString()), "--version"))
                .exits(70)
                .tells("is Java 8");
        assertFalse(Files.exists(checkout.resolve("builds")));
    }

    @Test
    void theUsersFlagsWin() throws Exception {
        Path file = Invocation.writeCase(folder.resolve("case.toml"), "");
        Map<String, String> flags = Map.of("KAPPAFLOW_JAVA_OPTS", "-Xshare:off -Xmx64m -XX:+UseParallelGC");
        finish(start(flags, "check", file.toString(), "--set", "mesh.cells=[1000,1000]"))
                .exits(2)
                .tells("need at least");
    }

    @Test
    void aCollectorFromAnyVariableIsHeededAndKeptFromMaven() throws Exception {
        Map<String, String> variables = Map.of("_JAVA_OPTIONS", "-XX:+UseG1GC -XX:+PrintCommandLineFlags");
        finish(start(variables, "--version")).exits(0).prints("-XX:+UseG1GC").prints("kappaflow");
        assertEquals(
                "built -XX:+PrintCommandLineFlags",
                Files.readString(checkout.resolve("builds")).strip());
    }

    @ParameterizedTest
    @CsvSource({"KAPPAFLOW_JAVA_OPTS, -XX:+NoSuchFlag, NoSuchFlag", "_JAVA_OPTIONS, -Xmx1k, heap"})
    void aJvmThatCannotStartIsNotAMissedCheck(String variable, String flag, String cause) throws Exception {
        finish(start(Map.of(variable, flag), "--version"))
                .exits(70)
                .tells("could not start")
                .tells(cause);
    }

    /** The shell spells the name, since this JVM's own locale may not. */
    @ParameterizedTest
    @CsvSource({"LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8", "LC_ALL, C"})
    void aPathWithAnAccentOpensInALocaleThatIsNotInstalled(String variable, String locale) throws Exception {
        Invocation.writeCase(folder.resolve("case.toml"), "");
        Files.move(folder.resolve("bin/link"), folder.resolve("bin/real"));
        script(folder.resolve("bin/link"), """
            #!/bin/sh
            name=$(printf 'Zo\\303\\251.toml')
            cp case.toml "$name"
            unset LC_ALL LC_CTYPE
            env LANG=C.UTF-8 "$1" real check "$name"
            status=$?
            rm "$name"
            exit $status
            """);
        finish(start(Map.of(), variable + "=" + locale)).exits(0);
    }

    @Test
    void aNewJavaGetsNoFlagThatItHasDropped() throws Exception {
        script(folder.resolve("new/bin/java"), "#!/bin/sh\necho \"$@\"\n");
        Files.writeString(folder.resolve("new/release"), "JAVA_VERSION=\"26\"\n");
        String flags = finish(start(Map.of("JAVA_HOME", folder.resolve("new").toString())))
                .exits(0)
                .out();
        assertTrue(flags.contains("UseSerialGC") && !flags.contains("Pretenure") && !flags.contains("MaxRAM="), flags);
    }

    /** As under Slurm: the limit is on the job's group, and the process is in a group below it. */
    @ParameterizedTest
    @CsvSource({"0::/job/task, job, memory.max", "'4:cpu,memory:/job/task', memory/job, memory.limit_in_bytes"})
    @EnabledOnOs(OS.LINUX)
    void theHeapFitsTheLimitOfAnEnclosingControlGroup(String membership, String group, String limit) throws Exception {
        Path groups = folder.resolve("groups");
        Files.writeString(
                Files.createDirectories(groups.resolve(group + "/task")).resolve(limit), "max\n");
        Files.writeString(groups.resolve(group).resolve(limit), (500 << 20) + "\n");
        Path own = Files.writeString(folder.resolve("membership"), membership + "\n");
        script(
                checkout.resolve("kappaflow"),
                Files.readString(Path.of("kappaflow"))
                        .replace("/sys/fs/cgroup", groups.toString())
                        .replace("/proc/self/cgroup", own.toString()));
        finish(start(Map.of("KAPPAFLOW_JAVA_OPTS", "-Xshare:off -XX:+PrintCommandLineFlags"), "--version"))
                .exits(0)
                .prints("-XX:MaxHeapSize=" + (400 << 20));
    }

    private Process start(Map<String, String> variables, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.contains("JAVA"));
        environment.put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        // Making the class-data archive takes seconds, so only one test does.
        environment.put("KAPPAFLOW_JAVA_OPTS", "-Xshare:off");
        environment.putAll(variables);
        return builder.start();
    }

    private static Invocation finish(Process process) throws IOException, InterruptedException {
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
            return new Invocation(
                    process.exitValue(),
                    new String(process.getInputStream().readAllBytes()),
                    new String(process.getErrorStream().readAllBytes()));
        } finally {
            process.destroy();
        }
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
