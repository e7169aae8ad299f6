package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kappaflow.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps through a real Slurm, which {@code .ci/slurm} starts for these tests alone. */
@EnabledOnOs(OS.LINUX)
class SlurmSweepTest {
    private static final String SCRIPT = Path.of(".ci/slurm").toAbsolutePath().toString();

    @TempDir
    static Path cluster;

    @TempDir
    Path folder;

    @BeforeAll
    static void startSlurm() throws Exception {
        Programs programs = new Programs(cluster);
        programs.require(
                "Slurm", "ls", "/usr/sbin/slurmctld", "/usr/sbin/slurmd", "/usr/sbin/munged", "/usr/bin/sbatch");
        programs.output(SCRIPT, "start", "slurm");
        Path settings = cluster.resolve("slurm/slurm.conf");
        Files.writeString(settings, "MaxArraySize=3\n", StandardOpenOption.APPEND);
        programs.output("env", "SLURM_CONF=" + settings, "scontrol", "reconfigure");
    }

    @AfterAll
    static void stopSlurm() throws Exception {
        if (Files.exists(cluster.resolve("slurm"))) {
            new Programs(cluster).output(SCRIPT, "stop", "slurm");
        }
    }

    /** Two branches of ten points, so that the test pays for two JVMs and not for twenty. */
    @Test
    void aPolarIsTheSameLocallyAndThroughSlurm() throws Exception {
        Path wing = folder.resolve("it's a $wing.toml");
        Invocation.of(folder, "new", "airfoil", wing).exits(0);
        List<Object> polar = Stream.<Object>concat(
                        Stream.of("sweep", wing, "--set", "title=`touch x`; \"$HOME\"", "--follow"),
                        Stream.of("--set mesh.cells=[32,16] --vary physics.mach=0.5,0.6 --vary physics.alpha=0:4.5:0.5"
                                .split(" ")))
                .toList();
        Invocation.of(folder, with(polar, "--output", folder.resolve("here"))).exits(0);

        Path there = folder.resolve("100%j of \"$(touch x)\"");
        finish(start(with(polar, "--slurm", "--output", there)))
                .exits(0)
                .tells("an array of 2 tasks")
                .prints("20 of 20 points converged");
        for (String name : List.of("sweep.csv", "sweep.svg")) {
            assertEquals(Files.readString(folder.resolve("here").resolve(name)), Files.readString(there.resolve(name)));
        }
        assertFalse(Files.exists(there.resolve("slurm/x")));

        Invocation again = finish(start(with(polar, "--slurm", "--output", there)));
        assertFalse(again.exits(0).tells("20 done before").err().contains("Submitted"));
    }

    @Test
    void aJobOutlivesItsSweepAndIsNotSentTwice() throws Exception {
        Object[] sweep = smallSweep("10,-1", "--sbatch=--hold");
        Process first = start(sweep);
        String job = awaitWords(first, "Submitted Slurm job ").replaceFirst("(?s).*Slurm job ([0-9]+).*", "$1");
        first.toHandle().destroy();
        finish(first).prints("The Slurm job goes on").prints("missing");

        Process second = start(smallSweep("10", "--sbatch=--hold"));
        awaitWords(second, "Waiting for the Slurm job");
        slurm("scontrol", "release", job);
        assertFalse(finish(second).exits(0).err().contains("Submitted"));
    }

    @Test
    void aTaskThatIsKilledLeavesItsPointMissing() throws Exception {
        Process sweep = start(smallSweep("10", "--sbatch=--hold"));
        slurm("scancel", awaitWords(sweep, "an array").replaceFirst("(?s).*Slurm job ([0-9]+).*", "$1"));
        finish(sweep).exits(3).prints("missing").prints("left no result");
        finish(start(smallSweep("10,-1", "--sbatch=--time=5")))
                .exits(2)
                .prints("--vary physics.reynolds=-1")
                .prints("1 of 2 points converged");
    }

    @Test
    void aRefusedJobIsExplained() throws Exception {
        finish(start(smallSweep("10", "--sbatch=--partition=none"))).exits(2).tells("nvalid partition");
    }

    @Test
    void anArrayKeepsToTheClustersLimitAndToItsThrottleWithNoEnvironment() throws Exception {
        Process sweep = start(with(
                List.of(smallSweep("10:50:10", "--sbatch=--hold")), "--sbatch=--array=%2", "--sbatch=--export=NONE"));
        String job = awaitWords(sweep, "an array of 3 tasks").replaceFirst("(?s).*Slurm job ([0-9]+).*", "$1");
        String queued = new Programs(folder)
                .output("env", "SLURM_CONF=" + cluster.resolve("slurm/slurm.conf"), "scontrol", "show", "job", job);
        assertTrue(queued.contains("ArrayTaskId=0-2%2"), queued);
        slurm("scontrol", "release", job);
        finish(sweep).exits(0).prints("5 of 5 points converged");
    }

    private Object[] smallSweep(String values, String option) throws IOException {
        Invocation.writeCase(folder.resolve("box.toml"), "");
        return new Object[] {"sweep", "box.toml", "--vary", "physics.reynolds=" + values, "--slurm", option};
    }

    private static Object[] with(List<Object> arguments, Object... more) {
        return Stream.concat(arguments.stream(), Stream.of(more)).toArray();
    }

    private void slurm(String... command) throws Exception {
        assertEquals(0, onTheCluster(List.of(command)).start().waitFor());
    }

    private Process start(Object... arguments) throws IOException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return onTheCluster(Stream.concat(java, Stream.of(arguments).map(String::valueOf))
                        .toList())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    /** With none of the settings of a cluster that this machine may belong to. */
    private ProcessBuilder onTheCluster(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(SLURM|SBATCH|SCANCEL)_.*"));
        builder.environment()
                .put("SLURM_CONF", cluster.resolve("slurm/slurm.conf").toString());
        return builder;
    }

    private String awaitWords(Process process, String words) throws Exception {
        for (int tenths = 0; tenths < 600 && !err().contains(words); tenths++) {
            process.waitFor(100, TimeUnit.MILLISECONDS);
        }
        assertTrue(err().contains(words), err());
        return err();
    }

    private Invocation finish(Process process) throws Exception {
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), err());
            return new Invocation(process.exitValue(), Files.readString(folder.resolve("out")), err());
        } finally {
            process.destroyForcibly();
        }
    }

    private String err() throws IOException {
        return Files.readString(folder.resolve("err"));
    }
}
