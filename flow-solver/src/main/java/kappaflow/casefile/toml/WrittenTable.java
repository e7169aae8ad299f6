package kappaflow.casefile.toml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Section;

/** One table of a case as it was written, before any check. Keys are kept in their plain form. */
public final class WrittenTable {
    private final Section section;
    private final Location location;
    private final Map<String, Given> values = new LinkedHashMap<>();

    WrittenTable(Section section, Location location) {
        this.section = section;
        this.location = location;
    }

    public Section section() {
        return section;
    }

    public Location location() {
        return location;
    }

    public Map<String, Given> values() {
        return Collections.unmodifiableMap(values);
    }

    public Optional<Given> get(String key) {
        return Optional.ofNullable(values.get(Words.plain(key)));
    }

    public void put(String key, Given given) {
        values.put(Words.plain(key), given);
    }
}
