package kappaflow.casefile.schema;

import java.util.List;

/**
 * One table of the schema. Where its keys depend on a type, the first key gives that type.
 *
 * @param name empty for the keys above the first table
 * @param unsupported keys that are told apart from slips of the hand
 */
public record Section(String name, Count count, List<Key<?>> keys, List<String> unsupported) {
    /** How often a case has the table. */
    public enum Count {
        ONE,
        OPTIONAL,
        MANY
    }

    public String header() {
        if (name.isEmpty()) {
            return "the top of the file";
        }
        return count == Count.MANY ? "[[" + name + "]]" : "[" + name + "]";
    }

    boolean isTyped() {
        return keys.stream().anyMatch(key -> !key.types().isEmpty());
    }

    public List<String> keyNames() {
        return keys.stream().map(Key::name).distinct().toList();
    }
}
