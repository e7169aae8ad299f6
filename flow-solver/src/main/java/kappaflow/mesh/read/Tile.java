package kappaflow.mesh.read;

import java.util.stream.IntStream;
import kappaflow.mesh.Side;

/**
 * A rectangle or a box of {@link Cells}.
 *
 * @param first the frame of the cell at which all its indices start
 * @param nk 1 in 2D
 */
record Tile(int first, int ni, int nj, int nk) {
    int cells(int direction) {
        return direction == 0 ? ni : direction == 1 ? nj : nk;
    }

    int cells() {
        return ni * nj * nk;
    }

    /** Whether it is one cell wide. */
    boolean isThin(int dimension) {
        return ni < 2 || nj < 2 || nk < dimension - 1;
    }

    /** Half the number of faces on its sides. */
    long surface(int dimension) {
        return IntStream.range(0, dimension)
                .map(direction -> cells() / cells(direction))
                .sum();
    }

    /** The same cells, with the indices laid in them by another symmetry. */
    Tile turned(Cells cells, int symmetry) {
        int frame = first;
        int[] size = {1, 1, 1};
        for (int direction = 0; direction < cells.symmetries.dimension; direction++) {
            Side start = cells.symmetries.side(symmetry, Side.of(direction, false));
            size[direction] = cells(start.direction());
            for (int step = 1; start.isHigh() && step < size[direction]; step++) {
                frame = cells.across(frame, start);
            }
        }
        return new Tile(cells.turn(frame, symmetry), size[0], size[1], size[2]);
    }

    /** With i running fastest. */
    int[] frames(Cells cells) {
        int[] frames = new int[cells()];
        frames[0] = first;
        for (int cell = 1; cell < frames.length; cell++) {
            if (cell < ni) {
                frames[cell] = cells.across(frames[cell - 1], Side.EAST);
            } else if (cell < ni * nj) {
                frames[cell] = cells.across(frames[cell - ni], Side.NORTH);
            } else {
                frames[cell] = cells.across(frames[cell - ni * nj], Side.FRONT);
            }
        }
        return frames;
    }
}
