package kappaflow.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import kappaflow.casefile.Case;
import kappaflow.casefile.ProfileSpec;
import kappaflow.measure.error.Attainment;
import kappaflow.measure.field.Fields;
import kappaflow.measure.field.Sampler;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.mesh.Mesh;
import kappaflow.output.AtomicFile;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.solver.multigrid.Diagnosis;
import kappaflow.solver.time.Work;

/**
 * {@code report.html}. Each part has a budget of bytes, and their sum is under 3 MB: pictures 1.6, walls 0.1, profiles
 * 0.3, grid convergence 0.2, tables 0.25, the history 0.25 and the case 0.2.
 */
public final class Report {
    public static final String NAME = "report.html";

    private static final int PROFILE_BYTES = 270_000;
    private static final int GRID_BYTES = 190_000;
    private static final int CASE_BYTES = 200_000;

    private final Case spec;
    private final RunRecord run;
    private final Fields fields;
    private final Notes notes;
    private final String walls;
    private final List<List<List<Sampler.Sample>>> curves = new ArrayList<>();

    /** A check on something other than a quantity's value, in words. */
    public record Check(String name, String value, String target, boolean passed) {}

    /** A change of method, made when the history had so many rows. */
    public record Remedy(int rows, String line) {}

    /**
     * What only the run can tell.
     *
     * @param judged whether the run ended as its case means, so that the checks count
     * @param version the program's name and version
     */
    public record Notes(List<Check> checks, boolean judged, List<Remedy> remedies, String version) {}

    /**
     * Samples the profiles and the walls. After that, {@link #write} may run beside the other writers of these fields.
     */
    public Report(Case spec, RunRecord run, Fields fields, Notes notes) {
        this.spec = spec;
        this.run = run;
        this.fields = fields;
        this.notes = notes;
        walls = WallMaps.html(fields, spec) + WallCharts.html(fields, spec);
        for (ProfileSpec profile : spec.profiles()) {
            Sampler sampler = new Sampler(fields.referredTo(profile.referenceSpeed()));
            curves.add(sampler.along(profile.line(), profile.boundary(), profile.plane(), List.of(profile.field())));
        }
    }

    public void write(Path folder) {
        AtomicFile.writeText(folder.resolve(NAME), out -> out.write(html()));
    }

    private String html() {
        String title = Html.text(spec.title());
        Optional<TimeCharts> charts = run.time().map(time -> new TimeCharts(run, time));
        String body = "<p class=\"brand\">kappaflow report</p>\n<h1>" + title + "</h1>\n"
                + run.warnings().stream()
                        .map(line -> Html.banner("warn", "Warning:", Html.text(line)))
                        .collect(Collectors.joining())
                + banner() + facts()
                + Html.section(
                        "Results",
                        ResultTables.results(
                                run,
                                notes.checks(),
                                notes.judged(),
                                fields.mesh().dimension()))
                + Html.section("Over time", charts.map(TimeCharts::quantities).orElse(""))
                + Html.section(
                        run.time()
                                .map(time -> "Flow at t = " + Digits.of(time.time(), 7))
                                .orElse("Flow"),
                        Pictures.html(fields, spec))
                + Html.section("Walls", walls)
                + Html.section("Profiles", profiles())
                + Html.section("Grid convergence", gridConvergence())
                + Html.section("Residual history", HistoryChart.html(run.history(), notes.remedies()))
                + Html.section(
                        "Steps", charts.map(all -> all.steps(notes.remedies())).orElse(""))
                + Html.section(
                        "Balances", ResultTables.balances(run.assessment().balances()))
                + Html.section(
                        "Resolved case", "<pre>" + Html.text(run.resolvedCase().strip(), CASE_BYTES) + "</pre>");
        return Html.page(
                title,
                body,
                Html.text(notes.version())
                        + ". Every digit is in summary.json; open result.xdmf in ParaView for the fields.");
    }

    private String banner() {
        if (run.status() != Status.CONVERGED) {
            return Html.banner(
                            "bad",
                            "Not converged: the run " + (run.status() == Status.INTERRUPTED ? "was " : "")
                                    + run.status().label() + ".",
                            run.time().isPresent()
                                    ? "The numbers and pictures below are of the last good step, not of the end."
                                    : "The numbers and pictures below are not a solution.")
                    + run.outcome().diagnosis().map(this::explain).orElse("");
        }
        int checks = notes.checks().size();
        int missed = 0;
        for (Check check : notes.checks()) {
            missed += check.passed() ? 0 : 1;
        }
        for (QuantityResult quantity : run.results().quantities()) {
            checks += quantity.isCheck() ? 1 : 0;
            missed += quantity.passed() ? 0 : 1;
        }
        if (missed > 0) {
            return Html.banner(
                    "warn",
                    "Converged, but missed " + missed + " of " + checks + plural(checks),
                    Html.sentence(
                            run.assessment().accuracy().map(Attainment::reason).orElse("")));
        }
        return Html.banner(
                "good",
                "Converged.",
                checks == 0 ? "The case has no checks." : "Passed " + checks + " of " + checks + plural(checks));
    }

    private String explain(Diagnosis found) {
        return Html.banner(
                "warn",
                "Likely cause:",
                Html.text(found.cause()) + " The worst residual is in the " + Html.text(found.equation())
                        + " equation at " + ResultTables.point(found.at(), found.dimension(), 4) + ".");
    }

    private static String plural(int checks) {
        return checks == 1 ? " check." : " checks.";
    }

    private String facts() {
        if (run.time().isPresent()) {
            Work work = run.time().get().work();
            return Html.facts(
                    "Grid", size(fields.mesh()),
                    "Time", Digits.of(run.time().get().time(), 7),
                    "Steps", Long.toString(work.steps()),
                    "Cycles a step", Digits.fixed(work.perStep((double) work.cycles()), 1),
                    "Solve time", Digits.fixed(run.solveSeconds(), 2) + " s");
        }
        return Html.facts(
                "Grid",
                size(fields.mesh()),
                "Cycles",
                Integer.toString(run.outcome().cycles()),
                "Sweeps",
                Digits.fixed(run.outcome().sweeps(), 1),
                "Residual reduction",
                Digits.of(run.outcome().reduction(), 2),
                "Solve time",
                Digits.fixed(run.solveSeconds(), 2) + " s");
    }

    static String size(Mesh mesh) {
        return mesh.size().replace(" x ", " &times; ");
    }

    private String profiles() {
        Html.Some charts = Html.upTo(
                PROFILE_BYTES,
                curves.size(),
                k -> new ProfileChart(
                                run.results().profiles().get(k),
                                run.assessment().bands().get(k),
                                curves.get(k),
                                fields.mesh().dimension())
                        .html(),
                "their CSV files");
        return Html.gallery("", charts.shown()) + charts.rest();
    }

    private String gridConvergence() {
        List<QuantityResult> quantities = run.results().quantities();
        Html.Some charts = Html.upTo(
                GRID_BYTES,
                quantities.size(),
                k -> GridChart.html(
                        quantities.get(k), run.assessment().estimates().get(k)),
                "summary.json");
        return charts.shown().isEmpty()
                ? ""
                : Html.note(GridChart.KEYS) + Html.gallery("small", charts.shown()) + charts.rest();
    }
}
