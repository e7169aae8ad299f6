package kappaflow.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Point;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.physics.BoundaryCondition;
import kappaflow.physics.Patch;
import kappaflow.scheme.Domain;

/** Which boundary entry of a case each outer face ends up with. */
public final class BoundaryMap {
    private static final int GAPS_LISTED = 3;

    private final List<BoundarySpec> entries;
    private final Mesh mesh;
    private final List<Mistake> mistakes;

    /** The index of each outer face's entry. */
    private final Map<FaceId, Integer> owners = new HashMap<>();

    private final Periodicity periodicity;

    public BoundaryMap(Case spec, Mesh mesh, List<Mistake> mistakes) {
        this.mesh = mesh;
        this.mistakes = mistakes;
        entries = spec.boundaries();
        for (int index = 0; index < entries.size(); index++) {
            pick(index);
        }
        mesh.sideFaces().stream().filter(id -> id.index() == 0).forEach(this::reportGaps);
        if (mesh.space() == Space.AXISYMMETRIC) {
            mesh.sideFaces().stream()
                    .filter(owners::containsKey)
                    .flatMap(id -> misplacedAxis(id).stream())
                    .findFirst()
                    .ifPresent(mistakes::add);
        }
        periodicity = new Periodicity(mesh);
        for (int direction = 0; direction < mesh.dimension(); direction++) {
            joinPeriodic(direction);
        }
    }

    /** The entries that keep some faces. */
    public List<BoundarySpec> entries() {
        return owners.values().stream().distinct().sorted().map(entries::get).toList();
    }

    /** The faces that no later entry takes from this one. */
    @SuppressWarnings("ReferenceEquality") // The first call of a record's own equals takes 20 ms.
    private List<FaceId> ids(BoundarySpec entry) {
        if (entries.stream().noneMatch(own -> own == entry)) {
            throw new IllegalArgumentException("not an entry of this case, but a copy or another time's");
        }
        return mesh.sideFaces().stream()
                .filter(id -> owners.containsKey(id) && entry(id) == entry)
                .toList();
    }

    public List<Face> faces(BoundarySpec entry) {
        return ids(entry).stream().map(mesh::face).toList();
    }

    /** The shifts under which the flow repeats itself. */
    public List<Point> periods() {
        return periodicity.periods();
    }

    /** Only where no face is left without an entry. {@code condition} is not asked about periodic entries. */
    public Domain domain(Function<BoundarySpec, BoundaryCondition> condition) {
        Patch inner = Patch.joined("");
        List<Patch> patches = entries.stream()
                .map(entry -> entry.type() == BoundarySpec.Type.PERIODIC
                        ? Patch.joined(entry.name())
                        : new Patch(entry.name(), condition.apply(entry)))
                .toList();
        return new Domain(periodicity.mesh(), id -> owners.containsKey(id) ? patches.get(owners.get(id)) : inner);
    }

    public BoundarySpec entry(FaceId id) {
        return entries.get(Objects.requireNonNull(owners.get(id)));
    }

    /** The faces on y = 0 must be the axis, and no others may. */
    private Optional<Mistake> misplacedAxis(FaceId id) {
        Face face = mesh.face(id);
        boolean isAxis = entry(id).type() == BoundarySpec.Type.AXIS;
        if (face.length() == 0 || isAxis == (face.y() == 0)) {
            return Optional.empty();
        }
        String place = "the face at " + Words.point(face.x(), face.y());
        return Optional.of(
                isAxis
                        ? new Mistake(
                                entry(id).location(),
                                "the axis lies on y = 0, but " + place + " does not",
                                "In axisymmetric flow, x is the axis and y the radius.")
                        : new Mistake(
                                entry(id).location(),
                                place + " lies on the axis, where a boundary of type "
                                        + Words.of(entry(id).type()) + " has no area",
                                "Give the faces on y = 0 type = \"axis\"."));
    }

    /** With the periodic joins. */
    public Mesh mesh() {
        return periodicity.mesh();
    }

    private void joinPeriodic(int direction) {
        List<FaceId> faces = mesh.sideFaces().stream()
                .filter(id -> id.side().direction() == direction
                        && owners.containsKey(id)
                        && entry(id).type() == BoundarySpec.Type.PERIODIC)
                .toList();
        if (!faces.isEmpty()) {
            periodicity.join(faces, entry(faces.get(0)).location()).ifPresent(mistakes::add);
        }
    }

