package kappaflow.mesh;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Picks the grid lines that make the next coarser grid, for any numbers of cells: every other one between the
 * <em>anchors</em>, which are the lines that must stay. Lines that meet across a join share their fate.
 */
public final class Coarsening {
    /** A direction of a single block stops when it has no more cells than this; the other goes on. */
    private static final int FEWEST_TO_HALVE = 8;

    /**
     * Tells whether something changes from a face to the next one along a side, so that the line between them must
     * stay.
     */
    @FunctionalInterface
    public interface Landmark {
        Landmark NONE = (before, face) -> false;

        boolean liesBetween(FaceId before, FaceId face);
    }

    /** A boundary has a corner where it turns this many times more than at both neighbouring points. */
    private static final double CORNER_CONTRAST = 3;

    private static final double SMALLEST_CORNER = 0.01;

    /**
     * The cosine of 75 degrees. Multigrid diverges in a pipe whose coarsest grid has three cells round it, and not with
     * five.
     */
    private static final double SHARPEST_BEND = 0.26;

    /** Tells whether a line inside a block must stay. */
    @FunctionalInterface
    interface Pinned {
        Pinned NONE = (block, direction, line) -> false;

        boolean has(int block, int direction, int line);
    }

    private final Mesh mesh;

    /** The number of the first line of each block and direction. */
    private final int[][] first;

    /** A union-find forest over the lines. */
    private final int[] parent;

    private final BitSet anchors = new BitSet();
    private final BitSet dropped = new BitSet();

    private Coarsening(Mesh mesh) {
        this.mesh = mesh;
        first = new int[mesh.blocks().size()][mesh.dimension()];
        int lines = 0;
        for (int block = 0; block < first.length; block++) {
            for (int direction = 0; direction < mesh.dimension(); direction++) {
                first[block][direction] = lines;
                lines += mesh.block(block).cells(direction) + 1;
            }
        }
        parent = IntStream.range(0, lines).toArray();
        for (FaceId face : mesh.sideFaces()) {
            mesh.neighbour(face).ifPresent(other -> {
                Orientation orientation = mesh.orientation(face, other);
                for (int way = 0; way < 2 * (mesh.dimension() - 1); way++) {
                    Side edge = Side.of(face.side().tangent(way / 2), way % 2 == 1);
                    parent[line(face, edge)] = line(other, orientation.of(edge));
                }
            });
        }
    }

    /**
     * The lines to keep, by block and direction. Corners of the boundary stay, and so do the landmarks, unless these
     * are so many that the grid would hardly shrink.
     */
    public static int[][][] lines(Mesh mesh, Landmark landmark) {
        return lines(
                mesh, landmark, fewest(mesh), (block, direction, line) -> isBend(mesh.block(block), direction, line));
    }

    /** Whether a 3D block would turn too far within one cell without a line, as a ring of three cells does. */
    static boolean isBend(Block block, int direction, int line) {
        return block.dimension() == 3
                && IntStream.range(0, 3).allMatch(place -> {
                    int[] at = IntStream.range(0, 3)
                            .map(index -> place * (block.cells(index) - 1) / 2)
                            .toArray();
                    at[direction] = line - 1;
                    Face before = block.face(direction, at[0], at[1], at[2]);
                    at[direction] = line + 1;
                    Face after = block.face(direction, at[0], at[1], at[2]);
                    return before.vector().dot(after.vector()) < SHARPEST_BEND * before.area() * after.area();
                });
    }

    /** A direction stops when it has no more cells than this. */
    static double fewest(Mesh mesh) {
        return FEWEST_TO_HALVE / Math.sqrt(mesh.blocks().size());
    }

    /** Likewise, but every direction of more than two cells is halved. */
    public static int[][][] halved(Mesh mesh, Landmark landmark) {
        return lines(mesh, landmark, 2, Pinned.NONE);
    }

    static int[][][] lines(Mesh mesh, Landmark landmark, double fewest, Pinned pinned) {
        Coarsening careful = new Coarsening(mesh);
        careful.dropLines(orCorner(mesh, landmark), fewest, pinned);
        Coarsening plain = new Coarsening(mesh);
        plain.dropLines(Landmark.NONE, fewest, pinned);
        return (2 * careful.dropped.cardinality() >= plain.dropped.cardinality() ? careful : plain).keptLines();
    }

    /** The anchors, by block and direction: the ends of sides and joins, corners, and landmarks. */
    static int[][][] anchors(Mesh mesh, Landmark landmark) {
        Coarsening all = new Coarsening(mesh);
        all.markAnchors(orCorner(mesh, landmark));
        all.dropped.set(0, all.parent.length);
        all.dropped.andNot(all.anchors);
        return all.keptLines();
    }

