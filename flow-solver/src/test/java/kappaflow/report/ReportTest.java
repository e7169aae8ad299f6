package kappaflow.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import kappaflow.measure.Flow;
import kappaflow.measure.FormulaSolution;
import kappaflow.measure.error.Assessment;
import kappaflow.measure.error.Band;
import kappaflow.measure.error.Estimate;
import kappaflow.measure.quantity.Results;
import kappaflow.output.HistoryRow;
import kappaflow.output.RunRecord;
import kappaflow.output.Status;
import kappaflow.solver.multigrid.Outcome;
import kappaflow.solver.multigrid.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    private static final String QUANTITY = "[[quantity]]\nname = '%s'\ntype = 'point'\nfield = 'u'\nat = [0.5, 0.5]\n";
    private static final String PROFILE = "[[profile]]\nname = 'p%s'\nfield = 'u'\nline = [[0, 0], [1, 0.9]]\n";

    @TempDir
    private Path folder;

    /** With an estimate, a band, a remedy and a check for everything that can have one. */
    private String report(Flow flow, int cycles) throws IOException {
        Results results = flow.results();
        Random random = new Random(1);
        List<HistoryRow> history = IntStream.range(0, cycles)
                .mapToObj(cycle ->
                        new HistoryRow(cycle % 2, 16 + cycle % 2, cycle, random.nextDouble(), cycle, List.of()))
                .toList();
        List<Estimate.OnGrid> grids =
                List.of(new Estimate.OnGrid("4 x 4", 16, 2, 0.5, 0), new Estimate.OnGrid("8 x 8", 64, 1, 0.2, 0));
        Assessment assessment = new Assessment(
                Collections.nCopies(results.quantities().size(), new Estimate(grids, 1.96, 0.1, 0.0123, "a shock")),
                results.profiles().stream()
                        .map(profile ->
                                new Band(Collections.nCopies(profile.rows().size(), 0.01), ""))
                        .toList(),
                List.of());
        RunRecord run = new RunRecord(
                Status.DIVERGED,
                new Outcome(Stop.DIVERGED, cycles, Double.NaN, 1),
                16,
                0,
                history,
                results,
                assessment,
                flow.spec().resolvedText(),
                Optional.empty(),
                List.of());
        String words = "<\u00e9>".repeat(200);
        Report.Notes notes = new Report.Notes(
                Collections.nCopies(cycles, new Report.Check(words, words, words, false)),
                false,
                Collections.nCopies(cycles, new Report.Remedy(1, words)),
                "kappaflow");
        new Report(flow.spec(), run, flow.fields(), notes).write(folder);
        return Files.readString(folder.resolve(Report.NAME));
    }

    @Test
    void staysUnderThreeMegabytesWithNoiseAndTooMuchOfEverything() throws IOException {
        StringBuilder toml = new StringBuilder(Flow.box(300, 300, "s + 0.001 * sin(400 * t) * s * (1 - s)", "t"));
        IntStream.range(0, 600).forEach(k -> toml.append(QUANTITY.formatted("q".repeat(50) + k)));
        IntStream.range(0, 40).forEach(k -> toml.append(PROFILE.formatted(k)));
        Random random = new Random(1);
        String page = report(
                Flow.exact(
                        folder, toml.toString(), (x, y, z) -> random.doubles(3).toArray()),
                100_000);
        assertTrue(Files.size(folder.resolve(Report.NAME)) < 3_000_000);
        for (String said :
                List.of("more are in summary.json", "more are in their CSV", "more are in run.log", "too fine")) {
            assertTrue(page.contains(said), said);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-320, 1e140, 1e308, Double.POSITIVE_INFINITY, Double.NaN})
    void drawsWhateverADivergedRunLeaves(double size) throws IOException {
        String toml = Flow.box(6, 2, "s", "t") + QUANTITY.formatted("q") + PROFILE.formatted(0);
        String page = report(Flow.exact(folder, toml, (x, y, z) -> new double[] {size, size * (x - y), x}), 1);
        assertTrue(page.contains("Not converged: the run diverged.") && page.contains("not judged"));
        assertFalse(page.contains("NaN") || page.contains("Infinity"));
    }

    @Test
    void drawsNoStreamlinesThroughTheNoiseOfAFluidAtRest() throws IOException {
        String page =
                report(Flow.exact(folder, Flow.box(8, 8, "s", "t"), (x, y, z) -> new double[] {y, 1e-12 * x, 0}), 1);
        assertTrue(page.contains("The fluid is at rest") && page.contains("<h3>Pressure"));
        assertFalse(page.contains("streamlines"));
    }

    @Test
    void showsTheBarAndWhatLiesBehindIt() throws IOException {
        String toml = Flow.box(8, 8, "s", "t") + QUANTITY.formatted("q") + PROFILE.formatted(0);
        String text = report(Flow.exact(folder, toml, (x, y, z) -> new double[] {0, 0.4 * x, 0}), 1)
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
        for (String shown : List.of(
                "q 0.200 &plusmn; 0.013 A shock. 0.100 2.0",
                "4 &times; 4: 0.500 8 &times; 8: 0.200",
                "error band, at most &plusmn;0.010",
                "p is 0 everywhere")) {
            assertTrue(text.contains(shown), shown);
        }
    }

    @Test
    void aBoxFullOfNoiseStaysWithinItsBytes() throws IOException {
        Random random = new Random(1);
        Flow flow =
                FormulaSolution.of(folder, """
            mesh = {type = 'rectangle', z = [0, 1], cells = [40, 40, 40]}
            boundary = [{side = ['west', 'east', 'south', 'north', 'back', 'front'], type = 'wall'}]
            """, (x, y, z) -> random.doubles(4).toArray());
        String html = Pictures.html(flow.fields(), flow.spec()) + WallMaps.html(flow.fields(), flow.spec());
        assertTrue(html.length() < 1_600_000 && html.contains("too fine"));
    }
}
