package kappaflow.scheme.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import kappaflow.grid.Grid;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Orientation;
import kappaflow.mesh.Side;

/**
 * Finds the sheets of one sweep. A smoothing step has a sweep for each dimension, and each sweep takes one direction of
 * each block. Lines and sheets go on through a join wherever the blocks on both sides agree on that direction.
 */
final class Sheets {
    private final Grid grid;
    private final Mesh mesh;

    /** For each block, the direction that this sweep takes. */
    private final int[] directions;

    /** The lines that are in no sheet yet, by both faces of each of their segments. */
    private final Map<FaceId, List<LineSegment>> waiting = new HashMap<>();

    private Sheets(Grid grid, int sweep) {
        this.grid = grid;
        mesh = grid.outlines();
        directions = directions(mesh, sweep);
    }

    static List<Sheet> of(Grid grid, int sweep) {
        return new Sheets(grid, sweep).find();
    }

    /**
     * The first block takes the sweep's own direction, and each other follows the neighbour through which it is
     * reached.
     */
    private static int[] directions(Mesh mesh, int sweep) {
        int[] directions = new int[mesh.blocks().size()];
        Arrays.fill(directions, -1);
        Deque<Integer> reached = new ArrayDeque<>();
        for (int first = 0; first < directions.length; first++) {
            if (directions[first] < 0) {
                directions[first] = sweep;
                reached.add(first);
            }
            while (!reached.isEmpty() && directions.length > 1) {
                spread(mesh, reached.remove(), directions, reached);
            }
        }
        return directions;
    }

    private static void spread(Mesh mesh, int block, int[] directions, Deque<Integer> reached) {
        for (Side side : mesh.block(block).sides()) {
            for (int face = 0; face < mesh.block(block).faces(side); face++) {
                FaceId own = new FaceId(block, side, face);
                FaceId other = mesh.partner(own).orElse(null);
                if (other != null && directions[other.block()] < 0) {
                    directions[other.block()] = mesh.orientation(own, other)
                            .of(Side.of(directions[block], true))
                            .direction();
                    reached.add(other.block());
                }
            }
        }
    }

