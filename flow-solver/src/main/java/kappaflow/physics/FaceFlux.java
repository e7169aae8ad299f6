package kappaflow.physics;

import static kappaflow.simd.Chunk.PLANE;

import kappaflow.model.incompressible.PressureDissipation;

/**
 * The upwind flux of a model over a chunk of faces. All arrays are bundles. The normal points from the left state to
 * the right one, and results are multiplied by the face's length. With {@link Buoyancy}, a plane with the
 * potential of the cell follows each state.
 */
public interface FaceFlux {
    /** Planes of the {@code faces} bundle: the unit normal and the length. */
    int NX = 0;

    int NY = PLANE;
    int LENGTH = 2 * PLANE;

    /** A scalar in a given flow has the velocity along the normal in place of the normal. */
    int FLOW = NX;

    /** With diffusion: the weight of (right - left) in a normal derivative, about 1 / the distance of the centres. */
    int INVERSE_SPACING = 3 * PLANE;

    /** With diffusion on a skewed grid: the weight of the difference along the face in a normal derivative. */
    int SKEW = 4 * PLANE;

    /** The inviscid flux. */
    void flux(double[] left, double[] right, double[] faces, double[] flux, int count);

    /** Sets the leak of the next fluxes, for a model whose pressure has one. */
    default void use(PressureDissipation leak) {}

    /** Amends the last {@link #flux} where its states were the cells' own, whose jump is of first order. */
    default void amendFirstOrder(double[] left, double[] right, double[] faces, double[] flux, int count) {}

    /**
     * The derivative of the first-order flux out of a cell, diffusion included, by that cell's own state. It is exact
     * where the two states agree. It must follow the {@link #flux} of the same faces and states.
     *
     * @param outward +1 if the cell is on the left of the faces, -1 if on the right
     * @param pseudoTime adds this multiple of the fastest wave speed to every wave speed: an inverse CFL number
     */
    void jacobian(
            double[] own,
            double[] other,
            double[] faces,
            double outward,
            double pseudoTime,
            double[] matrix,
            int count);
}
