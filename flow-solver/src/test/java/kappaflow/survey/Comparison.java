package kappaflow.survey;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import kappaflow.casefile.QuantitySpec;
import kappaflow.run.CaseRun;
import kappaflow.run.console.ProgressListener;
import kappaflow.setup.Setup;

/**
 * One quantity of a run, as {@code summary.json} gives it, beside its true value.
 *
 * @param bar NaN where there is none
 * @param doubt how well the true value is known
 * @param grids the values on the last grids, coarsest first
 */
record Comparison(
        String name,
        int cells,
        double value,
        double bar,
        double order,
        double truth,
        double doubt,
        List<Double> grids) {

    /** A file among the cases with known answers. */
    static Path truths(String name) {
        try {
            return Path.of(Objects.requireNonNull(Comparison.class.getResource("/truths/" + name), name)
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Runs a case with known answers, as the {@code run} command does. */
    static List<Comparison> run(String name, List<String> overrides, Path folder) throws IOException {
        Setup setup = Setup.load(truths(name + ".toml"), overrides);
        CaseRun.run(setup, folder, 1, ProgressListener.SILENT);
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
        return setup.spec().quantities().stream()
                .map(quantity -> of(quantity, summary))
                .toList();
    }

    private static Comparison of(QuantitySpec quantity, JsonObject summary) {
        JsonObject found = summary.getAsJsonObject("quantities").getAsJsonObject(quantity.name());
        QuantitySpec.Expectation truth = quantity.expectation().orElseThrow();
        return new Comparison(
                quantity.name(),
                summary.get("cells").getAsInt(),
                number(found.get("value")),
                number(found.get("error")),
                number(found.get("order")),
                truth.value(),
                truth.tolerance().around(truth.value()),
                found.getAsJsonArray("grids").asList().stream()
                        .map(grid -> number(grid.getAsJsonObject().get("value")))
                        .toList());
    }

    private static double number(JsonElement element) {
        return element.isJsonNull() ? Double.NaN : element.getAsDouble();
    }

    double error() {
        return Math.abs(value - truth);
    }

    /** The true error on a coarser grid; NaN if there is none so far back. */
    double errorBack(int back) {
        return back < grids.size() ? Math.abs(grids.get(grids.size() - 1 - back) - truth) : Double.NaN;
    }

    boolean hasBar() {
        return !Double.isNaN(bar);
    }

    boolean isCovered() {
        return error() <= bar;
    }

    /** The bar misses the published value, but by less than that is in doubt. */
    boolean isInDoubt() {
        return !isCovered() && error() <= bar + doubt;
    }
}
