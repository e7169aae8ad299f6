package kappaflow.physics;

/**
 * One unknown and the equation that it is paired with.
 *
 * @param scale a typical size of the unknown
 * @param fluxScale a typical flux of its equation per unit area, which weighs the equation in the residual norm
 * @param diffusivity unless the model has viscous fluxes of its own, the equation has the flux
 *     {@code -diffusivity * grad(unknown)}
 * @param positive whether the unknown must stay above zero
 */
public record Variable(String name, double scale, double fluxScale, double diffusivity, boolean positive) {
    /** Where diffusion rules, gradients are about this many times a typical value over a typical length. */
    public static final double STEEPEST_GRADIENT = 20;
}
