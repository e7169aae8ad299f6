package kappaflow.casefile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.toml.Given;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code [solver]} that a case gives, by the constants of {@link SolverKeys}. The solver chooses the
 * others.
 */
public final class SolverSpec {
    public static final SolverSpec NONE = new SolverSpec(Map.of());

    private final Map<String, Given> given;

    /** By the keys' names, with values as their forms have read them. */
    public SolverSpec(Map<String, Given> given) {
        this.given = Map.copyOf(given);
    }

    @SuppressWarnings("unchecked")
    public <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable(given.get(key.name())).map(value -> (T) value.value());
    }

    /** A choice, as the constant of that name. */
    public <E extends Enum<E>> Optional<E> get(Key<String> key, Class<E> type) {
        return get(key).map(word -> Forms.constant(type, word));
    }

    public boolean has(Key<?> key) {
        return given.containsKey(key.name());
    }

    /** Whether the case gives a key this value. */
    public <T> boolean says(Key<T> key, T value) {
        return get(key).filter(value::equals).isPresent();
    }

    /** Throws a {@link CaseException} at a key that the case gives, if something is wrong. */
    public void refuseIf(boolean wrong, Key<?> key, String cause, String suggestion) {
        if (wrong) {
            throw new CaseException(
                    Objects.requireNonNull(given.get(key.name())).location(), cause, suggestion);
        }
    }

    /** Throws for the first of some keys that the case gives. The cause follows the key's name. */
    public void refuseAny(List<Key<?>> keys, String cause) {
        keys.forEach(key -> refuseIf(has(key), key, key.name() + " " + cause, "Remove the key."));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolverSpec spec && values().equals(spec.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    /** Without where each was given. */
    private Map<String, Object> values() {
        return given.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().value()));
    }
}
