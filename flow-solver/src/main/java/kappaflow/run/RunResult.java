package kappaflow.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kappaflow.casefile.WorkLimits;
import kappaflow.casefile.message.Words;
import kappaflow.measure.field.Fields;
import kappaflow.measure.quantity.ProfileResult;
import kappaflow.output.RunFiles;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.run.console.Finding;
import kappaflow.run.console.StepSummary;
import kappaflow.run.study.StudyTable;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.text.TextTable;

/**
 * How a run went, with its quantities, profiles, accuracies and limits on work as one list.
 *
 * @param study what lies behind the error bars, in lines
 * @param written empty for a run without a folder
 * @param fields of the last state; they hold on to much of the solver's memory
 */
public record RunResult(
        RunRecord record, List<Finding> findings, String study, Optional<RunFiles> written, Optional<Fields> fields) {
    private static final String STATUS = "[expect] status";

    static RunResult of(
            RunRecord run, WorkLimits limits, List<Finding> accuracies, Optional<RunFiles> written, Fields fields) {
        Outcome outcome = run.outcome();
        List<Finding> findings = new ArrayList<>();
        for (int k = 0; k < run.results().quantities().size(); k++) {
            findings.add(Finding.of(
                    run.results().quantities().get(k),
                    run.assessment().estimates().get(k),
                    fields.mesh().dimension()));
        }
        run.results().profiles().stream()
                .filter(ProfileResult::isCheck)
                .map(profile -> Finding.of(profile, fields.mesh().dimension()))
                .forEach(findings::add);
        findings.addAll(accuracies);
        if (run.time().isPresent()) {
            findings.addAll(StepSummary.limits(run.time().get().work(), limits));
        } else {
            limits.cycles().ifPresent(most -> findings.add(Finding.ofLimit("cycles", outcome.cycles(), most)));
            limits.sweeps().ifPresent(most -> findings.add(Finding.ofLimit("sweeps", outcome.sweeps(), most)));
            limits.rate().ifPresent(most -> findings.add(Finding.ofRate(outcome, most)));
        }
        if (!limits.statuses().isEmpty()) {
            String label = run.status().label();
            findings.add(new Finding(
                    STATUS,
                    label,
                    String.join(" or ", limits.statuses()),
                    limits.statuses().contains(label)));
        }
        String study = run.time().map(time -> StepSummary.periodic(run, time)).orElse("")
                + (run.status() == Status.CONVERGED ? StudyTable.describe(run.results(), run.assessment()) : "")
                + run.assessment()
                        .accuracy()
                        .filter(accuracy -> !accuracy.met())
                        .map(accuracy -> accuracy.reason() + "\n")
                        .orElse("");
        return new RunResult(run, List.copyOf(findings), study, written, Optional.of(fields));
    }

    /** For keeping many results. */
    public RunResult withoutFields() {
        return new RunResult(record, findings, study, written, Optional.empty());
    }

    /** Where the state and the summary are, of a run that had a folder. */
    public RunFiles files() {
        return written.orElseThrow();
    }

    public Status status() {
        return record.status();
    }

    public Outcome outcome() {
        return record.outcome();
    }

    public double solveSeconds() {
        return record.solveSeconds();
    }

    public boolean converged() {
        return status() == Status.CONVERGED;
    }

    /** Whether the checks count: the solve converged, or the case says that it should end as it did. */
    public boolean endedAsMeant() {
        return converged()
                || findings.stream().anyMatch(finding -> finding.name().equals(STATUS) && finding.passed());
    }

    public List<Finding> checks() {
        return findings.stream().filter(Finding::isCheck).toList();
    }

    public List<Finding> missed() {
        return findings.stream().filter(finding -> !finding.passed()).toList();
    }

    /** How the solve ended, in one line. */
    public String headline() {
        if (record.time().isPresent()) {
            return StepSummary.headline(record, record.time().get());
        }
        Outcome outcome = outcome();
        return String.format(
                Locale.ROOT,
                "%s after %d %s, %.1f sweeps, %.2f s; residual reduction %.1e",
                status().label(),
                outcome.cycles(),
                outcome.cycles() == 1 ? "cycle" : "cycles",
                outcome.sweeps(),
                solveSeconds(),
                outcome.reduction());
    }

    /** The headline, a table of the findings and the study. */
    public String describe() {
        TextTable table = new TextTable();
        for (Finding finding : findings) {
            String verdict = finding.passed() ? "ok" : "MISSED";
            if (finding.isCheck()) {
                table.add(finding.name(), finding.value(), endedAsMeant() ? verdict : "-", finding.target());
            } else {
                table.add(finding.name(), finding.value());
            }
        }
        return headline() + "\n" + outcome().diagnosis().map(this::describe).orElse("") + table + study;
    }

    private String describe(Diagnosis found) {
        return "The worst residual is in the " + found.equation() + " equation at "
                + Words.point(found.at(), found.dimension())
                + ".\nLikely cause: " + found.cause()
                + (record.time().isPresent()
                        ? "\nThe last good step is written.\n"
                        : "\nThe best state reached is written, and is not a solution.\n");
    }
}
