package kappaflow.cli.python;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.output.RunNumbers;
import kappaflow.output.RunRecord;
import kappaflow.run.Cancellation;
import kappaflow.run.CaseRun;
import kappaflow.run.RunOptions;
import kappaflow.run.RunResult;
import kappaflow.run.console.DeferredFiles;
import kappaflow.run.console.ProgressLine;
import kappaflow.run.console.ProgressListener;
import kappaflow.setup.Setup;
import org.jspecify.annotations.Nullable;

/** One call of {@code kappaflow.run}. Python has made its paths absolute, as it may change its folder and we cannot. */
final class RunRequest implements ProgressListener {
    /** Ten lines of progress a second are as many as anyone reads. */
    private static final long PROGRESS_NANOS = 100_000_000;

    private final JsonObject request;
    private final Consumer<String> progress;
    private final Path file;
    private final Optional<CaseText> dict;
    private long lastTold = System.nanoTime() - PROGRESS_NANOS;
    private @Nullable DeferredFiles files;

    RunRequest(JsonObject request, Consumer<String> progress) {
        this.request = request;
        this.progress = progress;
        file = Path.of(request.get("file").getAsString());
        dict = Optional.ofNullable(request.getAsJsonObject("sections")).map(CaseText::new);
    }

    /** Keeps the result under this id, and returns its numbers and what the user must be told of them. */
    Map<String, Object> solve(long id, HeldResults results, Cancellation cancellation) {
        try {
            List<String> overrides = request.getAsJsonObject("set").entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + CaseText.value(entry.getValue()))
                    .toList();
            Optional<Path> restart = request.has("result")
                    ? Optional.of(results.get(request.get("result").getAsLong()).state())
                    : path("restart");
            results.makeRoom();
            Setup setup = Setup.load(file, dict.map(CaseText::toml).orElseGet(() -> CaseReader.text(file)), overrides);
            int threads = request.has("threads")
                    ? request.get("threads").getAsInt()
                    : Runtime.getRuntime().availableProcessors();
            RunResult run = CaseRun.run(
                    setup, new RunOptions(path("output"), threads, restart, cancellation, Optional.empty()), this);
            results.keep(id, Objects.requireNonNull(files));
            return reply(run, setup.problem().domain().mesh().dimension());
        } catch (CaseException refused) {
            throw new CaseException(
                    refused.mistakes().stream().map(this::reworded).toList());
        }
    }

    private Map<String, Object> reply(RunResult run, int dimension) {
        RunRecord record = run.record()
                .warned(run.record().warnings().stream().map(this::reworded).toList());
        List<String> doubts = new ArrayList<>(record.warnings());
        if (run.converged()) {
            run.missed().forEach(check -> doubts.add("Missed " + check.describe()));
        } else {
            doubts.add("The run " + run.status().verb() + ", so its numbers are not a solution."
                    + run.outcome()
                            .diagnosis()
                            .map(found -> " Likely cause: " + found.cause())
                            .orElse(""));
        }
        Map<String, Object> reply = Replies.numbers(RunNumbers.of(record, dimension));
        reply.put("doubts", doubts);
        return reply;
    }

    private Optional<Path> path(String key) {
        return Optional.ofNullable(request.get(key)).map(path -> Path.of(path.getAsString()));
    }

    private Mistake reworded(Mistake mistake) {
        String place = reworded(mistake.location() + ":");
        return new Mistake(
                new Location(place.substring(0, place.length() - 1), 0),
                reworded(mistake.cause()),
                reworded(mistake.suggestion()));
    }

    /** The reader cites lines of a file and flags of the command line. */
    private String reworded(String message) {
        return dict.map(text -> text.withKeys(message, file)).orElse(message).replaceAll("--(set|restart)\\b", "$1");
    }

    @Override
    public void step(ProgressLine step) {
        if (System.nanoTime() - lastTold >= PROGRESS_NANOS) {
            lastTold = System.nanoTime();
            progress.accept(step.describe());
        }
    }

    @Override
    public void note(String line) {
        progress.accept(line + "\n");
    }

    @Override
    public void solved(RunResult result) {
        progress.accept(result.headline() + "\n");
    }

    @Override
    public void offered(DeferredFiles deferred) {
        files = deferred;
    }
}
