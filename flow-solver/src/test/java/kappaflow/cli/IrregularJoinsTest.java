package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where other than four cells meet in a point, both sides of each face must still see one flux. */
class IrregularJoinsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "flow-solver/src/test/resources/format-1/c-grid/case.toml, scheme.order=2",
        "cases/cylinder/channel-blocks.toml, mesh.refine=1"
    })
    void massAndMomentumAreConserved(Path file, String override) throws IOException {
        JsonObject balances = Solved.of(folder, file, override, "solver.tolerance=1e-10")
                .summary()
                .getAsJsonObject("balances");
        for (String equation : List.of("mass", "momentum_x", "momentum_y")) {
            assertEquals(0, balances.getAsJsonObject(equation).get("relative").getAsDouble(), 1e-10, equation);
        }
    }
}
