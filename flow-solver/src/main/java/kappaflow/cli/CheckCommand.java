package kappaflow.cli;

import java.util.concurrent.Callable;
import kappaflow.setup.SetupReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "check",
        description = "Solve nothing: find a case's mistakes, and print its settings, mesh quality, grid levels and"
                + " memory.",
        footer = {"%nExample:", "  kappaflow check cases/bump/mach14.toml"})
final class CheckCommand implements Callable<Integer> {
    private final Environment environment;

    private final CaseArguments arguments = new CaseArguments();

    @Mixin
    final CommandSpec caseMixin = arguments.mixin();

    CheckCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        environment.out().print(SetupReport.describe(arguments.load()));
        environment.out().flush();
        return ExitStatus.PASSED.code();
    }
}
