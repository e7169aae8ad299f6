package kappaflow.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import kappaflow.grid.Centring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boundary quantities of solved flows against exact solutions. */
class ForcesTest {
    @TempDir
    private Path folder;

    /** u = 4 y (1 - y) and p = 0.8 (2 - x), on a right-handed and on a left-handed mesh. */
    @ParameterizedTest
    @CsvSource({"t, south, north, 1", "1 - t, north, south, -1"})
    void poiseuilleFlow(String y, String floor, String roof, int handedness) {
        Flow flow = Flow.solved(folder, Centring.CELL, """
                physics = {model = "incompressible", viscosity = 0.1}
                mesh = {type = "formula", cells = [24, 32], x = "2 * s", y = "%s"}
                boundary = [
                  {name = "in", side = "west", type = "inflow", velocity = ["4 * y * (1 - y)", 0]},
                  {name = "out", side = "east", type = "outflow"},
                  {name = "floor", side = "%s", type = "wall"},
                  {name = "roof", side = "%s", type = "wall"},
                ]
                quantity = [
                  {name = "floor_shear", type = "mean", field = "wall_shear", boundary = "floor"},
                  {name = "roof_shear", type = "mean", field = "wall_shear", boundary = "roof"},
                  {name = "pull", type = "force", boundary = "floor", direction = [3, 0]},
                  {name = "drag", type = "drag", boundary = "floor", reference_length = 2, reference_speed = 2},
                  {name = "lift", type = "lift", boundary = "roof"},
                  {name = "moment", type = "moment", boundary = "floor", at = [0.25, 0]},
                  {name = "in", type = "mass_flow", boundary = "in"},
                  {name = "out", type = "mass_flow", boundary = "out"},
                  {name = "psi", type = "point", field = "psi", at = [1, 0.5]},
                  {name = "vorticity", type = "point", field = "vorticity", at = [1, 0]},
                  {name = "cp", type = "point", field = "cp", at = [1, 0.3]},
                  {name = "speed", type = "point", field = "speed", at = [1, 0.25]},
                ]
                """.formatted(y, floor, roof));
        assertClose(0.4, flow.value("floor_shear"));
        assertClose(0.4, flow.value("roof_shear"));
        assertClose(0.8, flow.value("pull"));
        assertClose(0.2, flow.value("drag"));
        assertClose(3.2, flow.value("lift"));
        // The load 1.6 presses down at x = 2/3, behind the quarter chord, and so lifts the nose.
        assertClose(2 * 1.6 * (2.0 / 3 - 0.25), flow.value("moment"));
        assertClose(-2.0 / 3, flow.value("in"));
        assertEquals(-flow.value("in"), flow.value("out"), 1e-7);
        assertClose(handedness / 3.0, flow.value("psi"));
        assertClose(-4, flow.value("vorticity"));
        assertClose(1.6, flow.value("cp"));
        assertClose(0.75, flow.value("speed"));
    }

    /** The same flow. A patch's sum is that of the scheme's faces around its points, and samples stay in place. */
    @Test
    void poiseuilleFlowWithVertexCentring() {
        Flow flow = Flow.solved(folder, Centring.VERTEX, """
                physics = {model = "incompressible", viscosity = 0.1}
                mesh = {type = "formula", cells = [24, 32], x = "2 * s", y = "(t + t * t) / 2"}
                boundary = [
                  {name = "in", side = "west", type = "inflow", velocity = ["4 * y * (1 - y)", 0]},
                  {name = "out", side = "east", type = "outflow"},
                  {side = ["south", "north"], type = "wall"},
                  {name = "strip", side = "south", where = "abs(x - 1) < 0.5", type = "wall"},
                ]
                quantity = [
                  {name = "least_shear", type = "min", field = "wall_shear", boundary = "strip"},
                  {name = "most_shear", type = "max", field = "wall_shear", boundary = "strip"},
                  {name = "pull", type = "force", boundary = "strip", direction = [1, 0]},
                  {name = "p", type = "mean", field = "p", boundary = "strip"},
                  {name = "in", type = "mass_flow", boundary = "in"},
                  {name = "out", type = "mass_flow", boundary = "out"},
                  {name = "vorticity", type = "point", field = "vorticity", at = [1, 0]},
                  {name = "peak", type = "max", field = "u", line = [[1.1, 0], [1.1, 1]]},
                ]
                """);
        assertClose(0.4, flow.value("least_shear"));
        assertClose(0.4, flow.value("most_shear"));
        assertClose(0.4, flow.value("pull"));
        assertClose(0.8, flow.value("p"));
        assertClose(-2.0 / 3, flow.value("in"));
        assertEquals(-flow.value("in"), flow.value("out"), 1e-7);
        assertClose(-4, flow.value("vorticity"));
        assertClose(1, flow.value("peak"));
    }

    /**
     * Between a cylinder of radius 1 that turns at speed 1 and one of radius 2 at rest, the speed is (4 / r - r) / 3.
     */
    @Test
    void circularCouetteFlowHasTheSameTorqueOnBothWalls() {
        Flow flow = Flow.solved(folder, Centring.CELL, """
                physics = {model = "incompressible", viscosity = 1}
                mesh = {type = "formula", cells = [48, 48], x = "(1 + t) * cos(s)", y = "(1 + t) * sin(s)"}
                boundary = [
                  {side = ["west", "east"], type = "inflow", velocity = ["-y * SPIN", "x * SPIN"]},
                  {name = "inner", side = "south", type = "wall", velocity = ["-y", "x"]},
                  {name = "outer", side = "north", type = "wall"},
                ]
                quantity = [
                  {name = "inner_shear", type = "mean", field = "wall_shear", boundary = "inner"},
                  {name = "inner", type = "moment", boundary = "inner", at = [0, 0]},
                  {name = "outer", type = "moment", boundary = "outer", at = [0, 0]},
                ]
                """.replace("SPIN", "(4 / (x^2 + y^2) - 1) / 3"));
        assertClose(-8.0 / 3, flow.value("inner_shear"));
        assertClose(16.0 / 3, flow.value("inner"));
        assertClose(-16.0 / 3, flow.value("outer"));
    }

    /**
     * A uniform stream carries momentum 2 * (2 cos 30 degrees) out through a side of length 1, along its own direction.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model = 'euler', mach = 2, alpha = 30 | ''",
                "model = 'incompressible', viscosity = 1 | ', velocity = [1.7320508075688772, 1]'"
            })
    void liftAndDragFollowTheFreeStreamAndOmitItsPressure(String physics, String velocity) {
        Flow flow = Flow.solved(folder, Centring.CELL, """
                physics = {%1$s}
                mesh = {type = "rectangle", cells = [8, 6], x = [0, 1], y = [0, 1]}
                boundary = [
                  {side = ["west", "south", "north"], type = "farfield"%2$s},
                  {name = "exit", side = "east", type = "farfield"%2$s},
                ]
                quantity = [
                  {name = "drag", type = "drag", boundary = "exit"},
                  {name = "lift", type = "lift", boundary = "exit"},
                ]
                """.formatted(physics, velocity));
        assertEquals(Math.sqrt(3), flow.value("drag"), 1e-5);
        assertEquals(0, flow.value("lift"), 1e-5);
    }

    private static void assertClose(double expected, double value) {
        assertEquals(expected, value, 5e-3 * Math.abs(expected));
    }
}
