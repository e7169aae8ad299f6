package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kappaflow.mesh.Block;
import kappaflow.mesh.CutBlocks;
import kappaflow.mesh.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An exact 3D flow on a warped grid file of eight blocks whose indices run any way. */
class BlocksInSpaceFlowTest {
    /**
     * Arnold, Beltrami and Childress's flow solves Euler's equations, so a force need only make up for the friction.
     */
    private static final String ABC = """
            mesh = {type = "plot3d", file = "grid.xyz"}
            physics = {model = "incompressible", viscosity = 0.1, force = ["0.4 * (U)", "0.4 * (V)", "0.4 * (W)"]}
            boundary = [{name = "all", where = "x > -1", type = "inflow", velocity = ["(U)", "(V)", "(W)"]}]
            quantity = [{name = "u", type = "error", field = "u", exact = "(U)"},
              {name = "w", type = "error", field = "w", exact = "(W)"},
              {name = "corner", type = "point", field = "v", at = CORNER},
              {name = "wall", type = "point", field = "p", boundary = "all", at = EDGE}]
            """.replace("(U)", "(sin(2*z) + cos(2*y))")
            .replace("(V)", "(sin(2*x) + cos(2*z))")
            .replace("(W)", "(sin(2*y) + cos(2*x))");

    /** Where all eight blocks meet, and where four of them meet the boundary. */
    private static final Point CORNER = CutBlocks.warped(2, 2, 2).position(1, 1, 1);

    private static final Point EDGE = CutBlocks.warped(2, 2, 2).position(1, 0, 1);

    @TempDir
    Path folder;

    @Test
    void itIsOfSecondOrderAndMeasuredAsOnOneBlock() throws IOException {
        Solved coarse = solve(10, 2);
        Solved whole = solve(10, 1);
        Solved fine = solve(20, 2);
        for (String error : List.of("u", "w")) {
            assertEquals(whole.value(error), coarse.value(error), 1e-6);

            assertTrue(coarse.value(error) > 3.7 * fine.value(error), error);
        }
        assertEquals(whole.value("wall"), coarse.value("wall"), 1e-6);
        double exact = Math.sin(2 * CORNER.x()) + Math.cos(2 * CORNER.z());
        assertEquals(exact, fine.value("corner"), Math.min(fine.error("corner"), 1e-3));
    }

    private Solved solve(int cells, int blocksEachWay) throws IOException {
        List<Block> blocks = CutBlocks.evenly(CutBlocks.warped(cells, cells, cells), blocksEachWay, 4);
        StringBuilder text = new StringBuilder(blocks.size() + "\n");
        blocks.forEach(block -> text.append("%d %d %d%n".formatted(block.ni() + 1, block.nj() + 1, block.nk() + 1)));
        for (Block block : blocks) {
            for (int axis = 0; axis < 3; axis++) {
                Arrays.stream(block.coordinates(axis))
                        .forEach(value -> text.append(value).append('\n'));
            }
        }
        Files.writeString(folder.resolve("grid.xyz"), text);
        return Solved.of(folder, ABC.replace("CORNER", list(CORNER)).replace("EDGE", list(EDGE)));
    }

    private static String list(Point point) {
        return List.of(point.x(), point.y(), point.z()).toString();
    }
}
