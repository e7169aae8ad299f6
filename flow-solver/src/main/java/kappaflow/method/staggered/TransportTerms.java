package kappaflow.method.staggered;

import static kappaflow.physics.Model.U;

import kappaflow.physics.Model;
import kappaflow.physics.Variable;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;

/** Convection and diffusion of one variable through the faces of its control volumes. */
final class TransportTerms {
    private final Nodes[] nodes;
    private final double[][] state;
    private final double[] values;
    private final double diffusivity;
    private final double smooth;

    /** By direction, the low and the high side. They serve only where the nodes are neither staggered nor periodic. */
    private final Edge[][] edges = new Edge[2][2];

    private Scheme scheme;

    TransportTerms(Nodes[] nodes, double[][] state, int variable, Variable properties, Scheme scheme) {
        this.nodes = nodes;
        this.state = state;
        this.scheme = scheme;
        values = state[variable];
        diffusivity = properties.diffusivity();
        smooth = Model.SMOOTH * properties.scale();
        for (int d = 0; d < 2; d++) {
            for (int end = 0; end < 2; end++) {
                Nodes along = nodes[1 - d];
                edges[d][end] = new Edge(nodes[d].axis, end == 1, along.axis, values, diffusivity, along.staggered);
            }
        }
        use(scheme);
    }

    void use(Scheme chosen) {
        scheme = chosen;
        for (Edge[] pair : edges) {
            pair[0].useOrder(chosen.order());
            pair[1].useOrder(chosen.order());
        }
    }

    Edge edge(int d, boolean high) {
        return edges[d][high ? 1 : 0];
    }

    /** The flux along direction d between the nodes k and k + 1, at node l of the other direction. */
    void flux(int d, int k, int l, Flux flux) {
        Nodes normal = nodes[d];
        Nodes along = nodes[1 - d];
        double[] velocity = state[U + d];
        int row = along.axis.offset(l);
        int low = normal.axis.offset(k) + row;
        int high = normal.axis.offset(k + 1) + row;
        double length = along.size(l);
        if (along.staggered) {
            double next = velocity[low - row + along.axis.offset(l + 1)];
            flux.mass = 0.5 * (velocity[low] * along.axis.width(l) + next * along.axis.width(l + 1));
        } else {
            flux.mass = length * (normal.staggered ? 0.5 * (velocity[low] + velocity[high]) : velocity[low]);
        }
        if (normal.isBoundary(k)) {
            onBoundary(d, k >= 0, l, low, flux);
            return;
        }
        flux.inner = 0;
        flux.conductance = diffusivity * length * normal.inverseGap(k);
        if (scheme.order() == 1) {
            // The hybrid scheme: central up to a cell Peclet number of 2, and beyond that upwind without diffusion.
            flux.conductance = Math.max(0, flux.conductance - 0.5 * Math.abs(flux.mass));
            flux.carried = values[flux.mass > 0 ? low : high];
        } else {
            flux.carried = reconstruct(normal, k, row, flux.mass > 0);
        }
        flux.diffusive = flux.conductance * (values[low] - values[high]);
    }

    /** The kappa scheme, with both differences scaled to twice the distance from the upwind node to the face. */
    private double reconstruct(Nodes normal, int k, int row, boolean forward) {
        StaggeredAxis axis = normal.axis;
        int step = forward ? 1 : -1;
        int upwind = forward ? k : k + 1;
        double here = values[axis.offset(upwind) + row];
        double reach = 2 * (forward ? normal.fraction(k) : 1 - normal.fraction(k));
        double ahead = reach * (values[axis.offset(upwind + step) + row] - here);
        double gaps = normal.inverseGap(k - step) * normal.gap(k);
        double behind = gaps > 0 ? reach * gaps * (here - values[axis.offset(upwind - step) + row]) : ahead;
        if (scheme.limiter() == Limiter.NONE) {
            return here + 0.25 * (behind + ahead + scheme.kappa() * (ahead - behind));
        }
        return here + 0.5 * scheme.limiter().slope(behind, ahead, smooth);
    }

    private void onBoundary(int d, boolean high, int l, int low, Flux flux) {
        double length = nodes[1 - d].size(l);
        if (nodes[d].staggered) {
            // The outer face of an outflow's half volume passes through the node, and has no viscous stress.
            flux.mass = length * values[low];
            flux.carried = values[low];
            flux.diffusive = 0;
            flux.conductance = 0;
            flux.inner = 0;
        } else {
            edge(d, high).complete(l, length, flux);
        }
    }
}
