package kappaflow.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kappaflow.parallel.Team;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import kappaflow.text.TextTable;

/**
 * A way to build the levels of multigrid for a problem, with its own settings. Implementations are immutable values.
 */
public interface Method {
    /** {@code notes} hears what the levels decide by themselves. */
    Levels levels(Problem problem, Plan plan, Team team, Consumer<String> notes);

    /** The grids that those levels would have, finest first. */
    default List<Domain> grids(Problem problem, Plan plan) {
        return plan.sequence(problem).domains();
    }

    /** The value of {@code solver.multigrid}. */
    default String multigrid() {
        return "fas";
    }

    /** Adds its own settings to the table of a plan, by the names of their keys. */
    void describe(Plan plan, TextTable table);

    /** The heap that all grids together take for a cell of the finest, beyond what the line smoother does. */
    default long bytesPerCell(int variables) {
        return 0;
    }

    /** The grid with half the cells each way, for the error bars. Empty if there is none. */
    default Optional<Domain> halved(Problem problem, Domain grid) {
        return grid.halved();
    }

    /** The plan for such a grid, if the method brings a scheme of its own that the grids must share. */
    default Optional<Plan> planForErrorBars() {
        return Optional.empty();
    }
}
