package kappaflow.scheme;

import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.model.scalar.Diffusivity;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;
import kappaflow.scheme.Geometry.NormalDerivative;
import kappaflow.scheme.boundary.Constraint;
import org.jspecify.annotations.Nullable;

/** One face on a side of a block, and what was last computed on it. Fluxes are outward and times the face's length. */
public final class BoundaryFace {
    /** A face this many times as long as the spacing across it belongs to a thin cell. */
    private static final double THIN = 4;

    /** Diffusivities of neighbouring cells that differ by more than this factor have a jump between them. */
    private static final double JUMP = 2;

    public final Face face;
    public final Patch patch;
    /** As of the grid's present time. */
    public FaceCondition condition;

    public final Extrapolation rule;

    /**
     * The same for the pressure, but flat at a corner point of thin cells. A side of given velocity has no momentum
     * equation to hold a pressure that is linear along it, and the dissipation would not see one either.
     */
    public final Extrapolation pressureRule;

    public final NormalDerivative derivative;

    /** For a scalar, the given velocity along the normal. */
    public final double outflow;

    /** False where a scalar enters faster than it diffuses, so that the cells inside lie downstream of the face. */
    public final boolean extrapolates;

    /** A joined face is an interior one; its flux is only noted here. */
    public final boolean joined;

    /** The step in a plane along the boundary. */
    public final int along;

    /** The state extrapolated from inside. */
    public final double[] inside;

    public final double[] state;
    public final double[] flux;
    public final double[] diffusiveFlux;

    /** The derivative of the flux by the state of the cell, row by row. */
    public final double[] jacobian;

    /** This face's share of the mass that is taken away to balance a closed domain. */
    public double excessMass;

    /** With buoyancy, the hydrostatic rise of the pressure from the cell to the face. */
    double rise;

    /** With vertex centring, the values that the condition fixes at the face's point. */
    @Nullable
    public Constraint constraint;

    public BoundaryFace(Geometry geometry, FaceId id, Model model, @Nullable Medium medium) {
        int size = model.size();
        face = geometry.face(id);
        patch = geometry.outlines().patch(id);
        joined = geometry.outlines().mesh().partner(id).isPresent();
        condition = patch.condition().at(face);
        Extrapolation usual = geometry.extrapolation(id);
        along = geometry.blocks().get(id.block()).step(1 - id.side().direction());
        derivative = medium == null || medium.hasUniformDiffusivity()
                ? geometry.normalDerivative(face, usual.cell(), -usual.inward(), along)
                : medium.conduction(face, usual.cell(), -usual.inward(), along);
        outflow = medium == null ? 0 : medium.outflow(id);
        extrapolates = medium == null
                || -outflow < 2 * model.variables().get(0).diffusivity() * derivative.across()
                || outflow >= 0;
        rule = medium == null ? usual : scalarRule(usual, geometry, medium);
        Mesh mesh = geometry.outlines().mesh();
        boolean corner =
                (id.index() == 0 || id.index() == mesh.block(id.block()).faces(id.side()) - 1)
                        && !mesh.wraps(id.block(), 1 - id.side().direction());
        boolean flat = corner
                && geometry.isVertexCentred()
                && model.hasRelativePressure()
                && face.length() * derivative.across() > THIN;
        pressureRule = flat ? new Extrapolation(rule.cell(), rule.inward(), 0, 0, 0) : rule;
        inside = new double[size];
        state = new double[size];
        flux = new double[size];
        diffusiveFlux = new double[size];
        jacobian = new double[size * size];
    }

    /**
     * Where the flow enters at a point with no given value, a straight line through the ghost would make the point
     * follow its neighbour downstream, which is unstable. So the ghost mirrors that neighbour.
     */
    private Extrapolation scalarRule(Extrapolation usual, Geometry geometry, Medium medium) {
        if (geometry.isVertexCentred() && !extrapolates && !joined && !givesValue()) {
            return new Extrapolation(usual.cell(), usual.inward(), 0, 0, 1);
        }
        return jumpsWithin(usual, geometry, medium, face)
                ? new Extrapolation(usual.cell(), usual.inward(), 0, 2, 0)
                : usual;
    }

    private boolean givesValue() {
        double[] unknown = {Double.NaN};
        condition.impose(unknown);
        return !Double.isNaN(unknown[0]);
    }

    /**
     * Whether the diffusivity jumps between the first two cells. A parabola through both would then straddle a kink,
     * and in a good conductor make up a huge flux, so the face takes the straight line to the first cell.
     */
    private static boolean jumpsWithin(Extrapolation rule, Geometry geometry, Medium medium, Face face) {
        if (geometry.isVertexCentred() || medium.hasUniformDiffusivity()) {
            return false;
        }
        Diffusivity diffusivity = medium.model().transport().diffusivity();
        int next = rule.cell() + rule.inward();
        double first = diffusivity.normal(geometry.x(rule.cell()), geometry.y(rule.cell()), face.nx(), face.ny());
        double second = diffusivity.normal(geometry.x(next), geometry.y(next), face.nx(), face.ny());
        return Math.max(first, second) > JUMP * Math.min(first, second);
    }
}
