package kappaflow.method.staggered;

/**
 * The condition on one side for a variable whose nodes lie half a cell inside it: the temperature, or the velocity
 * along the side. With q0 and q1 at the first two nodes, the parabola through them and the value q on the side has the
 * inward gradient {@code near (q0 - q) - far (q1 - q0)}. At first order it is a straight line, and far = 0.
 */
final class Edge {
    private final StaggeredAxis along;
    private final double[] values;
    private final double diffusivity;
    private final boolean isVelocity;
    private final int outward;
    private final int ghost;
    private final int first;
    private final int second;
    private final double firstDistance;
    private final double secondDistance;

    /** For each node l, at l + 1: the part of its face with a fixed value, that value, and the given outward flux. */
    private final double[] share;

    private final double[] fixed;
    private final double[] given;
    private double near;
    private double far;
    private double extrapolation;

    Edge(
            StaggeredAxis normal,
            boolean high,
            StaggeredAxis along,
            double[] values,
            double diffusivity,
            boolean isVelocity) {
        this.along = along;
        this.values = values;
        this.diffusivity = diffusivity;
        this.isVelocity = isVelocity;
        outward = high ? 1 : -1;
        int cell = high ? normal.cells - 1 : 0;
        ghost = normal.offset(cell + outward);
        first = normal.offset(cell);
        second = normal.offset(cell - outward);
        firstDistance = 0.5 * normal.width(cell);
        secondDistance = normal.width(cell) + 0.5 * normal.width(cell - outward);
        share = new double[along.cells + 1];
        fixed = new double[share.length];
        given = new double[share.length];
    }

    void prescribe(int l, double fixedShare, double value, double outwardFlux) {
        share[l + 1] = fixedShare;
        fixed[l + 1] = value;
        given[l + 1] = outwardFlux;
    }

    void useOrder(int order) {
        double ratio = order == 1 ? 0 : firstDistance / secondDistance;
        near = (1 + ratio) / firstDistance;
        far = ratio / (secondDistance - firstDistance);
        extrapolation = far * secondDistance;
    }

    /** The value on the side: the fixed one, or that which gives the prescribed flux. */
    double value(int l) {
        if (share[l + 1] > 0) {
            return fixed[l + 1];
        }
        return values[first + along.offset(l)] - (given[l + 1] / diffusivity + far * rise(l)) / near;
    }

    /** The outward diffusive flux per unit length that goes with {@link #value}. */
    double diffusion(int l) {
        return diffusivity * (near * (values[first + along.offset(l)] - value(l)) - far * rise(l));
    }

    private double rise(int l) {
        return values[second + along.offset(l)] - values[first + along.offset(l)];
    }

    /** Completes a flux whose mass is set. */
    void complete(int l, double length, Flux flux) {
        double part = share[l + 1] * length;
        flux.diffusive = outward * (part > 0 ? part * diffusion(l) : length * given[l + 1]);
        flux.conductance = part * diffusivity * near;
        flux.inner = part * diffusivity * far;
        boolean leaves = outward * flux.mass > 0;
        if (part > 0) {
            flux.carried = leaves ? values[first + along.offset(l)] - extrapolation * rise(l) : fixed[l + 1];
        } else {
            // Fluid that comes back in through an outflow is drawn from rest.
            flux.carried = isVelocity && !leaves ? 0 : value(l);
        }
    }

    void fillGhosts(int from) {
        for (int l = from; l < along.cells; l++) {
            values[ghost + along.offset(l)] = value(l);
        }
    }
}
