package kappaflow.model.incompressible;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import kappaflow.casefile.formula.Formula;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.scheme.Problem;

/**
 * A force on a liquid, in two parts. Gravity can be far larger than the forces of the flow, and would swamp them with
 * its discretisation error; so its pressure is added to the result, and only the rest is solved for.
 *
 * @param weight the uniform part, which a linear pressure balances exactly
 * @param rest the source of the equations for (p, u, v, T)
 */
public record BodyForce(Point weight, Optional<Problem.PointValues> rest) {
    /** A part of a period's length under which it has no extent in a direction. */
    private static final double ROUND_OFF = 1e-9;

    public static BodyForce of(List<Formula> force, Mesh mesh, List<Point> periods) {
        if (force.isEmpty()) {
            return new BodyForce(new Point(0, 0), Optional.empty());
        }
        // The pressure has to repeat, so it can balance nothing along a period.
        boolean repeatsInX =
                periods.stream().anyMatch(period -> Math.abs(period.x()) > ROUND_OFF * Math.abs(period.y()));
        boolean repeatsInY =
                periods.stream().anyMatch(period -> Math.abs(period.y()) > ROUND_OFF * Math.abs(period.x()));
        Point weight = new Point(
                repeatsInX ? 0 : uniformPart(force.get(0), mesh), repeatsInY ? 0 : uniformPart(force.get(1), mesh));
        return new BodyForce(
                weight,
                Optional.of(
                        force.stream().anyMatch(Formula::usesTime)
                                ? Problem.PointValues.varying(time -> less(Formula.at(force, time), weight))
                                : less(force, weight)));
    }

    /** The last entry is that of the heat equation, where there is one. */
    private static Problem.PointValues less(List<Formula> force, Point weight) {
        return (x, y, z) -> new double[] {
            0, force.get(0).value(x, y, 0) - weight.x(), force.get(1).value(x, y, 0) - weight.y(), 0
        };
    }

    /** That of its weight. */
    double pressure(double x, double y) {
        return weight.x() * x + weight.y() * y;
    }

    /** The value nearest to 0 in the component's range. */
    private static double uniformPart(Formula component, Mesh mesh) {
        DoubleSummaryStatistics values = FlowScales.sample(mesh, component);
        return Math.max(values.getMin(), Math.min(0, values.getMax()));
    }
}
