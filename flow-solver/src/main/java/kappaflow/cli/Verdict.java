package kappaflow.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import kappaflow.report.Index;
import kappaflow.run.RunResult;
import kappaflow.run.console.Finding;

/**
 * How one case fared under {@code verify}.
 *
 * @param title empty where the run did not get to its end
 * @param complaint what went wrong; empty for a pass
 * @param result empty where the run did not get to its end
 * @param seconds from reading the case to writing its files
 */
record Verdict(
        String name, String title, ExitStatus status, String complaint, Optional<RunResult> result, double seconds) {
    static Verdict of(String name, String title, RunResult result, double seconds) {
        String complaint = result.endedAsMeant()
                ? result.missed().stream().map(Finding::describe).collect(Collectors.joining("\n"))
                : result.headline();
        return new Verdict(
                name, title, ExitStatus.verifying(result), complaint, Optional.of(result.withoutFields()), seconds);
    }

    static Verdict of(String name, Failure failure, double seconds) {
        return new Verdict(name, "", failure.status(), failure.message(), Optional.empty(), seconds);
    }

    /** Its checks, cycles, sweeps and seconds; nothing without a result. */
    List<String> figures() {
        if (result.isEmpty()) {
            return List.of();
        }
        RunResult run = result.get();
        int checks = run.checks().size();
        return List.of(
                run.endedAsMeant() ? checks - run.missed().size() + " of " + checks : "-",
                String.valueOf(run.outcome().cycles()),
                String.format(Locale.ROOT, "%.1f", run.outcome().sweeps()),
                String.format(Locale.ROOT, "%.2f", run.solveSeconds()));
    }

    Index.Entry entry() {
        return new Index.Entry(name, title, status == ExitStatus.PASSED, status.label(), complaint, figures());
    }
}
