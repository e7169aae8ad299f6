package kappaflow.method.semicoarsening;

/**
 * The operators (2.12) on a grid whose lines are {@code aspect} times as far apart as those of the target grid.
 *
 * <p>A narrow formula errs on a wave that is constant along the flow by third and fourth differences across it. A
 * semicoarsened grid errs less over the same distance, so explicit differences make up the rest. All grids then carry
 * such a wave alike, and that is why their corrections are good.
 */
record NarrowScheme(double targetSlope, int aspect) {
    /** The driver's dissipation along the flow; about the least that makes marching with it stable (section 3.1.1). */
    private static final double LAMBDA = 0.084;

    private static final Molecule THIRD_DIFFERENCE = Molecule.across(-0.5, 1, 0, -1, 0.5);
    private static final Molecule FOURTH_DIFFERENCE = Molecule.across(1, -4, 6, -4, 1);

    double slope() {
        return aspect * targetSlope;
    }

    /** Van Leer's kappa = 0 along the characteristic. Its own error is (2.10). */
    Molecule interior() {
        return corrected(Molecule.along(slope(), -2, 0.25, -1.25, 0.75, 0.25), 1.0 / 12, 1.0 / 8);
    }

    /** Second-order upwind, for the last line. Its own error is (2.11). */
    Molecule outflow() {
        return corrected(Molecule.along(slope(), -2, 0.5, -2, 1.5), 1.0 / 3, 1.0 / 4);
    }

    /** What a relaxation inverts: the interior operator plus a fourth difference that acts along the flow only. */
    Molecule driver() {
        Molecule dissipation =
                Molecule.along(slope(), -2, 1, -4, 6, -4, 1).plus(-fourthMoment(slope()), FOURTH_DIFFERENCE);
        return interior().plus(LAMBDA, dissipation);
    }

    /** (2.13): adds the error of {@code aspect} steps on the target grid, less the formula's own. */
    private Molecule corrected(Molecule narrow, double ownThird, double ownFourth) {
        double third = aspect * thirdMoment(targetSlope) / 12 - ownThird * thirdMoment(slope());
        double fourth = aspect * fourthMoment(targetSlope) / 8 - ownFourth * fourthMoment(slope());
        return narrow.plus(third, THIRD_DIFFERENCE).plus(fourth, FOURTH_DIFFERENCE);
    }

    /**
     * The third moment of the distances from a characteristic to the two rows next to it, weighted as in linear
     * interpolation.
     */
    private static double thirdMoment(double slope) {
        double s = slope - Math.floor(slope);
        return -s * (1 - s) * (1 - 2 * s);
    }

    private static double fourthMoment(double slope) {
        double s = slope - Math.floor(slope);
        return s * (1 - s) * (1 - 3 * s + 3 * s * s);
    }
}
