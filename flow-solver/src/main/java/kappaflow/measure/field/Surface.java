package kappaflow.measure.field;

import static kappaflow.physics.Model.P;
import static kappaflow.physics.Model.U;
import static kappaflow.physics.Model.V;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kappaflow.measure.locate.PlaneAlgebra;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.physics.FaceCondition;
import kappaflow.scheme.solution.Solution;
import kappaflow.scheme.solution.Solution.BoundaryValues;

/** What passes through the boundary faces of one block, by the scheme's own fluxes. */
public final class Surface {
    /** A face is a wall where the flow through it is under this part of the flow along it. */
    private static final double IMPERMEABLE = 1e-2;

    private final Solution solution;
    private final Block block;
    private final double ambientPressure;
    private final boolean carried;
    private final double viscosity;
    private final Map<Side, List<BoundaryValues>> sides = new EnumMap<>(Side.class);

    Surface(Solution solution, double ambientPressure) {
        this.solution = solution;
        this.ambientPressure = ambientPressure;
        block = solution.block();
        carried = solution.model().velocityComponents() == 0;
        viscosity = carried ? 0 : solution.model().variables().get(U).diffusivity();
    }

    boolean isViscous() {
        return viscosity > 0;
    }

    BoundaryValues values(Side side, int k) {
        return sides.computeIfAbsent(side, key -> MeshFaces.of(solution, key)).get(k);
    }

    public Point centre(Side side, int k) {
        Face face = values(side, k).face();
        return new Point(face.x(), face.y());
    }

    /** Positive outwards. */
    public double massFlow(Side side, int k) {
        return values(side, k).flux()[P];
    }

    public double length(Side side, int k) {
        return values(side, k).face().length();
    }

    /** The outward derivative of T or of a scalar, times the face's length. */
    public double temperatureGradient(Side side, int k) {
        int heat = solution.model().heatVariable().orElseThrow();
        return -values(side, k).diffusiveFlux()[heat]
                / solution.model().variables().get(heat).diffusivity();
    }

    /** The force on whatever lies beyond a face: the momentum that leaves through it, less the ambient pressure's. */
    public Point force(Side side, int k) {
        BoundaryValues values = values(side, k);
        Face face = values.face();
        Point tangent = tangent(side, k);
        double shear = turningShear(side, k);
        return new Point(
                values.flux()[U] + face.length() * (shear * tangent.x() - ambientPressure * face.nx()),
                values.flux()[V] + face.length() * (shear * tangent.y() - ambientPressure * face.ny()));
    }

    /** The viscous stress on the wall, along the increasing grid index. */
    double shear(Side side, int k) {
        BoundaryValues values = values(side, k);
        Point force = new Point(values.diffusiveFlux()[U], values.diffusiveFlux()[V]);
        return PlaneAlgebra.dot(force, tangent(side, k)) / values.face().length() + turningShear(side, k);
    }

    /**
     * The scheme's viscous flux is -viscosity du/dn, which lacks the stress -viscosity n . du/ds of a curved wall that
     * slides, such as a turning cylinder. On a wall that is flat or at rest it is zero.
     */
    private double turningShear(Side side, int k) {
        BoundaryValues own = values(side, k);
        Point normal = new Point(own.face().nx(), own.face().ny());
        Point velocity = velocity(own);
        boolean slides = Math.abs(PlaneAlgebra.dot(velocity, normal)) < IMPERMEABLE * PlaneAlgebra.length(velocity);
        if (viscosity == 0 || !slides || !givesVelocity(side, k)) {
            return 0;
        }
        int before = k > 0 && MeshFaces.samePatch(values(side, k - 1), own) ? k - 1 : k;
        int after = k + 1 < block.faces(side) && MeshFaces.samePatch(values(side, k + 1), own) ? k + 1 : k;
        double distance = PlaneAlgebra.distance(centre(side, before), centre(side, after));
        Point change = PlaneAlgebra.between(velocity(values(side, before)), velocity(values(side, after)));
        return distance > 0 ? -viscosity * PlaneAlgebra.dot(normal, change) / distance : 0;
    }

    /** Whether a face's velocity is given, and so does not follow the flow inside. */
    boolean givesVelocity(Side side, int k) {
        if (carried) {
            return false;
        }
        BoundaryValues values = values(side, k);
        Face face = values.face();
        FaceCondition condition = condition(side, k);
        double[] plain = values.state().clone();
        condition.impose(plain);
        double[] state = values.state().clone();
        // Push outwards and sideways, so that no slip wall or outflow is left with the velocity it had.
        state[U] += face.nx() - face.ny();
        state[V] += face.ny() + face.nx();
        condition.impose(state);
        return state[U] == plain[U] && state[V] == plain[V];
    }

    /** Whether the pressure is only known up to a constant. */
    public boolean leavesPressureOpen() {
        for (Side side : Side.PLANAR) {
            for (int k = 0; k < block.faces(side); k++) {
                if (condition(side, k).setsPressure()) {
                    return false;
                }
            }
        }
        return solution.model().hasRelativePressure();
    }

    private FaceCondition condition(Side side, int k) {
        Face face = values(side, k).face();
        return values(side, k).patch().condition().at(face);
    }

    private Point tangent(Side side, int k) {
        return PlaneAlgebra.unit(
                PlaneAlgebra.between(PlaneAlgebra.point(block, side, k), PlaneAlgebra.point(block, side, k + 1)));
    }

    private static Point velocity(BoundaryValues values) {
        return new Point(values.state()[U], values.state()[V]);
    }
}
