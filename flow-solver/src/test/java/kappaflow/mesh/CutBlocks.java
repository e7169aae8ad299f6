package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A 3D block cut into pieces whose indices run any way. */
public final class CutBlocks {
    /** The ways to order and to reverse three indices. Half of them change the handedness. */
    public static final int ORIENTATIONS = 48;

    private static final int[][] ORDERS = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {1, 0, 2}, {0, 2, 1}, {2, 1, 0}};

    private CutBlocks() {}

    /** About the unit cube, with skewed, stretched cells and curved sides. */
    public static Block warped(int ni, int nj, int nk) {
        return Generators.formula(
                List.of(ni, nj, nk),
                List.<SpatialFunction>of(
                        (s, t, q) -> warp(s, t, q), (s, t, q) -> warp(t, q, s), (s, t, q) -> warp(q, s, t)));
    }

    private static double warp(double along, double second, double third) {
        return 0.8 * along + 0.2 * along * along + 0.05 * Math.sin(3 * along + 1) * Math.sin(4 * second + 2 * third);
    }

    /** The cells between two corners, in one of the {@link #ORIENTATIONS}. */
    public static Block piece(Block whole, int[] from, int[] to, int orientation) {
        int[] order = ORDERS[orientation / 8];
        int[] cells = Arrays.stream(order)
                .map(direction -> to[direction] - from[direction])
                .toArray();
        double[][] xyz = new double[3][(cells[0] + 1) * (cells[1] + 1) * (cells[2] + 1)];
        for (int point = 0; point < xyz[0].length; point++) {
            int[] at = new int[3];
            for (int own = 0, rest = point; own < 3; rest /= cells[own++] + 1) {
                int index = rest % (cells[own] + 1);
                at[order[own]] = (orientation >> own & 1) == 0 ? from[order[own]] + index : to[order[own]] - index;
            }
            for (int axis = 0; axis < 3; axis++) {
                xyz[axis][point] = whole.coordinate(axis, whole.point(at[0], at[1], at[2]));
            }
        }
        return new Block(Space.SPATIAL, cells, xyz);
    }

    /** So many pieces each way, of about one size and at random orientations. */
    public static List<Block> evenly(Block whole, int each, long seed) {
        Random random = new Random(seed);
        List<Block> blocks = new ArrayList<>();
        for (int piece = 0; piece < each * each * each; piece++) {
            int[] place = {piece % each, piece / each % each, piece / each / each};
            int[] from = IntStream.range(0, 3)
                    .map(d -> whole.cells(d) * place[d] / each)
                    .toArray();
            int[] to = IntStream.range(0, 3)
                    .map(d -> whole.cells(d) * (place[d] + 1) / each)
                    .toArray();
            blocks.add(piece(whole, from, to, random.nextInt(ORIENTATIONS)));
        }
        return blocks;
    }

    /** Each piece is cut in two at a random place for so many rounds, so that most joins take only part of a side. */
    public static List<Block> unevenly(Block whole, int rounds, long seed) {
        List<Block> blocks = new ArrayList<>();
        split(whole, new int[3], new int[] {whole.ni(), whole.nj(), whole.nk()}, rounds, new Random(seed), blocks);
        return blocks;
    }

    private static void split(Block whole, int[] from, int[] to, int rounds, Random random, List<Block> blocks) {
        int direction = random.nextInt(3);
        if (rounds == 0 || to[direction] - from[direction] < 4) {
            blocks.add(piece(whole, from, to, random.nextInt(ORIENTATIONS)));
            return;
        }
        int[] end = to.clone();
        int[] start = from.clone();
        end[direction] = random.nextInt(from[direction] + 2, to[direction] - 1);
        start[direction] = end[direction];
        split(whole, from, end, rounds - 1, random, blocks);
        split(whole, start, to, rounds - 1, random, blocks);
    }

    public static Mesh joined(List<Block> blocks) {
        return Connections.join(new Mesh(blocks, Map.of()), false);
    }
}
