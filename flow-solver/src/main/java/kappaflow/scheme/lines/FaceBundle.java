package kappaflow.scheme.lines;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.physics.FaceFlux;

/** The geometry of a chunk of faces as one bundle. A plane that repeats from chunk to chunk is not copied again. */
public final class FaceBundle {
    private final double[] bundle = new double[FaceFlux.SKEW + PLANE];
    private final double[][] loaded = new double[bundle.length / PLANE][0];

    /** The bundle of some planes of {@link LineFaces}. */
    public double[] of(double[][] planes) {
        for (int k = 0; k < planes.length; k++) {
            if (planes[k] != loaded[k]) {
                loaded[k] = planes[k];
                System.arraycopy(planes[k], 0, bundle, k * PLANE, planes[k].length);
            }
        }
        return bundle;
    }

    /** The same for {@code count} faces from element {@code at} on. */
    public double[] of(double[][] planes, int at, int count) {
        for (int k = 0; k < planes.length; k++) {
            loaded[k] = bundle;
            System.arraycopy(planes[k], at, bundle, k * PLANE, count);
        }
        return bundle;
    }
}
