package kappaflow.scheme.lines;

import java.util.Optional;
import kappaflow.grid.ControlVolumes;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Side;

/**
 * The part of a line that lies in one block, in the block's first layer.
 *
 * @param entry the face through which the line comes into the block
 * @param sense +1 if the next line of the sheet is the block's next along its first other index, -1 if the one before
 */
record LineSegment(ControlVolumes volumes, FaceId entry, int sense) {
    int direction() {
        return entry.side().direction();
    }

    int length() {
        return volumes.block().cells(direction());
    }

    FaceId exit() {
        return new FaceId(entry.block(), entry.side().opposite(), entry.index());
    }

    /**
     * The side that is met by going forwards or backwards along the line (way 0), across the sheet (1) or through it
     * (2).
     */
    Side side(int way, boolean forwards) {
        boolean rising = way == 0 ? !entry.side().isHigh() : way == 2 || sense > 0;
        return Side.of(way == 0 ? direction() : entry.side().tangent(way - 1), rising == forwards);
    }

    /** The step forwards in a plane of the grid, for one of these ways. */
    int step(int way) {
        return -volumes.inward(side(way, true));
    }

    /** (i, j, k) of a cell of the segment, moved through the sheet by some layers. */
    int[] cell(int position, int layer) {
        int[] cell = volumes.block().cellAt(entry.side(), entry.index());
        cell[direction()] += entry.side().isHigh() ? -position : position;
        cell[entry.side().tangent(1)] += layer;
        return cell;
    }

    /** The face on one side of such a cell, if that is a side of the block. */
    Optional<FaceId> sideFace(int position, int layer, Side side) {
        int[] cell = cell(position, layer);
        Block block = volumes.block();
        return cell[side.direction()] == (side.isHigh() ? block.cells(side.direction()) - 1 : 0)
                ? Optional.of(new FaceId(entry.block(), side, block.faceAt(side, cell)))
                : Optional.empty();
    }

    /** The same cells, gone through the other way. */
    LineSegment reversed() {
        return new LineSegment(volumes, exit(), sense);
    }

    /** The same cells, with the sheet growing the other way. */
    LineSegment flipped() {
        return new LineSegment(volumes, entry, -sense);
    }
}
