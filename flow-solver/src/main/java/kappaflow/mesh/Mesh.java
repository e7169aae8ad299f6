package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Blocks, and the pairs of their boundary faces that are one face: interfaces, cuts and periodic sides. Such a pair is
 * a <em>join</em> within one material, and a <em>contact</em> between two.
 */
public final class Mesh {
    /** 8192 squared. The engine's arrays hold many numbers a cell and are indexed by int. */
    public static final int MOST_CELLS = 1 << 26;

    public static final int MOST_BLOCKS = 4096;

    /** Faces touch if their centres are closer than this part of their length. */
    private static final double TOUCHING = 1e-6;

    private final List<Block> blocks;
    private final Map<FaceId, FaceId> partners;
    private final Map<FaceId, Turn> turns;
    private final int cells;
    private final Map<String, Set<FaceId>> names;

    /** {@code partners} holds each pair both ways round. The two faces of a pair differ by a translation at most. */
    public Mesh(List<Block> blocks, Map<FaceId, FaceId> partners) {
        this(blocks, partners, Map.of());
    }

    /** With names for sets of side faces, such as the physical curves of a Gmsh file. */
    public Mesh(List<Block> blocks, Map<FaceId, FaceId> partners, Map<String, Set<FaceId>> names) {
        this(blocks, partners, names, Map.of());
    }

    private Mesh(
            List<Block> blocks, Map<FaceId, FaceId> partners, Map<String, Set<FaceId>> names, Map<FaceId, Turn> turns) {
        this.turns = turns;
        this.names = Collections.unmodifiableMap(new TreeMap<>(names));
        this.blocks = List.copyOf(blocks);
        cells = blocks.stream().mapToInt(block -> block.cells()).sum();
        this.partners = new HashMap<>(partners);
    }

    /** One block that is joined nowhere. */
    public Mesh(Block block) {
        this(List.of(block), Map.of());
    }

    /** Throws a {@link MeshException} if a mesh may not have so many blocks. */
    public static void requireBlocks(int count) {
        if (count > MOST_BLOCKS) {
            throw new MeshException(
                    count + " blocks are too many: a mesh may have " + MOST_BLOCKS + ". Merge neighbouring blocks");
        }
    }

    public List<Block> blocks() {
        return blocks;
    }

    public Block block(int index) {
        return blocks.get(index);
    }

    /** The side faces that the mesh itself names, joined or not. */
    public Map<String, Set<FaceId>> names() {
        return names;
    }

    /** This mesh with some faces parted from their partners, as on the two sides of a thin plate. */
    public Mesh cut(Set<FaceId> faces) {
        Map<FaceId, FaceId> kept = new HashMap<>(partners);
        kept.entrySet().removeIf(pair -> faces.contains(pair.getKey()) || faces.contains(pair.getValue()));
        return new Mesh(blocks, kept, names);
    }

    public int cells() {
        return cells;
    }

    /** The size for messages: "64 x 32", or "5 blocks, 2048 cells". */
    public String size() {
        return blocks.size() == 1 ? block(0).size() : blocks.size() + " blocks, " + cells() + " cells";
    }

    public Space space() {
        return block(0).space();
    }

    public int dimension() {
        return block(0).dimension();
    }

    /** This 2D mesh, read as a plane or as an axisymmetric one. */
    public Mesh in(Space space) {
        return space == space()
                ? this
                : new Mesh(blocks.stream().map(block -> block.in(space)).toList(), partners, names);
    }

    /** The face some steps further along the side's first (0) or second (1) index; empty beyond the side's end. */
    public Optional<FaceId> beside(FaceId id, int tangent, int steps) {
        Block block = block(id.block());
        int direction = id.side().tangent(tangent);
        int[] cell = block.cellAt(id.side(), id.index());
        cell[direction] += steps;
        return cell[direction] < 0 || cell[direction] >= block.cells(direction)
                ? Optional.empty()
                : Optional.of(id.withIndex(block.faceAt(id.side(), cell)));
    }

    /** The next face of the same side, towards another side of the block; empty beyond the side's end. */
    public Optional<FaceId> beside(FaceId id, Side towards) {
        return beside(id, id.side().tangentOf(towards.direction()), towards.sense());
    }

