package kappaflow.method.blackbox;

/**
 * How the black box is set up.
 *
 * @param adapts whether a set-up that does badly in a rehearsal may give way to another
 */
public record BlackBoxOptions(TransferWeights transfers, boolean adapts) {}
