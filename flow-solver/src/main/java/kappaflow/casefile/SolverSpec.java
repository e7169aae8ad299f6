package kappaflow.casefile;

import java.util.Map;
import java.util.Optional;
import kappaflow.casefile.message.Location;

/** The keys of {@code [solver]} that a case gives. The solver chooses the others. */
public record SolverSpec(Map<String, Object> values, Map<String, Location> locations) {
    /** A number is a Double, a count an Integer, a switch a Boolean, and a choice a String as the schema spells it. */
    public <T> Optional<T> get(String key, Class<T> type) {
        return Optional.ofNullable(values.get(key)).map(type::cast);
    }

    /** Where a key that the case gives stands. */
    public Location location(String key) {
        return Optional.ofNullable(locations.get(key)).orElseThrow();
    }
}
