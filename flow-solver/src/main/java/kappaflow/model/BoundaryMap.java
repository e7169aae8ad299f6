package kappaflow.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kappaflow.casefile.BoundarySpec;
import kappaflow.casefile.Case;
import kappaflow.casefile.SolidSpec;
import kappaflow.casefile.message.CaseException;
import kappaflow.casefile.message.Mistake;
import kappaflow.casefile.message.Words;
import kappaflow.mesh.Face;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Mesh;
import kappaflow.mesh.Side;
import kappaflow.mesh.Space;
import kappaflow.physics.BoundaryCondition;
import kappaflow.scheme.Domain;

/** Which boundary entry of a case each outer face ends up with. */
public final class BoundaryMap {
    private static final int GAPS_LISTED = 3;

    private final List<BoundarySpec> entries;
    private final Mesh mesh;
    private final List<Mistake> mistakes;

    /** The index of each outer face's entry. */
    private final Map<FaceId, Integer> owners = new HashMap<>();

    private final List<SolidSpec> solids;
    private final List<Period> periods;
    private final Mesh joined;

    /** The faces of conducting solids that an entry for the flow picks, and that are therefore insulated. */
    private final Set<FaceId> insulated = new HashSet<>();

    public BoundaryMap(Case spec, Mesh mesh, List<Mistake> mistakes) {
        this.mesh = mesh;
        this.mistakes = mistakes;
        entries = spec.boundaries();
        solids = spec.solids();
        for (int index = 0; index < entries.size(); index++) {
            pick(index);
        }
        mesh.sideFaces().stream().filter(id -> id.index() == 0).forEach(this::reportGaps);
        if (mesh.space() != Space.PLANAR) {
            mesh.sideFaces().stream()
                    .filter(owners::containsKey)
                    .flatMap(id -> (mesh.dimension() == 2
                                    ? misplacedAxis(id)
                                    : misplacedPole(id, spec.mesh().hasAxis()))
                            .stream())
                    .findFirst()
                    .ifPresent(mistakes::add);
        }
        Periodicity periodicity = new Periodicity(
                mesh,
                mesh.sideFaces().stream()
                        .filter(id -> owners.containsKey(id) && entry(id).is(BoundarySpec.Type.PERIODIC))
                        .toList(),
                this::entry);
        periodicity.pair(solids).ifPresent(mistakes::add);
        periods = periodicity.periods();
        joined = periodicity.joined();
    }

    /** The entries that keep some faces. */
    public List<BoundarySpec> entries() {
        return owners.values().stream().distinct().sorted().map(entries::get).toList();
    }

