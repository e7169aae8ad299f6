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
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Side;

/** Makes blocks of a list of quadrilaterals. Named edges end up on sides of blocks, even those inside the mesh. */
final class BlockRecovery {
    private final Quads quads;
    private final double[] x;
    private final double[] y;
    private final Map<String, Set<Long>> namedEdges;

    /** A block, with the number of the node at each of its points. */
    private record Numbered(Block block, List<Integer> nodes) {
        long edge(Side side, int face) {
            return Quads.edge(nodes.get(block.point(side, face)), nodes.get(block.point(side, face + 1)));
        }
    }

    BlockRecovery(int[] corners, double[] x, double[] y, Map<String, Set<Long>> namedEdges) {
        this.x = x;
        this.y = y;
        this.namedEdges = namedEdges;
        Set<Long> named = new HashSet<>();
        namedEdges.values().forEach(named::addAll);
        Quads whole = Quads.of(corners, x.length);
        quads = whole.parted(half -> named.contains(whole.edge(half)));
    }

    /** The blocks are in the order of their centres, from west to east. */
    Mesh mesh() {
        List<Tiling.Tile> tiles = Tiling.of(quads);
        for (Tiling.Tile tile : tiles) {
            if (tile.isThin()) {
                int node = quads.start(tile.corner());
                throw new MeshException(String.format(
                        Locale.ROOT,
                        "the quadrilaterals do not form blocks at least 2 cells wide: they fall into %d, with a strip"
                                + " of one cell at (%.6g, %.6g). %s, with 3 or more points on each curve",
                        tiles.size(),
                        x[node],
                        y[node],
                        Gmsh.RECIPE));
            }
        }
        Mesh.requireBlocks(tiles.size());
        List<Numbered> blocks = tiles.stream()
                .map(this::upright)
                .sorted(Comparator.comparingDouble(numbered -> middle(numbered.block())))
                .toList();
        Mesh mesh = new Mesh(blocks.stream().map(Numbered::block).toList(), Map.of());
        Map<String, Set<FaceId>> names = new HashMap<>();
        for (FaceId face : mesh.sideFaces()) {
            long edge = blocks.get(face.block()).edge(face.side(), face.index());
            namedEdges.forEach((name, edges) -> {
                if (edges.contains(edge)) {
                    names.computeIfAbsent(name, key -> new HashSet<>()).add(face);
                }
            });
        }
        return new Mesh(mesh.blocks(), Map.of(), names);
    }

    /** The mean x, with a little of y to put a column of blocks in order. */
    private static double middle(Block block) {
        return (Arrays.stream(block.coordinates(0)).sum()
                        + 1e-6 * Arrays.stream(block.coordinates(1)).sum())
                / ((block.ni() + 1) * (block.nj() + 1));
    }

    /** Turns a tile so that its sides face the ways that their names say, as far as they can. */
    private Numbered upright(Tiling.Tile tile) {
        List<Numbered> turns = new ArrayList<>();
        for (Tiling.Tile turned = tile; turns.size() < 4; turned = turned.turned(quads)) {
            Numbered plain = number(turned, false);
            turns.add(plain.block().handedness() > 0 ? plain : number(turned, true));
        }
        return turns.stream()
                .max(Comparator.comparingDouble(numbered -> uprightness(numbered)))
                .orElseThrow();
    }

    /** A ring faces no way: it is best with i going round and the inside as the south side. */
    private static double uprightness(Numbered numbered) {
        Block block = numbered.block();
        if (numbered.edge(Side.WEST, 0) == numbered.edge(Side.EAST, 0)
                && block.face(Side.SOUTH, 0).length()
                        < block.face(Side.NORTH, 0).length()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (Side side : Side.PLANAR) {
            for (int k = 0; k < block.faces(side); k++) {
                Face face = block.face(side, k);
                double outwards = side.direction() == 0 ? face.nx() : face.ny();
                sum += (side.isHigh() ? outwards : -outwards) * face.length();
            }
        }
        return sum;
    }

    private Numbered number(Tiling.Tile tile, boolean mirrored) {
        int[] cells = tile.cells(quads);
        List<Integer> nodes = new ArrayList<>();
        for (int j = 0; j <= tile.nj(); j++) {
            for (int k = 0; k <= tile.ni(); k++) {
                int i = mirrored ? tile.ni() - k : k;
                int cell = cells[Math.min(j, tile.nj() - 1) * tile.ni() + Math.min(i, tile.ni() - 1)];
                int east = i == tile.ni() ? 1 : 0;
                nodes.add(quads.start(Quads.turn(cell, j == tile.nj() ? 3 - east : east)));
            }
        }
        return new Numbered(
                new Block(
                        tile.ni(),
                        tile.nj(),
                        nodes.stream().mapToDouble(node -> x[node]).toArray(),
                        nodes.stream().mapToDouble(node -> y[node]).toArray()),
                nodes);
    }
}