    private void pick(int index) {
        BoundarySpec entry = entries.get(index);
        List<FaceId> picked = picks(entry);
        picked.forEach(id -> owners.put(id, index));
        if (picked.isEmpty()) {
            reportIdle(entry);
        }
    }

    /** A condition that is not finite ends the checks, since nothing can then be said of the faces. */
    private List<FaceId> picks(BoundarySpec entry) {
        try {
            return entry.picks(mesh);
        } catch (CaseException notFinite) {
            mistakes.addAll(notFinite.mistakes());
            throw new CaseException(mistakes);
        }
    }

    private void reportIdle(BoundarySpec entry) {
        List<FaceId> candidates = entry.candidates(mesh);
        int blocks = mesh.blocks().size();
        if (entry.block().orElse(0) >= blocks) {
            mistakes.add(new Mistake(
                    entry.location(),
                    "block = " + (entry.block().orElseThrow() + 1) + " is not in the mesh",
                    blocks == 1 ? "The mesh has one block, number 1." : "The mesh has blocks 1 to " + blocks + "."));
        } else if (!candidates.isEmpty()) {
            FaceId first = candidates.get(0).withIndex(0);
            mistakes.add(new Mistake(
                    entry.where().orElseThrow().location(),
                    "where = \"" + entry.where().orElseThrow() + "\" picks no face",
                    "It is tested at the centres of faces; on the " + side(first) + " they run "
                            + run(first, 0, count(first)) + "."));
        } else if (entry.type() != BoundarySpec.Type.PERIODIC) {
            mistakes.add(new Mistake(
                    entry.location(),
                    "this [[boundary]] picks no face: those on its sides coincide with others and lie inside the flow",
                    "Remove it; such faces are joined without being asked."));
        }
    }

    private void reportGaps(FaceId first) {
        List<String> gaps = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= count(first); end++) {
            FaceId id = first.withIndex(end);
            if (end == count(first)
                    || owners.containsKey(id)
                    || mesh.partner(id).isPresent()) {
                if (end > start) {
                    gaps.add((end - start) + (end - start > 1 ? " faces " : " face ") + run(first, start, end));
                }
                start = end + 1;
            }
        }
        if (!gaps.isEmpty()) {
            Side side = first.side();
            BoundarySpec nearest = entries.stream()
                    .filter(entry -> entry.sides().contains(side))
                    .findFirst()
                    .orElse(entries.get(0));
            mistakes.add(new Mistake(
                    nearest.location(),
                    "no boundary condition on the " + side(first) + " for "
                            + String.join("; ", gaps.subList(0, Math.min(GAPS_LISTED, gaps.size())))
                            + (gaps.size() > GAPS_LISTED ? "; and more" : ""),
                    mesh.names().isEmpty()
                            ? "Put a [[boundary]] for the whole side first; later entries override it."
                            : "Give each of the mesh's names a [[boundary]]: "
                                    + String.join(", ", mesh.names().keySet()) + ". Pick other faces by where."));
        }
    }

    private int count(FaceId onSide) {
        return mesh.block(onSide.block()).faces(onSide.side());
    }

    private String side(FaceId id) {
        return Words.of(id.side()) + " side" + (mesh.blocks().size() > 1 ? " of block " + (id.block() + 1) : "");
    }

    private String run(FaceId onSide, int start, int end) {
        Face first = mesh.face(onSide.withIndex(start));
        Face last = mesh.face(onSide.withIndex(end - 1));
        return end - start == 1
                ? "at " + Words.point(first.centre(), mesh.dimension())
                : "from " + Words.point(first.centre(), mesh.dimension()) + " to "
                        + Words.point(last.centre(), mesh.dimension());
    }

    /**
     * Whether the first block lies between two symmetry planes in a direction: slip for a flow, a gradient for a
     * scalar.
     */
    boolean isMirrored(int direction) {
        return mesh().sideFaces().stream()
                .filter(id -> id.block() == 0 && id.side().direction() == direction)
                .allMatch(id -> mesh().partner(id).isEmpty()
                        && (entry(id).type() == BoundarySpec.Type.SLIP
                                || entry(id).type() == BoundarySpec.Type.GRADIENT));
    }
}
