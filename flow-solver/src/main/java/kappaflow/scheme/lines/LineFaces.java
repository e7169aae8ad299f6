package kappaflow.scheme.lines;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import java.util.List;
import kappaflow.grid.FaceStencil;
import kappaflow.grid.Grid;
import kappaflow.mesh.Face;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.physics.FaceGeometry;
import kappaflow.physics.GridTerms;
import kappaflow.simd.Chunk;

/**
 * The geometry of every face in the order of one layout, as the planes of a bundle for each chunk. A plane that equals
 * that of the chunk, the row or the layer before is stored once. On a rectilinear grid that leaves almost nothing, and
 * a sweep, which is bound by memory, reads half as much.
 */
public final class LineFaces {
    /** Stands for every plane that holds only zeros. */
    static final double[] ZEROS = Chunk.bundle(1);

    private static final double[][] NO_PLANES = {};

    /**
     * A face of up to this many times the spacing across it has the whole thickness. Measured on plates and airfoils.
     */
    private static final double FAIR = 2;

    private final LineLayout layout;
    private final GridTerms terms;

    private final boolean diffusive;

    private final Space space;
    private final FaceStencil stencil;
    private final double[] bundle = Chunk.bundle(FaceGeometry.PLANES);

    /** By way, row, chunk and plane. The rows of a way go on to the faces after the last one. */
    private final double[][][][][] planes;

    /** {@code diffusive} tells whether the weights of derivatives are needed. */
    public LineFaces(Grid grid, GridTerms terms, boolean diffusive, LineLayout layout) {
        this.layout = layout;
        this.terms = terms;
        this.diffusive = diffusive;
        space = grid.mesh().space();
        stencil = new FaceStencil(grid);
        planes = new double[layout.dimension()][][][][];
        Arrays.setAll(planes, this::measure);
    }

    /**
     * For way 0, the faces between the cells of a chunk and at both its ends. Else those before (0) or after (1) its
     * row.
     */
    public double[][] of(int way, int row, int side, int chunk) {
        return planes[way][way == 1 ? row + row / layout.width() + side : row + side * layout.width()][chunk];
    }

    private double[][][][] measure(int way) {
        int lines = layout.width() + (way == 1 ? 1 : 0);
        double[][][][] all = new double[lines * (layout.depth() + (way == 2 ? 1 : 0))][layout.chunks()][][];
        for (int row = 0; row < all.length; row++) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                int count = layout.count(chunk) + (way == 0 ? layout.lanes() : 0);
                for (int lane = 0; lane < layout.lanes(); lane++) {
                    measure(way, row % lines, row / lines, chunk, lane, count);
                }
                all[row][chunk] = keep(
                        count,
                        row > 0 ? all[row - 1][chunk] : NO_PLANES,
                        chunk > 0 ? all[row][chunk - 1] : NO_PLANES,
                        row >= lines ? all[row - lines][chunk] : NO_PLANES);
            }
        }
        return all;
    }

    /** The planes of the bundle, each as one of the earlier chunks' if it is the same. */
    private double[][] keep(int count, double[][]... earlier) {
        double[][] kept = new double[FaceGeometry.PLANES][];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = holds(ZEROS, k, count) ? ZEROS : null;
            for (int other = 0; other < earlier.length && kept[k] == null; other++) {
                kept[k] = earlier[other].length > 0 && holds(earlier[other][k], k, count) ? earlier[other][k] : null;
            }
            kept[k] = kept[k] != null ? kept[k] : Arrays.copyOfRange(bundle, k * PLANE, k * PLANE + count);
        }
        return kept;
    }

    private boolean holds(double[] plane, int k, int count) {
        return plane.length >= count && Arrays.equals(plane, 0, count, bundle, k * PLANE, k * PLANE + count);
    }

    /** Fills one lane of the bundle. Beyond the end of a line or a strip, the last face is repeated. */
    private void measure(int way, int line, int layer, int chunk, int lane, int count) {
        Strip strip = layout.strips().get(Math.min(lane, layout.strips().size() - 1));
        List<LineSegment> segments = strip.line(Math.min(line, strip.width() - 1), Math.min(layer, strip.depth() - 1));
        int position = layout.position(chunk);
        int at = lane;
        for (int k = 0; at < count; position -= segments.get(k++).length()) {
            LineSegment segment = segments.get(k);
            boolean last = k == segments.size() - 1;
            Side ahead = segment.side(way, true);
            int sense = ahead.isHigh() ? 1 : -1;
            int first = segment.step(way == 0 ? 1 : 0);
            int second = segment.step(way == 2 ? 1 : 2);
            int[] cell = segment.cell(0);
            int direction = segment.direction();
            int onwards = segment.entry().side().isHigh() ? -1 : 1;
            boolean after = (way == 1 && line >= strip.width()) || (way == 2 && layer >= strip.depth());
            cell[ahead.direction()] += after == ahead.isHigh() ? 1 : 0;
            int start = cell[direction];
            int furthest = segment.length() - (way == 0 ? 0 : 1);
            for (; at < count && (last || position < segment.length()); at += layout.lanes(), position++) {
                cell[direction] = start + onwards * Math.min(position, furthest);
                put(stencil.at(segment.entry().block(), ahead.direction(), cell, sense, first, second), at);
            }
        }
    }

    /** Adding 0 turns -0.0 into 0.0, so that equal planes have equal bits. */
    private void put(FaceStencil at, int element) {
        Face face = at.face();
        bundle[FaceGeometry.NX + element] = face.nx() + 0.0;
        bundle[FaceGeometry.NY + element] = face.ny() + 0.0;
        bundle[FaceGeometry.AREA + element] = face.area();
        if (space != Space.PLANAR) {
            bundle[FaceGeometry.NZ + element] = face.nz() + 0.0;
            bundle[FaceGeometry.LENGTH + element] = face.length();
            bundle[FaceGeometry.RADIUS + element] = space == Space.AXISYMMETRIC ? face.y() : 0;
        }
        FaceStencil.Weights normal = at.normalDerivative();
        double thickness = FAIR / Math.abs(face.length() * normal.across());
        if (diffusive) {
            FaceGeometry.put(normal, bundle, FaceGeometry.INVERSE_SPACING + element);
        }
        bundle[FaceGeometry.THICKNESS + element] = thickness < 1 ? thickness : 1;
        bundle[FaceGeometry.BIAS + element] = at.bias(0);
        bundle[FaceGeometry.BIAS + PLANE + element] = at.bias(1);
        terms.faceCoefficients(at, bundle, element);
    }
}
