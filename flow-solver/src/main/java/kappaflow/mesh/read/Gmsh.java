package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kappaflow.mesh.Heap;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;

/** Reads the quadrilaterals and physical curves of a Gmsh file, in the text formats 2.2 and 4.1. */
public final class Gmsh {
    /** How to get a mesh that can be used. */
    static final String RECIPE = "Divide the geometry into four-sided surfaces, give each curve a Transfinite Curve,"
            + " add Transfinite Surface{:}; Recombine Surface{:}; and mesh with gmsh -2";

    /** For a node or an element in boxes and hash tables, and for its share of the search for blocks. */
    private static final int BYTES_PER_LINE = 400;

    private static final int LINE = 1;
    private static final int QUADRILATERAL = 3;
    private static final int POINT = 15;
    private static final Set<Integer> TRIANGLES = Set.of(2, 9, 20, 21, 22, 23, 24, 25);
    private static final Set<Integer> SOLIDS = Set.of(4, 5, 6, 7);

    private final TextLines lines;
    private final Map<Integer, String> curveNames = new HashMap<>();
    private final Map<Integer, List<Integer>> groupsOfCurve = new HashMap<>();
    private final Map<Integer, Integer> nodeOfTag = new HashMap<>();
    private final List<DoubleStream.Builder> coordinates =
            Stream.generate(DoubleStream::builder).limit(3).toList();

    /** A set, since format 2.2 repeats an element for each physical group that it is in. */
    private final Set<List<Integer>> quadrilaterals = new LinkedHashSet<>();

    private final Map<Integer, Set<Long>> edgesOfGroup = new HashMap<>();
    private final Set<Integer> otherTypes = new HashSet<>();
    private String version = "";

    private Gmsh(String text) {
        lines = new TextLines(text);
    }

    /** Whether a file with this start is Gmsh's. */
    public static boolean recognises(String start) {
        return start.contains("$MeshFormat");
    }

    /** Throws unless the start of the file announces a format that can be read. */
    public static void requireReadable(String start) {
        Gmsh gmsh = new Gmsh(start.substring(Math.max(0, start.indexOf("$MeshFormat"))));
        if (!recognises(start)) {
            throw new MeshException("it is not a Gmsh mesh, which starts with $MeshFormat. Make one with gmsh -2");
        }
        gmsh.lines.next();
        gmsh.format();
    }

    public static GridFile read(String text) {
        requireReadable(text);
        Heap.require(
                "reading it", 3L * text.length() + BYTES_PER_LINE * text.lines().count());
        Gmsh gmsh = new Gmsh(text);
        while (gmsh.lines.advance()) {
            if (gmsh.lines.line().startsWith("$")) {
                gmsh.section(gmsh.lines.line().substring(1));
            }
        }
        return gmsh.grid();
    }

    private void section(String name) {
        boolean old = version.startsWith("2");
        switch (name) {
            case "MeshFormat" -> format();
            case "PhysicalNames" -> repeat(this::physicalName);
            case "Entities" -> entities();
            case "Nodes", "ParametricNodes" -> repeat(old ? this::oldNode : this::nodeBlock);
            case "Elements" -> repeat(old ? this::oldElement : this::elementBlock);
            case "PartitionedEntities" -> throw new MeshException("the mesh is partitioned. Save it in one piece");
            default -> {
                skipSection(name);
                return;
            }
        }
        if (!lines.next().line().equals("$End" + name)) {
            throw lines.mistake("should be $End" + name + ": the section's count is wrong");
        }
    }

    private void skipSection(String name) {
        String line = lines.line();
        while (!line.equals("$End" + name)) {
            line = lines.next().line();
        }
    }

    private void format() {
        version = lines.next().word();
        if (!version.matches("2(\\.\\d+)?|4\\.10*")) {
            throw new MeshException("it has Gmsh's format " + version + ". Save it with gmsh -2 -format msh41");
        }
        if (lines.integer() != 0) {
            throw new MeshException(
                    "it is a binary Gmsh file. Save it as text: leave out -bin, or set Mesh.Binary = 0");
        }
    }

    private void repeat(Runnable item) {
        for (int left = lines.next().count(); left > 0; left--) {
            lines.next();
            item.run();
        }
    }

