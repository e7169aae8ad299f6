package kappaflow.physics;

/** The state on a boundary face, and its derivatives. */
public interface BoundaryState {
    BoundaryFace face();

    /** As extrapolated from inside. */
    double[] inside();

    /** As the condition makes it. */
    double[] state();

    /** Outward, with the face's {@link BoundaryFace#derivative} weights. */
    double normalDerivative(int variable);

    /** Along x (axis 0), y (1) or z (2). */
    double derivative(int variable, int axis);
}
