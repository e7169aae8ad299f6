package kappaflow.measure.quantity;

/**
 * The budget of one conserved quantity over the domain, per unit time. In plane flow it is per unit depth.
 *
 * @param name such as {@code mass} or {@code momentum_x}
 * @param in the sum over the boundary faces through which it enters
 * @param out the sum over those through which it leaves
 * @param source what body forces, sources and reactions add inside
 * @param relative the imbalance over the size of the terms
 */
public record Balance(String name, double in, double out, double source, double relative) {
    /** Zero for a steady flow. */
    public double imbalance() {
        return in + source - out;
    }
}
