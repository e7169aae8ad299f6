package kappaflow.solver.time;

/**
 * The implicit half of Kennedy and Carpenter's ARK3(2)4L[2]SA (Applied Numerical Mathematics 44, 2003). Its first stage
 * is the old state and its last the new one. It is L-stable and of third order, and its stages are of second order,
 * which the pressure then is too.
 */
final class Esdirk {
    static final int ORDER = 3;
    static final int STAGES = 4;

    /** The entry on the diagonal. */
    static final double GAMMA = 1767732205903.0 / 4055673282236.0;

    private static final double[] NODES = {0, 2 * GAMMA, 0.6, 1};

    private static final double[][] MATRIX = {
        {0},
        {GAMMA, GAMMA},
        {2746238789719.0 / 10658868560708.0, -640167445237.0 / 6845629431997.0, GAMMA},
        {
            1471266399579.0 / 7840856788654.0,
            -4482444167858.0 / 7529755066697.0,
            11266239266428.0 / 11593286722821.0,
            GAMMA
        }
    };

    /** The weights of the embedded scheme of second order. */
    private static final double[] EMBEDDED = {
        2756255671327.0 / 12835298489170.0,
        -10771552573575.0 / 22201958757719.0,
        9247589265047.0 / 10645013368117.0,
        2193209047091.0 / 5459859503100.0
    };

    private Esdirk() {}

    static double node(int stage) {
        return NODES[stage];
    }

    /** The Butcher coefficient of an earlier stage's slope, or the stage's own. */
    static double weight(int stage, int slope) {
        return MATRIX[stage][slope];
    }

    /** The weight of a slope in the difference from the embedded scheme. */
    static double errorWeight(int slope) {
        return MATRIX[STAGES - 1][slope] - EMBEDDED[slope];
    }
}
