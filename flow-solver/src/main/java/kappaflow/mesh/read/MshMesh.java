package kappaflow.mesh.read;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Side;

/**
 * Collects the elements of a Gmsh file, and makes a mesh of those with the most dimensions. Those with one dimension
 * less bring the names. One layer of hexahedra stands for the quadrilaterals under it.
 */
final class MshMesh {
    /** The nodes of one layer lie on two planes, to within this part of its thickness. */
    private static final double ON_PLANE = 1e-4;

    private static final List<String> GROUPS =
            List.of("Physical Point", "Physical Curve", "Physical Surface", "Physical Volume");

    /** By dimension. Sets, since the old formats repeat an element for each physical group that it is in. */
    private final List<Set<IntBuffer>> elements =
            Stream.<Set<IntBuffer>>generate(LinkedHashSet::new).limit(4).toList();

    /** Likewise, the elements of each name. */
    private final List<Map<String, List<int[]>>> named =
            Stream.<Map<String, List<int[]>>>generate(HashMap::new).limit(4).toList();

    /** The corners are numbers of nodes from 0, with i running fastest. */
    void add(int dimension, int[] corners, List<String> names) {
        elements.get(dimension).add(IntBuffer.wrap(corners));
        for (String name : names) {
            named.get(dimension)
                    .computeIfAbsent(name, first -> new ArrayList<>())
                    .add(corners);
        }
    }

    GridFile grid(double[][] xyz, String format, Map<String, Integer> declared) {
        if (elements.get(2).isEmpty() && elements.get(3).isEmpty()) {
            throw new MeshException("the file has no quadrilaterals or hexahedra. Once there are physical groups Gmsh"
                    + " saves only those, so add Physical Surface(\"fluid\") = Surface{:}; and mesh with gmsh -2");
        }
        if (elements.get(3).isEmpty()) {
            int[] corners = corners(2);
            FlowPlane plane = FlowPlane.holding(List.<double[][]>of(positions(corners, xyz)))
                    .orElseThrow(() -> new MeshException("the file has no hexahedra, and its quadrilaterals do not lie"
                            + " in a plane of constant x, y or z. If they bound a volume, add Physical"
                            + " Volume(\"fluid\") = Volume{:}; and mesh with gmsh -3"));
            Mesh mesh = new BlockRecovery(corners, plane.of(xyz), named.get(1)).mesh();
            return grid(mesh, format + ", in " + plane.label, declared, 1);
        }
        int[] corners = corners(3);
        for (FlowPlane plane : FlowPlane.values()) {
            Optional<IntPredicate> isBelow = lowerPlane(corners, xyz[plane.normal()]);
            if (isBelow.isPresent()) {
                Mesh mesh = base(corners, isBelow.get(), plane.of(xyz));
                return grid(mesh, format + ", one layer of hexahedra, in " + plane.label, declared, 2);
            }
        }
        Mesh mesh = new BlockRecovery(corners, xyz, named.get(2)).mesh();
        return grid(mesh, format + ", 3D", declared, 2);
    }

    /** {@code ofBoundary} is the dimension of the elements that name boundaries. */
    private GridFile grid(Mesh mesh, String flavour, Map<String, Integer> declared, int ofBoundary) {
        return new GridFile(
                mesh,
                flavour,
                unusable(mesh, declared, ofBoundary),
                "The file has no " + GROUPS.get(ofBoundary) + " on the sides of its cells: add them to the geometry.");
    }

    private int[] corners(int dimension) {
        return elements.get(dimension).stream()
                .flatMapToInt(cell -> Arrays.stream(cell.array()))
                .toArray();
    }

    /** A file may also have nodes that no cell uses, such as the centre of an arc. */
    private static double[][] positions(int[] nodes, double[][] xyz) {
        return Arrays.stream(xyz)
                .map(axis ->
                        Arrays.stream(nodes).mapToDouble(node -> axis[node]).toArray())
                .toArray(double[][]::new);
    }

    /** Tells the nodes on the lower of two planes, if each hexahedron has one face there and the rest on the upper. */
    private static Optional<IntPredicate> lowerPlane(int[] corners, double[] height) {
        double low =
                Arrays.stream(corners).mapToDouble(node -> height[node]).min().orElseThrow();
        double high =
                Arrays.stream(corners).mapToDouble(node -> height[node]).max().orElseThrow();
        IntPredicate isBelow = node -> height[node] - low < ON_PLANE * (high - low);
        IntPredicate isAbove = node -> high - height[node] < ON_PLANE * (high - low);
        boolean spanned = IntStream.range(0, corners.length / 8)
                .allMatch(cell -> Side.in(3).stream()
                        .anyMatch(side -> IntStream.range(0, 4)
                                .allMatch(k -> isBelow.test(corners[8 * cell + Cells.corner(side, k)])
                                        && isAbove.test(corners[8 * cell + Cells.corner(side.opposite(), k)]))));
        return spanned ? Optional.of(isBelow) : Optional.empty();
    }

    /** A named face round the layer leaves its lower edge. Those on the two planes leave nothing. */
    private Mesh base(int[] corners, IntPredicate isBelow, double[][] xy) {
        Map<String, List<int[]>> edges = new HashMap<>();
        for (Map<String, List<int[]>> groups : named.subList(1, 3)) {
            groups.forEach((name, members) -> members.stream()
                    .map(nodes -> Arrays.stream(nodes).filter(isBelow).toArray())
                    .filter(edge -> edge.length == 2)
                    .forEach(edges.computeIfAbsent(name, first -> new ArrayList<>())::add));
        }
        return new BlockRecovery(Arrays.stream(corners).filter(isBelow).toArray(), xy, edges).mesh();
    }

    /** Why each name of the file that the mesh lacks picks no boundary. */
    private Map<String, String> unusable(Mesh mesh, Map<String, Integer> declared, int ofBoundary) {
        Map<String, String> reasons = new HashMap<>();
        declared.forEach((name, dimension) -> {
            if (mesh.names().containsKey(name) || dimension < 0 || dimension > 3) {
                return;
            }
            if (dimension != ofBoundary) {
                reasons.put(
                        name,
                        "It is a " + GROUPS.get(dimension) + ", and a boundary needs a " + GROUPS.get(ofBoundary)
                                + ".");
            } else if (!named.get(dimension).containsKey(name)) {
                reasons.put(
                        name,
                        "The file declares it, but puts no element into it. Format 2.2 drops the groups when all"
                                + " elements are saved: leave out -save_all and Mesh.SaveAll, or save with"
                                + " -format msh41.");
            } else if (dimension == mesh.dimension()) {
                reasons.put(name, "One layer is read as a 2D mesh, which has no front and no back: remove this entry.");
            } else {
                reasons.put(name, "Its elements lie on no cell of the mesh.");
            }
        });
        return reasons;
    }
}
