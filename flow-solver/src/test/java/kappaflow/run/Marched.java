package kappaflow.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kappaflow.measure.quantity.Results;
import kappaflow.setup.Setup;
import kappaflow.solver.time.March;
import kappaflow.solver.time.Work;

/** A time-dependent case taken to its end on one thread, with no files and no error bars. */
public record Marched(Results results, Work work) {
    /** Each override is that of a {@code --set}. */
    public static Marched of(String text, String... overrides) {
        Setup setup = Setup.load(Path.of("case.toml"), text, List.of(overrides));
        try (Solver solver = new Solver(setup.problem(), setup.plan(), 1)) {
            March march = solver.march(
                    setup.spec().time().orElseThrow(), 0, setup.spec().solver(), new Cancellation());
            assertEquals(Optional.empty(), march.run((time, isSnapshotTime) -> {}));
            return new Marched(setup.measurer().measure(march.time(), solver.blocks()), march.work());
        }
    }

    public double value(String name) {
        return results.quantities().stream()
                .filter(quantity -> quantity.spec().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
