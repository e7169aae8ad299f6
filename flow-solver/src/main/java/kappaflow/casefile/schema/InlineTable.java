package kappaflow.casefile.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kappaflow.casefile.message.BadValue;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.toml.Document;
import kappaflow.casefile.toml.Given;
import org.tomlj.TomlTable;

/**
 * The value of a key that is a table itself, such as {@code { first = 1e-6 }}. Its methods throw a {@link BadValue}.
 */
public final class InlineTable {
    private final Map<String, Given> values = new HashMap<>();

    /** For the reader of a {@link Form}. The table may have only these keys. */
    public InlineTable(Given given, List<String> keys) {
        Form.as(TomlTable.class, given)
                .toMap()
                .forEach((key, value) -> values.put(
                        Words.match(key, keys)
                                .orElseThrow(
                                        () -> new BadValue("has the unknown key " + key, Words.suggest(key, keys))),
                        new Given(Document.unwrap(value), given.location())));
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public <T> Optional<T> find(String key, Form<T> form) {
        try {
            return Optional.ofNullable(values.get(key)).map(form::read);
        } catch (BadValue bad) {
            throw new BadValue("is wrong: " + key + " " + bad.getMessage(), bad.suggestion());
        }
    }

    public <T> T get(String key, Form<T> form) {
        return find(key, form)
                .orElseThrow(() -> new BadValue("has no " + key, "Add " + key + ": " + form.description() + "."));
    }
}
