package kappaflow.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes a finer mesh from the points of a mesh alone, by cubic interpolation in i and j. No cubic reaches across a grid
 * line that ends in a corner, a jump in spacing or the end of a join; such lines carry on through joins, so that both
 * sides of a join get the same points.
 */
public final class Refinement {
    /** The normals of two faces differ by this much at 45 degrees, which is a corner whatever lies beside it. */
    private static final double SHARP_TURN = 0.76;

    /** The spacing jumps where its logarithm changes this much more than at the points on either side. */
    private static final double JUMP = 0.2;

    /** A cubic whose second differences exceed this many of its intervals could run backwards, and is straightened. */
    private static final double MOST_BEND = 1.25;

    private Refinement() {}

    /** Splits each cell into {@code factor} by {@code factor}. Points, joins and names stay. */
    public static Mesh refine(Mesh mesh, int factor) {
        if (factor == 1) {
            return mesh;
        }
        if ((double) mesh.cells() * factor * factor > Mesh.MOST_CELLS) {
            throw new MeshException("refined by " + factor + ", the mesh has more than " + Mesh.MOST_CELLS + " cells");
        }
        int[][][] breaks = Coarsening.anchors(
                mesh,
                (before, face) -> spacingJumps(mesh.block(face.block()), face)
                        || Coarsening.turn(mesh, before, face) > SHARP_TURN);
        List<Block> blocks = new ArrayList<>();
        for (Block block : mesh.blocks()) {
            Stencil[] alongI = stencils(breaks[blocks.size()][0], factor);
            Stencil[] alongJ = stencils(breaks[blocks.size()][1], factor);
            blocks.add(interpolate(block, alongI, alongJ));
        }
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (FaceId face : mesh.sideFaces()) {
            mesh.partner(face).ifPresent(other -> {
                for (int k = 0; k < factor; k++) {
                    int match = mesh.alignment(face, other) > 0 ? k : factor - 1 - k;
                    partners.put(part(face, factor, k), part(other, factor, match));
                }
            });
        }
        Map<String, Set<FaceId>> names = new HashMap<>();
        mesh.names().forEach((name, faces) -> {
            Set<FaceId> parts = new HashSet<>();
            for (FaceId face : faces) {
                for (int k = 0; k < factor; k++) {
                    parts.add(part(face, factor, k));
                }
            }
            names.put(name, parts);
        });
        return Connections.snap(new Mesh(blocks, partners, names));
    }

    private static FaceId part(FaceId face, int factor, int k) {
        return face.withIndex(factor * face.index() + k);
    }

    private static boolean spacingJumps(Block block, FaceId face) {
        double here = growth(block, face.side(), face.index());
        double before = here - growth(block, face.side(), face.index() - 1);
        double after = here - growth(block, face.side(), face.index() + 1);
        return Math.min(before, after) > JUMP || Math.max(before, after) < -JUMP;
    }

    /** The logarithm of the ratio of the faces at a point, or at the nearest point that has two. */
    private static double growth(Block block, Side side, int point) {
        int k = Math.min(Math.max(point, 1), block.faces(side) - 1);
        return k < 1
                ? 0
                : Math.log(
                        block.face(side, k).length() / block.face(side, k - 1).length());
    }

    /** Lagrange's weights for the old lines from {@code first} on. */
    private static final class Stencil {
        private final double position;
        private final int first;
        private final double[] weights;

        Stencil(double position, int from, int to) {
            this.position = position;
            weights = new double[Math.min(4, to - from + 1)];
            first = Math.max(from, Math.min((int) position - 1, to + 1 - weights.length));
            for (int k = 0; k < weights.length; k++) {
                weights[k] = 1;
                for (int m = 0; m < weights.length; m++) {
                    weights[k] *= m == k ? 1 : (position - first - m) / (k - m);
                }
            }
        }

        /** From the line of {@code old} points, given by axis, that has this offset and stride. */
        void apply(double[][] old, int offset, int stride, double[][] target, int point) {
            int before = offset + ((int) position) * stride;
            int after = weights.length == 1 ? before : before + stride;
            double share = shareOfCubic(old, offset + first * stride, stride, before, after);
            for (int axis = 0; axis < 2; axis++) {
                // In differences, so that a straight side stays straight to the bit.
                double[] values = old[axis];
                double linear = (position - (int) position) * (values[after] - values[before]);
                double cubic = 0;
                for (int k = 0; k < weights.length; k++) {
                    cubic += weights[k] * (values[offset + (first + k) * stride] - values[before]);
                }
                target[axis][point] = values[before] + (linear + share * (cubic - linear));
            }
        }

        private double shareOfCubic(double[][] old, int start, int stride, int before, int after) {
            double[] x = old[0];
            double[] y = old[1];
            double bend = 0;
            for (int k = 2, at = start + stride; k < weights.length; k++, at += stride) {
                double dx = x[at - stride] - 2 * x[at] + x[at + stride];
                double dy = y[at - stride] - 2 * y[at] + y[at + stride];
                bend = Math.max(bend, Math.sqrt(dx * dx + dy * dy));
            }
            double most = MOST_BEND * Math.hypot(x[after] - x[before], y[after] - y[before]);
            return bend > most ? most / bend : 1;
        }
    }

    private static Stencil[] stencils(int[] breaks, int factor) {
        Stencil[] stencils = new Stencil[factor * breaks[breaks.length - 1] + 1];
        for (int piece = 1; piece < breaks.length; piece++) {
            for (int line = factor * breaks[piece - 1]; line <= factor * breaks[piece]; line++) {
                int old = line / factor;
                stencils[line] = line % factor == 0
                        ? new Stencil(old, old, old)
                        : new Stencil((double) line / factor, breaks[piece - 1], breaks[piece]);
            }
        }
        return stencils;
    }

    private static Block interpolate(Block block, Stencil[] alongI, Stencil[] alongJ) {
        int width = block.ni() + 1;
        double[][] old = {block.coordinates(0), block.coordinates(1)};
        double[][] row = new double[2][width];
        double[][] fine = new double[2][alongI.length * alongJ.length];
        for (int j = 0; j < alongJ.length; j++) {
            for (int i = 0; i < width; i++) {
                alongJ[j].apply(old, i, width, row, i);
            }
            for (int i = 0; i < alongI.length; i++) {
                alongI[i].apply(row, 0, 1, fine, j * alongI.length + i);
            }
        }
        return new Block(alongI.length - 1, alongJ.length - 1, fine[0], fine[1]);
    }
}
