package kappaflow.solver.multigrid;

/** What a cycle runs on the next coarser grid. */
public enum CycleShape {
    /** One V cycle. */
    V,
    /** Two W cycles. */
    W,
    /** An F cycle and then a V cycle. */
    F,
    /** Smoothing and further adaptive cycles, until the defect there has fallen enough. */
    ADAPTIVE
}
