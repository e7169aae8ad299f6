package kappaflow.mesh.read;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import kappaflow.mesh.MeshException;
import kappaflow.mesh.Side;

/**
 * How quadrilaterals or hexahedra hang together. A <em>frame</em> is a cell with indices laid in it by one of its
 * {@link Symmetries}. A step across a side leads to the frame of the neighbour in which the indices run on, so a walk
 * from frame to frame follows grid lines.
 */
final class Cells {
    static final int NONE = -1;

    final Symmetries symmetries;

    private final List<Side> sides;

    /** The nodes of each cell, with i running fastest. */
    private final int[] corners;

    /** For each side of each cell as it was given, the frame beyond; NONE at a boundary. */
    private final int[] links;

    /** The cells that were given as mirror images of the first one that they hang together with. */
    private final BitSet mirrored = new BitSet();

    Cells(int dimension, int[] corners, int nodes) {
        symmetries = new Symmetries(dimension);
        sides = Side.in(dimension);
        this.corners = corners;
        links = new int[(corners.length >> dimension) * sides.size()];
        link(nodes);
        findMirrored();
    }

    private Cells(Cells whole, IntPredicate cut) {
        symmetries = whole.symmetries;
        sides = whole.sides;
        corners = whole.corners;
        mirrored.or(whole.mirrored);
        links = whole.links.clone();
        for (int face = 0; face < links.length; face++) {
            if (links[face] != NONE && cut.test(face)) {
                links[face(links[face], sideOf(face).opposite())] = NONE;
                links[face] = NONE;
            }
        }
    }

    /**
     * What tells an edge or a face from all others, however it is turned: its lowest node and the one opposite. The
     * nodes are given with the first index running fastest.
     */
    static long key(int[] nodes) {
        int lowest = 0;
        for (int k = 1; k < nodes.length; k++) {
            lowest = nodes[k] < nodes[lowest] ? k : lowest;
        }
        // The large factor spreads the keys, so that they hash well.
        return nodes[lowest] * 0x9e3779b1L + nodes[nodes.length - 1 - lowest];
    }

    long key(int frame, Side side) {
        return key(nodes(frame, side));
    }

    int count() {
        return links.length / sides.size();
    }

    int cell(int frame) {
        return frame / symmetries.count();
    }

    /** A frame of the same handedness as those that this method gives for the cell's neighbours. */
    int frame(int cell) {
        return cell * symmetries.count() + (mirrored.get(cell) ? symmetries.transposition() : 0);
    }

    int turn(int frame, int symmetry) {
        int own = frame % symmetries.count();
        return frame - own + symmetries.product(own, symmetry);
    }

    int node(int frame, int corner) {
        return corners[(cell(frame) << symmetries.dimension) + symmetries.corner(frame % symmetries.count(), corner)];
    }

    /** The nodes of a side, with the earlier of its indices running fastest. */
    int[] nodes(int frame, Side side) {
        int[] nodes = new int[1 << (symmetries.dimension - 1)];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = node(frame, corner(side, k));
        }
        return nodes;
    }

    /** The number in a cell of a side's corner. */
    static int corner(Side side, int k) {
        return (side.isHigh() ? 1 << side.direction() : 0) | (k & 1) << side.tangent(0) | (k >> 1) << side.tangent(1);
    }

    /** NONE at a boundary, and beyond it. */
    int across(int frame, Side side) {
        int link = frame == NONE ? NONE : links[face(frame, side)];
        return link == NONE ? NONE : turn(link, frame % symmetries.count());
    }

    /** The same cells, no longer neighbours across the faces with some keys. */
    Cells parted(LongPredicate key) {
        return new Cells(this, face -> key.test(key(givenFrame(face), sideOf(face))));
    }

    /**
     * The same cells, parted along the grid lines that start at a node where other than four cells meet, or other than
     * two on a boundary. In 3D these are the grid surfaces that start at such an edge. What is left are boxes and
     * rings.
     */
    Cells partedFromSingularities() {
        BitSet cut = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int face = 0; face < links.length; face++) {
            if (links[face] != NONE && endsAtSingularity(givenFrame(face), sideOf(face))) {
                cut.set(face);
                waiting.add(face);
            }
        }
        while (!waiting.isEmpty()) {
            int face = waiting.remove();
            for (Side along : sides) {
                int next = along.direction() == sideOf(face).direction() ? NONE : across(givenFrame(face), along);
                if (next != NONE && !cut.get(face(next, sideOf(face)))) {
                    cut.set(face(next, sideOf(face)));
                    waiting.add(face(next, sideOf(face)));
                }
            }
        }
        return new Cells(this, cut::get);
    }

    /** Elsewhere, a step across the side and one along it lead to the same frame in either order. */
    private boolean endsAtSingularity(int frame, Side side) {
        for (Side along : sides) {
            if (along.direction() != side.direction()) {
                int beside = across(frame, along);
                int diagonal = across(across(frame, side), along);
                if (diagonal != across(beside, side) || (diagonal == NONE && beside != NONE)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The place of a side in {@link #links}. */
    private int face(int frame, Side side) {
        return cell(frame) * sides.size()
                + symmetries.side(frame % symmetries.count(), side).number();
    }

    private int givenFrame(int face) {
        return face / sides.size() * symmetries.count();
    }

    private Side sideOf(int face) {
        return sides.get(face % sides.size());
    }

    /** Each face is looked for among the earlier ones that have the same lowest node. */
    private void link(int nodes) {
        int[] latest = new int[nodes];
        int[] earlier = new int[links.length];
        long[] keys = new long[links.length];
        Arrays.fill(links, NONE);
        Arrays.fill(latest, NONE);
        for (int face = 0; face < links.length; face++) {
            int[] own = nodes(givenFrame(face), sideOf(face));
            int lowest = Arrays.stream(own).min().orElseThrow();
            keys[face] = key(own);
            for (int other = latest[lowest]; other != NONE; other = earlier[other]) {
                if (keys[other] == keys[face]) {
                    if (links[other] != NONE) {
                        throw overlap();
                    }
                    links[face] = continuation(face, other);
                    links[other] = continuation(other, face);
                }
            }
            earlier[face] = latest[lowest];
            latest[lowest] = face;
        }
    }

    /** The frame of the cell that has the face {@code other}, in which the indices run on from {@code face}. */
    private int continuation(int face, int other) {
        int[] shared = nodes(givenFrame(face), sideOf(face));
        Side back = sideOf(face).opposite();
        for (int symmetry = 0; symmetry < symmetries.count(); symmetry++) {
            int frame = givenFrame(other) + symmetry;
            if (symmetries.side(symmetry, back) == sideOf(other) && Arrays.equals(nodes(frame, back), shared)) {
                return frame;
            }
        }
        throw overlap();
    }

    private MeshException overlap() {
        return new MeshException(
                symmetries.dimension == 2
                        ? "three quadrilaterals share an edge, so two surfaces overlap"
                        : "three hexahedra share a face, or two share half of one, so two volumes overlap");
    }

    private void findMirrored() {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int seed = 0; seed < count(); seed = seen.nextClearBit(seed)) {
            seen.set(seed);
            waiting.add(seed);
            while (!waiting.isEmpty()) {
                int cell = waiting.remove();
                for (int face = cell * sides.size(); face < (cell + 1) * sides.size(); face++) {
                    int next = links[face];
                    if (next != NONE && !seen.get(cell(next))) {
                        seen.set(cell(next));
                        mirrored.set(
                                cell(next), mirrored.get(cell) != (next % symmetries.count() >= symmetries.rotations));
                        waiting.add(cell(next));
                    }
                }
            }
        }
    }
}