    private void markAnchors(Landmark landmark) {
        for (FaceId face : mesh.sideFaces()) {
            for (int tangent = 0; tangent < mesh.dimension() - 1; tangent++) {
                Side ahead = Side.of(face.side().tangent(tangent), true);
                int faces = mesh.block(face.block()).cells(ahead.direction());
                FaceId before = mesh.beside(face, ahead.opposite()).orElse(null);
                if (before == null
                        || faces <= 2
                        || !continuesJoin(before, face, ahead)
                        || landmark.liesBetween(before, face)) {
                    anchors.set(line(face, ahead.opposite()));
                }
                if (mesh.beside(face, ahead).isEmpty()) {
                    anchors.set(line(face, ahead));
                }
            }
        }
    }

    private void dropLines(Landmark landmark, double fewest, Pinned pinned) {
        markAnchors(landmark);
        for (int block = 0; block < first.length; block++) {
            for (int direction = 0; direction < mesh.dimension(); direction++) {
                for (int line = 1; line < mesh.block(block).cells(direction); line++) {
                    if (pinned.has(block, direction, line)) {
                        anchors.set(root(first[block][direction] + line));
                    }
                }
            }
        }

        for (int block = 0; block < first.length; block++) {
            for (int direction = 0; direction < mesh.dimension(); direction++) {
                if (mesh.block(block).cells(direction) > fewest) {
                    halve(first[block][direction], mesh.block(block).meanArcLength(direction));
                }
            }
        }
    }

    /**
     * Whether a face and the one before it are both free, or both joined to neighbouring faces other than themselves.
     */
    private boolean continuesJoin(FaceId before, FaceId face, Side ahead) {
        Optional<FaceId> partner = mesh.neighbour(before);
        Optional<FaceId> expected = partner.flatMap(
                other -> mesh.beside(other, mesh.orientation(before, other).of(ahead)));
        return expected.isPresent() == partner.isPresent()
                && expected.equals(mesh.neighbour(face))
                && !expected.equals(Optional.of(before));
    }

    private static Landmark orCorner(Mesh mesh, Landmark landmark) {
        return (before, face) -> landmark.liesBetween(before, face) || isCorner(mesh, before, face);
    }

    /** Whether the boundary has a corner between two faces, such as the foot of a bump. */
    private static boolean isCorner(Mesh mesh, FaceId before, FaceId face) {
        double turn = turn(mesh, before, face);
        if (turn <= SMALLEST_CORNER) {
            return false;
        }
        int tangent = tangent(mesh, before, face);
        double earlier = mesh.beside(before, tangent, -1)
                .map(other -> turn(mesh, other, before))
                .orElse(0.0);
        double later = mesh.beside(face, tangent, 1)
                .map(other -> turn(mesh, face, other))
                .orElse(0.0);
        return turn > CORNER_CONTRAST * Math.max(earlier, later);
    }

    /** Along which of its side's indices a face follows the one before it. */
    static int tangent(Mesh mesh, FaceId before, FaceId face) {
        return mesh.beside(face, 0, -1).equals(Optional.of(before)) ? 0 : 1;
    }

    /** By how much the unit normals of two faces differ. */
    static double turn(Mesh mesh, FaceId before, FaceId face) {
        return mesh.face(before).normal().distanceTo(mesh.face(face).normal());
    }

    /** An odd stretch leaves its widest cell unpaired, which keeps the coarse spacing smoothest. */
    private void halve(int firstLine, double[] position) {
        for (int start = 0, end = 1; end < position.length; end++) {
            if (anchors.get(root(firstLine + end))) {
                boolean decided = IntStream.range(start, end).anyMatch(k -> dropped.get(root(firstLine + k)));
                int single = (end - start) % 2 == 0 ? -1 : widest(position, start, end);
                for (int cell = start; cell < end && !decided; cell += cell == single ? 1 : 2) {
                    dropped.set(root(firstLine + cell + 1), cell != single);
                }
                start = end;
            }
        }
    }

    /** The widest of the cells start, start + 2, ...; of equal ones, that nearest the middle. */
    private static int widest(double[] position, int start, int end) {
        int best = start;
        for (int k = start + 2; k < end; k += 2) {
            double gain = (position[k + 1] - position[k]) / (position[best + 1] - position[best]) - 1;
            boolean nearer = Math.abs(2 * k + 1 - start - end) < Math.abs(2 * best + 1 - start - end);
            if (gain > 1e-6 || (gain > -1e-6 && nearer)) {
                best = k;
            }
        }
        return best;
    }

    private int[][][] keptLines() {
        int[][][] kept = new int[first.length][mesh.dimension()][];
        for (int block = 0; block < first.length; block++) {
            for (int direction = 0; direction < mesh.dimension(); direction++) {
                int firstLine = first[block][direction];
                kept[block][direction] = IntStream.rangeClosed(
                                0, mesh.block(block).cells(direction))
                        .filter(k -> !dropped.get(root(firstLine + k)))
                        .toArray();
            }
        }
        return kept;
    }

    /** The class of the line that bounds a face towards another side of its block. */
    private int line(FaceId face, Side edge) {
        int[] cell = mesh.block(face.block()).cellAt(face.side(), face.index());
        return root(first[face.block()][edge.direction()] + cell[edge.direction()] + (edge.isHigh() ? 1 : 0));
    }

    private int root(int line) {
        int root = line;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }
}