    private void physicalName() {
        if (lines.integer() == 1) {
            curveNames.put(
                    lines.integer(),
                    lines.line()
                            .replaceFirst("\\S+\\s+\\S+", "")
                            .replace('"', ' ')
                            .strip());
        }
    }

    private void entities() {
        int points = lines.next().count();
        int curves = lines.count();
        long all = (long) points + curves + lines.count() + lines.count();
        for (long k = 0; k < all; k++) {
            int tag = lines.next().integer();
            if (k >= points && k - points < curves) {
                lines.skip(6);
                List<Integer> groups = new ArrayList<>();
                for (int left = lines.count(); left > 0; left--) {
                    groups.add(Math.abs(lines.integer()));
                }
                groupsOfCurve.put(tag, groups);
            }
        }
    }

    private void oldNode() {
        nodeTag();
        coordinates.forEach(axis -> axis.add(lines.real()));
    }

    private void nodeBlock() {
        lines.skip(3);
        int count = lines.count();
        for (int k = 0; k < count; k++) {
            lines.next();
            nodeTag();
        }
        for (int k = 0; k < count; k++) {
            lines.next();
            coordinates.forEach(axis -> axis.add(lines.real()));
        }
    }

    private void nodeTag() {
        if (nodeOfTag.put(lines.integer(), nodeOfTag.size()) != null) {
            throw lines.mistake("repeats the number of a node");
        }
    }

    private void oldElement() {
        lines.skip(1);
        int type = lines.integer();
        int tags = lines.count();
        int group = tags > 0 ? Math.abs(lines.integer()) : 0;
        lines.skip(tags - 1);
        element(type, group == 0 ? List.of() : List.of(group));
    }

    private void elementBlock() {
        lines.skip(1);
        List<Integer> groups = groupsOfCurve.getOrDefault(lines.integer(), List.of());
        int type = lines.integer();
        for (int left = lines.count(); left > 0; left--) {
            lines.next().skip(1);
            element(type, groups);
        }
    }

    private void element(int type, List<Integer> groups) {
        if (type == QUADRILATERAL) {
            quadrilaterals.add(List.of(node(), node(), node(), node()));
        } else if (type == LINE) {
            long edge = Quads.edge(node(), node());
            groups.forEach(group ->
                    edgesOfGroup.computeIfAbsent(group, key -> new HashSet<>()).add(edge));
        } else if (type != POINT) {
            otherTypes.add(type);
        }
    }

    private int node() {
        Integer node = nodeOfTag.get(lines.integer());
        if (node == null) {
            throw lines.mistake("refers to a node that the file does not have");
        }
        return node;
    }

    private void requireQuadrilaterals() {
        if (otherTypes.stream().anyMatch(SOLIDS::contains)) {
            throw new MeshException("the mesh is three-dimensional. Mesh one plane of it with gmsh -2");
        }
        if (otherTypes.stream().anyMatch(TRIANGLES::contains)) {
            throw new MeshException("the mesh has triangles, but only blocks of quadrilaterals can be used. " + RECIPE);
        }
        if (!otherTypes.isEmpty()) {
            throw new MeshException("the mesh has elements of higher order. Mesh it with gmsh -2 -order 1");
        }
        if (quadrilaterals.isEmpty()) {
            throw new MeshException("the file has no quadrilaterals. Once there are physical groups Gmsh saves only"
                    + " those, so add Physical Surface(\"fluid\") = Surface{:}; and mesh with gmsh -2");
        }
    }

    private GridFile grid() {
        requireQuadrilaterals();
        double[][] xyz =
                coordinates.stream().map(axis -> axis.build().toArray()).toArray(double[][]::new);
        FlowPlane plane = FlowPlane.of(List.<double[][]>of(xyz));
        Map<String, Set<Long>> named = new HashMap<>();
        edgesOfGroup.forEach((group, edges) -> named.computeIfAbsent(
                        curveNames.getOrDefault(group, group.toString()), name -> new HashSet<>())
                .addAll(edges));
        int[] corners = quadrilaterals.stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        Mesh mesh = new BlockRecovery(corners, xyz[plane.first], xyz[plane.second], named).mesh();
        return new GridFile(mesh, "Gmsh " + version + ", text, in " + plane.label);
    }
}
