package kappaflow.mesh.read;

import java.util.List;
import java.util.Set;
import kappaflow.mesh.MeshException;

/**
 * One of Gmsh's types of point, line, quadrilateral or hexahedron. Whatever its order, its corners come first.
 *
 * @param nodes more than the corners in an element of higher order
 */
record MshElement(int dimension, int nodes) {
    /** By dimension, Gmsh's numbers for the orders from 1 up, with all (order + 1)^dimension nodes. */
    private static final List<List<Integer>> COMPLETE = List.of(
            List.of(15),
            List.of(1, 8, 26, 27, 28, 62, 63, 64, 65, 66),
            List.of(3, 10, 36, 37, 38, 47, 48, 49, 50, 51),
            List.of(5, 12, 92, 93, 94, 95, 96, 97, 98));

    /** Likewise from order 2, with nodes on the edges only. */
    private static final List<List<Integer>> SERENDIPITY = List.of(
            List.of(),
            List.of(),
            List.of(16, 39, 40, 41, 57, 58, 59, 60, 61),
            List.of(17, 99, 100, 101, 102, 103, 104, 105));

    private static final Set<Integer> TRIANGLES =
            Set.of(2, 9, 20, 21, 22, 23, 24, 25, 42, 43, 44, 45, 46, 52, 53, 54, 55, 56);

    /** Throws for the other types. */
    static MshElement of(int type) {
        for (int dimension = 0; dimension <= 3; dimension++) {
            int complete = COMPLETE.get(dimension).indexOf(type);
            int serendipity = SERENDIPITY.get(dimension).indexOf(type);
            if (complete >= 0) {
                return new MshElement(dimension, (int) Math.pow(complete + 2, dimension));
            } else if (serendipity >= 0) {
                int edges = dimension << (dimension - 1);
                return new MshElement(dimension, (1 << dimension) + edges * (serendipity + 1));
            }
        }
        throw new MeshException("the mesh has "
                + (TRIANGLES.contains(type)
                        ? "triangles"
                        : "tetrahedra, prisms or other elements (Gmsh's type " + type + ")")
                + ", but only blocks of quadrilaterals or hexahedra can be used. " + Gmsh.RECIPE_2D + ". "
                + Gmsh.RECIPE_3D);
    }

    int corners() {
        return 1 << dimension;
    }

    /** Gmsh goes round each quadrilateral. This is the place of its corner in the order with i running fastest. */
    static int place(int corner) {
        return corner ^ (corner >> 1 & 1);
    }
}
