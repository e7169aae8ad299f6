package kappaflow.scheme.boundary;

import kappaflow.grid.Extrapolation;
import kappaflow.grid.FaceStencil;
import kappaflow.grid.Grid;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Turn;
import kappaflow.physics.BoundaryFace;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;
import kappaflow.physics.Patch;
import org.jspecify.annotations.Nullable;

/** One face on a side of a block. A joined one is an interior face, whose flux is only noted here. */
public final class SideFace extends BoundaryFace {
    /** A face this many times as long as the spacing across it belongs to a thin cell. */
    private static final double THIN = 4;

    public final boolean joined;

    /** The derivative of the flux by the state of the cell, row by row. */
    public final double[] jacobian;

    /** With vertex centring, the values that the condition fixes at the face's point. */
    public @Nullable Constraint constraint;

    /** The steps in a plane along the side. */
    final int firstStep;

    final int secondStep;

    /** This face's share of the mass that is taken away to balance a closed domain. */
    double excessMass;

    /** The variable that passes a film or a contact here, or -1. */
    int filmed = -1;

    /** The film's coefficient and what lies beyond it. At a contact they stand for the other material. */
    double transfer;

    double ambient;

    /** The other face of a contact. */
    @Nullable
    SideFace contact;

    /** On a turned periodic join, what takes the vectors of the other side here. */
    @Nullable
    Turn turn;

    /** On an uneven periodic join, what this face's own flux has over the mean of both sides'. */
    public double[] surplus = {};

    /** The weights of the derivatives along the axes, made when a term first asks for them. */
    FaceStencil.Weights @Nullable [] gradient;

    SideFace(Grid grid, FaceId id, FaceStencil stencil, Patch patch, Model model) {
        super(
                id,
                stencil,
                patch,
                grid.extrapolation(id),
                grid.outlines().block(id.block()).material(),
                model.size());

        joined = grid.outlines().partner(id).isPresent();
        jacobian = new double[joined ? 0 : inside.length * inside.length];
        firstStep = stencil.step(0);
        secondStep = stencil.step(1);
        // A side of given velocity has no momentum equation to hold a pressure that is linear along it, and the
        // dissipation
        // would not see one either. So at a corner point of thin cells the pressure is extrapolated as a constant.
        if (grid.isVertexCentred()
                && model.hasRelativePressure()
                && isCorner(grid.outlines(), id)
                && face.length() * derivative.across() > THIN) {
            firstRule = new Extrapolation(rule.cell(), rule.inward(), 0, 0, 0);
        }
    }

    void take(FaceCondition given) {
        condition = given;
        given.film().ifPresent(film -> {
            filmed = film.variable();
            transfer = film.coefficient();
            ambient = film.ambient();
        });
    }

    /** What the condition makes of a state of zeros. */
    double[] imposed() {
        double[] given = new double[state.length];
        condition.impose(given);
        return given;
    }

    private static boolean isCorner(Mesh mesh, FaceId id) {
        return (id.index() == 0 || id.index() == mesh.block(id.block()).faces(id.side()) - 1)
                && !mesh.wraps(id.block(), id.side().tangent(0));
    }
}
