package kappaflow.run.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import kappaflow.casefile.Case;
import kappaflow.measure.field.Fields;
import kappaflow.output.OutputException;
import kappaflow.output.RunFolder;
import kappaflow.output.RunRecord;
import kappaflow.output.Unknowns;
import kappaflow.report.Report;
import kappaflow.run.RunContext;
import kappaflow.run.RunResult;
import kappaflow.run.Version;

/** Listens to a run on its way to the user, and then draws its report while the other files are written. */
public final class Reporter implements ProgressListener {
    private final ProgressListener user;
    private final List<Report.Remedy> remedies = new ArrayList<>();
    private int steps;

    public Reporter(ProgressListener user) {
        this.user = user;
    }

    @Override
    public void step(ProgressLine step) {
        steps++;
        user.step(step);
    }

    /** What is said before the first step is about the case, not the solve. */
    @Override
    public void note(String line) {
        if (steps > 0) {
            remedies.add(new Report.Remedy(steps, line));
        }
        user.note(line);
    }

    @Override
    public void warning(String line) {
        user.warning(line);
    }

    @Override
    public void solved(RunResult result) {
        user.solved(result);
    }

    /** Lets the user write the state and the report after the run has ended. */
    public void offer(Case spec, RunResult result, Unknowns unknowns) {
        user.offered(new DeferredFiles(spec, result, unknowns, notes(result.record(), result)));
    }

    /** For a history that does not have a row for each step. */
    public void historyHas(int rows) {
        steps = rows;
    }

    /** A failure of the report costs no other file. */
    public void write(
            RunFolder folder,
            RunContext context,
            Case spec,
            RunRecord run,
            RunResult result,
            Fields fields,
            Unknowns unknowns) {
        Report report = new Report(spec, run, fields, notes(run, result));
        CompletableFuture<Path> draft = new CompletableFuture<>();
        CompletableFuture<Void> drawn =
                draft.thenAcceptAsync(report::write, task -> new Thread(task, "report").start());
        Function<Path, Runnable> draw = place -> {
            draft.complete(place);
            return drawn.exceptionally(failure -> null)::join;
        };
        folder.write(run, fields, unknowns, draw, context::note);
        try {
            drawn.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof OutputException unwritten
                    ? new OutputException(result.files().report(), unwritten)
                    : failed;
        }
    }

    /** The findings begin with the quantities, which the report sets out by itself. */
    private Report.Notes notes(RunRecord run, RunResult result) {
        List<Report.Check> checks = new ArrayList<>();
        List<Finding> findings = result.findings();
        for (Finding finding : findings.subList(run.results().quantities().size(), findings.size())) {
            if (finding.isCheck()) {
                checks.add(new Report.Check(finding.name(), finding.value(), finding.target(), finding.passed()));
            }
        }
        return new Report.Notes(checks, result.endedAsMeant(), List.copyOf(remedies), Version.describe());
    }
}
