package kappaflow.cli.python;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.mesh.Block;
import kappaflow.output.RunNumbers;
import kappaflow.run.FieldLookup;

/** What Python gets of a result. An array travels as its shape and its little-endian doubles in Base64. */
final class Replies {
    static final Gson JSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private static final List<String> AXES = List.of("x", "y", "z");

    private Replies() {}

    static Map<String, Object> numbers(RunNumbers numbers) {
        Map<String, Object> history = new LinkedHashMap<>();
        numbers.history().forEach((name, column) -> history.put(name, array(column, List.of(column.length))));
        return new HashMap<>(Map.of("summary", numbers.summary(), "history", history));
    }

    /** A field or a coordinate at the points of each block, indexed as in {@code result.h5}. */
    static Object field(FieldLookup fields, String name) {
        if (AXES.contains(name) && !fields.names().contains(name)) {
            return fields.mesh().blocks().stream()
                    .map(block -> array(block.coordinates(AXES.indexOf(name)), shape(block)))
                    .toList();
        }
        return lookUp("field", () -> fields.onBlocks(name, (block, values) -> array(values.flat(), shape(block))));
    }

    static Object samples(FieldLookup fields, JsonObject request) {
        String name = request.get("name").getAsString();
        int dimension = request.get("dimension").getAsInt();
        DoubleBuffer points = ByteBuffer.wrap(
                        Base64.getDecoder().decode(request.get("points").getAsString()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[] values = new double[points.remaining() / dimension];
        return lookUp("sample", () -> {
            for (int k = 0; k < values.length; k++) {
                values[k] = dimension == 2
                        ? fields.sample(name, points.get(), points.get())
                        : fields.sample(name, points.get(), points.get(), points.get());
            }
            return array(values, List.of(values.length));
        });
    }

    /** What the lookup refuses is the user's mistake, and no fault of ours. */
    private static Object lookUp(String method, Supplier<Object> lookup) {
        try {
            return lookup.get();
        } catch (IllegalArgumentException refused) {
            throw new CaseException(new Location(method, 0), String.valueOf(refused.getMessage()), "");
        }
    }

    private static List<Integer> shape(Block block) {
        return block.dimension() == 3
                ? List.of(block.nk() + 1, block.nj() + 1, block.ni() + 1)
                : List.of(block.nj() + 1, block.ni() + 1);
    }

    private static Map<String, Object> array(double[] values, List<Integer> shape) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return Map.of("shape", shape, "data", Base64.getEncoder().encodeToString(bytes.array()));
    }
}
