package kappaflow.run;

import java.util.Optional;
import kappaflow.output.RunFolder;
import kappaflow.run.console.ProgressListener;
import kappaflow.run.console.Reporter;
import kappaflow.run.console.RunLog;
import kappaflow.run.console.Topic;
import org.apache.logging.log4j.Level;

/** What all the solves of one run share, and no other run does. */
public record RunContext(
        RunOptions options, Optional<RunFolder> folder, RunLog log, Reporter progress, Checkpoints checkpoints) {
    static RunContext of(RunOptions options, Optional<RunFolder> folder, RunLog log, ProgressListener user) {
        return new RunContext(
                options, folder, log, new Reporter(user), new Checkpoints(options.checkpointEvery(), log, user));
    }

    /** One line for the log and the user, on a change of the solver's method. */
    public void remedy(String line) {
        log.add(Topic.SOLVER, Level.INFO, line);
        progress.note(line);
    }

    /** One line for the log and the user. */
    public void note(String line) {
        log.add(line);
        progress.note(line);
    }
}
