package kappaflow.api;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.casefile.CaseReader;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.toml.TomlText;
import kappaflow.setup.Setup;

/**
 * A flow, described by the sections and keys of a case file. It is immutable, so threads and runs may share it. Its
 * mistakes are found by {@link #check()} and {@link Run#solve()}, which lets it be changed one key at a time.
 *
 * <p>A value is a number, a boolean, a string or a path; or a list, array or map of values.
 */
public final class FlowCase {
    /** A name for messages and the default title, in the current folder. */
    private static final Path NO_FILE = Path.of("case");

    private final Path file;
    private final String text;
    private final List<String> overrides;

    private FlowCase(Path file, String text, List<String> overrides) {
        this.file = file;
        this.text = text;
        this.overrides = overrides;
    }

    /**
     * Reads a case file. The files that it names are read when it is checked or solved.
     *
     * @throws InvalidCaseException if it cannot be read
     */
    public static FlowCase load(Path file) {
        try {
            return new FlowCase(file, CaseReader.text(file), List.of());
        } catch (CaseException unreadable) {
            throw new InvalidCaseException(unreadable);
        }
    }

    /** From the text of a case file, which may be empty. Its paths start from the current folder. */
    public static FlowCase parse(String toml) {
        return new FlowCase(NO_FILE, Objects.requireNonNull(toml), List.of());
    }

    /**
     * A copy with one key set.
     *
     * @param key as for {@code --set}, such as {@code physics.reynolds} or {@code boundary.lid.velocity}
     * @throws IllegalArgumentException if the value is of another type than those above
     */
    public FlowCase with(String key, Object value) {
        List<String> more = new ArrayList<>(overrides);
        more.add(Objects.requireNonNull(key) + "=" + toml(value));
        return new FlowCase(file, text, List.copyOf(more));
    }

    /**
     * A copy with one more entry.
     *
     * @param section one that has entries, such as {@code boundary} or {@code quantity}
     * @throws IllegalArgumentException if a value is of another type than those above
     */
    public FlowCase add(String section, Map<String, ?> keys) {
        return new FlowCase(file, text + "\n[[" + TomlText.of(section) + "]]\n" + pairs(keys, "\n") + "\n", overrides);
    }

    /**
     * Makes every test of the input that a run makes, and solves nothing.
     *
     * @throws InvalidCaseException with the mistakes
     */
    public void check() {
        setUp();
    }

    /** A new run of this case, which has not started. */
    public Run newRun() {
        return new Run(this);
    }

    Setup setUp() {
        try {
            return Setup.load(file, text, overrides);
        } catch (CaseException mistakes) {
            throw new InvalidCaseException(mistakes);
        }
    }

    private static String toml(Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return TomlText.of(value instanceof Float single ? Double.valueOf(single.toString()) : value);
        } else if (value instanceof CharSequence || value instanceof Path) {
            return TomlText.of(value.toString());
        } else if (value instanceof List<?> items) {
            return items.stream().map(FlowCase::toml).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> table) {
            return "{ " + pairs(table, ", ") + " }";
        } else if (value.getClass().isArray()) {
            return toml(IntStream.range(0, Array.getLength(value))
                    .mapToObj(k -> Array.get(value, k))
                    .toList());
        }
        throw new IllegalArgumentException("a case has no values of " + value.getClass());
    }

    /** Sorted, since the order of a {@code Map.of} changes from one JVM to the next. */
    private static String pairs(Map<?, ?> table, String separator) {
        return table.entrySet().stream()
                .map(pair -> TomlText.of(pair.getKey().toString()) + " = " + toml(pair.getValue()))
                .sorted()
                .collect(Collectors.joining(separator));
    }
}
