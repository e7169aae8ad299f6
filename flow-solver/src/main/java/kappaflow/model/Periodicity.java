package kappaflow.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.SolidSpec;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.mesh.Turn;

/**
 * Pairs periodic faces by their geometry alone. Each face that is left, taken onto any other of its size, gives a rigid
 * motion; the one that pairs the most faces is a period. Shifts are tried by themselves first, since the sides of a
 * square are also turned copies of each other.
 */
final class Periodicity {

    /** How far copies may differ, as a part of a face's length; and how far a normal may be off. */
    private static final double MISMATCH = 1e-4;

    /** Neighbours whose normals differ by more than this lie round a corner, and may have different periods. */
    private static final double CORNER = 0.3;

    /** Turns that differ by less than this, in radians, are as large as each other. */
    private static final double SAME_ANGLE = 0.01;

    /** Faces are sorted along this line, which no mesh is likely to lie across. */
    private static final Point SLANT = new Point(0.7548776662, 0.5698402910, 0.3247179572);

    private final Mesh mesh;
    private final Function<FaceId, BoundarySpec> entries;
    private final List<Rim> rims;
    private final Rim[] sorted;
    private final double[] places;
    private final Map<FaceId, Rim> byId = new HashMap<>();
    private final Set<FaceId> paired = new HashSet<>();
    private final List<Period> periods = new ArrayList<>();

    private record Rim(FaceId id, Face face) {}

    /**
     * Takes a face and the flow behind it to the outside of its copy. The error of a turn grows away from the anchor.
     */
    private record Motion(Optional<Turn> turn, Point anchor, Point target) {
        Point vector(Point own) {
            return turn.isPresent() ? turn.get().of(own) : own;
        }

        Point point(Point own) {
            return target.plus(vector(own.minus(anchor)));
        }
    }

    Periodicity(Mesh mesh, List<FaceId> faces, Function<FaceId, BoundarySpec> entries) {
        this.mesh = mesh;
        this.entries = entries;
        rims = faces.stream().map(id -> new Rim(id, mesh.face(id))).toList();
        rims.forEach(rim -> byId.put(rim.id, rim));
        sorted = rims.stream()
                .sorted(Comparator.comparingDouble(rim -> SLANT.dot(rim.face.centre())))
                .toArray(Rim[]::new);
        places = Arrays.stream(sorted)
                .mapToDouble(rim -> SLANT.dot(rim.face.centre()))
                .toArray();
    }

    /** Finds the periods, and gives the reason if a face is left over. */
    Optional<Mistake> pair(List<SolidSpec> solids) {
        Optional<Rim> alone = pairAll(false);
        if (alone.isPresent() && mesh.space() != Space.AXISYMMETRIC) {
            alone = pairAll(true);
        }
        return alone.map(rim -> new Mistake(
                entries.apply(rim.id).location(),
                "periodic faces come in pairs, but the one at " + Words.point(rim.face.centre(), mesh.dimension())
                        + " has no shifted or turned copy among the others",
                "Make both sets of faces periodic, with the same shape, spacing and material"
                        + ", and let no later entry override only one of them." + adviceOn(solids)));
    }

    /** Names the solids that lie beside a periodic face's cell. */
    private String adviceOn(List<SolidSpec> solids) {
        Set<List<Integer>> cells = rims.stream().map(rim -> cell(rim.id)).collect(Collectors.toSet());
        List<String> names = solids.stream()
                .map(SolidSpec::name)
                .distinct()
                .filter(name ->
                        mesh.names().getOrDefault(name, Set.of()).stream().anyMatch(id -> cells.contains(cell(id))))
                .map(name -> "\"" + name + "\"")
                .toList();
        return names.isEmpty()
                ? ""
                : " A solid that reaches one periodic side must reach the other alike, or be moved off it: look at "
                        + Words.list(names, "and") + ".";
    }

    private List<Integer> cell(FaceId id) {
        int[] at = mesh.block(id.block()).cellAt(id.side(), id.index());
        return List.of(id.block(), at[0], at[1], at[2]);
    }

    List<Period> periods() {
        return List.copyOf(periods);
    }

    /** With the periodic joins. */
    Mesh joined() {
        Map<FaceId, FaceId> pairs = new HashMap<>();
        Map<FaceId, Turn> turns = new HashMap<>();
        for (Period period : periods) {
            period.copies().forEach((one, copy) -> {
                pairs.put(one, copy);
                pairs.put(copy, one);
                period.turn().ifPresent(turn -> {
                    turns.put(copy, turn);
                    turns.put(one, turn.inverse());
                });
            });
        }
        return periods.isEmpty() ? mesh : mesh.joining(pairs, turns);
    }

    private Optional<Rim> pairAll(boolean mayTurn) {
        paired.clear();
        periods.clear();
        for (Rim first : rims) {
            if (!paired.contains(first.id)) {
                Optional<Period> period = best(first, mayTurn);
                if (period.isEmpty()) {
                    return Optional.of(first);
                }
                periods.add(period.get());
                paired.addAll(period.get().copies().keySet());
                paired.addAll(period.get().copies().values());
            }
        }
        return Optional.empty();
    }

