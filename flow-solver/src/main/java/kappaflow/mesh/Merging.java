package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A mesh with the same cells in fewer blocks. A block cannot be coarsened beyond two cells each way, so multigrid first
 * puts small ones together. From each block that is left, a box grows by whole layers of neighbours for as long as
 * these fit.
 */
public final class Merging {

    /** A block, with the way in which the indices of its box run in it. */
    private record Piece(int block, Orientation ofBox) {
        Side towards(int axis, boolean forwards) {
            return ofBox.of(Side.of(axis, forwards));
        }
    }

    /** Where a block lies: in which box, and from which of its cells on. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Place(Piece piece, int box, int[] first) {}

    private final Mesh parts;
    private final int dimension;
    private final Map<Integer, Place> places = new HashMap<>();
    private final List<Block> boxes = new ArrayList<>();

    public Merging(Mesh parts) {
        this.parts = parts;
        dimension = parts.dimension();

        for (int block = 0; block < parts.blocks().size(); block++) {
            if (!places.containsKey(block)) {
                assemble(grow(new Piece(block, Orientation.SAME)));
            }
        }
    }

    /** The pieces of a box, by their places in it. */
    private Map<List<Integer>, Piece> grow(Piece seed) {
        Map<List<Integer>, Piece> box = new LinkedHashMap<>(Map.of(Collections.nCopies(dimension, 0), seed));
        for (int way = 0; way < 2 * dimension; way++) {
            Map<List<Integer>, Piece> layer = layer(box, way / 2, way % 2 == 0);
            for (; !layer.isEmpty(); layer = layer(box, way / 2, way % 2 == 0)) {
                box.putAll(layer);
            }
        }
        return box;
    }

    /** The pieces that would cover one end of a box; empty if they do not all fit. */
    private Map<List<Integer>, Piece> layer(Map<List<Integer>, Piece> box, int axis, boolean forwards) {
        Set<Integer> taken = box.values().stream().map(Piece::block).collect(Collectors.toCollection(HashSet::new));
        Map<List<Integer>, Piece> layer = new LinkedHashMap<>();
        for (Map.Entry<List<Integer>, Piece> entry : box.entrySet()) {
            List<Integer> beyond = moved(entry.getKey(), axis, forwards ? 1 : -1);
            if (!box.containsKey(beyond)) {
                Piece next = next(entry.getValue(), axis, forwards).orElse(null);
                if (next == null || places.containsKey(next.block()) || !taken.add(next.block())) {
                    return Map.of();
                }
                layer.put(beyond, next);
            }
        }
        boolean joined = layer.entrySet().stream()
                .allMatch(entry -> IntStream.range(0, dimension).allMatch(along -> {
                    Piece beside = layer.get(moved(entry.getKey(), along, 1));
                    return beside == null || next(entry.getValue(), along, true).equals(Optional.of(beside));
                }));
        return joined ? layer : Map.of();
    }

    private static List<Integer> moved(List<Integer> place, int axis, int steps) {
        List<Integer> other = new ArrayList<>(place);
        other.set(axis, place.get(axis) + steps);
        return other;
    }

