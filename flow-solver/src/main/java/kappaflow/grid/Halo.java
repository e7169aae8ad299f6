package kappaflow.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Orientation;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.mesh.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Fills the ghost cells behind joined faces, which stand for the cells on the other side, and those at the edges and
 * corners of the blocks.
 */
public final class Halo {

    /** The ghost lies at the source's position, turned and then shifted. */
    private record Copy(int ghost, int source, @Nullable Turn turn, Point shift) {}

    /** The ghost at {@code cell + first + second} completes the parallelogram of the other three. */
    private record Parallelogram(int cell, int first, int second) {}

    /** A face by one of its cells and the step to the other, and a step along it. */
    private record Reach(int cell, int outward, int along) {}

    private final Mesh mesh;
    private final List<ControlVolumes> blocks;
    private final List<Copy> copies = new ArrayList<>();
    private final List<Parallelogram> parallelograms = new ArrayList<>();
    private final Set<Reach> irregular = new HashSet<>();
    /** Ghosts at an edge between two joined sides, as the second of those sides would fill them. */
    private final List<Copy> otherRoutes = new ArrayList<>();

    private final BitSet besideIrregular = new BitSet();

    /** Each copy's ghost and source, for speed. */
    private final int[] pairs;

    Halo(Mesh mesh, List<ControlVolumes> blocks) {
        this.mesh = mesh;
        this.blocks = blocks;
        List<FaceId> joined = mesh.sideFaces().stream()
                .filter(face -> mesh.partner(face).isPresent())
                .toList();
        for (FaceId face : joined) {
            for (int layer = 0; layer < ControlVolumes.GHOSTS; layer++) {
                copies.add(copy(face, layer, null));
            }
        }
        // After the sides, because an edge may stand for a ghost cell of the neighbour.
        for (int block = 0; block < blocks.size(); block++) {
            addEdges(block);
        }
        pairs = new int[2 * copies.size()];
        Arrays.setAll(
                pairs,
                at -> at % 2 == 0
                        ? copies.get(at / 2).ghost()
                        : copies.get(at / 2).source());
        findIrregular(joined);
    }

    /** Only differences along the boundary, and interpolation, read the edges and corners. A 2D corner is an edge. */
    private void addEdges(int number) {
        ControlVolumes volumes = blocks.get(number);
        Block block = volumes.block();
        for (Side one : block.sides()) {
            for (Side other : block.sides()) {
                if (one.direction() < other.direction()) {
                    addEdge(number, one, other);
                }
            }
        }
        for (int corner = 0; block.dimension() == 3 && corner < 8; corner++) {
            int[] cell = new int[3];
            int[] out = new int[3];
            for (int direction = 0; direction < 3; direction++) {
                boolean high = (corner >> direction & 1) == 1;
                cell[direction] = high ? block.cells(direction) - 1 : 0;
                out[direction] = -volumes.inward(Side.of(direction, high));
            }
            parallelograms.add(new Parallelogram(volumes.index(cell) + out[0], out[1], out[2]));
        }
    }

    private void addEdge(int number, Side one, Side other) {
        ControlVolumes volumes = blocks.get(number);
        Block block = volumes.block();
        int along = 3 - one.direction() - other.direction();
        int[] cell = block.cellAt(one, 0);
        cell[other.direction()] = block.cellAt(other, 0)[other.direction()];
        for (int at = 0; at < block.cells(along); at++) {
            cell[along] = at;
            List<Copy> routes = Stream.concat(
                            edgeCopy(new FaceId(number, one, block.faceAt(one, cell)), other).stream(),
                            edgeCopy(new FaceId(number, other, block.faceAt(other, cell)), one).stream())
                    .toList();
            if (routes.isEmpty()) {
                parallelograms.add(
                        new Parallelogram(volumes.index(cell), -volumes.inward(one), -volumes.inward(other)));
            } else {
                copies.add(routes.get(0));
                otherRoutes.addAll(routes.subList(1, routes.size()));
            }
        }
    }

    /** Empty if the face is not joined. */
    private Optional<Copy> edgeCopy(FaceId face, Side beyond) {
        return mesh.partner(face).map(partner -> copy(face, 0, beyond));
    }

    /** The ghost in one layer behind a joined face, perhaps moved one step towards another side. */
    private Copy copy(FaceId id, int layer, @Nullable Side aside) {
        FaceId other = mesh.partner(id).orElseThrow();
        Turn turn = mesh.turn(id).orElse(null);
        Point there = mesh.face(other).centre();
        return new Copy(
                cell(id, -1 - layer, aside),
                cell(
                        other,
                        layer,
                        aside == null ? null : mesh.orientation(id, other).of(aside)),
                turn,
                mesh.face(id).centre().minus(turn == null ? there : turn.of(there)));
    }

