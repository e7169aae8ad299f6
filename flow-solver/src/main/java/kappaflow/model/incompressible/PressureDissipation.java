package kappaflow.model.incompressible;

import kappaflow.mesh.Spacing;

/**
 * How much mass a difference of pressure drives through a face during a time step. Dick's flux has 1 / a, with a the
 * wave speed, while the pressure moves about dt / h by way of the momentum, h being the spacing across the face. The
 * finest grid takes
 *
 * <pre>  fine = min(1 / a, most / h),</pre>
 *
 * which is the steady scheme's but in short steps on stretched grids. A coarse grid would correct too little with that,
 * and takes
 *
 * <pre>  max(1 / (a + inertia h), least fine).</pre>
 */
final class PressureDissipation {
    /**
     * Where the spacing grows by g from cell to cell, a part of about (g - 1)^2 of the dissipation may be negative. The
     * pressure blows up unless the momentum outweighs that by about this factor. Measured round a square and an
     * airfoil.
     */
    private static final double SAFETY = 4;

    /** With this multiple of dt / h the dissipation is that of Rhie and Chow, and needs no less on any grid. */
    private static final double SAFE_MULTIPLE = 2;

    /** No bound is needed while the flow crosses the thickest cells in so many steps. Failures began near 250. */
    private static final double SAFE_STEPS = 32;

    static final double UNBOUNDED = 1e100;

    private PressureDissipation() {}

    /** As the steps grow, the bound rises steeply, so that it is gone where they are long enough. */
    static double most(double rate, double speed, Spacing spacing) {
        double shortness = rate * spacing.thickest() / speed / SAFE_STEPS;
        double excess = spacing.growth() - 1;
        if (shortness <= 1 || excess < 1e-3) {
            return UNBOUNDED;
        }
        double ofGrid = Math.max(SAFE_MULTIPLE, 1 / (SAFETY * excess * excess));
        return Math.max(ofGrid, 2 * SAFE_STEPS / (shortness * shortness * shortness)) / rate;
    }

    /** A cell's own storage, at this rate, stands for two faces. */
    static double inertia(double rate) {
        return 0.5 * rate;
    }

    /** Stands in for the finest grid's own dissipation, which for a smooth pressure goes as h^3. */
    static double least(int gridsAbove) {
        return Math.scalb(1.0, -3 * gridsAbove);
    }
}
