package kappaflow.model.boussinesq;

/**
 * A force per unit area of (x, y) times one variable of the state. Its <em>potential</em> is H = (x, y) . position, so
 * that a fluid at rest has grad p = variable * grad H.
 */
public record Buoyancy(int variable, double x, double y) {
    public double potential(double atX, double atY) {
        return x * atX + y * atY;
    }
}
