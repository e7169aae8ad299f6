package kappaflow.sweep;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.output.AtomicFile;
import kappaflow.run.Cancellation;

/** The work of a job array, as its tasks find it in a file. They run it as a local sweep would. */
public final class Batch {
    private Batch() {}

    /** Task k takes the branches k, k + tasks, and so on. */
    record Work(SweepSeries series, String points, List<List<SweepPoint>> branches, int tasks) {
        void write(Path file) {
            AtomicFile.writeText(file, out -> out.write(SweepRow.JSON.toJson(this)));
        }
    }

    /** Runs one task on the cores that Slurm gave it, and returns how its points ended. */
    public static List<Ending> run(Path file, int task, Cancellation cancellation, Consumer<String> progress) {
        Work work;
        try {
            work = SweepRow.JSON.fromJson(Files.readString(file), Work.class);
        } catch (IOException | JsonParseException failure) {
            throw new CaseException(
                    new Location(file.toString(), 0),
                    "the sweep's plan cannot be read",
                    "The output folder must be on a file system that the nodes share.");
        }
        List<List<SweepPoint>> own = IntStream.iterate(
                        task, k -> k < work.branches().size(), k -> k + work.tasks())
                .mapToObj(work.branches()::get)
                .toList();
        String cores = String.valueOf(System.getenv("SLURM_CPUS_PER_TASK"));
        return new Workers(work.series(), new SweepPoints(Path.of(work.points())), cancellation, progress)
                .run(own, cores.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(cores) : 1).stream()
                        .map(SweepRow::ending)
                        .toList();
    }
}
