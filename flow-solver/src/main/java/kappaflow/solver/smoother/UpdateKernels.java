package kappaflow.solver.smoother;

import kappaflow.simd.Simd;

/** Adds the change of one variable to the state. */
class UpdateKernels {
    /**
     * Lowers each cell's weight until the change is at most {@code relative} times the variable plus {@code absolute}.
     */
    @Simd
    void limit(
            double[] q,
            int first,
            double[] change,
            int plane,
            double relative,
            double absolute,
            double[] weight,
            int count) {
        for (int i = 0; i < count; i++) {
            double allowed = relative * q[first + i] + absolute;
            double size = Math.abs(change[plane + i]);
            weight[i] = weight[i] * size > Math.abs(allowed) ? allowed / size : weight[i];
        }
    }

    @Simd
    void add(double[] q, int first, double[] change, int plane, double[] weight, int count) {
        for (int i = 0; i < count; i++) {
            q[first + i] += weight[i] * change[plane + i];
        }
    }

    /** The same times a factor, but q changes by at most a part of its size, plus a step. */
    @Simd
    void addBounded(
            double[] q,
            int first,
            double[] change,
            int plane,
            double[] weight,
            double factor,
            double part,
            double step,
            int count) {
        for (int i = 0; i < count; i++) {
            double most = part * Math.abs(q[first + i]) + step;
            q[first + i] += Math.max(-most, Math.min(factor * weight[i] * change[plane + i], most));
        }
    }
}
