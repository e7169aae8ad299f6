package kappaflow.mesh.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.mesh.MeshException;

/** The physical groups of a Gmsh file: their names, and which curves and surfaces belong to them. */
final class MshGroups {
    /** How format 2.2 names the part of a group that lies in a partition or, with a comma, between partitions. */
    private static final Pattern PART = Pattern.compile("_part\\{([\\d,]++)}_physical\\{-?(\\d{1,9})}_dim\\{\\d}");

    /** An entity or a group. Each dimension has its own numbers. */
    private record Tag(int dimension, int number) {}

    private final MshInput in;
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Tag, List<Integer>> groups = new HashMap<>();

    MshGroups(MshInput in) {
        this.in = in;
    }

    void readNames() {
        for (int left = in.next().count(); left > 0; left--) {
            names.put(
                    new Tag(in.next().integer(), in.integer()),
                    in.rest().replace('"', ' ').strip());
        }
    }

    /** Before format 4 they are always text, have no bounding box, and list their bounds before their groups. */
    void readEntities(double version) {
        int[] counts = counts(version < 4 ? in.next() : in.data().record());
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                Tag entity = new Tag(dimension, in.record().integer());
                if (version < 4 && dimension > 0) {
                    in.integers();
                }
                groups.put(entity, version < 4 ? in.integers() : groupsAfterBox(dimension, version));
            }
        }
    }

    /** The pieces into which partitions cut the entities. Those between two partitions are in no group. */
    void readPartitionedEntities(double version) {
        int partitions = in.data().record().count();
        for (int ghosts = in.record().count(); ghosts > 0; ghosts--) {
            in.record().integer();
            in.integer();
        }
        int[] counts = counts(in.record());
        Set<Integer> present = new HashSet<>();
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                Tag piece = new Tag(dimension, in.record().integer());
                boolean between = in.integer() != dimension;
                in.integer();
                List<Integer> owners = in.integers();
                List<Integer> inherited = groupsAfterBox(dimension, version);
                groups.put(piece, between ? List.of() : inherited);
                present.addAll(owners.size() == 1 ? owners : List.of());
            }
        }
        if (present.size() == 1 && partitions > 1) {
            throw new MeshException(
                    "it holds only one of " + partitions + " partitions. Save them in one file: leave out -part_split");
        }
    }

    private static int[] counts(MshInput line) {
        return new int[] {line.count(), line.count(), line.count(), line.count()};
    }

    private List<Integer> groupsAfterBox(int dimension, double version) {
        for (int left = dimension == 0 && version > 4 ? 3 : 6; left > 0; left--) {
            in.anyReal();
        }
        List<Integer> own = in.integers();
        if (dimension > 0) {
            in.integers();
        }
        return own;
    }

    /** The names of the groups that an entity is in. */
    List<String> ofEntity(int dimension, int entity) {
        return groups.getOrDefault(new Tag(dimension, entity), List.of()).stream()
                .flatMap(group -> name(dimension, group).stream())
                .toList();
    }

    /** A group without a name is called by its number. Group 0 is none. */
    Optional<String> name(int dimension, int group) {
        Matcher part = PART.matcher(names.getOrDefault(new Tag(dimension, Math.abs(group)), ""));
        int whole =
                part.matches() ? (part.group(1).contains(",") ? 0 : Integer.parseInt(part.group(2))) : Math.abs(group);
        return whole == 0
                ? Optional.empty()
                : Optional.of(names.getOrDefault(new Tag(dimension, whole), Integer.toString(whole)));
    }

    /** For each name that the file declares, the dimension of its group. */
    Map<String, Integer> declared() {
        Map<String, Integer> declared = new TreeMap<>();
        names.forEach((group, name) -> declared.merge(name, group.dimension(), Math::max));
        return declared;
    }
}
