package kappaflow.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * All of a result but its fields, in one form for a run in memory and for a stored one.
 *
 * @param summary as in {@code summary.json}
 * @param history the columns of the finest grid, by name
 * @param described whether the summary is the run's own, and not what a lone HDF5 file can tell
 */
public record RunNumbers(JsonObject summary, Map<String, double[]> history, boolean described) {
    private static final String QUANTITIES = "quantities";
    private static final String VALUE = "value";

    public static RunNumbers of(RunRecord run, int dimension) {
        StringWriter text = new StringWriter();
        try {
            Summary.write(run, dimension, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new RunNumbers(JsonParser.parseString(text.toString()).getAsJsonObject(), HistoryGroup.table(run), true);
    }

    /** From an HDF5 file, and from the summary beside it if that is its own. Throws as {@link StoredResult#read}. */
    public static RunNumbers read(Path state) {
        return ResultReader.read(state, root -> {
            JsonObject stored = storedSummary(root);
            Optional<JsonObject> own = RunFiles.around(state).flatMap(files -> summaryLike(stored, files.summary()));
            JsonObject summary = own.orElse(stored);
            List<String> names = List.copyOf(summary.getAsJsonObject(QUANTITIES).keySet());
            return new RunNumbers(summary, HistoryGroup.table(root, names), own.isPresent());
        });
    }

    /** The HDF5 file has the status and the quantities, but neither the warnings nor the checks. */
    private static JsonObject storedSummary(HdfFile root) {
        JsonObject quantities = new JsonObject();
        if (root.getChildren().get(QUANTITIES) instanceof Group all) {
            for (String name : new TreeMap<>(all.getChildren()).keySet()) {
                Group group = (Group) all.getChild(name);
                JsonObject quantity = new JsonObject();
                for (String key : List.of(VALUE, "extrapolated", "error", "order")) {
                    double number = (Double) group.getDatasetByPath(key).getData();
                    quantity.add(key, Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE);
                }
                quantities.add(Names.fromHdf5(name), quantity);
            }
        }
        JsonArray warnings = new JsonArray();
        warnings.add("The summary.json of this result is not beside it, so its warnings and checks are unknown.");
        JsonObject summary = new JsonObject();
        summary.addProperty(
                ResultFile.STATUS,
                String.valueOf(root.getAttribute(ResultFile.STATUS).getData()));
        summary.add("warnings", warnings);
        summary.add(QUANTITIES, quantities);
        return summary;
    }

    /** Empty if the file is missing or damaged, or of another run, as after a result has been copied into a folder. */
    private static Optional<JsonObject> summaryLike(JsonObject stored, Path file) {
        try {
            JsonObject summary = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            boolean same = stored.get(ResultFile.STATUS).equals(summary.get(ResultFile.STATUS))
                    && values(stored).equals(values(summary));
            return same ? Optional.of(summary) : Optional.empty();
        } catch (IOException | RuntimeException unusable) {
            return Optional.empty();
        }
    }

    private static List<Double> values(JsonObject summary) {
        return summary.getAsJsonObject(QUANTITIES).asMap().values().stream()
                .map(quantity -> quantity.getAsJsonObject().get(VALUE))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsDouble)
                .sorted()
                .toList();
    }
}
