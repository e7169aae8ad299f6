package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Meshes that are extruded or revolved, against the 2D flows that they come from. */
class ExtrudedMeshTest {
    private static final String DUCT = "cases/cylinder/duct.toml";

    /** A nozzle of two blocks. In these texts Z stands for a third component, and CUT for a plane. */
    private static final String NOZZLE = """
            physics = {model = "incompressible", reynolds = 10}
            mesh = {type = "blocks"}
            block = [
              {corners = [[0, 0], [1, 0], [1, 0.4], [0, 0.5]], cells = [8, 8], \
                west = "in", south = "axis", north = "wall"},
              {corners = [[2, 0.4], [1, 0.4], [1, 0], [2, 0]], cells = [8, 8], \
                west = "out", north = "axis", south = "wall"}]
            boundary = [ENDS {name = "in", type = "inflow", velocity = ["1 - 4 * R2", 0 Z]},
              {name = "out", type = "outflow"}, {name = "axis", type = "AXIS"}, {name = "wall", type = "wall"}]
            quantity = [{name = "p", type = "mean", field = "p", boundary = "in"},
              {name = "u", type = "point", field = "u", at = [1.5, 0 Z]},
              {name = "cut", type = "max", field = "wall_shear", boundary = "wall" CUT},
              {name = "half", type = "crossing", field = "p", level = 2, boundary = "wall" CUT},
              {name = "force", type = "force", boundary = "wall", direction = [1, 0 Z]}]
            profile = [{name = "cp", field = "cp", boundary = "wall" CUT}]
            """;

    @TempDir
    Path folder;

    private static String section(String axis) {
        return NOZZLE.replace("ENDS", "")
                .replace(" CUT", "")
                .replace(" Z", "")
                .replace("R2", "y^2")
                .replace("AXIS", axis);
    }

    private static String layered(String axis, String ends) {
        return NOZZLE.replace("ENDS", ends.isEmpty() ? "" : "{side = ['back', 'front'], type = '" + ends + "'},")
                .replace(" CUT", ", plane = {z = 0}")
                .replace(" Z", ", 0")
                .replace("R2", axis.equals("axis") ? "(y^2 + z^2)" : "y^2")
                .replace("AXIS", axis);
    }

    @Test
    void anExtrusionBetweenPeriodicSidesGivesThePlaneAnswer() throws IOException {
        Solved plane = Solved.of(folder, section("slip"), "solver.tolerance=1e-9");
        Solved drawn = Solved.of(
                folder,
                layered("slip", "periodic"),
                "solver.tolerance=1e-9",
                "mesh.extrude={z=[-1, 1], cells=4, stretch=1}");
        assertEquals(plane.value("p"), drawn.value("p"), 1e-7);
        assertEquals(plane.value("cut"), drawn.value("cut"), 1e-7);
        assertEquals(plane.value("half"), drawn.value("half"), 1e-7);
        assertEquals(2 * plane.value("force"), drawn.value("force"), 1e-7);
    }

    /** The layers' straight edges make an error of second order in their angle, which two runs extrapolate away. */
    @Test
    void aRevolutionAgreesWithTheAxisymmetricFlow() throws IOException {
        Solved round = Solved.of(folder, section("axis"), "mesh.axisymmetric=true");
        Solved wide = revolved(45, 4, "slip");
        Solved narrow = revolved(45, 8, "slip");
        for (String name : List.of("p", "u", "force")) {
            double limit = (4 * narrow.value(name) - wide.value(name)) / 3;
            assertEquals(1, (name.equals("force") ? 8 : 1) * limit / round.value(name), 2e-3, name);
        }
    }

    /** The sides of half a turn are copies of each other in two ways. */
    @Test
    void aPeriodicSectorGivesTheFlowOfTheWholeTurn() throws IOException {
        double whole = revolved(360, 12, "").value("p");
        assertEquals(1, revolved(60, 2, "periodic").value("p") / whole, 1e-5);
        assertEquals(1, revolved(180, 6, "periodic").value("p") / whole, 1e-5);
    }

    private Solved revolved(int angle, int layers, String ends) throws IOException {
        return Solved.of(
                        folder,
                        layered("axis", ends),
                        "mesh.revolve={angle=" + angle + ", cells=" + layers + "}",
                        "solver.recovery=false")
                .calm();
    }

    @Test
    void theMeshCommandRefinesAndCoarsensThem() {
        Invocation.of(folder, "mesh", DUCT, "--set", "mesh.refine=1", "--refine", 2)
                .exits(0)
                .prints("45056");
        Invocation.of(folder, "mesh", DUCT, "--set", "mesh.refine=1", "--coarsen", 2)
                .exits(0)
                .prints("704");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh.revolve={angle=400, cells=8} | up to 360
            mesh.revolve={cells=3}            | too few cells
            mesh.revolve={angle=90}           | has no cells
            mesh.revolve={cells=8, z=[0, 1]}  | unknown key z
            mesh.extrude={cells=4}            | both given
            profile.cp.plane={z=2}            | does not cut the boundary
            mesh.axisymmetric=true            | Remove this key or axisymmetric
            boundary.axis.type=wall           | lies on the axis
            boundary.wall.type=axis           | an axis has no area
            """)
    void mistakesAreNamed(String override, String reason) throws IOException {
        Solved.attempt(folder, Solved.write(folder, layered("axis", "")), "mesh.revolve={cells=8}", override)
                .exits(2)
                .tells(reason);
    }
}
