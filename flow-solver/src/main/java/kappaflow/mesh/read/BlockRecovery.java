package kappaflow.mesh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;

/**
 * Makes blocks of a list of quadrilaterals or hexahedra. Named faces end up on sides of blocks, even those inside the
 * mesh.
 */
final class BlockRecovery {
    /** Opposite sides whose first faces differ by less than this part of their size are the flat ends of a ring. */
    private static final double SAME_SIZE = 1e-9;

    private final int dimension;
    private final Cells cells;
    private final double[][] xyz;
    private final Map<Long, List<String>> namesOfFace = new HashMap<>();

    /** A block, with the frame of each of its cells. */
    private final class Recovered {
        private final int[] frames;
        private final Block block;

        Recovered(Tile tile) {
            frames = tile.frames(cells);
            int layers = dimension == 3 ? tile.nk() + 1 : 1;
            double[][] points = new double[dimension][(tile.ni() + 1) * (tile.nj() + 1) * layers];
            for (int k = 0, point = 0; k < layers; k++) {
                for (int j = 0; j <= tile.nj(); j++) {
                    for (int i = 0; i <= tile.ni(); i++, point++) {
                        int node = node(tile, i, j, k);
                        for (int axis = 0; axis < dimension; axis++) {
                            points[axis][point] = xyz[axis][node];
                        }
                    }
                }
            }
            block = new Block(
                    dimension == 3 ? Space.SPATIAL : Space.PLANAR, new int[] {tile.ni(), tile.nj(), tile.nk()}, points);
        }

        /** A point is the first corner of its cell, but for those at the high ends. */
        private int node(Tile tile, int i, int j, int k) {
            int east = i / tile.ni();
            int north = j / tile.nj();
            int front = k / tile.nk();
            int frame = frames[((k - front) * tile.nj() + j - north) * tile.ni() + i - east];
            return cells.node(frame, east + 2 * north + 4 * front);
        }

        long key(Side side, int face) {
            int[] at = block.cellAt(side, face);
            return cells.key(frames[(at[2] * block.nj() + at[1]) * block.ni() + at[0]], side);
        }

        /** A ring faces no way: it is best with i going round and the inside as the south side. */
        boolean isRing() {
            return key(Side.WEST, 0) == key(Side.EAST, 0)
                    && block.face(Side.SOUTH, 0).area()
                            < (1 - SAME_SIZE) * block.face(Side.NORTH, 0).area();
        }

        /** The area of the sides, as far as they face the ways that their names say. */
        double uprightness() {
            double sum = 0;
            for (Side side : block.sides()) {
                for (int k = 0; k < block.faces(side); k++) {
                    Face face = block.face(side, k);
                    double outwards = face.normal(side.direction());
                    sum += (side.isHigh() ? outwards : -outwards) * face.area();
                }
            }
            return sum;
        }
    }

    /**
     * @param corners the nodes of each cell, with i running fastest
     * @param xyz two or three coordinates of each node
     * @param named for each name, the nodes of its edges in 2D or of its faces in 3D
     */
    BlockRecovery(int[] corners, double[][] xyz, Map<String, List<int[]>> named) {
        this.xyz = xyz;
        dimension = xyz.length;
        named.forEach((name, faces) -> faces.forEach(face -> namesOfFace
                .computeIfAbsent(Cells.key(face), key -> new ArrayList<>())
                .add(name)));
        cells = new Cells(dimension, corners, xyz[0].length).parted(namesOfFace::containsKey);
    }

    /** The blocks are in the order of their centres, from west to east. */
    Mesh mesh() {
        List<Tile> tiles = Tiling.of(cells);
        for (Tile tile : tiles) {
            if (tile.isThin(dimension)) {
                throw tooThin(tile, tiles.size());
            }
        }
        Mesh.requireBlocks(tiles.size());
        List<Recovered> blocks = tiles.stream()
                .map(this::upright)
                .sorted(Comparator.comparingDouble(recovered -> middle(recovered.block)))
                .toList();
        Mesh mesh = new Mesh(blocks.stream().map(recovered -> recovered.block).toList(), Map.of());
        Map<String, Set<FaceId>> names = new HashMap<>();
        for (FaceId face : mesh.sideFaces()) {
            long key = blocks.get(face.block()).key(face.side(), face.index());
            for (String name : namesOfFace.getOrDefault(key, List.of())) {
                names.computeIfAbsent(name, first -> new HashSet<>()).add(face);
            }
        }
        return new Mesh(mesh.blocks(), Map.of(), names);
    }

    private MeshException tooThin(Tile tile, int tiles) {
        int node = cells.node(tile.first(), 0);
        String place = Arrays.stream(xyz)
                .map(axis -> String.format(Locale.ROOT, "%.6g", axis[node]))
                .collect(Collectors.joining(", ", "(", ")"));
        return new MeshException("the " + (dimension == 2 ? "quadrilaterals" : "hexahedra")
                + " do not form blocks at least 2 cells wide: they fall into " + tiles
                + ", with a strip of one cell at " + place + ". "
                + (dimension == 2
                        ? Gmsh.RECIPE_2D + ", with 3 or more points on each curve"
                        : Gmsh.RECIPE_3D + ", with 2 or more cells along each curve. One layer is read as 2D only"
                                + " between two planes of constant x, y or z; in place of a wedge, mesh one plane"
                                + " with gmsh -2 and set axisymmetric = true"));
    }

    /** The mean x, with a little of y and less of z to put a column of blocks in order. */
    private static double middle(Block block) {
        return (Arrays.stream(block.coordinates(0)).sum()
                        + 1e-6 * Arrays.stream(block.coordinates(1)).sum()
                        + 1e-9 * Arrays.stream(block.coordinates(2)).sum())
                / block.points();
    }

    /** The right-handed block of a tile whose sides best face the ways that their names say. */
    private Recovered upright(Tile tile) {
        int mirror = new Recovered(tile).block.handedness() > 0 ? 0 : cells.symmetries.reversalOfI();
        return IntStream.range(0, cells.symmetries.rotations)
                .mapToObj(rotation -> new Recovered(tile.turned(cells, cells.symmetries.product(rotation, mirror))))
                .max(Comparator.comparing(Recovered::isRing).thenComparingDouble(Recovered::uprightness))
                .orElseThrow();
    }
}
