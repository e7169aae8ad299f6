package kappaflow.casefile.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kappaflow.casefile.formula.Formula;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.toml.Given;
import kappaflow.mesh.Space;

/** Holds the points, vectors and formulas of a case to the dimension of its mesh. */
public final class Dimensions {
    /** The vectors whose third component is the swirl on an axisymmetric mesh. */
    private static final List<String> SWIRLING = List.of("velocity", "force");

    private static final String MAKE_3D =
            "A 3D mesh has three numbers of cells, extrude or revolve, or comes from a 3D file.";

    private Dimensions() {}

    /** What is wrong with a value that was read from {@code given}, if anything. */
    static Optional<Mistake> mistake(Key<?> key, Object value, Given given, Space space) {
        boolean maySwirl = space == Space.AXISYMMETRIC && SWIRLING.contains(key.name());
        for (int count : key.form().inSpace() ? components(given.value()) : List.<Integer>of()) {
            if (count != space.dimension() && !maySwirl) {
                return Optional.of(new Mistake(
                        given.location(),
                        key.name() + " has " + count + " components, but the mesh is " + space.dimension() + "D",
                        count == 2 ? "Add the one along z." : "Leave out the third. " + MAKE_3D));
            }
        }
        return formulas(value)
                .flatMap(formula -> formula.thirdVariable().stream())
                .findFirst()
                .filter(name -> space != Space.SPATIAL)
                .map(name -> new Mistake(
                        given.location(),
                        key.name() + " uses " + name + ", but the mesh is 2D",
                        space == Space.AXISYMMETRIC ? "The axis is x, and the radius is y." : MAKE_3D));
    }

    /** Whether a value gives a vector a swirl, on an axisymmetric mesh. */
    static boolean swirls(Key<?> key, Given given) {
        return SWIRLING.contains(key.name()) && given.value() instanceof List<?> items && items.size() == 3;
    }

    /** A default of two components, with 0 along z. */
    static List<Object> padded(Given given) {
        List<Object> components = new ArrayList<>((List<?>) given.value());
        components.add(0);
        return components;
    }

    /** The lengths of the innermost lists. */
    private static List<Integer> components(Object given) {
        if (!(given instanceof List<?> items)) {
            return List.of();
        }
        return items.get(0) instanceof List
                ? items.stream().flatMap(item -> components(item).stream()).toList()
                : List.of(items.size());
    }

    /** Those in a value, or in its lists. */
    public static Stream<Formula> formulas(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().flatMap(Dimensions::formulas);
        }
        return value instanceof Formula formula ? Stream.of(formula) : Stream.empty();
    }
}
