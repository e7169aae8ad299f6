package kappaflow.scheme.lines;

import static kappaflow.physics.FaceFlux.FLOW;
import static kappaflow.physics.FaceFlux.INVERSE_SPACING;
import static kappaflow.physics.FaceFlux.LENGTH;
import static kappaflow.physics.FaceFlux.NX;
import static kappaflow.physics.FaceFlux.NY;
import static kappaflow.physics.FaceFlux.SKEW;
import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.mesh.Face;
import kappaflow.scheme.ControlVolumes;
import kappaflow.scheme.Discretisation;
import kappaflow.scheme.Geometry;
import kappaflow.scheme.Geometry.NormalDerivative;
import kappaflow.scheme.Medium;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of every face in the order of one layout, as the planes of a bundle for each chunk. A plane that equals
 * that of the chunk or the row before is stored once. On a rectilinear grid that leaves almost nothing, and a sweep,
 * which is bound by memory, reads half as much.
 */
public final class LineFaces {
    /** Skew below this angle, in radians, is the round-off of an orthogonal grid. */
    private static final double ORTHOGONAL = 1e-10;

    private static final double[][] NO_PLANES = {};

    private final Geometry geometry;
    private final @Nullable Medium medium;
    private final int block;
    private final ControlVolumes volumes;
    private final LineLayout layout;
    private final boolean diffusive;

    /** By row, chunk and plane. */
    private final double[][][][] along;

    private final double[][][][] across;

    LineFaces(Discretisation grid, int block, LineLayout layout) {
        this.block = block;
        this.layout = layout;
        geometry = grid.geometry();
        medium = grid.medium().orElse(null);
        volumes = geometry.blocks().get(block);
        diffusive = grid.model().variables().stream().anyMatch(variable -> variable.diffusivity() > 0);
        along = measure(true, layout.rows());
        across = measure(false, layout.rows() + 1);
    }

    /** The faces between the cells of a chunk, and at both its ends. */
    public double[][] along(int row, int chunk) {
        return along[row][chunk];
    }

    /** The faces between a chunk and the row before it. */
    public double[][] across(int row, int chunk) {
        return across[row][chunk];
    }

    /** Orthogonal faces leave the last plane out. */
    public static boolean isSkewed(double[][] planes) {
        return planes.length * PLANE > SKEW;
    }

    private double[][][][] measure(boolean alongLine, int rows) {
        double[][][][] all = new double[rows][layout.chunks()][][];
        double[] bundle = new double[SKEW + PLANE];
        for (int row = 0; row < rows; row++) {
            for (int chunk = 0; chunk < layout.chunks(); chunk++) {
                int count = layout.count(chunk) + (alongLine ? layout.lanes() : 0);
                int end = measure(alongLine, row, chunk, count, bundle) ? SKEW + PLANE : SKEW;
                double[][] planes = new double[(diffusive ? end : INVERSE_SPACING) / PLANE][];
                double[][] inRowBefore = row > 0 ? all[row - 1][chunk] : NO_PLANES;
                double[][] inChunkBefore = chunk > 0 ? all[row][chunk - 1] : NO_PLANES;
                for (int k = 0; k < planes.length; k++) {
                    if (holds(inRowBefore, k, bundle, count)) {
                        planes[k] = inRowBefore[k];
                    } else if (holds(inChunkBefore, k, bundle, count)) {
                        planes[k] = inChunkBefore[k];
                    } else {
                        planes[k] = Arrays.copyOfRange(bundle, k * PLANE, k * PLANE + count);
                    }
                }
                all[row][chunk] = planes;
            }
        }
        return all;
    }

    private static boolean holds(double[][] planes, int k, double[] bundle, int count) {
        return k < planes.length && Arrays.equals(planes[k], 0, count, bundle, k * PLANE, k * PLANE + count);
    }

    /** Fills the bundle of one chunk, and returns whether any of its faces is skewed. */
    private boolean measure(boolean alongLine, int row, int chunk, int count, double[] bundle) {
        int lanes = layout.lanes();
        int lastLine = volumes.block().cells(1 - layout.direction()) - (alongLine ? 1 : 0);
        int normal = alongLine ? layout.direction() : 1 - layout.direction();
        boolean skewed = false;
        for (int lane = 0; lane < lanes; lane++) {
            int line = Math.min(layout.start(lane) + row, lastLine);
            for (int at = lane, position = layout.position(chunk); at < count; at += lanes, position++) {
                skewed |= layout.direction() == 0
                        ? measure(normal, position, line, bundle, at)
                        : measure(normal, line, position, bundle, at);
            }
        }
        return skewed;
    }

    /** Returns whether the face is skewed. */
    private boolean measure(int normal, int i, int j, double[] bundle, int at) {
        Face face = volumes.block().face(normal, i, j);
        bundle[NX + at] = face.nx();
        bundle[NY + at] = face.ny();
        bundle[LENGTH + at] = face.length();
        if (medium != null && medium.model().isLinear()) {
            bundle[FLOW + at] = medium.flow(block, normal, i, j, face);
        }
        if (!diffusive) {
            return false;
        } else if (medium != null && !medium.hasUniformDiffusivity()) {
            NormalDerivative weights = medium.conduction(block, normal, i, j, face);
            bundle[INVERSE_SPACING + at] = weights.across();
            bundle[SKEW + at] = weights.along();
            return Math.abs(weights.along()) > ORTHOGONAL * weights.across();
        }
        int step = volumes.step(normal);
        int left = volumes.index(i, j) - step;
        NormalDerivative weights = geometry.normalDerivative(face, left, step, volumes.step(1 - normal));
        boolean skewed = Math.abs(weights.along()) * face.length() > ORTHOGONAL || face.length() == 0;
        // Without skew this is the same weight, in a form whose rounding does not change along the face.
        bundle[INVERSE_SPACING + at] = skewed ? weights.across() : 1 / geometry.normalDistance(face, left, step);
        bundle[SKEW + at] = weights.along();
        return skewed;
    }
}
