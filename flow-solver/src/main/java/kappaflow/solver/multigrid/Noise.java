package kappaflow.solver.multigrid;

import kappaflow.solver.Level;

/** Measures what a rough state does to the residual, as a yardstick. */
final class Noise {
    private Noise() {}

    /**
     * The residual after every value has moved up or down, in a fixed random pattern, by {@code ofScale} times its
     * scale and {@code ofValue} times itself. The state is left so.
     */
    static double residual(Level level, double ofScale, double ofValue) {
        long random = 1;
        for (int k = 0; k < level.state().length; k++) {
            double[] plane = level.state()[k];
            for (int at = 0; at < plane.length; at++) {
                random = random * 6364136223846793005L + 1442695040888963407L;
                double size = ofScale * level.scale(k) + ofValue * Math.abs(plane[at]);
                plane[at] += random < 0 ? size : -size;
            }
        }
        return level.measureDefect();
    }
}
