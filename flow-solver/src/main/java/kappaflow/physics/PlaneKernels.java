package kappaflow.physics;

import kappaflow.simd.Simd;

/** Sums and products of single planes, for the simplest terms. Each array comes with the index at which it is read. */
public class PlaneKernels {
    /** target += factor a. */
    @Simd
    public void addMultiple(double factor, double[] a, int atA, double[] target, int plane, int count) {
        for (int i = 0; i < count; i++) {
            target[plane + i] += factor * a[atA + i];
        }
    }

    /** target += factor a b. */
    @Simd
    public void addProduct(
            double factor, double[] a, int atA, double[] b, int atB, double[] target, int plane, int count) {
        for (int i = 0; i < count; i++) {
            target[plane + i] += factor * (a[atA + i] * b[atB + i]);
        }
    }

    /** target *= a. */
    @Simd
    public void multiply(double[] a, int atA, double[] target, int plane, int count) {
        for (int i = 0; i < count; i++) {
            target[plane + i] *= a[atA + i];
        }
    }

    /** target /= a. */
    @Simd
    public void divide(double[] a, int atA, double[] target, int plane, int count) {
        for (int i = 0; i < count; i++) {
            target[plane + i] /= a[atA + i];
        }
    }
}