    /** Every face on a side of a block, joined or not. */
    public List<FaceId> sideFaces() {
        List<FaceId> faces = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            for (Side side : block(block).sides()) {
                for (int k = 0; k < block(block).faces(side); k++) {
                    faces.add(new FaceId(block, side, k));
                }
            }
        }
        return faces;
    }

    /** With the normal pointing out of its block. */
    public Face face(FaceId id) {
        return block(id.block()).face(id.side(), id.index());
    }

    /** The other face of a join. */
    public Optional<FaceId> partner(FaceId id) {
        FaceId other = partners.get(id);
        return other != null
                        && block(other.block()).material() == block(id.block()).material()
                ? Optional.of(other)
                : Optional.empty();
    }

    /** The other face of a join or of a contact. */
    public Optional<FaceId> neighbour(FaceId id) {
        return Optional.ofNullable(partners.get(id));
    }

    /** Where a periodic face is a turned copy of its partner, the rotation that takes the partner's vectors here. */
    public Optional<Turn> turn(FaceId id) {
        return Optional.ofNullable(turns.get(id));
    }

    public boolean hasTurns() {
        return !turns.isEmpty();
    }

    public boolean hasSolids() {
        return blocks.stream().anyMatch(Block::isSolid);
    }

    /** The number by which the user knows a block: its own, or that of the block that a solid cut it from. */
    public int source(int block) {
        return block(block).origin().map(Block.Origin::block).orElse(block);
    }

    /** This mesh with more pairs of faces, each given both ways round, and the {@link #turn} of those that have one. */
    public Mesh joining(Map<FaceId, FaceId> pairs, Map<FaceId, Turn> turned) {
        Map<FaceId, FaceId> joined = new HashMap<>(partners);
        joined.putAll(pairs);
        Map<FaceId, Turn> all = new HashMap<>(turns);
        all.putAll(turned);
        return new Mesh(blocks, joined, names, all);
    }

    /**
     * How the indices of a face's block go on behind the face that it is, or is to be, joined to. In 2D the blocks'
     * handedness tells. In 3D that leaves four ways, of which the one that lays the faces' midlines on each other is
     * taken.
     */
    public Orientation orientation(FaceId one, FaceId other) {
        double handedness =
                block(one.block()).handedness() * block(other.block()).handedness();
        Orientation best = Orientation.SAME;
        double least = Double.POSITIVE_INFINITY;
        for (int way = 0; way < 2 * (dimension() - 1); way++) {
            Side first = Side.of(other.side().tangent(way / 2), way % 2 == 0);
            Orientation tried = Orientation.joining(one.side(), other.side(), first, handedness);
            double miss = dimension() == 3 ? mismatch(one, other, tried) : tried.k() == Side.FRONT ? 0 : 1;
            if (miss < least) {
                best = tried;
                least = miss;
            }
        }
        return best;
    }

    private double mismatch(FaceId one, FaceId other, Orientation orientation) {
        Turn turn = turns.getOrDefault(one, Turn.NONE);
        double sum = 0;
        for (int tangent = 0; tangent < 2; tangent++) {
            Side ahead = Side.of(one.side().tangent(tangent), true);
            sum += midline(one, ahead).distanceTo(turn.of(midline(other, orientation.of(ahead))));
        }
        return sum;
    }

    /** The vector from the middle of one edge of a face to that of the opposite one, towards a side of its block. */
    public Point midline(FaceId id, Side towards) {
        int along = 1 << id.side().tangentOf(towards.direction());
        int across = dimension() == 3 ? 3 - along : 0;
        return corner(id, along)
                .minus(corner(id, 0))
                .plus(corner(id, along + across).minus(corner(id, across)))
                .times(0.5 * towards.sense());
    }

    /** Where a {@link Block#corner} of a face lies. */
    public Point corner(FaceId id, int corner) {
        Block block = block(id.block());
        return block.position(block.corner(id.side(), id.index(), corner));
    }

    /** Whether two faces lie on each other, as those of a periodic join do not. */
    public boolean touch(FaceId one, FaceId other) {
        Face face = face(one);
        return face.centre().distanceTo(face(other).centre()) <= TOUCHING * face.length();
    }

    /** Whether every line of one direction of a block closes on itself. */
    public boolean wraps(int block, int direction) {
        Side low = Side.of(direction, false);
        for (int k = 0; k < block(block).faces(low); k++) {
            if (!new FaceId(block, low.opposite(), k).equals(partners.get(new FaceId(block, low, k)))) {
                return false;
            }
        }
        return true;
    }

    /** This mesh with the two ends of one direction of a block joined. Throws if they are not copies of each other. */
    public Mesh periodic(int block, int direction) {
        Map<FaceId, FaceId> joined = new HashMap<>(partners);
        Side side = Side.of(direction, false);
        for (int k = 0; k < block(block).faces(side); k++) {
            FaceId low = new FaceId(block, side, k);
            FaceId high = new FaceId(block, side.opposite(), k);
            Face one = face(low);
            Face other = face(high);
            if (one.vector().plus(other.vector()).length() > 1e-6 * one.area()) {
                throw new MeshException("periodic sides must be shifted copies of each other, but their faces number "
                        + k + " differ in length or direction");
            }
            joined.put(low, high);
            joined.put(high, low);
        }
        return new Mesh(blocks, joined, names);
    }

    /** The mesh made of some grid lines, given by block and direction. They must match across the joins. */
    public Mesh select(int[][][] lines) {
        List<Block> coarse = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            coarse.add(block(block).select(lines[block]));
        }
        Map<FaceId, FaceId> joined = new HashMap<>();
        partners.forEach((one, other) -> joined.put(containing(one, lines, coarse), containing(other, lines, coarse)));
        Map<FaceId, Turn> turned = new HashMap<>();
        turns.forEach((face, turn) -> turned.put(containing(face, lines, coarse), turn));
        return new Mesh(coarse, joined, Map.of(), turned);
    }

    private FaceId containing(FaceId fine, int[][][] lines, List<Block> coarse) {
        int[] cell = block(fine.block()).cellAt(fine.side(), fine.index());
        for (int direction = 0; direction < dimension(); direction++) {
            int found = Arrays.binarySearch(lines[fine.block()][direction], cell[direction]);
            cell[direction] = found >= 0 ? found : -found - 2;
        }
        return fine.withIndex(coarse.get(fine.block()).faceAt(fine.side(), cell));
    }
}
