package kappaflow.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import kappaflow.output.OutputFolder;
import kappaflow.report.Index;
import kappaflow.run.CaseFiles;
import kappaflow.run.CaseRun;
import kappaflow.run.RunResult;
import kappaflow.run.Version;
import kappaflow.setup.Setup;
import kappaflow.text.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Run many cases against their references, and print one table. The results land in output/verify/.",
        footer = {"%nExample:", "  kappaflow verify cases/cavity --junit report.xml"})
final class VerifyCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(
            paramLabel = "PATH",
            description = "Case files, or folders to search for them. Default: cases/ here, or else the shipped cases.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the table as JUnit XML.")
    private @Nullable Path junit;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.ThreadCount.class,
            description = "For each case. The results do not depend on it. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    VerifyCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        List<CaseFiles.Found> cases = CaseFiles.under(paths.isEmpty() ? List.of(defaultCases()) : paths).stream()
                .flatMap(found -> found.runs().stream())
                .toList();
        if (junit != null) {
            OutputFolder.create(junit.toAbsolutePath().resolveSibling(""));
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (CaseFiles.Found found : cases) {
            environment.err().print("[" + (verdicts.size() + 1) + "/" + cases.size() + "] ");
            environment.err().println((found.file() + " " + row(found)).strip());
            verdicts.add(naming(row(found), verify(found)));
        }
        print(verdicts, environment.out());
        if (junit != null) {
            JunitReport.write(junit, verdicts);
        }
        Path index = Index.write(
                OutputFolder.create(folder()).path(),
                verdicts.stream().map(Verdict::entry).toList(),
                Version.describe());
        environment.out().println("Open " + index + " in a browser.");
        return Collections.max(verdicts.stream().map(Verdict::status).toList()).code();
    }

    /** The values of a row of the case's table; empty for a case without one. */
    private static String row(CaseFiles.Found found) {
        return found.overrides().stream()
                .filter(override -> !override.startsWith("expect.rows="))
                .collect(Collectors.joining(" "));
    }

    private static Verdict naming(String row, Verdict verdict) {
        if (row.isEmpty() || verdict.status() == ExitStatus.PASSED) {
            return verdict;
        }
        String complaint = "with " + row + "\n" + verdict.complaint();
        return new Verdict(
                verdict.name(), verdict.title(), verdict.status(), complaint, verdict.result(), verdict.seconds());
    }

    private Path folder() {
        return environment.output().resolve("verify");
    }

    private static Path defaultCases() {
        Path here = Path.of("cases");
        return Files.exists(here) ? here : Path.of(System.getProperty("kappaflow.home", ""), "cases");
    }

    private Verdict verify(CaseFiles.Found found) {
        long start = System.nanoTime();
        ProgressDisplay.Style style = environment.terminal() ? ProgressDisplay.Style.LIVE : ProgressDisplay.Style.NOTES;
        Path folder = folder().resolve(found.name());
        try (ProgressDisplay display = new ProgressDisplay(environment.err(), style, solved -> {})) {
            Setup setup = Setup.load(found.file(), found.overrides());
            RunResult result = CaseRun.run(setup, folder, threads, display);
            return Verdict.of(found.name(), setup.spec().title(), result, 1e-9 * (System.nanoTime() - start));
        } catch (RuntimeException | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            environment.err().println(failure.message());
            return Verdict.of(found.name(), failure, 1e-9 * (System.nanoTime() - start));
        }
    }

    private static void print(List<Verdict> verdicts, PrintWriter out) {
        TextTable table = new TextTable().add("case", "result", "checks", "cycles", "sweeps", "seconds");
        for (Verdict verdict : verdicts) {
            List<String> row =
                    new ArrayList<>(List.of(verdict.name(), verdict.status().label()));
            row.addAll(verdict.figures());
            table.add(row.toArray(String[]::new));
        }
        out.println(table);
        List<Verdict> failed = verdicts.stream()
                .filter(verdict -> verdict.status() != ExitStatus.PASSED)
                .toList();
        failed.forEach(verdict ->
                out.println(verdict.name() + "\n" + verdict.complaint().indent(2)));
        out.println(verdicts.size() - failed.size() + " of " + verdicts.size() + " cases passed.");
    }
}
