package kappaflow.mesh.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kappaflow.mesh.Heap;
import kappaflow.mesh.MeshException;

/** Reads the nodes and elements of a Gmsh file, in the formats 1, 2, 3, 4.0 and 4.1, as text or binary. */
public final class Gmsh {
    /** How to get a mesh that can be used. */
    static final String RECIPE_2D = "Divide the geometry into four-sided surfaces, give each curve a Transfinite Curve,"
            + " add Transfinite Surface{:}; Recombine Surface{:}; and mesh with gmsh -2";

    static final String RECIPE_3D =
            "In 3D, Extrude such surfaces with Layers and Recombine, or add Transfinite Volume{:};"
                    + " for six-sided volumes, and mesh with gmsh -3";

    private static final Pattern START = Pattern.compile("\\$MeshFormat|\\$NOD\\s");
    private static final Pattern BINARY = Pattern.compile("\\$MeshFormat\\s++\\S++ 1 ");

    /** For a node or an element in boxes and hash tables, and for its share of the search for blocks. */
    private static final int BYTES_PER_ITEM = 400;

    private final MshInput in;
    private final MshGroups groups;
    private final MshMesh mesh = new MshMesh();
    private final Map<Long, Integer> nodeOfTag = new HashMap<>();
    private final List<DoubleStream.Builder> coordinates =
            Stream.generate(DoubleStream::builder).limit(3).toList();

    /** Format 1 does not announce itself. */
    private String format = "1";

    private double version = 1;
    private long bytesHeld;
    private boolean higherOrder;

    private Gmsh(byte[] content) {
        in = new MshInput(content);
        groups = new MshGroups(in);
        bytesHeld = 2L * content.length;
    }

    /** Whether a file with this start is Gmsh's. */
    public static boolean recognises(String start) {
        return START.matcher(start).find();
    }

    public static boolean isBinary(String start) {
        return BINARY.matcher(start).find();
    }

    /** From a binary file, or from text in UTF-8. */
    public static GridFile read(byte[] content) {
        Gmsh gmsh = new Gmsh(content);
        while (gmsh.in.advance()) {
            String line = gmsh.in.rest();
            if (line.startsWith("$")) {
                gmsh.section(line.substring(1));
            }
        }
        return gmsh.grid();
    }

    private void section(String name) {
        String end = (version == 1 && name.matches("NOD|ELM") ? "$END" : "$End") + name;
        switch (name) {
            case "MeshFormat" -> format();
            case "PhysicalNames" -> groups.readNames();
            case "Entities" -> groups.readEntities(version);
            case "PartitionedEntities" -> groups.readPartitionedEntities(version);
            case "NOD", "Nodes" -> items(version < 4 ? () -> oldNode(false) : this::nodeBlock);
            case "ParametricNodes" -> items(() -> oldNode(true));
            case "ELM", "Elements" -> items(version < 4 ? this::oldElements : this::elementBlock);
            default -> {
                // Binary data may run up to the end mark, with no line break between.
                String line = "";
                while (!line.endsWith(end)) {
                    line = in.next().rest();
                }
                return;
            }
        }
        if (!in.next().rest().equals(end)) {
            throw in.mistake("should be " + end + ": the section's count is wrong");
        }
    }

    private void format() {
        format = in.next().word();
        if (!format.matches("[23](\\.\\d{1,9})?|4(\\.[01]0{0,9})?")) {
            throw in.mistake("names a format that is not known. Save the mesh with -format msh41");
        }
        version = Double.parseDouble(format);
        if (in.integer() != 0) {
            in.beBinary(version > 4 && in.integer() == Long.BYTES ? Long.BYTES : Integer.BYTES);
            if (version == 4) {
                throw new MeshException("it has Gmsh's format 4.0 in binary. Save it again with -format msh41");
            }
        }
    }

    /** Reads a section of nodes or elements. Each call of {@code some} reads one or more, and returns how many. */
    private void items(IntSupplier some) {
        int blocks = version < 4 ? 0 : in.data().record().count();
        int total = version < 4 ? in.next().count() : in.count();
        if (version > 4) {
            // The smallest and the largest tag.
            in.tag();
            in.tag();
        }
        bytesHeld += (long) BYTES_PER_ITEM * total;
        Heap.require("reading it", bytesHeld);
        in.data();
        for (int read = 0; version < 4 ? read < total : blocks > 0; blocks--) {
            read += some.getAsInt();
        }
    }

