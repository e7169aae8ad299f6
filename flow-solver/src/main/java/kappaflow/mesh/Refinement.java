package kappaflow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a finer mesh from the points of a mesh alone, by cubic interpolation along each index. No cubic reaches across
 * a grid line that ends in a corner, a jump in spacing or the end of a join; such lines carry on through joins, so that
 * both sides of a join get the same points.
 */
public final class Refinement {
    /** The normals of two faces differ by this much at 45 degrees, which is a corner whatever lies beside it. */
    private static final double SHARP_TURN = 0.76;

    /** The spacing jumps where its logarithm changes this much more than at the points on either side. */
    private static final double JUMP = 0.2;

    /** A cubic whose second differences exceed this many of its intervals could run backwards, and is straightened. */
    private static final double MOST_BEND = 1.25;

    private Refinement() {}

    /** Splits each cell into {@code factor} each way. Points, joins and names stay. */
    public static Mesh refine(Mesh mesh, int factor) {
        if (factor == 1) {
            return mesh;
        }
        if (mesh.cells() * Math.pow(factor, mesh.dimension()) > Mesh.MOST_CELLS) {
            throw new MeshException("refined by " + factor + ", the mesh has more than " + Mesh.MOST_CELLS + " cells");
        }
        int[][][] breaks = Coarsening.anchors(
                mesh,
                (before, face) -> spacingJumps(mesh, face, Coarsening.tangent(mesh, before, face))
                        || Coarsening.turn(mesh, before, face) > SHARP_TURN);
        List<Block> blocks = new ArrayList<>();
        for (Block block : mesh.blocks()) {
            Block fine = block;
            for (int direction = block.dimension() - 1; direction >= 0; direction--) {
                fine = interpolate(fine, direction, stencils(breaks[blocks.size()][direction], factor));
            }
            blocks.add(fine);
        }
        Parts parts = new Parts(mesh, blocks, factor);
        Map<FaceId, FaceId> partners = new HashMap<>();
        for (FaceId face : mesh.sideFaces()) {
            mesh.partner(face).ifPresent(other -> {
                Orientation orientation = mesh.orientation(face, other);
                parts.offsets(face)
                        .forEach(at ->
                                partners.put(parts.of(face, at), parts.of(other, orientation.of(at, factor - 1))));
            });
        }
        Map<String, Set<FaceId>> names = new HashMap<>();
        mesh.names()
                .forEach((name, faces) -> names.put(
                        name,
                        faces.stream()
                                .flatMap(face -> parts.offsets(face).map(at -> parts.of(face, at)))
                                .collect(Collectors.toSet())));
        return Connections.snap(new Mesh(blocks, partners, names));
    }

    /** The faces into which those of a mesh are split. */
    private record Parts(Mesh mesh, List<Block> fine, int factor) {
        /** For each part of a face, how many fine cells it lies from the first along i, j and k. */
        Stream<int[]> offsets(FaceId face) {
            return IntStream.range(0, mesh.dimension() == 3 ? factor * factor : factor)
                    .mapToObj(part -> {
                        int[] at = new int[3];
                        at[face.side().tangent(0)] = part % factor;
                        at[face.side().tangent(1)] = part / factor;
                        return at;
                    });
        }

        FaceId of(FaceId face, int[] offset) {
            int[] cell = mesh.block(face.block()).cellAt(face.side(), face.index());
            Arrays.setAll(cell, direction -> factor * cell[direction] + offset[direction]);
            return face.withIndex(fine.get(face.block()).faceAt(face.side(), cell));
        }
    }

    /** Whether it does so where a face starts along one of its side's indices. */
    private static boolean spacingJumps(Mesh mesh, FaceId face, int tangent) {
        double here = growth(mesh, face, tangent, 0);
        double before = here - growth(mesh, face, tangent, -1);
        double after = here - growth(mesh, face, tangent, 1);
        return Math.min(before, after) > JUMP || Math.max(before, after) < -JUMP;
    }

    /**
     * The logarithm of the ratio of two faces' widths, some steps further on; or, beyond the last pair, at the face
     * itself.
     */
    private static double growth(Mesh mesh, FaceId face, int tangent, int steps) {
        Side ahead = Side.of(face.side().tangent(tangent), true);
        FaceId later = mesh.beside(face, tangent, steps)
                .filter(id -> mesh.beside(id, tangent, -1).isPresent())
                .orElse(face);
        FaceId earlier = mesh.beside(later, tangent, -1).orElseThrow();
        return Math.log(mesh.midline(later, ahead).length()
                / mesh.midline(earlier, ahead).length());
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
            for (int axis = 0; axis < old.length; axis++) {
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
            double bend = 0;
            for (int k = 2, at = start + stride; k < weights.length; k++, at += stride) {
                double squares = 0;
                for (double[] values : old) {
                    double second = values[at - stride] - 2 * values[at] + values[at + stride];
                    squares += second * second;
                }
                bend = Math.max(bend, Math.sqrt(squares));
            }
            double squares = 0;
            for (double[] values : old) {
                squares += (values[after] - values[before]) * (values[after] - values[before]);
            }
            double most = MOST_BEND * Math.sqrt(squares);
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

    /** The block with the stencils' lines in one direction. */
    private static Block interpolate(Block block, int direction, Stencil[] lines) {
        int[] cells = {block.ni(), block.nj(), block.nk()};
        int stride = direction == 0 ? 1 : direction == 1 ? block.point(0, 1, 0) : block.point(0, 0, 1);
        int slab = stride * (cells[direction] + 1);
        int slabs = block.points() / slab;
        double[][] old = IntStream.range(0, block.dimension())
                .mapToObj(block::coordinates)
                .toArray(double[][]::new);
        double[][] fine = new double[old.length][slabs * lines.length * stride];
        for (int outer = 0, point = 0; outer < slabs; outer++) {
            for (Stencil line : lines) {
                for (int inner = 0; inner < stride; inner++) {
                    line.apply(old, outer * slab + inner, stride, fine, point++);
                }
            }
        }
        cells[direction] = lines.length - 1;
        return new Block(block.space(), cells, fine);
    }
}