    private Optional<Period> best(Rim first, boolean mayTurn) {
        List<Rim> run = run(first, 0);
        List<Rim> column = mesh.dimension() == 3 ? run(first, 1) : run;
        Optional<Period> best = Optional.empty();
        for (Rim other : rims) {
            for (Motion motion : mayPair(first, other) ? motions(first, other, mayTurn) : List.<Motion>of()) {
                if (copy(run.get(run.size() - 1), motion).isPresent()
                        && copy(column.get(column.size() - 1), motion).isPresent()) {
                    Period period = period(motion);
                    if (run.stream().allMatch(rim -> period.copies().containsKey(rim.id))
                            && best.filter(rival -> !beats(period, rival)).isEmpty()) {
                        best = Optional.of(period);
                    }
                }
            }
        }
        return best;
    }

    /**
     * Of those that pair as many faces, the smaller turn wins, and then the shorter way along its axis or its shift.
     */
    private static boolean beats(Period one, Period other) {
        int more = one.copies().size() - other.copies().size();
        double wider = one.turn().map(Turn::angle).orElse(0.0)
                - other.turn().map(Turn::angle).orElse(0.0);
        return more != 0 ? more > 0 : Math.abs(wider) > SAME_ANGLE ? wider < 0 : advance(one) < advance(other);
    }

    private static double advance(Period period) {
        return period.turn()
                .map(turn -> Math.abs(turn.axis().dot(period.shift())))
                .orElse(period.shift().length());
    }

    /**
     * A face and those that follow it along one of its side's indices, up to a corner or another entry. One period must
     * pair them all.
     */
    @SuppressWarnings("ReferenceEquality")
    private List<Rim> run(Rim first, int tangent) {
        List<Rim> run = new ArrayList<>(List.of(first));
        while (true) {
            Rim end = run.get(run.size() - 1);
            Rim next = mesh.beside(end.id, tangent, 1).map(byId::get).orElse(null);
            if (next == null
                    || paired.contains(next.id)
                    || entries.apply(next.id) != entries.apply(end.id)
                    || next.face.normal().distanceTo(end.face.normal()) > CORNER) {
                return run;
            }
            run.add(next);
        }
    }

    private boolean mayPair(Rim one, Rim other) {
        return !other.id.equals(one.id)
                && !paired.contains(other.id)
                && Math.abs(one.face.area() - other.face.area()) <= MISMATCH * one.face.area()
                && mesh.block(one.id.block()).material()
                        == mesh.block(other.id.block()).material();
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Motion> motions(Rim one, Rim other, boolean mayTurn) {
        Point inward = other.face.normal().times(-1);
        // A straight side is a copy of itself turned by half a turn, but more likely its partner has been forgotten.
        boolean folds = one.face.normal().distanceTo(other.face.normal()) <= MISMATCH
                && one.id.side() == other.id.side()
                && entries.apply(one.id) == entries.apply(other.id);
        List<Motion> motions = new ArrayList<>();
        Point own = tangent(one, 0);
        for (int way = 0; way < (mesh.dimension() == 3 ? 4 : 1); way++) {
            Point tangent = tangent(other, way);
            if (one.face.normal().distanceTo(inward) <= MISMATCH && own.distanceTo(tangent) <= MISMATCH) {
                motions.add(new Motion(Optional.empty(), one.face.centre(), other.face.centre()));
            } else if (mayTurn && !folds && one.face.length() > 0) {
                Turn turn = Turn.between(one.face.normal(), own, inward, tangent);
                motions.add(new Motion(Optional.of(turn), one.face.centre(), other.face.centre()));
            }
        }
        return motions;
    }

    /**
     * A unit vector in the face: along z on a 2D mesh, and else up (0) or down (1) the side's first index, or its
     * second (2, 3).
     */
    private Point tangent(Rim rim, int way) {
        return mesh.dimension() == 2
                ? Point.axis(2)
                : mesh.midline(rim.id, Side.of(rim.id.side().tangent(way / 2), way % 2 == 0))
                        .unit();
    }

    private Period period(Motion motion) {
        Map<FaceId, FaceId> copies = new LinkedHashMap<>();
        Set<FaceId> taken = new HashSet<>();
        Point shifts = Point.ZERO;
        for (Rim rim : rims) {
            Rim copy = paired.contains(rim.id) || taken.contains(rim.id)
                    ? null
                    : copy(rim, motion).orElse(null);
            if (copy != null && !copies.containsKey(copy.id) && taken.add(copy.id)) {
                copies.put(rim.id, copy.id);
                shifts = shifts.plus(copy.face.centre().minus(motion.vector(rim.face.centre())));
            }
        }
        return new Period(motion.turn(), shifts.times(1.0 / copies.size()), copies);
    }

    private Optional<Rim> copy(Rim rim, Motion motion) {
        Point centre = motion.point(rim.face.centre());
        double arm = motion.turn().isPresent() ? rim.face.centre().distanceTo(motion.anchor()) : 0;
        double slack = Math.min(MISMATCH * (2 * rim.face.length() + arm), 0.25 * rim.face.length());
        int found = Arrays.binarySearch(places, Math.nextDown(SLANT.dot(centre) - slack));
        for (int k = found >= 0 ? found : -found - 1;
                k < sorted.length && places[k] <= SLANT.dot(centre) + slack;
                k++) {
            Face other = sorted[k].face;
            if (other.centre().distanceTo(centre) <= slack
                    && mayPair(rim, sorted[k])
                    && motion.vector(rim.face.normal()).plus(other.normal()).length() <= 2 * MISMATCH) {
                return Optional.of(sorted[k]);
            }
        }
        return Optional.empty();
    }
}
