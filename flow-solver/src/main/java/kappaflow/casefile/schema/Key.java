package kappaflow.casefile.schema;

import java.util.List;
import java.util.Optional;

/**
 * One key of the schema. A section may have several of one name, for different types or models.
 *
 * @param meaning for the manual, and for the message when the key is missing
 * @param fallback the default, as a case would give it
 * @param types the types of entry that have the key; empty for all
 * @param models the models that have the key; empty for all
 */
public record Key<T>(
        String name,
        Form<T> form,
        String meaning,
        boolean required,
        Optional<Object> fallback,
        List<String> types,
        List<String> models) {
    public static <T> Key<T> optional(String name, Form<T> form, String meaning) {
        return new Key<>(name, form, meaning, false, Optional.empty(), List.of(), List.of());
    }

    public static <T> Key<T> required(String name, Form<T> form, String meaning) {
        return new Key<>(name, form, meaning, true, Optional.empty(), List.of(), List.of());
    }

    public static <T> Key<T> withDefault(String name, Form<T> form, Object fallback, String meaning) {
        return new Key<>(name, form, meaning, false, Optional.of(fallback), List.of(), List.of());
    }

    public Key<T> forTypes(String... only) {
        return new Key<>(name, form, meaning, required, fallback, List.of(only), models);
    }

    public Key<T> forModels(String... only) {
        return new Key<>(name, form, meaning, required, fallback, types, List.of(only));
    }

    boolean suitsType(String type) {
        return types.isEmpty() || types.contains(type);
    }

    boolean suitsModel(String model) {
        return models.isEmpty() || models.contains(model);
    }
}