    private List<Sheet> find() {
        List<FaceId> starts = new ArrayList<>();
        for (int block = 0; block < directions.length; block++) {
            Side low = Side.of(directions[block], false);
            Orientation ways =
                    new Orientation(low.opposite(), Side.of(low.tangent(0), true), Side.of(low.tangent(1), true));
            for (int face = 0; face < mesh.block(block).faces(low); face++) {
                FaceId start = new FaceId(block, low, face);
                if (!waiting.containsKey(start)) {
                    List<LineSegment> line = trace(new LineSegment(grid.blocks().get(block), start, ways));
                    line.forEach(segment -> waiting.put(segment.entry(), line));
                    line.forEach(segment -> waiting.put(segment.exit(), line));
                    starts.add(start);
                }
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        for (FaceId start : starts) {
            List<LineSegment> line = waiting.get(start);
            if (line != null) {
                sheets.add(sheetRound(line));
            }
        }
        return sheets;
    }

    /** The whole line that a segment is part of. A ring starts with that segment. */
    private List<LineSegment> trace(LineSegment seed) {
        List<LineSegment> ahead = follow(seed);
        if (isClosed(ahead) && next(ahead.get(ahead.size() - 1)).isPresent()) {
            return ahead;
        }
        List<LineSegment> behind = follow(seed.reversed());
        return follow(behind.get(behind.size() - 1).reversed());
    }

    private List<LineSegment> follow(LineSegment first) {
        List<LineSegment> line = new ArrayList<>(List.of(first));
        Optional<LineSegment> next = next(first);
        while (next.isPresent() && !next.get().entry().equals(first.entry())) {
            line.add(next.get());
            next = next(next.get());
        }
        return line;
    }

    private Optional<LineSegment> next(LineSegment segment) {
        return beyond(segment.exit())
                .filter(other -> other.side().direction() == directions[other.block()])
                .map(other -> new LineSegment(
                        grid.blocks().get(other.block()),
                        other,
                        segment.ways().then(mesh.orientation(segment.exit(), other))));
    }

    private boolean isClosed(List<LineSegment> line) {
        return mesh.partner(line.get(line.size() - 1).exit())
                .equals(Optional.of(line.get(0).entry()));
    }

    /** The partner of a face, if the two touch. Across a period, positions jump. */
    private Optional<FaceId> beyond(FaceId id) {
        return mesh.partner(id).filter(other -> mesh.touch(id, other));
    }

    /** Grows a layer both ways from a line, and then, in 3D, a sheet both ways from that layer. */
    private Sheet sheetRound(List<LineSegment> seed) {
        take(seed);
        List<List<LineSegment>> layer =
                grown(seed, (line, forwards) -> neighbour(line, 1, forwards).map(this::take));
        return new Sheet(mesh.dimension() == 2 ? List.of(layer) : grown(layer, this::takeLayer), isClosed(seed));
    }

    /** A seed with all that follows it forwards and backwards, in order. */
    private static <T> List<T> grown(T seed, BiFunction<T, Boolean, Optional<T>> next) {
        Deque<T> all = new ArrayDeque<>(List.of(seed));
        for (Optional<T> last = next.apply(seed, true); last.isPresent(); last = next.apply(last.get(), true)) {
            all.addLast(last.get());
        }
        for (Optional<T> first = next.apply(seed, false); first.isPresent(); first = next.apply(first.get(), false)) {
            all.addFirst(first.get());
        }
        return List.copyOf(all);
    }

    /** Takes the lines that cover a layer, if they lie side by side as its own do. */
    private Optional<List<List<LineSegment>>> takeLayer(List<List<LineSegment>> layer, boolean forwards) {
        List<List<LineSegment>> beyond = new ArrayList<>();
        Set<List<LineSegment>> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        for (List<LineSegment> line : layer) {
            Optional<List<LineSegment>> next = neighbour(line, 2, forwards);
            if (next.isEmpty()
                    || !distinct.add(waiting.get(next.get().get(0).entry()))
                    || (!beyond.isEmpty()
                            && !neighbour(beyond.get(beyond.size() - 1), 1, true)
                                    .equals(next))) {
                return Optional.empty();
            }
            beyond.add(next.get());
        }
        beyond.forEach(this::take);
        return Optional.of(beyond);
    }

    private List<LineSegment> take(List<LineSegment> line) {
        for (LineSegment segment : line) {
            waiting.remove(segment.entry());
            waiting.remove(segment.exit());
        }
        return line;
    }

    /** The waiting line that lies beside this one all along and nowhere else, turned the same way. */
    private Optional<List<LineSegment>> neighbour(List<LineSegment> line, int way, boolean forwards) {
        List<LineSegment> beside = new ArrayList<>();
        for (LineSegment segment : line) {
            Optional<LineSegment> next = neighbour(segment, segment.side(way, forwards));
            if (next.isEmpty()
                    || (!beside.isEmpty()
                            && !next(beside.get(beside.size() - 1)).equals(next))) {
                return Optional.empty();
            }
            beside.add(next.get());
        }
        List<LineSegment> found = waiting.get(beside.get(0).entry());
        return found != null && found.size() == line.size() && isClosed(beside) == isClosed(line)
                ? Optional.of(beside)
                : Optional.empty();
    }

    private Optional<LineSegment> neighbour(LineSegment segment, Side side) {
        Optional<FaceId> inBlock = mesh.beside(segment.entry(), side);
        if (inBlock.isPresent()) {
            return Optional.of(new LineSegment(segment.volumes(), inBlock.get(), segment.ways()));
        }
        FaceId own = segment.sideFace(0, side).orElseThrow();
        FaceId other = beyond(own).orElse(null);
        if (other == null || other.block() == own.block()) {
            return Optional.empty();
        }
        Block block = mesh.block(other.block());
        Orientation ways = segment.ways().then(mesh.orientation(own, other));
        Side entry = ways.i().opposite();
        LineSegment beside = new LineSegment(
                grid.blocks().get(other.block()),
                new FaceId(other.block(), entry, block.faceAt(entry, block.cellAt(other.side(), other.index()))),
                ways);
        return Optional.of(beside)
                .filter(found -> found.direction() == directions[other.block()]
                        && found.length() == segment.length()
                        && IntStream.range(0, found.length())
                                .allMatch(at -> segment.sideFace(at, side)
                                        .flatMap(mesh::partner)
                                        .equals(found.sideFace(at, other.side()))));
    }
}
