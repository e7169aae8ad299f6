package kappaflow.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.output.AtomicFile;
import kappaflow.output.OutputException;
import kappaflow.run.Cancellation;

/** Submits a job array and waits for it, through {@code scontrol}, {@code sbatch} and {@code squeue}. */
final class Slurm {
    /** A larger array only burdens the controller. Slurm's default MaxArraySize allows this many. */
    private static final int MOST_TASKS = 1000;

    /** The two settings of slurm.conf that limit an array, as {@code scontrol show config} prints them. */
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?im)(?:^MaxArraySize\\s*= |max_array_tasks=)(\\d{1,9})");

    private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

    /**
     * The same for every sweep: paths reach it as arguments, which no shell reads. It brings its Java along, since
     * {@code --export=NONE} drops the variables that found that.
     */
    private static final String SCRIPT = """
            #!/bin/sh
            # One task of a kappaflow sweep. The arguments are the sweep's Java, and the command that runs the task.
            if [ -x "$1/bin/java" ]; then export JAVA_HOME="$1"; fi
            shift
            exec "$@" "${SLURM_ARRAY_TASK_ID:-0}"
            """;

    static final String CLUSTER = "cluster";

    private static final Location FLAG = new Location("--slurm", 0);
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** A busy controller fails to answer now and then. */
    private static final int MOST_FAILURES = 10;

    private final Path folder;
    private final String jobName;
    private final JobOptions options;
    private final Cancellation cancellation;
    private final Consumer<String> progress;

    private record Answer(boolean succeeded, String text) {}

    /** The job's name stands for the folder, so a later sweep finds a job that an earlier one left running. */
    Slurm(Path folder, JobOptions options, Cancellation cancellation, Consumer<String> progress) {
        try {
            this.folder = folder.toRealPath();
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
        this.options = options;
        this.cancellation = cancellation;
        this.progress = progress;
        jobName = "kappaflow-"
                + Fingerprints.ofText(List.of(this.folder.toString())).substring(0, 10);
    }

    /**
     * The most tasks that an array may have, on each cluster that may get it. It is 0 where arrays are switched off.
     */
    int mostTasks() {
        int most = Math.min(MOST_TASKS, options.mostTasks());
        // scontrol asks one cluster at a time, and knows no "all".
        for (String cluster : options.clusters().equals("all")
                ? new String[] {""}
                : options.clusters().split(",", -1)) {
            Answer settings = ask(on(cluster, "scontrol", "show", "config"));
            if (!settings.succeeded()) {
                progress.accept("Slurm does not tell its MaxArraySize, so its default is assumed: " + settings.text());
            }
            most = ARRAY_LIMIT
                    .matcher(settings.text())
                    .results()
                    .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                    .reduce(most, Math::min);
        }
        return most;
    }

    /**
     * The user's options come between the defaults, which they override, and what the sweep relies on.
     *
     * @param tasks 0 for a plain job, which is task 0
     */
    void submit(int tasks, int threads, List<String> command) {
        Path script = folder.resolve("job.sh");
        AtomicFile.writeText(script, out -> out.write(SCRIPT));
        List<String> sbatch = new ArrayList<>(List.of("sbatch", "--ntasks=1", "--cpus-per-task=" + threads));
        sbatch.addAll(options.passed());
        if (tasks > 0) {
            sbatch.add("--array=0-" + (tasks - 1) + options.throttle());
        }
        sbatch.addAll(List.of(
                "--parsable",
                "--job-name=" + jobName,
                "--output=" + logPattern(),
                "--open-mode=append",
                script.toString(),
                System.getProperty("java.home")));
        sbatch.addAll(command);
        // First all that may get the job, in case this process is killed while Slurm chooses.
        noteCluster(options.clusters());
        Answer answer = ask(sbatch);
        Matcher job = SUBMITTED.matcher(answer.text());
        if (!answer.succeeded() || !job.find()) {
            noteCluster("");
            throw new CaseException(
                    FLAG, "the job was refused: " + answer.text(), "Give what the cluster needs with --sbatch=OPTION.");
        }
        if (job.group(2) != null) {
            noteCluster(job.group(2));
        }
        progress.accept("Submitted Slurm job " + job.group(1) + (cluster().isEmpty() ? "" : " to " + cluster())
                + (tasks == 0
                        ? ", which takes all points, as the cluster has no job arrays."
                        : ", an array of " + tasks + (tasks == 1 ? " task." : " tasks.")));
    }

    /** Where the folder's job is, so that a later sweep looks there whatever its own options are. Empty for here. */
    private String cluster() {
        Path note = folder.resolve(CLUSTER);
        try {
            return Files.exists(note) ? Files.readString(note).strip() : "";
        } catch (IOException failure) {
            throw new OutputException(note, failure);
        }
    }

    private void noteCluster(String cluster) {
        if (!cluster.equals(cluster())) {
            AtomicFile.writeText(folder.resolve(CLUSTER), out -> out.write(cluster));
        }
    }

    private static List<String> on(String cluster, String program, String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addAll(0, cluster.isEmpty() ? List.of(program) : List.of(program, "--clusters=" + cluster));
        return command;
    }

    /** Slurm reads % in the whole path, unless that has a backslash; then it reads only those, and tasks share a log.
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
                    noteCluster("");
                    return true;
                }
                progress.accept(shown + (shown == 1 ? " task is" : " tasks are") + " waiting or running.");
            }
        }
        return false;
    }

    String howToGoOn() {
        return "The Slurm job goes on. Give the same command again to gather it, or stop it with: "
                + String.join(" ", on(cluster(), "scancel", "--name", jobName));
    }

    private boolean pause(long nanos) {
        long end = System.nanoTime() + Math.max(SHORTEST_PAUSE.toNanos(), Math.min(nanos, LONGEST_PAUSE.toNanos()));
        while (System.nanoTime() - end < 0 && !cancellation.isCancelled()) {
            LockSupport.parkNanos(SHORTEST_PAUSE.toNanos() / 5);
        }
        return !cancellation.isCancelled();
    }

    private Answer queue() {
        return ask(
                on(cluster(), "squeue", "--me", "--all", "--array", "--noheader", "--format=%j", "--name=" + jobName));
    }

    private long tasksIn(Answer queue) {
        return queue.text().lines().filter(line -> line.strip().equals(jobName)).count();
    }

    private Answer ask(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // A user's filters for squeue could hide the job, and the array is the sweep's to describe.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.equals("SBATCH_ARRAY_INX"));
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
