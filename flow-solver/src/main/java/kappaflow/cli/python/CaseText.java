package kappaflow.cli.python;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kappaflow.casefile.toml.TomlText;

/**
 * A dict of sections as the text of a case file, with one key to a line. The user never sees those lines, so a message
 * that cites one is made to cite its key, as Python spells it.
 */
final class CaseText {
    private final StringBuilder toml = new StringBuilder();
    private final List<String> keyOfLine = new ArrayList<>();

    CaseText(JsonObject sections) {
        Map<String, JsonElement> tables = new LinkedHashMap<>();
        // A missing section is blamed on the first line.
        addLine("", "case");
        // TOML wants the keys of no section first.
        sections.asMap().forEach((name, value) -> {
            if (value.isJsonObject() || isListOfTables(value)) {
                tables.put(name, value);
            } else {
                addLine(pair(name, value), subscript("case", name));
            }
        });
        tables.forEach((name, value) -> {
            if (value instanceof JsonArray entries) {
                for (int k = 0; k < entries.size(); k++) {
                    addTable("[[" + TomlText.of(name) + "]]", entries.get(k), subscript("case", name) + "[" + k + "]");
                }
            } else {
                addTable("[" + TomlText.of(name) + "]", value, subscript("case", name));
            }
        });
    }

    /** JSON spells numbers and booleans as TOML does. */
    static String value(JsonElement value) {
        if (value instanceof JsonArray items) {
            return items.asList().stream().map(CaseText::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof JsonObject table) {
            return table.entrySet().stream()
                    .map(entry -> pair(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value.getAsJsonPrimitive().isString() ? TomlText.of(value.getAsString()) : value.toString();
    }

    String toml() {
        return toml.toString();
    }

    /** A message on this text, which was read as if it stood in that file. */
    String withKeys(String message, Path file) {
        return Pattern.compile(Pattern.quote(file.toString()) + "(?::(\\d+)|(?=:))")
                .matcher(message)
                .replaceAll(place -> Matcher.quoteReplacement(
                        place.group(1) == null ? "case" : keyOfLine.get(Integer.parseInt(place.group(1)) - 1)));
    }

    private void addTable(String header, JsonElement table, String key) {
        addLine(header, key);
        table.getAsJsonObject().asMap().forEach((name, value) -> addLine(pair(name, value), subscript(key, name)));
    }

    private void addLine(String line, String key) {
        toml.append(line).append('\n');
        keyOfLine.add(key);
    }

    private static boolean isListOfTables(JsonElement value) {
        return value instanceof JsonArray items && items.asList().stream().allMatch(JsonElement::isJsonObject);
    }

    private static String pair(String name, JsonElement value) {
        return TomlText.of(name) + " = " + value(value);
    }

    private static String subscript(String table, String name) {
        return table + "[" + TomlText.of(name) + "]";
    }
}
