package kappaflow.scheme.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Side;
import kappaflow.scheme.boundary.Boundary;
import kappaflow.scheme.boundary.SideFace;
import kappaflow.simd.Chunk;

/** Where the chunks of one batch touch the sides of blocks. */
public final class Touches {
    /**
     * A side's face of the cell at element {@code at} of a chunk.
     *
     * @param way 0 if the line crosses it, 1 or 2 if it lies towards the next line or layer
     * @param high whether it is the cell's later face that way
     */
    public record Touch(SideFace face, int way, boolean high, int at) {}

    private static final Touch[] NONE = {};

    private final LineLayout layout;
    private final Boundary boundary;
    private final Touch[][][] outer;
    private final Touch[][][] joined;

    public Touches(LineLayout layout, Boundary boundary) {
        this.layout = layout;
        this.boundary = boundary;
        outer = new Touch[layout.rows()][layout.chunks()][];
        joined = new Touch[layout.rows()][layout.chunks()][];
        for (int row = 0; row < layout.rows(); row++) {
            Map<Integer, List<Touch>> found = new HashMap<>();
            for (int lane = 0; lane < layout.lanes(); lane++) {
                if (layout.length(row, lane) > 0) {
                    find(row, lane, found);
                }
            }
            Arrays.fill(outer[row], NONE);
            Arrays.fill(joined[row], NONE);
            for (Map.Entry<Integer, List<Touch>> chunk : found.entrySet()) {
                outer[row][chunk.getKey()] = only(chunk.getValue(), false);
                joined[row][chunk.getKey()] = only(chunk.getValue(), true);
            }
        }
    }

    private static Touch[] only(List<Touch> touches, boolean joins) {
        List<Touch> kept = new ArrayList<>(touches);
        kept.removeIf(touch -> touch.face().joined != joins);
        return kept.toArray(NONE);
    }

    private void find(int row, int lane, Map<Integer, List<Touch>> found) {
        Strip strip = layout.strips().get(lane);

        int start = 0;
        for (LineSegment segment : strip.line(row % layout.width(), row / layout.width())) {
            for (int turn = 0; turn < 2 * layout.dimension(); turn++) {
                int way = turn / 2;
                boolean high = turn % 2 == 1;
                Side side = segment.side(way, high);
                int from = way == 0 && high ? segment.length() - 1 : 0;
                int to = way == 0 ? from + 1 : segment.length();
                for (int position = from; position < to; position++) {
                    FaceId id = segment.sideFace(position, side).orElse(null);
                    if (id == null) {
                        break;
                    }
                    int element = (start + position) * layout.lanes() + lane;
                    found.computeIfAbsent(element / Chunk.CELLS, chunk -> new ArrayList<>())
                            .add(new Touch(
                                    boundary.side(id.block(), side)[id.index()], way, high, element % Chunk.CELLS));
                }
            }
            start += segment.length();
        }
    }

    /** The faces of a chunk that lie on the boundary. */
    public Touch[] outer(int row, int chunk) {
        return outer[row][chunk];
    }

    /** The faces of a chunk that lie on a join. */
    public Touch[] joined(int row, int chunk) {
        return joined[row][chunk];
    }
}
