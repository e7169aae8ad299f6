package kappaflow.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kappaflow.measure.quantity.QuantityResult;
import kappaflow.run.FieldLookup;
import kappaflow.run.RunResult;

/**
 * The state in which a run ended. Threads may share it. It holds much of the solver's memory, so of many runs keep the
 * numbers and not the results.
 */
public final class Result {
    private final RunResult run;
    private final FieldLookup lookup;
    private final Map<String, Quantity> quantities = new LinkedHashMap<>();

    /** How a run ended, as in {@code summary.json}. Later releases may add to these. */
    public enum Status {
        /** Only then are the numbers a solution. */
        CONVERGED,
        STALLED,
        DIVERGED,
        /** It was cancelled. */
        INTERRUPTED
    }

    Result(RunResult run) {
        this.run = run;
        lookup = new FieldLookup(run.fields().orElseThrow());
        List<QuantityResult> measured = run.record().results().quantities();
        for (int k = 0; k < measured.size(); k++) {
            quantities.put(
                    measured.get(k).spec().name(),
                    new Quantity(
                            measured.get(k).value(),
                            run.record().assessment().estimates().get(k),
                            run.findings().get(k).value()));
        }
    }

    /** How the run ended. */
    public Status status() {
        return switch (run.status()) {
            case CONVERGED -> Status.CONVERGED;
            case STALLED -> Status.STALLED;
            case DIVERGED -> Status.DIVERGED;
            default -> Status.INTERRUPTED;
        };
    }

    /** Whether it converged, passed every check of the case and reached its accuracy: an exit status of 0. */
    public boolean passed() {
        return run.converged() && run.missed().isEmpty();
    }

    /** What is doubtful in the case or in its answer, as in {@code summary.json}. The list cannot be changed. */
    public List<String> warnings() {
        return run.record().warnings();
    }

    /** By name, in the case's order. The map cannot be changed. */
    public Map<String, Quantity> quantities() {
        return Collections.unmodifiableMap(quantities);
    }

    /** The quantity of this name, or an {@link IllegalArgumentException}. */
    public Quantity quantity(String name) {
        Quantity quantity = quantities.get(name);
        if (quantity == null) {
            throw FieldLookup.unknown("quantity", name, List.copyOf(quantities.keySet()));
        }
        return quantity;
    }

    /** Such as {@code u}, {@code v}, {@code p} and {@code vorticity}; they depend on the model. */
    public List<String> fieldNames() {
        return lookup.names();
    }

    /**
     * A field at any point of a 2D mesh, as a quantity of type {@code point} would give it. A field of walls, such as
     * {@code cf}, needs a point on a wall.
     *
     * @throws IllegalArgumentException for an unknown field, a point outside the mesh or a 3D mesh
     */
    public double sample(String field, double x, double y) {
        return lookup.sample(field, x, y);
    }

    /**
     * A field at any point of a 3D mesh. A 2D mesh lies at z = 0.
     *
     * @throws IllegalArgumentException for an unknown field or a point outside the mesh
     */
    public double sample(String field, double x, double y, double z) {
        return lookup.sample(field, x, y, z);
    }

    /**
     * A field on each block of the mesh. After a run to an accuracy that is the last, finest mesh.
     *
     * @throws IllegalArgumentException for an unknown field
     */
    public List<Field> field(String name) {
        return lookup.onBlocks(name, Field::new);
    }

    /** What {@code kappaflow run} prints, with the likely cause if it did not converge. Its form may change. */
    @Override
    public String toString() {
        return run.describe();
    }
}
