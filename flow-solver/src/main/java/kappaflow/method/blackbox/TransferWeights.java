package kappaflow.method.blackbox;

/** Where the weights of the prolongation come from. The restriction is always its transpose. */
public enum TransferWeights {
    /** From the matrix: they lean upwind, and towards the better conductor. */
    UPWIND,
    /** Equal weights, whatever the matrix. */
    BILINEAR
}
