package kappaflow.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kappaflow.setup.Setup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The arguments that say which case is meant. */
final class CaseArguments {
    private final PositionalParamSpec file = PositionalParamSpec.builder()
            .paramLabel("CASE")
            .index("0")
            .required(true)
            .type(Path.class)
            .description("The case file (TOML).")
            .build();

    private final OptionSpec overrides = OptionSpec.builder("--set")
            .paramLabel("section.key=value")
            .type(String[].class)
            .arity("1")
            .description("Change one key of the case, such as --set 'mesh.cells=[64,64]'. May be repeated.")
            .build();

    /** For a command to mix in. */
    CommandSpec mixin() {
        return CommandSpec.create().addPositional(file).addOption(overrides);
    }

    Setup load() {
        return load(List.of());
    }

    /** With overrides that other flags stand for. */
    Setup load(List<String> more) {
        return Setup.load(file(), overrides(more));
    }

    Path file() {
        return file.getValue();
    }

    List<String> overrides(List<String> more) {
        String[] given = overrides.getValue();
        return Stream.concat(given == null ? Stream.empty() : Stream.of(given), more.stream())
                .toList();
    }
}
