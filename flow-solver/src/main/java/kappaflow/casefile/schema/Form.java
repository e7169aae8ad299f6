package kappaflow.casefile.schema;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import kappaflow.casefile.message.BadValue;
import kappaflow.casefile.toml.Given;

/**
 * What a key may be given.
 *
 * @param description for messages and the manual: "a number above 0"
 * @param reader throws a {@link BadValue} for anything else
 * @param inSpace whether its innermost lists have a component for each coordinate of the mesh
 */
public record Form<T>(String description, Function<Given, T> reader, boolean inSpace) {
    /** A form whose reader answers a value of the wrong sort with {@link Mismatch}. */
    public static <T> Form<T> of(String description, String example, Function<Given, T> reader) {
        return new Form<>(
                description,
                given -> {
                    try {
                        return reader.apply(given);
                    } catch (Mismatch mismatch) {
                        throw new BadValue("must be " + description, "For example: " + example);
                    }
                },
                false);
    }

    public static void require(boolean condition) {
        if (!condition) {
            throw new Mismatch();
        }
    }

    static <V> V as(Class<V> type, Given given) {
        require(type.isInstance(given.value()));
        return type.cast(given.value());
    }

    public static List<Given> items(Given given) {
        List<?> items = as(List.class, given);
        return items.stream().map(item -> new Given(item, given.location())).toList();
    }

    public static <V> List<V> two(Given given, Function<Given, V> item) {
        List<Given> items = items(given);
        require(items.size() == 2);
        return items.stream().map(item).toList();
    }

    public T read(Given given) {
        return reader.apply(given);
    }

    /** This form, with one more demand that has its own message. */
    public Form<T> that(Predicate<T> demand, String cause, String suggestion) {
        return new Form<>(
                description,
                given -> {
                    T value = read(given);
                    if (!demand.test(value)) {
                        throw new BadValue(cause, suggestion);
                    }
                    return value;
                },
                inSpace);
    }

    /** This form as that of a point or a vector, or of a list of them. */
    public Form<T> withComponents() {
        return new Form<>(description, reader, true);
    }

    /** A list with an item for each coordinate of a 2D or a 3D mesh. */
    public static <V> List<V> components(Given given, Function<Given, V> item) {
        List<Given> items = items(given);
        require(items.size() == 2 || items.size() == 3);
        return items.stream().map(item).toList();
    }

    /** A value that is not what the form's description says. */
    private static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Mismatch() {
            super("", null, false, false);
        }
    }
}
