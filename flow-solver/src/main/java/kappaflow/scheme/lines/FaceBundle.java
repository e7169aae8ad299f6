package kappaflow.scheme.lines;

import static kappaflow.simd.Chunk.PLANE;

import java.util.Arrays;
import kappaflow.physics.FaceGeometry;
import kappaflow.simd.Chunk;

/** The geometry of a chunk of faces as one bundle. A plane that repeats from chunk to chunk is not copied again. */
public final class FaceBundle {
    private final double[] bundle = Chunk.bundle(FaceGeometry.PLANES);
    private final double[][] loaded = new double[FaceGeometry.PLANES][];

    public FaceBundle() {
        Arrays.fill(loaded, LineFaces.ZEROS);
    }

    /** Takes some planes of {@link LineFaces}. */
    public void load(double[][] planes) {
        for (int k = 0; k < planes.length; k++) {
            if (planes[k] != loaded[k]) {
                loaded[k] = planes[k];
                System.arraycopy(planes[k], 0, bundle, k * PLANE, planes[k].length);
            }
        }
    }

    /** The same for {@code count} faces from element {@code at} on. It must not be mixed with the other way to load. */
    public void load(double[][] planes, int at, int count) {
        for (int k = 0; k < planes.length; k++) {
            if (planes[k] != LineFaces.ZEROS || loaded[k] != LineFaces.ZEROS) {
                loaded[k] = planes[k] == LineFaces.ZEROS ? LineFaces.ZEROS : bundle;
                System.arraycopy(
                        planes[k],
                        planes[k] == LineFaces.ZEROS ? 0 : at,
                        bundle,
                        k * PLANE,
                        planes[k] == LineFaces.ZEROS ? PLANE : count);
            }
        }
    }

    public double[] values() {
        return bundle;
    }

    /** Whether a plane holds anything but zeros. */
    public boolean has(int plane) {
        return loaded[plane / PLANE] != LineFaces.ZEROS;
    }
}
