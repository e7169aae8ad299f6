package kappaflow.model;

import java.util.ArrayList;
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
        Point from = centre(low);
        Point to = centre(high);
        Point period = new Point(to.x() - from.x(), to.y() - from.y());
        for (FaceId id : low) {
            Face face = open.face(id);
            Optional<FaceId> copy = high.stream()
                    .filter(far -> isCopy(face, open.face(far), period))
                    .findFirst();
            if (copy.isEmpty()) {
                return Optional.of(new Mistake(
                        location,
                        "periodic sides must be shifted copies of each other, but the " + one + " face at "
                                + Words.point(face.x(), face.y()) + " has no copy on the " + other + " side",
                        "Give both sides the same shape and spacing. Sides that are"
                                + " turned against each other cannot be periodic."));
            }
            high.remove(copy.get());
            partners.put(id, copy.get());
            partners.put(copy.get(), id);
        }
        periods.add(period);
        return Optional.empty();
    }

    private Point centre(List<FaceId> ids) {
        List<Face> faces = ids.stream().map(open::face).toList();
        return new Point(
                faces.stream().mapToDouble(Face::x).sum() / faces.size(),
                faces.stream().mapToDouble(Face::y).sum() / faces.size());
    }

    private static boolean isCopy(Face one, Face other, Point period) {
        double apart = Math.hypot(one.x() + period.x() - other.x(), one.y() + period.y() - other.y());
        double unlike = Math.hypot(
                one.nx() * one.length() + other.nx() * other.length(),
                one.ny() * one.length() + other.ny() * other.length());
        return apart + unlike <= MISMATCH * one.length();
    }
}
