package kappaflow.casefile.keys;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Function;
import kappaflow.casefile.ModelKeys;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;
import kappaflow.casefile.schema.Section;

/** The {@code [physics]} section, and the models that bring its keys. */
public final class PhysicsKeys {
    /** In the order of the registry. */
    public static final List<ModelKeys> MODELS = load();

    public static final Key<String> MODEL = Key.required(
            "model", Forms.choice(MODELS.stream().map(ModelKeys::name).toList()), "The equations");

    public static final Section SECTION = new Section(
            "physics", Section.Count.ONE, withModels(List.of(MODEL), ModelKeys::physicsKeys, Key::forTypes), List.of());

    private PhysicsKeys() {}

    private static List<ModelKeys> load() {
        List<ModelKeys> models = new ArrayList<>();
        ServiceLoader.load(ModelKeys.class, ModelKeys.class.getClassLoader()).forEach(models::add);
        return List.copyOf(models);
    }

    public static Optional<ModelKeys> named(String name) {
        return MODELS.stream().filter(model -> model.name().equals(name)).findFirst();
    }

    /** A section's own keys, and then those of the models, each once and narrowed to the models that offer it. */
    static List<Key<?>> withModels(
            List<Key<?>> own,
            Function<ModelKeys, List<? extends Key<?>>> offered,
            BiFunction<Key<?>, String[], Key<?>> narrowed) {
        List<Key<?>> order = new ArrayList<>();
        IdentityHashMap<Key<?>, List<String>> owners = new IdentityHashMap<>();
        for (ModelKeys model : MODELS) {
            for (Key<?> key : offered.apply(model)) {
                if (!owners.containsKey(key)) {
                    order.add(key);
                }
                owners.computeIfAbsent(key, first -> new ArrayList<>()).add(model.name());
            }
        }
        List<Key<?>> keys = new ArrayList<>(own);
        order.forEach(key ->
                keys.add(narrowed.apply(key, owners.getOrDefault(key, List.of()).toArray(new String[0]))));
        return List.copyOf(keys);
    }
}
