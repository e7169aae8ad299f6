package kappaflow.model.incompressible;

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

    /** A grid with less growth is as good as uniform. */
    private static final double UNIFORM = 1.001;

    private PressureDissipation() {}

    static boolean isBounded(double growth) {
        return growth > UNIFORM;
    }

    static double most(double rate, double growth) {
        return isBounded(growth) ? Math.max(SAFE_MULTIPLE, 1 / (SAFETY * (growth - 1) * (growth - 1))) / rate : 1e100;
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
