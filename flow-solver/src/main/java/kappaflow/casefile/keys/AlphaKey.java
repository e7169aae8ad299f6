package kappaflow.casefile.keys;

import kappaflow.casefile.schema.Entry;
import kappaflow.casefile.schema.Forms;
import kappaflow.casefile.schema.Key;

/** {@code scheme.alpha}, the weight of the neighbours in the theta-alpha scheme. */
final class AlphaKey {
    static final Key<Double> KEY = Key.optional(
            "alpha",
            Forms.number("a number from 0 up", "\"1/6\"", value -> value >= 0),
            "For a scalar in time, below 1/4: averages the central scheme over nine points; 1/6 gives finite elements");

    private static final double BOX = 0.25;

    private AlphaKey() {}

    /** {@code central} tells whether the rest of the section gives central differences at the mesh's points. */
    static void check(Entry scheme, boolean central, boolean linearScalarInTime) {
        double alpha = scheme.find(KEY).orElse(0.0);
        if (alpha >= BOX) {
            scheme.report(
                    KEY,
                    alpha == BOX
                            ? "alpha = 1/4, the box scheme, is unstable: its average takes a chessboard pattern to 0,"
                                    + " so a disturbance of that shape grows without bound as the grid is refined"
                            : "an alpha above 1/4 is unstable: its average takes some short wave to 0, so any"
                                    + " disturbance of that shape grows without bound",
                    "Use \"1/6\", which is the most accurate, or another value below 1/4.");
        } else if (alpha > 0 && !linearScalarInTime) {
            scheme.report(
                    KEY,
                    "alpha serves only a scalar with no nonlinear flux, in a case with [time]",
                    "Remove the key. An angle of attack is the alpha of [physics].");
        } else if (alpha > 0 && !central) {
            scheme.report(
                    KEY,
                    "alpha averages central differences at the mesh's points",
                    "Set centring = \"vertex\" and kappa = 1, at order 2 and with no limiter.");
        }
    }
}
