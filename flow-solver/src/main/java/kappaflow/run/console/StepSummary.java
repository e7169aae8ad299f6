package kappaflow.run.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kappaflow.casefile.WorkLimits;
import kappaflow.casefile.message.Words;
import kappaflow.measure.signal.Periodic;
import kappaflow.output.RunRecord;
import kappaflow.output.TimeRecord;
import kappaflow.solver.time.Work;
import kappaflow.text.Numbers;
import kappaflow.text.TextTable;

/** How a time-dependent run went, in words. */
public final class StepSummary {
    private StepSummary() {}

    public static String headline(RunRecord run, TimeRecord time) {
        Work work = time.work();
        long repeated = work.retries() + work.rejections();
        return String.format(
                Locale.ROOT,
                "%s at t = %s after %d %s%s, %.1f cycles a step, %.2f s",
                run.status().label(),
                Numbers.shortest(Double.parseDouble(Numbers.precise(time.time()))),
                work.steps(),
                work.steps() == 1 ? "step" : "steps",
                repeated == 0 ? "" : " (and " + repeated + " taken again)",
                work.perStep((double) work.cycles()),
                run.solveSeconds());
    }

    /** The limits of {@code [expect]} hold for the mean step. */
    public static List<Finding> limits(Work work, WorkLimits limits) {
        List<Finding> findings = new ArrayList<>();
        limits.cycles()
                .ifPresent(most ->
                        findings.add(Finding.ofLimit("cycles a step", work.perStep((double) work.cycles()), most)));
        limits.sweeps()
                .ifPresent(most -> findings.add(Finding.ofLimit("sweeps a step", work.perStep(work.sweeps()), most)));
        limits.rate().ifPresent(most -> findings.add(Finding.ofRate(work.rate(), most)));
        return findings;
    }

    /** A table of the quantities that end up periodic; empty if none does. */
    public static String periodic(RunRecord run, TimeRecord time) {
        TextTable table = new TextTable();
        List<String> head = new ArrayList<>(List.of(""));
        Periodic.KINDS.forEach(kind -> head.add(Words.of(kind)));
        table.add(head.toArray(String[]::new));
        for (int k = 0; k < time.periodic().size(); k++) {
            List<String> row = new ArrayList<>(
                    List.of(run.results().quantities().get(k).spec().signalName()));
            time.periodic().get(k).ifPresent(periodic -> {
                Periodic.KINDS.forEach(kind -> row.add(Numbers.precise(periodic.value(kind))));
                table.add(row.toArray(String[]::new));
            });
        }
        return time.periodic().stream().anyMatch(Optional::isPresent) ? "Over the last whole period:\n" + table : "";
    }
}
