package kappaflow.model.incompressible;

/**
 * How much mass a difference of pressure drives through a face of a coarse grid during a time step. Dick's flux has
 * 1 / a, with a the wave speed. In a short step that would swamp what the pressure does by way of the momentum, which
 * is about step / h, and the coarse grid would correct too little. It takes
 *
 * <pre>  max(1 / (a + inertia h), least / a),</pre>
 *
 * where h is the spacing across the face. The finest grid keeps 1 / a, so the solution does not depend on this.
 *
 * @param least stands in for the finest grid's own leak, which smooth errors still feel
 */
public record PressureDissipation(double inertia, double least) {
    public static final PressureDissipation FULL = new PressureDissipation(0, 1);
    /** A cell's own storage stands for two faces. */
    private static final double PER_FACE = 0.5;

    /** The leak of a smooth pressure goes as h^3. */
    private static final double PER_GRID = 0.125;

    /** For the grid {@code depth} below the finest, in a step whose equations store at this rate. */
    public static PressureDissipation of(double rate, int depth) {
        return depth == 0 ? FULL : new PressureDissipation(PER_FACE * rate, Math.pow(PER_GRID, depth));
    }
}