    /** The entry at a depth inside a face, perhaps moved one step towards another side. */
    private int cell(FaceId id, int depth, @Nullable Side aside) {
        ControlVolumes volumes = blocks.get(id.block());
        return volumes.cellAt(id.side(), id.index())
                + depth * volumes.inward(id.side())
                - (aside == null ? 0 : volumes.inward(aside));
    }

    private void findIrregular(List<FaceId> joined) {
        Map<Integer, Integer> sources = new HashMap<>();
        copies.forEach(copy -> sources.put(copy.ghost(), sources.getOrDefault(copy.source(), copy.source())));
        IntUnaryOperator source = index -> sources.getOrDefault(index, index);
        for (Copy route : otherRoutes) {
            if (source.applyAsInt(route.source()) != source.applyAsInt(route.ghost())) {
                // The two ways round the edge end in different cells, so its ghost stands for none.
                sources.put(route.ghost(), route.ghost());
            }
        }
        for (FaceId id : joined) {
            FaceId other = mesh.partner(id).orElseThrow();
            Orientation orientation = mesh.orientation(id, other);
            for (int way = 0; way < 2 * (mesh.dimension() - 1); way++) {
                Side aside = Side.of(id.side().tangent(way / 2), way % 2 == 0);
                Side theirs = orientation.of(aside);
                if (source.applyAsInt(cell(id, -1, aside)) != source.applyAsInt(cell(other, 0, theirs))
                        || source.applyAsInt(cell(id, 0, aside)) != source.applyAsInt(cell(other, -1, theirs))) {
                    int cell = cell(id, 0, null);
                    int outward = cell(id, -1, null) - cell;
                    int along = cell(id, 0, aside) - cell;
                    irregular.add(new Reach(cell, outward, along));
                    besideIrregular.set(cell);
                    if (mesh.beside(id, aside).isPresent()) {
                        // Nor may the block's own face that ends there reach across the side, where lines see other
                        // ghosts.
                        irregular.add(new Reach(cell, along, outward));
                    }
                }
            }
        }
    }

    /**
     * Whether the two cells of a face agree on their neighbours one step along it. They do not where a join ends in a
     * point that has other than four cells round it, such as a trailing edge. A difference along the face must not
     * reach that way, or the two cells would see different fluxes.
     */
    public boolean isRegular(int left, int across, int along) {
        return !(besideIrregular.get(left) && irregular.contains(new Reach(left, across, along)))
                && !(besideIrregular.get(left + across)
                        && irregular.contains(new Reach(left + across, -across, along)));
    }

    /** Needs the ghost cells behind the boundary. */
    public void fill(double[] plane) {
        for (int at = 0; at < pairs.length; at += 2) {
            plane[pairs[at]] = plane[pairs[at + 1]];
        }
        completeParallelograms(plane);
    }

    /**
     * The same for all planes of a state, which has a vector along the mesh's axes from plane {@code vector} on, or -1.
     */
    public void fill(double[][] planes, int vector) {
        for (double[] plane : planes) {
            fill(plane);
        }
        if (vector >= 0 && mesh.hasTurns()) {
            fillVector(planes, vector, false);
        }
    }

    /** For the planes of the coordinates, which change across a periodic join. */
    void fillPositions(double[][] xyz) {
        fillVector(xyz, 0, true);
    }

    private void fillVector(double[][] planes, int first, boolean isPosition) {
        int dimension = mesh.dimension();
        for (int k = 0; k < copies.size(); k++) {
            Copy copy = copies.get(k);
            double x = planes[first][copy.source];
            double y = planes[first + 1][copy.source];
            double z = dimension == 3 ? planes[first + 2][copy.source] : 0;
            for (int axis = 0; axis < dimension; axis++) {
                double[] plane = planes[first + axis];
                plane[copy.ghost] = (copy.turn == null ? plane[copy.source] : copy.turn.component(axis, x, y, z))
                        + (isPosition ? copy.shift.get(axis) : 0);
            }
        }
        for (int axis = 0; axis < dimension; axis++) {
            completeParallelograms(planes[first + axis]);
        }
    }

    private void completeParallelograms(double[] plane) {
        for (int k = 0; k < parallelograms.size(); k++) {
            Parallelogram at = parallelograms.get(k);
            plane[at.cell + at.first + at.second] =
                    plane[at.cell + at.first] + plane[at.cell + at.second] - plane[at.cell];
        }
    }

    /** For each index of a plane: the cell that a joined ghost there stands for, or else that index. */
    public int[] sources() {
        int[] sources = new int[blocks.get(blocks.size() - 1).end()];
        Arrays.setAll(sources, index -> index);
        copies.forEach(copy -> sources[copy.ghost()] = copy.source());
        return sources;
    }

    /** The ghosts behind joined faces. */
    BitSet joinedGhosts() {
        BitSet ghosts = new BitSet();
        copies.forEach(copy -> ghosts.set(copy.ghost()));
        return ghosts;
    }
}
