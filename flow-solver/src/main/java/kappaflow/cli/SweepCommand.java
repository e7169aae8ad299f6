package kappaflow.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.sweep.Batch;
import kappaflow.sweep.Ending;
import kappaflow.sweep.Sweep;
import kappaflow.sweep.SweepSeries;
import kappaflow.sweep.Variation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Run a case for many values of its keys, and gather one table and one plot. Given again, it"
                + " runs only what is missing.",
        footer = {"%nExample:", "  kappaflow sweep airfoil.toml --vary physics.alpha=0:2:0.25"})
final class SweepCommand implements Callable<Integer> {
    private final Environment environment;

    private final CaseArguments arguments = new CaseArguments();

    @Mixin
    final CommandSpec caseMixin = arguments.mixin();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "section.key=a,b,c",
            description = "Values, and ranges FROM:TO:STEP such as 0:5:0.5 or 1e3:1e6:x10. Repeat it for every"
                    + " combination of several keys.")
    private List<String> variations = new ArrayList<>();

    @Option(names = "--follow", description = "Start each run from the one before, along the last --vary.")
    private boolean follow;

    @Option(
            names = "--plot",
            paramLabel = "[X,]Y",
            description = "The quantities or keys to plot. Default: a drag polar, or a quantity over a key.")
    private String axes = "";

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "The folder to write to. Default: output/<case name>-sweep.")
    private @Nullable Path output;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.ThreadCount.class,
            description = "Default: all cores, or with --slurm one for each task.")
    private @Nullable Integer threads;

    @Option(
            names = "--accuracy",
            paramLabel = "BAR",
            converter = Converters.Accuracy.class,
            description = "Refine each point's mesh until its error bars are at most this: 0.1%% or 1e-4.")
    private @Nullable String accuracy;

    @Option(names = "--slurm", description = "Run the points as a Slurm job array, and wait for it.")
    private boolean slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for that job, such as --sbatch=--time=30. May be repeated.")
    private List<String> sbatch = new ArrayList<>();

    @Option(names = "--quiet", description = "Show no progress; only results and errors.")
    private boolean quiet;

    SweepCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        checkSbatch();
        SweepSeries series = new SweepSeries(
                arguments.file().toString(),
                CaseReader.text(arguments.file()),
                arguments.overrides(accuracy == null ? List.of() : List.of("solver.accuracy=" + accuracy)),
                variations.stream().map(Variation::parse).toList(),
                follow);
        List<String> columns = axes.isEmpty()
                ? List.of()
                : Stream.of(axes.split(",", -1)).map(String::strip).toList();
        try (StopSignal stop = new StopSignal()) {
            Sweep sweep = new Sweep(series, columns, stop.cancellation(), this::tell);
            Path folder = output != null ? output : environment.output().resolve(sweep.caseName() + "-sweep");
            int cores = Objects.requireNonNullElse(
                    threads, slurm ? 1 : Runtime.getRuntime().availableProcessors());
            Sweep.Summary summary =
                    slurm ? sweep.runOnSlurm(folder, cores, sbatch, Task.command()) : sweep.runHere(folder, cores);
            environment.out().print(summary.text());
            environment
                    .out()
                    .println("Wrote " + folder.resolve(Sweep.TABLE) + " and " + folder.resolve(Sweep.PLOT) + ".");
            return stop.cancellation().isCancelled() ? ExitStatus.INTERRUPTED.code() : worst(summary.endings());
        }
    }

    /** A word without a dash would be taken for the job's script. */
    private void checkSbatch() {
        Location flag = new Location("--sbatch", 0);
        if (!sbatch.isEmpty() && !slurm) {
            throw new CaseException(flag, "it goes only with --slurm", "");
        } else if (!sbatch.stream().allMatch(option -> option.matches("(?s)--?[A-Za-z].*"))) {
            throw new CaseException(flag, "it takes one whole option at a time", "Write --sbatch=--partition=short.");
        }
    }

    private void tell(String line) {
        if (!quiet) {
            environment.err().println(line);
        }
    }

    private static int worst(List<Ending> endings) {
        return endings.stream()
                .map(ending -> switch (ending) {
                    case PASSED -> ExitStatus.PASSED;
                    case MISSED -> ExitStatus.MISSED;
                    case BAD_INPUT -> ExitStatus.BAD_INPUT;
                    case STALLED, DIVERGED, INTERRUPTED, MISSING -> ExitStatus.NOT_CONVERGED;
                    case NOT_WRITTEN -> ExitStatus.NOT_WRITTEN;
                    case FAULT -> ExitStatus.FAULT;
                })
                .max(Comparator.naturalOrder())
                .orElse(ExitStatus.PASSED)
                .code();
    }

    /** What each task of the job array runs. It is not for users. */
    @Command(name = Task.NAME, hidden = true)
    static final class Task implements Callable<Integer> {
        private static final String NAME = "slurm-task";

        private final Environment environment;

        @Parameters(index = "0")
        private Path plan = Path.of("");

        @Parameters(index = "1")
        private int number;

        Task(Environment environment) {
            this.environment = environment;
        }

        /** Through the launcher if there is one, which sizes the heap to the node. */
        static List<String> command() {
            String launcher = System.getProperty("kappaflow.launcher");
            if (launcher != null) {
                return List.of(launcher, NAME);
            }
            return List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                            .map(entry -> new File(entry).getAbsolutePath())
                            .collect(Collectors.joining(File.pathSeparator)),
                    Main.class.getName(),
                    NAME);
        }

        @Override
        public Integer call() {
            try (StopSignal stop = new StopSignal()) {
                return worst(Batch.run(plan, number, stop.cancellation(), environment.err()::println));
            }
        }
    }
}
