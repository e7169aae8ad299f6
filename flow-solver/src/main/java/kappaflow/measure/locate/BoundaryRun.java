package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kappaflow.measure.field.Trace;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.scheme.Domain;
import kappaflow.scheme.solution.Cubic;

/** An unbroken row of faces of a named boundary, in order along it. */
public record BoundaryRun(List<Step> steps, SamplePath path) {
    /** One face, walked towards higher indices if {@code sense} is 1 and towards lower ones if it is -1. */
    public record Step(FaceId face, int sense, Point from, Point to) {
        Step reversed() {
            return new Step(face, -sense, to, from);
        }

        Point direction() {
            return to.minus(from).unit();
        }
    }

    static BoundaryRun of(List<Step> steps) {
        List<Point> corners = new ArrayList<>(List.of(steps.get(0).from()));
        steps.forEach(step -> corners.add(step.to()));
        return new BoundaryRun(List.copyOf(steps), SamplePath.alongFaces(corners));
    }

    /**
     * On a boundary surface: the row through a face along the side's first (0) or second (1) index, within its block.
     */
    public static BoundaryRun through(Domain domain, FaceId face, int tangent) {
        Side ahead = Side.of(face.side().tangent(tangent), true);
        return of(domain.mesh(), new SurfaceStep(face).row(domain, ahead, Integer.MAX_VALUE, false), ahead);
    }

    /** The same to no more than {@code reach} faces on either side, and on through joins. */
    public static BoundaryRun round(Domain domain, FaceId face, int tangent, int reach) {
        Side ahead = Side.of(face.side().tangent(tangent), true);
        return of(domain.mesh(), new SurfaceStep(face).row(domain, ahead, reach, true), ahead);
    }

    static BoundaryRun of(Mesh mesh, List<SurfaceStep> row, Side ahead) {
        return of(row.stream().map(step -> step.towards(mesh, ahead)).toList());
    }

    /** The place of a face among the steps; -1 if it is none of them. */
    public int indexOf(FaceId face) {
        return steps.stream().map(Step::face).toList().indexOf(face);
    }

    /** The trace through a value for each face. The run's ends are extrapolated. */
    public Trace trace(ToDoubleFunction<Step> onFace) {
        int count = steps.size();
        double[] values = new double[count + 2];
        for (int k = 0; k < count; k++) {
            values[k + 1] = onFace.applyAsDouble(steps.get(k));
        }
        values[0] = extrapolate(values, 0, 1);
        values[count + 1] = extrapolate(values, count + 1, -1);
        return new Trace(path, values, arc -> Cubic.at(path.stations(), values, arc));
    }

    /** With the smaller of the two nearest slopes, or with none where they disagree, as beside a shock. */
    private double extrapolate(double[] values, int end, int inward) {
        double[] arcs = path.stations();
        int last = end + inward;
        if (steps.size() == 1) {
            return values[last];
        }
        int next = last + inward;
        double slope = (values[next] - values[last]) / (arcs[next] - arcs[last]);
        if (steps.size() > 2) {
            double further = (values[next + inward] - values[next]) / (arcs[next + inward] - arcs[next]);
            slope = slope * further <= 0 ? 0 : Math.copySign(Math.min(Math.abs(slope), Math.abs(further)), slope);
        }
        return values[last] + slope * (arcs[end] - arcs[last]);
    }
}
