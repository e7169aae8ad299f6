package kappaflow.casefile;

import java.util.List;
import kappaflow.casefile.formula.Formula;

/** What a model has read from {@code [physics]}. */
public interface PhysicsSpec {
    /** As the case spells it. */
    String model();

    /** Those in space and time. */
    default List<Formula> formulas() {
        return List.of();
    }

    /** With its formulas as they are at a time. */
    default PhysicsSpec at(double time) {
        return this;
    }

    /** What the user should know before the run, a line each. */
    default List<String> notes() {
        return List.of();
    }

    /** Whether the equations depend on files, and so not on the case's text alone. */
    default boolean readsFiles() {
        return false;
    }
}
