package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kappaflow.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A job on another cluster. That takes Slurm's database, so scripts stand in for its commands here, and answer as
 * their manuals say.
 */
@DisabledOnOs(OS.WINDOWS)
class OtherClusterTest {
    /** The job is in the queue of "far" alone, until it has been asked for twice. */
    private static final Map<String, String> COMMANDS = Map.of(
            "scontrol",
                    "case $1 in --clusters=far) echo 'MaxArraySize            = 0';;"
                            + " *) echo 'SchedulerParameters     = a,max_array_tasks=2';; esac",
            "sbatch", "echo '7;far'; for word; do case $word in --job-name=*) echo \"${word#*=}\" > job;; esac; done",
            "squeue", "[ $1 = --clusters=far ] || exit 0; echo 'CLUSTER: far'; [ ! -f job ] || { cat job; rm job; }");

    @TempDir
    private Path folder;

    @BeforeEach
    void makeCommands() throws IOException {
        Files.createDirectory(folder.resolve("bin"));
        for (Map.Entry<String, String> command : COMMANDS.entrySet()) {
            String script = "#!/bin/sh\necho " + command.getKey() + " \"$@\" >> calls\n" + command.getValue() + "\n";
            Files.setPosixFilePermissions(
                    Files.writeString(folder.resolve("bin").resolve(command.getKey()), script),
                    PosixFilePermissions.fromString("rwx------"));
        }
        Invocation.writeCase(folder.resolve("box.toml"), "");
    }

    private String sweep(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("env", "PATH=" + folder.resolve("bin") + File.pathSeparator + System.getenv("PATH")));
        command.addAll(OwnJvm.command());
        command.addAll(List.of("sweep", "box.toml", "--vary", "physics.reynolds=1:4:1", "--slurm", "--output", "out"));
        command.addAll(List.of(options));
        Programs programs = new Programs(folder);
        assertEquals(3, programs.run(command.toArray(String[]::new)), programs.log());
        return programs.log();
    }

    @Test
    void theSweepWaitsOnTheClusterThatTookItsJob() throws IOException, InterruptedException {
        String told = sweep("--sbatch=-Mnear,far");
        assertTrue(told.contains("job 7 to far, which takes all points") && told.contains("1 task is waiting"), told);
        assertFalse(Files.readString(folder.resolve("out/slurm/calls")).contains(" --array="));
    }

    @Test
    void theSchedulersLimitCountsToo() throws IOException, InterruptedException {
        assertTrue(sweep().contains("an array of 2 tasks"));
    }
}
