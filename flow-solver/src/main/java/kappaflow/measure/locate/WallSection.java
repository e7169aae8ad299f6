package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kappaflow.casefile.CutPlane;
import kappaflow.measure.locate.BoundaryRun.Step;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Point;

/** The curves in which a plane cuts a boundary of a 3D mesh, such as a section of a wing. They are ordered as in 2D. */
public final class WallSection {
    /** A corner is on the plane within this part of its distance from the origin. */
    private static final double ON_PLANE = 1e-12;

    /** The corners of a face, in turn round it. */
    private static final int[] ROUND = {0, 1, 3, 2, 0};

    private final MeshGeometry geometry;
    private final CutPlane plane;
    private final List<Step> steps = new ArrayList<>();

    /** The middle of each step, whichever way it is walked. */
    private final Map<Step, WallPoint> middles = new HashMap<>();

    private final List<BoundaryRun> runs;

    /** Where an edge passes through the plane: in space, and by the fractions along the side's two indices. */
    private record Crossing(Point position, Point fractions) {}

    /** Corners on the plane count as above it; or as below, if the boundary only starts there. */
    WallSection(MeshGeometry geometry, List<FaceId> faces, CutPlane plane) {
        this.geometry = geometry;
        this.plane = plane;
        for (int sense = 1; sense >= -1 && steps.isEmpty(); sense -= 2) {
            for (FaceId face : faces) {
                cut(face, sense);
            }
        }
        runs = BoundaryWalk.runs(
                geometry.domain().mesh(), steps, plane.coordinate().axis());
    }

    private void cut(FaceId face, int sense) {
        List<Crossing> ends = new ArrayList<>();
        for (int edge = 0; edge < 4; edge++) {
            crossing(face, ROUND[edge], ROUND[edge + 1], sense).ifPresent(ends::add);
            crossing(face, ROUND[edge + 1], ROUND[edge], sense).ifPresent(ends::add);
        }
        for (int first = 0; first < ends.size(); first += 2) {
            Crossing from = ends.get(first);
            Crossing to = ends.get(first + 1);
            if (!from.position().equals(to.position())) {
                Step step = new Step(face, 1, from.position(), to.position());
                Point middle = from.fractions().towards(to.fractions(), 0.5);
                steps.add(step);
                middles.put(step, new WallPoint(geometry, face, middle.x(), middle.y()));
            }
        }
    }

    /** Always taken from the corner below, so that the faces on both sides of an edge find the same bits. */
    private Optional<Crossing> crossing(FaceId face, int below, int above, int sense) {
        Point from = geometry.domain().mesh().corner(face, below);
        Point to = geometry.domain().mesh().corner(face, above);
        double start = sense * height(from);
        double end = sense * height(to);
        if (start >= 0 || end < 0) {
            return Optional.empty();
        }
        double part = start / (start - end);
        // Adding 0 turns -0.0 into 0.0.
        return Optional.of(new Crossing(
                (end == 0 ? to : from.towards(to, part)).plus(Point.ZERO),
                new Point(below & 1, below >> 1).towards(new Point(above & 1, above >> 1), part)));
    }

    private double height(Point point) {
        double height = plane.coordinate().of(point) - plane.value();
        return Math.abs(height) <= ON_PLANE * point.length() ? 0 : height;
    }

    /** None if the plane does not cut the boundary. */
    public List<BoundaryRun> runs() {
        return runs;
    }

    /** The point of the boundary that stands for a step of one of the runs. */
    public WallPoint middle(Step step) {
        return Objects.requireNonNull(middles.get(step.sense() > 0 ? step : step.reversed()));
    }
}
