package kappaflow.model.scalar;

import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.FaceCondition;

/** The conditions on a scalar. Whatever they are, the flow carries out what is inside, and in what is on the face. */
public final class ScalarBoundaries {
    /** The diffusivity is read this part of the typical length inside, in case it jumps on the boundary itself. */
    private static final double INSIDE = 1e-10;

    private final Scalar model;

    public ScalarBoundaries(Scalar model) {
        this.model = model;
    }

    public BoundaryCondition value(SpatialFunction value) {
        return at -> {
            double phi = value.value(at);
            return state -> state[Scalar.PHI] = phi;
        };
    }

    /** The outward derivative. The diffusive flux is -(n . K n) times it, so 0 insulates whatever K is. */
    public BoundaryCondition gradient(SpatialFunction gradient) {
        return at -> new GivenFlux(-gradient.value(at) * diffusivity(at.x(), at.y(), at.nx(), at.ny()));
    }

    /** n . K n on a face of the boundary. */
    public double diffusivity(double x, double y, double nx, double ny) {
        double step = INSIDE * model.scales().length();
        return model.transport().diffusivity().normal(x - step * nx, y - step * ny, nx, ny);
    }

    private record GivenFlux(double outward) implements FaceCondition {
        @Override
        public void impose(double[] state) {}

        @Override
        public void diffuse(double[] flux) {
            flux[Scalar.PHI] = outward;
        }
    }
}
