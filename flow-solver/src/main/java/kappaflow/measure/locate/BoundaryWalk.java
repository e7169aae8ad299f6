package kappaflow.measure.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kappaflow.measure.locate.BoundaryRun.Step;
import kappaflow.mesh.Block;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;

/**
 * Puts the faces of a named boundary of a 2D mesh in order, or those that a plane cuts in 3D. On one block that is the
 * order of the indices. Among several blocks the indices mean little to the user, so the order follows from the curve
 * alone.
 */
public final class BoundaryWalk {
    private static final Comparator<Point> WEST_TO_EAST =
            Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y).thenComparingDouble(Point::z);

    /** The steps not yet taken, by where they begin. Two begin at one point on the two sides of a thin plate. */
    private final Map<Point, List<Step>> ahead = new HashMap<>();

    private BoundaryWalk(List<Step> steps) {
        steps.forEach(step ->
                ahead.computeIfAbsent(step.from(), key -> new ArrayList<>()).add(step));
    }

    public static List<BoundaryRun> runs(Mesh mesh, List<FaceId> faces) {
        List<Step> steps =
                faces.stream().map(id -> step(mesh.block(id.block()), id)).toList();
        return mesh.blocks().size() == 1
                ? bySide(steps).stream().map(BoundaryRun::of).toList()
                : runs(mesh, steps, 2);
    }

    /** Of steps that lie in a plane across an axis, as seen from that axis's positive end. */
    static List<BoundaryRun> runs(Mesh mesh, List<Step> steps, int axis) {
        return byCurve(steps.stream()
                        .map(step -> withFluidOnLeft(mesh, step, axis))
                        .toList())
                .stream()
                .map(BoundaryRun::of)
                .toList();
    }

    private static Step step(Block block, FaceId id) {
        return new Step(id, 1, corner(block, id, 0), corner(block, id, 1));
    }

    /** Adding 0 turns -0.0 into 0.0, so that equal points are equal keys. */
    private static Point corner(Block block, FaceId id, int end) {
        Point point = block.position(block.point(id.side(), id.index() + end));
        return new Point(point.x() + 0.0, point.y() + 0.0);
    }

    /** West, east, south, north, and on each side by increasing index. */
    private static List<List<Step>> bySide(List<Step> steps) {
        List<List<Step>> chains = new ArrayList<>();
        FaceId next = null;
        for (Step step : steps) {
            if (!step.face().equals(next)) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(step);
            next = step.face().withIndex(step.face().index() + 1);
        }
        return chains;
    }

    /** Open curves are walked first, from their free ends; what is then left is closed. */
    private static List<List<Step>> byCurve(List<Step> steps) {
        Set<Point> reached = steps.stream().map(Step::to).collect(Collectors.toSet());
        List<Step> starts = new ArrayList<>(steps);
        starts.sort(Comparator.comparing((Step step) -> reached.contains(step.from()))
                .thenComparing(Step::from, WEST_TO_EAST.reversed()));
        BoundaryWalk walk = new BoundaryWalk(steps);
        Set<Step> taken = new HashSet<>();
        List<List<Step>> chains = new ArrayList<>();
        for (Step start : starts) {
            if (!taken.contains(start)) {
                List<Step> chain = walk.from(start);
                taken.addAll(chain);
                chains.add(forwards(chain));
            }
        }
        chains.sort(Comparator.comparing(chain -> chain.get(0).from(), WEST_TO_EAST));
        return chains;
    }

    private static Step withFluidOnLeft(Mesh mesh, Step step, int axis) {
        Point outward = mesh.face(step.face()).normal();
        return outward.cross(step.direction()).get(axis) > 0 ? step : step.reversed();
    }

    /** Goes on as straight as it can, until no face is left to go on with. */
    private List<Step> from(Step start) {
        List<Step> chain = new ArrayList<>();
        Optional<Step> next = Optional.of(start);
        while (next.isPresent()) {
            Step step = next.get();
            chain.add(step);
            leaving(step.from()).remove(step);
            next = leaving(step.to()).stream()
                    .max(Comparator.comparingDouble(other -> step.direction().dot(other.direction())));
        }
        return chain;
    }

    private List<Step> leaving(Point point) {
        return ahead.computeIfAbsent(point, key -> new ArrayList<>());
    }

    /** Up the first of the axes along which its ends differ most. A closed curve stays as it is. */
    private static List<Step> forwards(List<Step> chain) {
        Point span = chain.get(chain.size() - 1).to().minus(chain.get(0).from());
        double most = Math.abs(span.x()) >= Math.abs(span.y()) ? span.x() : span.y();
        if ((Math.abs(most) >= Math.abs(span.z()) ? most : span.z()) < 0) {
            Collections.reverse(chain);
            chain.replaceAll(Step::reversed);
        }
        return chain;
    }
}
