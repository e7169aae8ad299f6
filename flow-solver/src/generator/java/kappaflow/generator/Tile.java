package kappaflow.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Assignments to array elements that one kernel works through, with each element loaded and stored only once. */
final class Tile {
    private static final Pattern ELEMENT = Pattern.compile("\\w+\\[[^]]*]");

    /** {@code @} in an element's index stands for the loop's position. */
    record Assignment(String element, String value) {}

    private final StringBuilder statements = new StringBuilder();
    private final Map<String, String> locals = new HashMap<>();
    private final Set<String> changed = new LinkedHashSet<>();
    private int operations;

    private Tile() {}

    /** Cuts a list of assignments into tiles of at most {@code most} loads, stores and arithmetic operations. */
    static List<Tile> of(List<Assignment> assignments, int most) {
        List<Tile> tiles = new ArrayList<>(List.of(new Tile()));
        for (Assignment assignment : assignments) {
            Tile last = tiles.get(tiles.size() - 1);
            if (last.operationsWith(assignment) > most) {
                last = new Tile();
                tiles.add(last);
            }
            last.add(assignment);
        }
        return tiles;
    }

    private long operationsWith(Assignment next) {
        long loads = ELEMENT.matcher(next.value())
                .results()
                .map(found -> found.group())
                .distinct()
                .filter(element -> !locals.containsKey(element))
                .count();
        long stores = changed.size() + (changed.contains(next.element()) ? 0L : 1L);
        return operations
                + loads
                + stores
                + arithmetic(ELEMENT.matcher(next.value()).replaceAll(""));
    }

    private static int arithmetic(String value) {
        return (int) value.chars().filter(letter -> "+-*/".indexOf(letter) >= 0).count();
    }

    private void add(Assignment assignment) {
        String value =
                ELEMENT.matcher(assignment.value()).replaceAll(found -> Matcher.quoteReplacement(load(found.group())));
        operations += arithmetic(value);
        define(assignment.element(), value);
        changed.add(assignment.element());
    }

    private String load(String element) {
        String known = locals.get(element);
        if (known != null) {
            return known;
        }
        operations++;
        return define(element, element);
    }

    private String define(String element, String value) {
        String name = "x" + statements.length();
        statements.append("double " + name + " = " + value + ";\n");
        locals.put(element, name);
        return name;
    }

    /** The body of the loop. */
    String code(String position) {
        StringBuilder code = new StringBuilder(statements);
        changed.forEach(element -> code.append(element + " = " + locals.get(element) + ";\n"));
        return code.toString().replace("@", position);
    }
}
