package kappaflow.casefile.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kappaflow.casefile.keys.Schema;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.casefile.schema.Section;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The tables of a case file, sorted into the sections of the schema. */
public final class Document {
    private final String file;
    private final List<Mistake> mistakes;
    private final List<WrittenTable> tables = new ArrayList<>();
    private final boolean intact;

    public Document(String file, String text, List<Mistake> mistakes) {
        this.file = file;
        this.mistakes = mistakes;
        TomlParseResult root = LooseToml.parse(text);
        intact = !root.hasErrors();
        mistakes.addAll(SyntaxErrors.explain(file, text, root.errors()));
        if (!SyntaxErrors.spareTheHeaders(text, root.errors())) {
            CaseException.throwIfAny(mistakes);
        }
        for (String name : root.keySet()) {
            sort(name, given(root, name));
        }
        // TOML keeps [[Boundary]] and [[boundary]] in two lists, but a later entry must stay later.
        tables.sort(Comparator.comparingInt(table -> table.location().line()));
    }

    /** Whether every line could be read. If not, a key that seems to be missing may only be unreadable. */
    public boolean isIntact() {
        return intact;
    }

    public List<WrittenTable> tables(Section section) {
        return tables.stream()
                .filter(table -> table.section().name().equals(section.name()))
                .toList();
    }

    /** The one table of a section, which is made if the file lacks it. */
    public WrittenTable table(Section section) {
        if (tables(section).isEmpty()) {
            tables.add(new WrittenTable(section, new Location(file, 1)));
        }
        return tables(section).get(0);
    }

    /** A value with plain lists in place of TOML's arrays. */
    public static Object unwrap(Object value) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(Document::unwrap).toList()
                : value;
    }

    private void sort(String name, Given given) {
        List<Given> parts = given.value() instanceof TomlArray array ? elements(array) : List.of(given);
        Optional<Section> section = Schema.section(name);
        if (parts.stream().allMatch(part -> part.value() instanceof TomlTable)) {
            if (section.isEmpty()) {
                mistakes.add(Schema.unknownSection(name, given.location()));
                section = Words.nearest(name, Schema.names()).flatMap(Schema::section);
            }
            section.ifPresent(known -> parts.forEach(part -> add(known, part)));
        } else if (section.isPresent()) {
            mistakes.add(new Mistake(
                    given.location(),
                    name + " is a section, not a key",
                    "Write " + section.get().header() + " on a line of its own, with its keys below."));
        } else {
            put(table(Schema.TOP), name, given);
        }
    }

    private void add(Section section, Given part) {
        if (section.count() != Section.Count.MANY && !tables(section).isEmpty()) {
            mistakes.add(new Mistake(part.location(), section.header() + " is given twice", "Join the two."));
            return;
        }
        WrittenTable table = new WrittenTable(section, part.location());
        tables.add(table);
        TomlTable toml = (TomlTable) part.value();
        for (String key : toml.keySet()) {
            put(table, key, given(toml, key));
        }
    }

    private void put(WrittenTable table, String key, Given given) {
        table.get(key)
                .ifPresent(other -> mistakes.add(new Mistake(
                        given.location(),
                        key + " is also given on line " + other.location().line(),
                        "Remove one: letter case does not tell keys apart.")));
        table.put(key, new Given(unwrap(given.value()), given.location()));
    }

    private List<Given> elements(TomlArray array) {
        List<Given> elements = new ArrayList<>();
        for (Object element : array.toList()) {
            elements.add(new Given(element, location(array.inputPositionOf(elements.size()))));
        }
        return elements;
    }

    private Given given(TomlTable table, String key) {
        List<String> path = List.of(key);
        return new Given(Objects.requireNonNull(table.get(path)), location(table.inputPositionOf(path)));
    }

    private Location location(@Nullable TomlPosition position) {
        return new Location(file, position == null ? 1 : position.line());
    }
}