    /** The block that shares the whole of one side with a piece, turned as the piece is. */
    private Optional<Piece> next(Piece piece, int axis, boolean forwards) {
        Side side = piece.towards(axis, forwards);
        int faces = parts.block(piece.block()).faces(side);
        FaceId first = new FaceId(piece.block(), side, 0);
        FaceId other = parts.partner(first).orElse(null);
        if (other == null
                || !parts.touch(first, other)
                || parts.block(other.block()).faces(other.side()) != faces) {
            return Optional.empty();
        }
        Orientation orientation = parts.orientation(first, other);
        Block own = parts.block(piece.block());
        Block next = parts.block(other.block());
        for (int index = 0; index < faces; index++) {
            int[] cell = own.cellAt(side, index);
            FaceId partner = parts.partner(first.withIndex(index)).orElse(null);
            if (partner == null || !partner.withIndex(other.index()).equals(other)) {
                return Optional.empty();
            }
            int[] beyond = next.cellAt(other.side(), partner.index());
            for (int tangent = 0; tangent < dimension - 1; tangent++) {
                Side ahead = orientation.of(Side.of(side.tangent(tangent), true));
                if (towards(next, ahead, beyond, 1) != cell[side.tangent(tangent)]) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Piece(other.block(), piece.ofBox().then(orientation)));
    }

    /** How far a block's point (extent 0) or cell (extent 1) lies towards one side, from the opposite one. */
    private static int towards(Block block, Side side, int[] at, int extent) {
        return side.isHigh() ? at[side.direction()] : block.cells(side.direction()) - extent - at[side.direction()];
    }

    private void assemble(Map<List<Integer>, Piece> box) {
        List<TreeMap<Integer, Integer>> widths = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            widths.add(new TreeMap<>());
            for (Map.Entry<List<Integer>, Piece> entry : box.entrySet()) {
                widths.get(axis)
                        .put(
                                entry.getKey().get(axis),
                                parts.block(entry.getValue().block())
                                        .cells(entry.getValue()
                                                .towards(axis, true)
                                                .direction()));
            }
        }
        int[] cells = widths.stream().mapToInt(along -> sum(along.values())).toArray();
        double[][] xyz = new double[dimension][Arrays.stream(cells).reduce(1, (points, count) -> points * (count + 1))];
        box.forEach((key, piece) -> {
            int[] first = IntStream.range(0, dimension)
                    .map(axis -> sum(widths.get(axis).headMap(key.get(axis)).values()))
                    .toArray();
            places.put(piece.block(), new Place(piece, boxes.size(), first));
            Block block = parts.block(piece.block());
            for (int point = 0; point < block.points(); point++) {
                int row = point / (block.ni() + 1);
                int[] at = place(
                        piece.block(),
                        new int[] {point % (block.ni() + 1), row % (block.nj() + 1), row / (block.nj() + 1)},
                        0);
                for (int axis = 0; axis < dimension; axis++) {
                    xyz[axis][(at[2] * (cells[1] + 1) + at[1]) * (cells[0] + 1) + at[0]] =
                            block.coordinate(axis, point);
                }
            }
        });
        boxes.add(new Block(parts.space(), cells, xyz)
                .of(parts.block(box.values().iterator().next().block()).material(), null));
    }

    private static int sum(Collection<Integer> counts) {
        return counts.stream().mapToInt(Integer::intValue).sum();
    }

    /** The indices in its box of a block's point (extent 0) or cell (extent 1). */
    private int[] place(int block, int[] own, int extent) {
        Place place = Objects.requireNonNull(places.get(block));
        int[] at = new int[3];
        for (int axis = 0; axis < dimension; axis++) {
            at[axis] = place.first()[axis]
                    + towards(parts.block(block), place.piece().towards(axis, true), own, extent);
        }
        return at;
    }

    /** The merged block that holds a block. */
    public int box(int block) {
        return Objects.requireNonNull(places.get(block)).box();
    }

    /** (i, j, k) in that of one of the block's cells. */
    public int[] cell(int block, int[] own) {
        return place(block, own, 1);
    }

    /** What a side face has become; empty if it lies inside a merged block. */
    public Optional<FaceId> face(FaceId own) {
        Orientation ofBox =
                Objects.requireNonNull(places.get(own.block())).piece().ofBox();
        Side side = Side.in(dimension).stream()
                .filter(outer -> ofBox.of(outer) == own.side())
                .findFirst()
                .orElseThrow();
        int axis = side.direction();
        Block box = boxes.get(box(own.block()));
        int[] cell = cell(own.block(), parts.block(own.block()).cellAt(own.side(), own.index()));
        return cell[axis] == (side.isHigh() ? box.cells(axis) - 1 : 0)
                ? Optional.of(new FaceId(box(own.block()), side, box.faceAt(side, cell)))
                : Optional.empty();
    }

    public Mesh mesh() {
        Map<FaceId, FaceId> pairs = new HashMap<>();
        Map<FaceId, Turn> turns = new HashMap<>();
        for (FaceId own : parts.sideFaces()) {
            face(own).ifPresent(merged -> {
                parts.neighbour(own).flatMap(this::face).ifPresent(other -> pairs.put(merged, other));
                parts.turn(own).ifPresent(turn -> turns.put(merged, turn));
            });
        }
        return new Mesh(boxes, Map.of()).joining(pairs, turns);
    }
}
