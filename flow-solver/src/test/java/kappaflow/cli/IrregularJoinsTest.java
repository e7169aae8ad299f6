package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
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

    /** The wide block's top is joined in part and a wall in part, so lines that leave it lie beside lines that end. */
    @Test
    void aJoinMayEndInTheMiddleOfASide() throws IOException {
        Files.writeString(folder.resolve("grid.xyz"), plot3d());
        Solved flow = Solved.of(folder, """
     boundary = [{block = 1, side = ["west", "east"], type = "wall"}, {block = 1, side = "north", type = "wall"},
                 {block = 2, type = "wall"}, {block = 1, side = "south", type = "wall", velocity = [1, 0]}]
     physics = {model = "incompressible", reynolds = 10}
     mesh = {type = "plot3d", file = "grid.xyz"}
     """, "solver.tolerance=1e-10", "solver.recovery=false");
        assertTrue(flow.cycles() <= 25, flow::toString);
        JsonObject momentum = flow.summary().getAsJsonObject("balances").getAsJsonObject("momentum_x");
        assertEquals(0, momentum.get("relative").getAsDouble(), 1e-9);
    }

    /** A sheared L of two blocks. */
    private static String plot3d() {
        StringBuilder text = new StringBuilder("2\n17 9\n9 9\n");
        for (int block = 0; block < 2; block++) {
            int points = block == 0 ? 17 : 9;
            for (int at = 0; at < 2 * 9 * points; at++) {
                int row = at / points % 9;
                double y = block + row / 8.0;
                text.append(at < 9 * points ? at % points / 8.0 + 0.5 * y : y).append('\n');
            }
        }
        return text.toString();
    }
}
