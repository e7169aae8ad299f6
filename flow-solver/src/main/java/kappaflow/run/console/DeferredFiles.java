package kappaflow.run.console;

import java.nio.file.Path;
import kappaflow.casefile.Case;
import kappaflow.measure.field.Fields;
import kappaflow.output.RunFiles;
import kappaflow.output.Unknowns;
import kappaflow.report.Report;
import kappaflow.run.RunResult;

/** Writes the state or the report of a run that has ended. It holds much of the solver's memory until it is let go. */
public record DeferredFiles(Case spec, RunResult result, Unknowns unknowns, Report.Notes notes) {
    public Fields fields() {
        return result.fields().orElseThrow();
    }

    /** Writes {@code result.h5} into a folder that exists, and returns that file. */
    public Path writeState(Path folder) {
        RunFiles files = new RunFiles(folder, false);
        files.writeState(result.record(), fields(), unknowns);
        return files.state();
    }

    /** The same for {@code report.html}. */
    public Path writeReport(Path folder) {
        new Report(spec, result.record(), fields(), notes).write(folder);
        return folder.resolve(Report.NAME);
    }
}
