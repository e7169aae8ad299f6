package kappaflow.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.output.AtomicFile;
import kappaflow.output.OutputException;
import kappaflow.run.Cancellation;

/** Submits a job array and waits for it, through {@code sbatch} and {@code squeue}. */
final class Slurm {
    /** Slurm's default MaxArraySize allows no more. */
    static final int MOST_TASKS = 1000;

    /** The same for every sweep: paths reach it as arguments, which no shell reads. */
    private static final String SCRIPT = """
            #!/bin/sh
            # One task of a kappaflow sweep. The arguments are the command that runs it.
            exec "$@" "$SLURM_ARRAY_TASK_ID"
            """;

    private static final Location FLAG = new Location("--slurm", 0);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** A busy controller fails to answer now and then. */
    private static final int MOST_FAILURES = 10;

    private final Path folder;
    private final String jobName;
    private final Cancellation cancellation;
    private final Consumer<String> progress;

    private record Answer(boolean succeeded, String text) {}

    /** The job's name stands for the folder, so a later sweep finds a job that an earlier one left running. */
    Slurm(Path folder, Cancellation cancellation, Consumer<String> progress) {
        try {
            this.folder = folder.toRealPath();
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
        this.cancellation = cancellation;
        this.progress = progress;
        jobName = "kappaflow-"
                + Fingerprints.ofText(List.of(this.folder.toString())).substring(0, 10);
    }

    /** The user's options come between the defaults, which they override, and what the sweep relies on. */
    void submit(int tasks, int threads, List<String> options, List<String> command) {
        Path script = folder.resolve("job.sh");
        AtomicFile.writeText(script, out -> out.write(SCRIPT));
        List<String> sbatch = new ArrayList<>(List.of("sbatch", "--ntasks=1", "--cpus-per-task=" + threads));
        sbatch.addAll(options);
        sbatch.addAll(List.of(
                "--parsable",
                "--array=0-" + (tasks - 1),
                "--job-name=" + jobName,
                "--output=" + logPattern(),
                "--open-mode=append",
                script.toString()));
        sbatch.addAll(command);
        Answer answer = ask(sbatch);
        if (!answer.succeeded()) {
            throw new CaseException(
                    FLAG, "the job was refused: " + answer.text(), "Give what the cluster needs with --sbatch=OPTION.");
        }
        String id = answer.text().lines().reduce("", (before, line) -> line).replaceFirst(";.*", "");
        progress.accept("Submitted Slurm job " + id + ", an array of " + tasks + (tasks == 1 ? " task." : " tasks."));
    }

    /**
     * Slurm reads % in the whole path, unless that has a backslash; then it reads only those, and tasks share a log.
     */
    private String logPattern() {
        String path = folder.toString();
        return path.contains("\\")
                ? path.replace("\\", "\\\\") + "/tasks.log"
                : path.replace("%", "%%") + "/task-%A_%a.log";
    }

    /** Whether a job of this folder is queued or running. */
    boolean isBusy() {
        Answer queue = queue();
        if (!queue.succeeded()) {
            throw new CaseException(FLAG, "Slurm does not answer: " + queue.text(), "");
        }
        return tasksIn(queue) > 0;
    }

    /** Returns whether the job has ended; if not, the wait was cancelled. Asks less often as time goes on. */
    boolean await() {
        long start = System.nanoTime();
        long shown = -1;
        int failures = 0;
        while (pause((System.nanoTime() - start) / 20)) {
            Answer queue = queue();
            failures = queue.succeeded() ? 0 : failures + 1;
            if (failures == MOST_FAILURES) {
                throw new CaseException(
                        FLAG,
                        "Slurm no longer answers: " + queue.text(),
                        "The job may still run. Give the same command again later.");
            } else if (queue.succeeded() && tasksIn(queue) != shown) {
                shown = tasksIn(queue);
                if (shown == 0) {
                    return true;
                }
                progress.accept(shown + (shown == 1 ? " task is" : " tasks are") + " waiting or running.");
            }
        }
        return false;
    }

    String howToGoOn() {
        return "The Slurm job goes on. Give the same command again to gather it, or stop it with: scancel --name "
                + jobName;
    }

    private boolean pause(long nanos) {
        long end = System.nanoTime() + Math.max(SHORTEST_PAUSE.toNanos(), Math.min(nanos, LONGEST_PAUSE.toNanos()));
        while (System.nanoTime() - end < 0 && !cancellation.isCancelled()) {
            LockSupport.parkNanos(SHORTEST_PAUSE.toNanos() / 5);
        }
        return !cancellation.isCancelled();
    }

    private Answer queue() {
        return ask(List.of("squeue", "--me", "--all", "--array", "--noheader", "--format=%j", "--name=" + jobName));
    }

    private long tasksIn(Answer queue) {
        return queue.text().lines().filter(line -> line.strip().equals(jobName)).count();
    }

    private Answer ask(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // A user's filters for squeue could hide the job.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Answer(process.onExit().join().exitValue() == 0, text.strip());
        } catch (IOException absent) {
            throw new CaseException(
                    FLAG,
                    "Slurm's " + command.get(0) + " cannot be started",
                    "Run this where Slurm's commands are on the path, or leave out --slurm.");
        }
    }
}
