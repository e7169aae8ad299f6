package kappaflow.scheme.lines;

import java.util.Optional;
import kappaflow.grid.ControlVolumes;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Orientation;
import kappaflow.mesh.Side;

/**
 * The part of a line that lies in one block.
 *
 * @param entry the face through which the line comes into the block
 * @param ways the block's sides that lie ahead along the line (way 0), across its sheet (1) and through it (2)
 */
record LineSegment(ControlVolumes volumes, FaceId entry, Orientation ways) {
    int direction() {
        return entry.side().direction();
    }

    int length() {
        return volumes.block().cells(direction());
    }

    FaceId exit() {
        return new FaceId(entry.block(), entry.side().opposite(), entry.index());
    }

    /** The side that is met by going forwards or backwards one of the three ways. */
    Side side(int way, boolean forwards) {
        return ways.of(Side.of(way, forwards));
    }

    /** The step forwards in a plane of the grid, for one of these ways. */
    int step(int way) {
        return -volumes.inward(side(way, true));
    }

    /** (i, j, k) of a cell of the segment. */
    int[] cell(int position) {
        int[] cell = volumes.block().cellAt(entry.side(), entry.index());
        cell[direction()] -= entry.side().sense() * position;
        return cell;
    }

    /** The face on one side of such a cell, if that is a side of the block. */
    Optional<FaceId> sideFace(int position, Side side) {
        int[] cell = cell(position);
        Block block = volumes.block();
        return cell[side.direction()] == (side.isHigh() ? block.cells(side.direction()) - 1 : 0)
                ? Optional.of(new FaceId(entry.block(), side, block.faceAt(side, cell)))
                : Optional.empty();
    }

    /** The same cells, gone through the other way. */
    LineSegment reversed() {
        return new LineSegment(volumes, exit(), new Orientation(entry.side(), ways.j(), ways.k()));
    }
}
