package kappaflow.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.output.OutputException;
import kappaflow.output.RunFiles;
import kappaflow.output.Status;
import kappaflow.run.CaseRun;
import kappaflow.run.RunOptions;
import kappaflow.run.RunResult;
import kappaflow.setup.Setup;
import kappaflow.simd.WarmUp;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Declared in code, like the main command: reading annotations would take a tenth of a small run's time. */
final class RunCommand implements Callable<Integer> {
    private final Environment environment;
    private final CaseArguments arguments = new CaseArguments();

    private final OptionSpec output = option(
                    "--output", "DIR", Path.class, "The folder to write to. Default: output/<case name>.")
            .build();

    private final OptionSpec threads = option(
                    "--threads", "N", Integer.class, "The result does not depend on it. Default: all cores.")
            .converters(new Converters.ThreadCount())
            .build();

    private final OptionSpec accuracy = option(
                    "--accuracy",
                    "BAR",
                    String.class,
                    "Refine the mesh until every quantity's error bar is at most this: 0.1%% or 1e-4.")
            .converters(new Converters.Accuracy())
            .build();

    private final OptionSpec restart = option(
                    "--restart",
                    "RESULT.h5",
                    Path.class,
                    "Start from this result or checkpoint, or from the newest in this folder.")
            .build();

    private final OptionSpec checkpointEvery = option(
                    "--checkpoint-every",
                    "SECONDS",
                    Duration.class,
                    "How often to save checkpoint.h5. Default: 30, or less often where it is slow to write.")
            .converters(new Converters.Seconds())
            .build();

    private final OptionSpec quiet = OptionSpec.builder("--quiet")
            .description("Show no progress; only results and errors.")
            .build();

    private final OptionSpec verbose = OptionSpec.builder("--verbose")
            .description("Show the log in place of the progress, and add the solver's detail to it.")
            .build();

    RunCommand(Environment environment) {
        this.environment = environment;
    }

    private static OptionSpec.Builder option(String name, String label, Class<?> type, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
    }

    private static <T> Optional<T> given(OptionSpec option, Class<T> type) {
        return Optional.ofNullable(type.cast(option.getValue()));
    }

    CommandSpec spec() {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("run").addMixin("case", arguments.mixin());
        spec.usageMessage()
                .description("Solve one case, check it and write the result for ParaView.")
                .footer("%nExample:", "  kappaflow run cases/cavity/re1000.toml --set 'mesh.cells=[256,256]'");
        for (OptionSpec option : List.of(output, threads, accuracy, restart, checkpointEvery, quiet, verbose)) {
            spec.addOption(option);
        }
        return spec;
    }

    @Override
    public Integer call() {
        if (given(quiet, Boolean.class).orElse(false) && style() == ProgressDisplay.Style.LOG) {
            throw new CaseException(new Location("--verbose", 0), "it does not go with --quiet", "");
        }
        Setup setup = arguments.load(given(accuracy, String.class)
                .map(bar -> List.of("solver.accuracy=" + bar))
                .orElse(List.of()));
        Path folder = given(output, Path.class)
                .orElseGet(() -> environment.output().resolve(setup.spec().name()));
        // The signal ends the JVM once it is closed, so even a failure is told before that.
        try (StopSignal signal = new StopSignal()) {
            try {
                return run(
                        setup,
                        new RunOptions(
                                Optional.of(folder),
                                given(threads, Integer.class)
                                        .orElse(Runtime.getRuntime().availableProcessors()),
                                given(restart, Path.class),
                                signal.cancellation(),
                                given(checkpointEvery, Duration.class)));
            } catch (CaseException | OutputException thrown) {
                Failure failure = Failure.of(thrown);
                environment.err().println(failure.message());
                return failure.status().code();
            }
        }
    }

    private int run(Setup setup, RunOptions options) {
        RunResult result;
        try (ProgressDisplay display = new ProgressDisplay(environment.err(), style(), this::print)) {
            result = CaseRun.run(setup, options, display);
        }
        RunFiles files = result.files();
        PrintWriter err = environment.err();
        String surfaces = Files.exists(files.boundaries()) ? " and " + files.boundaries() : "";
        environment.out().println("Open " + files.xdmf() + surfaces + " in ParaView.");
        environment.out().println("Open " + files.report() + " in a browser.");
        if (result.converged()) {
            result.missed().forEach(check -> err.println("Missed " + check.describe()));
        } else {
            err.println("The run " + result.status().verb()
                    + (result.record().time().isPresent()
                            ? ", so its numbers are not final. "
                            : ", so its numbers are not a solution. ")
                    + (result.status() == Status.INTERRUPTED
                            ? "To go on, add --restart " + files.state()
                            : "See " + files.log() + "."));
        }
        if (files.beside()) {
            err.println("The earlier result in " + files.folder() + " is kept, with its summary. This run's is "
                    + files.summary() + ".");
        }
        return ExitStatus.of(result).code();
    }

    private void print(RunResult result) {
        WarmUp.postpone();
        environment.out().print(result.describe());
        environment.out().flush();
    }

    private ProgressDisplay.Style style() {
        if (given(verbose, Boolean.class).orElse(false)) {
            return ProgressDisplay.Style.LOG;
        } else if (given(quiet, Boolean.class).orElse(false)) {
            return ProgressDisplay.Style.NOTHING;
        }
        return environment.terminal() ? ProgressDisplay.Style.LIVE : ProgressDisplay.Style.LINES;
    }
}
