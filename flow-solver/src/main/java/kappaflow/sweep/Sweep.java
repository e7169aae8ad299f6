package kappaflow.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import kappaflow.casefile.message.CaseException;
import kappaflow.output.AtomicFile;
import kappaflow.output.FolderLock;
import kappaflow.output.OutputException;
import kappaflow.output.OutputFolder;
import kappaflow.run.Cancellation;

/** A series of runs, from its plan to the table and the plot in its folder. */
public final class Sweep {
    public static final String TABLE = "sweep.csv";
    public static final String PLOT = "sweep.svg";

    private static final String POINTS = "points";

    private final SweepPlan plan;
    private final SweepPlot plot;
    private final Cancellation cancellation;
    private final Consumer<String> progress;

    /**
     * How a sweep went.
     *
     * @param endings one for each point
     * @param text the table, for a terminal
     */
    public record Summary(List<Ending> endings, String text) {}

    /**
     * Reads the case for every point. Throws a {@link CaseException} if none can be run, or the plot cannot be drawn.
     *
     * @param axes the columns to plot, as y or as x and y; empty for the usual ones
     * @param progress takes a line at a time, from any thread
     */
    public Sweep(SweepSeries series, List<String> axes, Cancellation cancellation, Consumer<String> progress) {
        plan = SweepPlan.of(series);
        plot = new SweepPlot(plan, axes);
        this.cancellation = cancellation;
        this.progress = progress;
    }

    public String caseName() {
        return plan.name();
    }

    /** Runs what is not done in this JVM. */
    public Summary runHere(Path folder, int threads) {
        return run(
                folder,
                () -> new Workers(plan.series(), points(folder), cancellation, progress).run(plan.branches(), threads));
    }

    /**
     * Sends out what is not done as a job array, and waits for it.
     *
     * @param threads of each task
     * @param options for {@code sbatch}
     * @param task the command that calls {@link Batch#run} with the two arguments that are added to it
     */
    public Summary runOnSlurm(Path folder, int threads, List<String> options, List<String> task) {
        JobOptions job = JobOptions.of(options, System.getenv());
        return run(folder, () -> {
            Path logs = OutputFolder.create(folder.resolve("slurm")).path();
            Slurm slurm = new Slurm(logs, job, cancellation, progress);
            boolean ended = true;
            if (slurm.isBusy()) {
                progress.accept("Waiting for the Slurm job that an earlier sweep sent to this folder.");
                ended = slurm.await();
            }
            SweepPoints points = points(folder);
            List<List<SweepPoint>> open = plan.branches().stream()
                    .filter(branch -> points.countOpen(branch) > 0)
                    .toList();
            if (ended && !open.isEmpty() && !cancellation.isCancelled()) {
                int tasks = Math.min(open.size(), slurm.mostTasks());
                Path work = logs.resolve("plan.json").toAbsolutePath();
                String where = points.path().toAbsolutePath().toString();
                new Batch.Work(plan.series().absolute(), where, open, Math.max(1, tasks)).write(work);
                List<String> command = new ArrayList<>(task);
                command.add(work.toString());
                slurm.submit(tasks, threads, command);
                ended = slurm.await();
            }
            return gather(points, ended ? "its task left no result; see the logs in " + logs : slurm.howToGoOn());
        });
    }

    private List<SweepRow> gather(SweepPoints points, String whyMissing) {
        SweepPoints.Filler asLeft = open -> open.stored()
                .filter(row -> !row.ending().isFinal() && row.ending() != Ending.MISSING)
                .orElse(SweepRow.unsolved(open.key(), Ending.MISSING, whyMissing));
        return plan.branches().stream()
                .flatMap(branch -> points.walk(branch, asLeft).stream())
                .toList();
    }

    private Summary run(Path folder, Supplier<List<SweepRow>> solve) {
        OutputFolder.create(folder);
        requireNoForeignFiles(folder);
        FolderLock lock = lock(folder);
        try (lock) {
            SweepPoints points = points(folder);
            OutputFolder.create(points.path());
            int all = plan.points().size();
            int open = plan.branches().stream().mapToInt(points::countOpen).sum();
            progress.accept(plan.title() + ": " + all + (all == 1 ? " point" : " points")
                    + (open < all ? ", " + (all - open) + " done before" : ""));
            List<SweepRow> rows = solve.get();
            SweepTable table = new SweepTable(plan, rows);
            AtomicFile.writeText(folder.resolve(TABLE), out -> table.writeCsv(POINTS, out));
            AtomicFile.writeText(folder.resolve(PLOT), out -> out.write(plot.svg(rows)));
            return new Summary(rows.stream().map(SweepRow::ending).toList(), table.describe());
        }
    }

    private static FolderLock lock(Path folder) {
        try {
            return FolderLock.take(folder);
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
    }

    /** A sweep makes the folder of its points first, so files that are there without it are somebody else's. */
    private static void requireNoForeignFiles(Path folder) {
        for (String name : List.of(TABLE, PLOT, "slurm/job.sh", "slurm/plan.json", "slurm/" + Slurm.CLUSTER)) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder.resolve(POINTS))) {
                throw new OutputException(
                        file, "it is not from a sweep in this folder. Move it, or give another --output.");
            }
        }
    }

    private static SweepPoints points(Path folder) {
        return new SweepPoints(folder.resolve(POINTS));
    }
}
