package kappaflow.model.incompressible;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import kappaflow.mesh.Block;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.SpatialFunction;
import kappaflow.physics.FaceCondition;
import kappaflow.physics.Model;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;

/** Derives the typical speed and length of an incompressible case, so that its units do not matter to the solver. */
public final class FlowScales {
    /** A field's size is judged at about this many cells each way. */
    private static final int SAMPLES = 64;

    private final double viscosity;
    private final Domain domain;
    private final double shorter;
    private final double longer;

    /** The largest speed that is given, on the boundary or as a guess. */
    private final double given;

    private final double force;
    private final BodyForce bodyForce;
    private final List<Double> times;

    /** The boundary values and the force count as they are at each of the {@code times}. */
    public FlowScales(
            double viscosity,
            Domain domain,
            BodyForce bodyForce,
            Optional<Problem.PointValues> guess,
            int periods,
            List<Double> times) {
        this.times = times;
        this.viscosity = viscosity;
        this.domain = domain;
        this.bodyForce = bodyForce;
        force = times.stream()
                .mapToDouble(time -> largest(bodyForce.rest().map(values -> values.atTime(time))))
                .max()
                .orElseThrow();
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        for (double time : times) {
            imposeOnRest(domain, time, (face, condition, state) -> speeds.accept(size(state)));
        }
        given = Math.max(speeds.getMax(), largest(guess));
        double[] extents = extents(domain.mesh(), periods);
        shorter = Math.min(extents[0], extents[1]);
        longer = Math.max(extents[0], extents[1]);
    }

    /** The domain's shorter extent. */
    public double length() {
        return shorter;
    }

    /**
     * The largest speed that is given, or that the pressure differences and forces would drive: with G their mean
     * gradient over the longer extent D, the smaller of Bernoulli's sqrt(2 G D) and Poiseuille's G L^2 / (8 nu).
     *
     * @param restPressure the part of the given pressures that drives nothing, beside that of the weight
     */
    public double forcedSpeed(SpatialFunction restPressure) {
        return times.stream()
                .mapToDouble(time -> forcedSpeed(restPressure, time))
                .max()
                .orElseThrow();
    }

    private double forcedSpeed(SpatialFunction restPressure, double time) {
        DoubleSummaryStatistics pressures = new DoubleSummaryStatistics();
        imposeOnRest(domain, time, (face, condition, state) -> {
            if (condition.setsPressure()) {
                pressures.accept(state[Model.P] - bodyForce.pressure(face.x(), face.y()) - restPressure.value(face));
            }
        });
        double gradient = range(pressures) / longer + force;
        return Math.max(
                given, Math.min(Math.sqrt(2 * gradient * longer), gradient * shorter * shorter / (8 * viscosity)));
    }

    /** A fluid at rest gets the speed nu / L, a Reynolds number of 1. */
    public Incompressible model(double speed) {
        return new Incompressible(
                viscosity,
                speed > 0 ? speed : viscosity / shorter,
                shorter,
                bodyForce.weight().x(),
                bodyForce.weight().y());
    }

    /** 0 where there are no values. */
    public static double range(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : values.getMax() - values.getMin();
    }

    /** A field's values at cells spread over the mesh. */
    public static DoubleSummaryStatistics sample(Mesh mesh, SpatialFunction field) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (Block block : mesh.blocks()) {
            for (int j = 0; j < block.nj(); j += Math.max(1, block.nj() / SAMPLES)) {
                for (int i = 0; i < block.ni(); i += Math.max(1, block.ni() / SAMPLES)) {
                    values.accept(field.value(block.centreX(i, j), block.centreY(i, j), 0));
                }
            }
        }
        return values;
    }

    /**
     * Those of one block along its grid lines; else the longer side of the box round the mesh, and area over that. A
     * flow that repeats along one direction goes on for ever there, so a short period is no measure of it.
     */
    public static double[] extents(Mesh mesh, int periods) {
        if (mesh.blocks().size() == 1) {
            Block block = mesh.block(0);
            double[] extents = {block.meanArcLength(0)[block.ni()], block.meanArcLength(1)[block.nj()]};
            for (int direction = 0; direction < 2 && periods == 1; direction++) {
                if (mesh.wraps(0, direction)) {
                    extents[direction] = Math.max(extents[0], extents[1]);
                }
            }
            return extents;
        }
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        double area = 0;
        for (FaceId id : mesh.sideFaces()) {
            Face face = mesh.face(id);
            xs.accept(face.x());
            ys.accept(face.y());
            area += face.x() * face.nx() * face.length();
        }
        double span = Math.max(range(xs), range(ys));
        return new double[] {span, area / span};
    }

    private interface Visitor {
        void visit(Face face, FaceCondition condition, double[] state);
    }

    /** Shows each face's condition with the state that it makes of a fluid at rest. */
    private static void imposeOnRest(Domain domain, double time, Visitor visitor) {
        for (FaceId id : domain.mesh().sideFaces()) {
            Face face = domain.mesh().face(id);
            FaceCondition condition = domain.patch(id).condition().atTime(time).at(face);
            double[] state = new double[Model.V + 1];
            condition.impose(state);
            visitor.visit(face, condition, state);
        }
    }

    private double largest(Optional<Problem.PointValues> field) {
        return field.map(values -> sample(domain.mesh(), (x, y, z) -> size(values.at(x, y, 0)))
                        .getMax())
                .orElse(0.0);
    }

    private static double size(double[] values) {
        return Math.hypot(values[Model.U], values[Model.V]);
    }
}
