package kappaflow.model.incompressible;

/**
 * How much mass a difference of pressure drives through a face of a coarse grid during a time step. Dick's flux has 1 /
 * a, with a the wave speed. In a short step that would swamp what the pressure does by way of the momentum, which is
 * about dt / h, and the coarse grid would correct too little. It takes
 *
 * <pre>  max(1 / (a + inertia h), least / a),</pre>
 *
 * where h is the spacing across the face. The finest grid keeps 1 / a, so the solution does not depend on this.
 */
final class PressureDissipation {
    private PressureDissipation() {}

    /** A cell's own storage, at this rate, stands for two faces. */
    static double inertia(double rate) {
        return 0.5 * rate;
    }

    /** Stands in for the finest grid's own dissipation, which for a smooth pressure goes as h^3. */
    static double least(int gridsAbove) {
        return Math.scalb(1.0, -3 * gridsAbove);
    }
}
