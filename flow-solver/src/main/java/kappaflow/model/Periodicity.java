package kappaflow.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kappaflow.casefile.message.Location;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;

/** Joins periodic faces to their shifted copies on the opposite side, of the same block or another. */
final class Periodicity {
    /** How far copies may differ, as a part of a face's length. */
    private static final double MISMATCH = 1e-4;

    private final Mesh open;
    private final Map<FaceId, FaceId> partners = new HashMap<>();
    private final List<Point> periods = new ArrayList<>();

    Periodicity(Mesh open) {
        this.open = open;
        open.sideFaces().forEach(id -> open.partner(id).ifPresent(other -> partners.put(id, other)));
    }

    Mesh mesh() {
        return periods.isEmpty() ? open : new Mesh(open.blocks(), partners);
    }

    List<Point> periods() {
        return List.copyOf(periods);
    }

    /** Takes the periodic faces of two opposite sides, and gives the reason if they cannot be paired. */
    Optional<Mistake> join(List<FaceId> faces, Location location) {
        Side side = Side.of(faces.get(0).side().direction(), false);
        List<FaceId> low = faces.stream().filter(id -> id.side() == side).toList();
        List<FaceId> high =
                new ArrayList<>(faces.stream().filter(id -> id.side() != side).toList());
        String one = Words.of(side);
        String other = Words.of(side.opposite());
        if (low.size() != high.size()) {
            return Optional.of(new Mistake(
                    location,
                    "periodic faces come in pairs, but there are " + low.size() + " on the " + one + " side and "
                            + high.size() + " on the " + other,
                    "Give side = [\"" + one + "\", \"" + other
                            + "\"], and let no later entry override only one of them."));
        }
        Point period = centre(high).minus(centre(low));
        // From the back, since the copies mostly come in the same order.
        Collections.reverse(high);
        for (FaceId id : low) {
            Face face = open.face(id);
            int copy = high.size() - 1;
            while (copy >= 0 && !isCopy(face, open.face(high.get(copy)), period)) {
                copy--;
            }
            if (copy < 0) {
                return Optional.of(new Mistake(
                        location,
                        "periodic sides must be shifted copies of each other, but the " + one + " face at "
                                + Words.point(face.centre(), open.dimension()) + " has no copy on the " + other
                                + " side",
                        "Give both sides the same shape and spacing. Sides that are"
                                + " turned against each other cannot be periodic."));
            }
            FaceId twin = high.remove(copy);
            partners.put(id, twin);
            partners.put(twin, id);
        }
        periods.add(period);
        return Optional.empty();
    }

    private Point centre(List<FaceId> ids) {
        return ids.stream()
                .map(id -> open.face(id).centre())
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / ids.size());
    }

    private static boolean isCopy(Face one, Face other, Point period) {
        return one.centre().plus(period).distanceTo(other.centre()) <= MISMATCH * one.length()
                && one.vector().plus(other.vector()).length() <= MISMATCH * one.area();
    }
}
