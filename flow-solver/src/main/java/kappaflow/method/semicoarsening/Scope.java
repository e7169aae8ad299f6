package kappaflow.method.semicoarsening;

import java.util.Locale;
import kappaflow.grid.Centring;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Space;
import kappaflow.model.scalar.Advection;
import kappaflow.model.scalar.Coefficient;
import kappaflow.model.scalar.Scalar;
import kappaflow.model.scalar.Transport;
import kappaflow.scheme.Problem;
import kappaflow.scheme.Scheme;
import kappaflow.scheme.reconstruction.Limiter;

/** The problems that the method is made for. */
public final class Scope {
    private Scope() {}

    /** The problem's own grid. Throws {@link OutOfScope} with the first reason against the problem. */
    public static NarrowGrid stripOf(Problem problem) {
        Advection.Velocity velocity = velocity(problem);
        NarrowGrid strip = NarrowGrid.of(
                problem.domain(), velocity.a().at(Point.ZERO), velocity.b().at(Point.ZERO));
        requireEnds(strip);
        requireScheme(problem.scheme());
        return strip;
    }

    private static Advection.Velocity velocity(Problem problem) {
        if (!(problem.model() instanceof Scalar scalar)) {
            throw new OutOfScope("it serves only the convection of a scalar", "Use model = \"scalar\"");
        }
        if (problem.domain().mesh().space() != Space.PLANAR) {
            throw new OutOfScope("it serves only plane flow", "Use a plane mesh");
        }
        Transport transport = scalar.transport();
        if (!(transport.carrier() instanceof Advection.Velocity velocity
                && velocity.a().isConstant()
                && velocity.b().isConstant())) {
            throw new OutOfScope(
                    "its coarse grids follow straight characteristics, which takes a constant velocity",
                    "Give the velocity as two numbers");
        }
        if (!transport.diffusivity().entries().stream().allMatch(Coefficient::isZero)) {
            throw new OutOfScope("its scheme has no diffusion", "Set diffusivity = 0");
        }
        if (!transport.reaction().isZero()) {
            throw new OutOfScope("its scheme has no reaction", "Set reaction = 0");
        }
        return velocity;
    }

    private static void requireEnds(NarrowGrid strip) {
        Mesh mesh = strip.domain().mesh();
        for (FaceId id : mesh.sideFaces()) {
            if (id.side().direction() == strip.inflow().direction()) {
                Face face = mesh.face(id);
                boolean enters = id.side() == strip.inflow();
                String side = id.side().name().toLowerCase(Locale.ROOT);
                if (mesh.partner(id).isPresent()) {
                    throw new OutOfScope("part of the " + side + " side is periodic", "Give that part a condition");
                } else if (enters == Double.isNaN(strip.givenValue(id, face.x(), face.y()))) {
                    throw new OutOfScope(
                            enters
                                    ? "the flow enters through the " + side + " side, so all of it must give phi"
                                    : "the flow leaves through the " + side + " side, where phi cannot be given",
                            "Use type = \"" + (enters ? "value" : "gradient") + "\" there");
                }
            }
        }
    }

    private static void requireScheme(Scheme scheme) {
        if (scheme.centring() != Centring.VERTEX) {
            throw new OutOfScope("its unknowns lie at the mesh's points", "Set centring = \"vertex\" in [scheme]");
        }
        if (scheme.order() != 2 || scheme.kappa() != 0 || scheme.limiter() != Limiter.NONE) {
            throw new OutOfScope(
                    "its scheme is of second order, with kappa = 0 and no limiter", "Leave only centring in [scheme]");
        }
    }
}
