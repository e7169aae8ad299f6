package kappaflow.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import kappaflow.run.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kappaflow} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Environment environment = new Environment(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                Boolean.getBoolean("kappaflow.terminal"),
                Path.of("output"));
        prepare(arguments.length > 0 && arguments[0].equals("run"));
        try {
            Logging.startIfConfigured();
        } catch (RuntimeException | LinkageError thrown) {
            System.exit(report(thrown, environment.err()));
        }
        System.exit(execute(environment, arguments));
    }

    /** Sets up the process, which may be about to run a case. */
    static void prepare(boolean toRun) {
        Locale.setDefault(Locale.ROOT);
        if (toRun) {
            Rehearsal.start();
        }
        // No option has a type of these, whose converters picocli would load by reflection.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        Logging.switchOff();
    }

    /** Returns the exit status. */
    static int execute(Environment environment, String... arguments) {
        try {
            return commands(environment, arguments.length > 0 ? arguments[0] : "")
                    .execute(arguments);
        } catch (Error thrown) {
            return report(thrown, environment.err());
        }
    }

    /** Reading a command's annotations takes time, so a run, which is in a hurry, leaves out the others. */
    static CommandLine commands(Environment environment, String first) {
        CommandLine line = new CommandLine(spec());
        if (first.equals("run")) {
            line.addSubcommand(new RunCommand(environment).spec());
        } else {
            line.addSubcommand(new NewCommand(environment))
                    .addSubcommand(new RunCommand(environment).spec())
                    .addSubcommand(new CheckCommand(environment))
                    .addSubcommand(new VerifyCommand(environment))
                    .addSubcommand(new SweepCommand(environment))
                    .addSubcommand(new SweepCommand.Task(environment))
                    .addSubcommand(new PythonCommand())
                    .addSubcommand(new SampleCommand(environment))
                    .addSubcommand(new MeshCommand(environment))
                    .addSubcommand(new FourierCommand(environment));
        }
        return line.setOut(environment.out())
                .setErr(environment.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, all) -> explain(mistake, environment.err()))
                .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, environment.err()));
    }

    private static CommandSpec spec() {
        Map<String, String> statuses = new LinkedHashMap<>();
        statuses.put("0", "converged, and every check passed");
        statuses.put("1", "a check or the accuracy was missed");
        statuses.put("2", "bad input");
        statuses.put("3", "stalled or diverged");
        statuses.put("4", "could not write");
        statuses.put("130", "interrupted");
        CommandSpec spec = CommandSpec.create()
                .name("kappaflow")
                .version(Version.describe())
                .scopeType(ScopeType.INHERIT);
        spec.usageMessage()
                .description("Solves 2D and 3D flow on structured grids by finite volumes and multigrid.")
                .sortOptions(false)
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(statuses)
                .footer("%nExample:", "  kappaflow new cavity", "  kappaflow run cavity.toml");
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .scopeType(ScopeType.INHERIT)
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .scopeType(ScopeType.INHERIT)
                        .build());
    }

    private static int explain(ParameterException mistake, PrintWriter err) {
        CommandLine command = mistake.getCommandLine();
        err.println(mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See 'kappaflow " + command.getCommandName() + " --help'.");
        }
        return ExitStatus.BAD_INPUT.code();
    }

    private static int report(Throwable thrown, PrintWriter err) {
        Failure failure = Failure.of(thrown);
        err.println(failure.message());
        return failure.status().code();
    }
}