    /** The faces that no later entry takes from this one. */
    @SuppressWarnings("ReferenceEquality") // The first call of a record's own equals takes 20 ms.
    List<FaceId> ids(BoundarySpec entry) {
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

    /** The motions under which the flow repeats itself. */
    public List<Period> periods() {
        return periods;
    }

    /** Only where no face is left without an entry. {@code condition} is not asked about periodic entries. */
    public Domain domain(Function<BoundarySpec, BoundaryCondition> condition, Predicate<BoundarySpec> holdsFlow) {
        return new Domain(joined, new Patches(this, entries, condition, holdsFlow)::at);
    }

    /**
     * The number of a face's entry. Joined faces have none, nor do those of a solid that are insulated or in contact.
     */
    Optional<Integer> owner(FaceId id) {
        return Optional.ofNullable(owners.get(id));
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

    /** In 3D an axis is made of faces that have collapsed. Round that of a revolved mesh the flow is free. */
    private Optional<Mistake> misplacedPole(FaceId id, boolean revolved) {
        Face face = mesh.face(id);
        BoundarySpec entry = entry(id);
        String place = "the face at " + Words.point(face.centre(), 3);
        if (entry.is(BoundarySpec.Type.AXIS) && face.area() > 0) {
            return Optional.of(new Mistake(
                    entry.location(),
                    "an axis has no area, but " + place + " has",
                    "A plane of symmetry is of type slip."));
        }
        boolean free = entry.is(BoundarySpec.Type.AXIS, BoundarySpec.Type.SLIP, BoundarySpec.Type.GRADIENT);
        return revolved && !free && face.y() == 0 && face.z() == 0 && face.area() == 0
                ? Optional.of(new Mistake(
                        entry.location(),
                        place + " lies on the axis, where a boundary of type " + Words.of(entry.type())
                                + " has no area",
                        "Give the faces on the axis type = \"axis\"."))
                : Optional.empty();
    }

    /** With the periodic joins. */
    public Mesh mesh() {
        return joined;
    }

    private void pick(int index) {
        BoundarySpec entry = entries.get(index);
        boolean onSolid = solids.stream().anyMatch(solid -> solid.name().equals(entry.name()));
        boolean ofFlow = entry.is(
                BoundarySpec.Type.INFLOW,
                BoundarySpec.Type.OUTFLOW,
                BoundarySpec.Type.OPENING,
                BoundarySpec.Type.FARFIELD);
        int taken = 0;
        for (FaceId id : picks(entry)) {
            if (ofFlow && mesh.block(id.block()).isSolid()) {
                owners.remove(id);
                insulated.add(id);
            } else if (onSolid || !isSurface(id)) {
                owners.put(id, index);
                taken++;
            }
        }
        if (onSolid
                && (ofFlow || entry.is(BoundarySpec.Type.PERIODIC))
                && solids.stream()
                        .anyMatch(solid -> solid.conducts() && solid.name().equals(entry.name()))) {
            mistakes.add(new Mistake(
                    entry.location(),
                    "the surface of a conducting solid is a wall, and cannot be of type " + Words.of(entry.type()),
                    "Use wall or slip."));
        } else if (taken == 0
                && solids.stream().noneMatch(solid -> solid.location().equals(entry.location()))) {
            reportIdle(entry);
        }
    }

    /** Whether a face lies on the surface of a solid, on either side. */
    private boolean isSurface(FaceId id) {
        return !solids.isEmpty()
                && (mesh.neighbour(id).isPresent()
                        || solids.stream()
                                .anyMatch(solid -> mesh.names()
                                        .getOrDefault(solid.name(), Set.of())
                                        .contains(id)));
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
        int blocks = sources();
        if (entry.block().orElse(0) >= blocks) {
            mistakes.add(new Mistake(
                    entry.location(),
                    "block = " + (entry.block().orElseThrow() + 1) + " is not in the mesh",
                    blocks == 1 ? "The mesh has one block, number 1." : "The mesh has blocks 1 to " + blocks + "."));
        } else if (!solids.isEmpty()
                && (candidates.isEmpty() || !entry.picks(mesh).isEmpty())) {
            mistakes.add(new Mistake(
                    entry.location(),
                    "this [[boundary]] picks no face that the solids leave to it",
                    "Remove it. An entry for the surface of a solid takes that solid's name."));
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
                    || insulated.contains(id)
                    || mesh.neighbour(id).isPresent()) {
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
                    solids.stream()
                                    .map(SolidSpec::name)
                                    .toList()
                                    .containsAll(mesh.names().keySet())
                            ? "Put a [[boundary]] for the whole side first; later entries override it."
                            : "Give each of the mesh's names a [[boundary]]: "
                                    + String.join(", ", mesh.names().keySet()) + ". Pick other faces by where."));
        }
    }

    private int count(FaceId onSide) {
        return mesh.block(onSide.block()).faces(onSide.side());
    }

    private String side(FaceId id) {
        return Words.of(id.side()) + " side" + (sources() > 1 ? " of block " + (mesh.source(id.block()) + 1) : "");
    }

    /** The number of blocks before solids cut them. */
    private int sources() {
        return 1
                + IntStream.range(0, mesh.blocks().size())
                        .map(mesh::source)
                        .max()
                        .orElseThrow();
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
                .allMatch(id -> owners.containsKey(id)
                        && (entry(id).type() == BoundarySpec.Type.SLIP
                                || entry(id).type() == BoundarySpec.Type.GRADIENT));
    }
}
