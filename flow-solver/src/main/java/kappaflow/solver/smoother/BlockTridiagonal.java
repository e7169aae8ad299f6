package kappaflow.solver.smoother;

import kappaflow.simd.KernelForms;

/**
 * The block Thomas algorithm on one chunk of interleaved lines, for the system of {@code Assembler}. The build unrolls
 * it for each block size. It finds x[k] = y[k] + G[k] x[k + 1], where
 *
 * <pre>
 *   D = diagonal[k] - lower[k] G[k - 1],   G[k] = D^-1 upper[k + 1],   y[k] = D^-1 (defect[k] + lower[k] y[k - 1]).
 * </pre>
 *
 * The bundles {@code gains} (G) and {@code rest} (y) are moved on by one cell: their first {@code lanes} elements
 * belong to the cell before the chunk. Upwind blocks are close to positive definite and are not pivoted. The vector
 * forms need a full batch of lanes.
 */
interface BlockTridiagonal {

    static BlockTridiagonal of(int size, boolean simd) {
        return KernelForms.named(
                BlockTridiagonal.class, BlockTridiagonal.class.getPackageName() + ".Block" + size + "Kernels", simd);
    }

    /** Finds G, and overwrites {@code diagonal} with the LU factors of D. */
    void factor(double[] lower, double[] diagonal, double[] upper, double[] gains, int lanes, int count);

    /** Finds y, with the factored {@code diagonal}. */
    void eliminate(double[] lower, double[] diagonal, double[] defect, double[] rest, int lanes, int count);

    /** Finds x. {@code change} holds that of the cell after the chunk at its elements {@code count} onwards. */
    void substitute(double[] gains, double[] rest, double[] change, int lanes, int count);
}
