package kappaflow.casefile.toml;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Writes values as TOML. */
public final class TomlText {
    private TomlText() {}

    public static String of(Object value) {
        if (value instanceof String text) {
            return "\"" + Toml.tomlEscape(text) + "\"";
        }
        if (value instanceof List<?> items) {
            return items.stream().map(TomlText::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Double number) {
            return number.toString()
                    .toLowerCase(Locale.ROOT)
                    .replace(".0e", "e")
                    .replace("infinity", "inf");
        }
        if (value instanceof TomlTable table) {
            return table.entrySet().stream()
                    .map(pair ->
                            Toml.joinKeyPath(List.of(pair.getKey())) + " = " + of(Document.unwrap(pair.getValue())))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value.toString();
    }
}