    /** A node may also say on which entity it lies, and where on that. In a text file the rest of the line is left. */
    private int oldNode(boolean parametric) {
        number(in.record().tag());
        position();
        if (in.isBinary() && parametric) {
            int dimension = in.integer();
            in.integer();
            in.skip(dimension < 3 ? dimension * Double.BYTES : 0);
        } else if (in.isBinary() && version == 3 && in.integer() != 0) {
            int dimension = in.integer();
            // Inside a volume Gmsh writes three integer zeros for the parameters.
            in.skip(dimension * (dimension < 3 ? Double.BYTES : Integer.BYTES));
        }
        return 1;
    }

    /** Format 4.1 lists the tags first, and 4.0 has each before its position. */
    private int nodeBlock() {
        int dimension = entity().dimension();
        int parameters = in.integer() != 0 ? dimension : 0;
        int count = in.count();
        for (int k = 0; version > 4 && k < count; k++) {
            number(in.record().tag());
        }
        for (int k = 0; k < count; k++) {
            in.record();
            if (version == 4) {
                number(in.tag());
            }
            position();
            in.skip(parameters * Double.BYTES);
        }
        return count;
    }

    /** The curve, surface or volume that a block of nodes or elements lies on. */
    private record Entity(int dimension, int number) {}

    private Entity entity() {
        int first = in.record().integer();
        int second = in.integer();
        return version > 4 ? new Entity(first, second) : new Entity(second, first);
    }

    private void number(long tag) {
        if (nodeOfTag.put(tag, nodeOfTag.size()) != null) {
            throw in.mistake("repeats the number of a node");
        }
    }

    private void position() {
        coordinates.forEach(axis -> axis.add(in.real()));
    }

    private int oldElements() {
        if (in.isBinary() && version < 3) {
            MshElement type = MshElement.of(in.integer());
            int count = in.count();
            int tags = in.count();
            for (int k = 0; k < count; k++) {
                in.tag();
                element(type, namesByTags(type, tags));
            }
            return count;
        }
        in.record().tag();
        MshElement type = MshElement.of(in.integer());
        if (version == 3) {
            List<String> names = groups.ofEntity(type.dimension(), in.integer());
            int extra = in.count() - type.nodes();
            element(type, names);
            for (; extra > 0; extra--) {
                in.integer();
            }
        } else {
            // Format 1 has two tags and then the number of nodes.
            element(type, namesByTags(type, version == 1 ? 3 : in.count()));
        }
        return 1;
    }

    /** The first tag is the element's group, or 0 if all elements were saved. The second is its entity. */
    private List<String> namesByTags(MshElement type, int tags) {
        int group = tags > 0 ? in.integer() : 0;
        int entity = tags > 1 ? in.integer() : 0;
        for (int k = 2; k < tags; k++) {
            in.integer();
        }
        return group == 0
                ? groups.ofEntity(type.dimension(), entity)
                : groups.name(type.dimension(), group).stream().toList();
    }

    private int elementBlock() {
        int entity = entity().number();
        MshElement type = MshElement.of(in.integer());
        List<String> names = groups.ofEntity(type.dimension(), entity);
        int count = in.count();
        for (int k = 0; k < count; k++) {
            in.record().tag();
            element(type, names);
        }
        return count;
    }

    private void element(MshElement type, List<String> names) {
        int[] corners = new int[type.corners()];
        for (int k = 0; k < corners.length; k++) {
            Integer node = nodeOfTag.get(in.tag());
            if (node == null) {
                throw in.mistake("refers to a node that the file does not have");
            }
            corners[MshElement.place(k)] = node;
            for (int earlier = 0; earlier < k; earlier++) {
                if (type.dimension() > 1 && corners[MshElement.place(earlier)] == node) {
                    throw in.mistake("has one node at two corners of a cell");
                }
            }
        }
        for (int k = corners.length; k < type.nodes(); k++) {
            in.tag();
            higherOrder = true;
        }
        mesh.add(type.dimension(), corners, names);
    }

    private GridFile grid() {
        return mesh.grid(
                coordinates.stream().map(axis -> axis.build().toArray()).toArray(double[][]::new),
                "Gmsh " + format + (in.isBinary() ? ", binary" : ", text")
                        + (higherOrder ? ", corners of elements of higher order" : ""),
                groups.declared());
    }
}
