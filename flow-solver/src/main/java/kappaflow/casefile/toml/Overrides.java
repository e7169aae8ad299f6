package kappaflow.casefile.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.keys.Schema;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Section;
import org.tomlj.TomlParseResult;

/** Applies {@code --set} flags to the tables of a case. */
public final class Overrides {
    /** The deepest list that any key takes is a line: a list of points. */
    private static final int DEEPEST_LIST = 2;

    private Overrides() {}

    /** Throws a {@link CaseException} if the flag names no table. Its key and value are checked with the others. */
    public static void apply(String assignment, Document document) {
        Location flag = new Location("--set " + Words.brief(assignment), 0);
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new CaseException(
                    flag, "a key and a value are needed", "Write section.key=value, as in physics.reynolds=400.");
        }
        String path = assignment.substring(0, equals).strip();
        int lastDot = path.lastIndexOf('.');
        Given given = new Given(value(assignment.substring(equals + 1).strip(), 0), flag);
        List<WrittenTable> tables =
                lastDot < 0 ? List.of(document.table(Schema.TOP)) : tables(path.substring(0, lastDot), document, flag);
        for (WrittenTable table : tables) {
            table.put(path.substring(lastDot + 1), given);
        }
    }

    private static List<WrittenTable> tables(String path, Document document, Location flag) {
        String[] parts = path.split("\\.", 2);
        Section section = Schema.section(parts[0])
                .orElseThrow(() -> new CaseException(List.of(Schema.unknownSection(parts[0], flag))));
        boolean many = section.count() == Section.Count.MANY;
        if (many != (parts.length == 2)) {
            throw new CaseException(
                    flag,
                    section.header() + (many ? " has entries, and none is named" : " has no entries"),
                    "Write " + section.name() + (many ? ".NAME" : "") + ".key=value.");
        }
        return many ? entries(parts[1], section, document.tables(section), flag) : List.of(document.table(section));
    }

    private static List<WrittenTable> entries(
            String wanted, Section section, List<WrittenTable> tables, Location flag) {
        List<String> names = new ArrayList<>();
        for (WrittenTable table : tables) {
            names.add(name(table).orElse(Integer.toString(names.size() + 1)));
        }
        Optional<String> name = Words.match(wanted, names);
        List<WrittenTable> found = new ArrayList<>();
        for (int k = 0; k < tables.size(); k++) {
            if (name.isPresent() ? name.get().equalsIgnoreCase(names.get(k)) : wanted.equals(Integer.toString(k + 1))) {
                found.add(tables.get(k));
            }
        }
        if (found.isEmpty()) {
            throw new CaseException(
                    flag,
                    "no " + section.header() + " is called \"" + Words.brief(wanted) + "\"",
                    names.isEmpty() ? "The case has none; a flag cannot add one." : Words.suggest(wanted, names));
        }
        return found;
    }

    private static Optional<String> name(WrittenTable table) {
        return table.get("name").map(given -> given.value().toString());
    }

    /** A TOML value, or else text. A shell takes the quotes off words, inside a list too. */
    private static Object value(String text, int depth) {
        TomlParseResult toml = LooseToml.parse("value = " + text);
        Object value = toml.get("value");
        if (!toml.hasErrors() && toml.size() == 1 && value != null) {
            return Document.unwrap(value);
        }
        if (depth < DEEPEST_LIST && text.startsWith("[") && text.endsWith("]")) {
            return items(text.substring(1, text.length() - 1)).stream()
                    .map(item -> value(item.strip(), depth + 1))
                    .toList();
        }
        return text;
    }

    /** Splits at the commas outside brackets. */
    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int open = 0;
        int start = 0;
        for (int k = 0; k < list.length(); k++) {
            char letter = list.charAt(k);
            if (letter == '(' || letter == '[') {
                open++;
            } else if (letter == ')' || letter == ']') {
                open--;
            } else if (letter == ',' && open == 0) {
                items.add(list.substring(start, k));
                start = k + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }
}
