package kappaflow.setup;

import static kappaflow.casefile.Samples.CAVITY;
import static kappaflow.casefile.Samples.CHANNEL;
import static kappaflow.casefile.Samples.assertMistake;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import kappaflow.casefile.Samples;
import kappaflow.casefile.message.CaseException;
import kappaflow.mesh.FaceId;
import kappaflow.mesh.Side;
import kappaflow.model.boussinesq.Boussinesq;
import kappaflow.model.incompressible.Incompressible;
import kappaflow.scheme.Domain;
import kappaflow.scheme.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemBuilderTest {
    private static final String PIPE = """
            physics = {model = "incompressible", viscosity = 0.5}
            mesh = {type = "rectangle", x = [0, 10], y = [0, 2], cells = [8, 4]}
            boundary = [
              {side = ["south", "north"], type = "wall"},
              {side = "west", type = "outflow", pressure = 103},
              {side = "east", type = "outflow", pressure = 100},
            ]
            """;

    @TempDir
    Path folder;

    private Problem build(String text, String... overrides) {
        return ProblemBuilder.build(Samples.read(folder, text, overrides));
    }

    private double speed(String text, String... overrides) {
        return ((Incompressible) build(text, overrides).model()).speed();
    }

    @Test
    void aWallThatHeatsUpSetsTheScaleOfTheTemperature() {
        Boussinesq model = (Boussinesq) build("""
                physics = {model = "boussinesq", prandtl = 0.71, rayleigh = 1e4}
                mesh = {type = "rectangle", cells = [8, 8]}
                time = {step = 0.5, end = 2}
                boundary = [
                  {side = ["south", "north"], type = "wall"},
                  {side = "west", type = "wall", temperature = "300 + 20 * t"},
                  {side = "east", type = "wall", temperature = 300},
                ]
                """).model();
        assertEquals(40, model.temperatures().spread(), 1e-12);
    }

    @Test
    void aLaterEntryOverridesAnEarlierOne() {
        Domain domain = build(CAVITY + "[[boundary]]\nname = 'slot'\nwhere = 'x > 0.5 && y == 1'\ntype = 'slip'")
                .domain();
        assertEquals("lid", domain.patch(new FaceId(0, Side.NORTH, 3)).name());
        assertEquals("slot", domain.patch(new FaceId(0, Side.NORTH, 4)).name());
        assertEquals("", domain.patch(new FaceId(0, Side.EAST, 7)).name());
    }

    @Test
    void scalesFollowWhatDrivesTheFlow() {
        assertEquals(
                new Incompressible(0.01, 3, 1),
                build(CAVITY, "boundary.lid.velocity=[-3,0]", "mesh.x=[0,4]").model());
        assertEquals(5, speed(CAVITY, "initial.u=3", "initial.v=4"));
        assertEquals(0.01, speed(CAVITY, "boundary.lid.velocity=[0,0]"));
        double poiseuille = 0.3 * 2 * 2 / (8 * 0.5);
        assertEquals(poiseuille, speed(PIPE), 1e-12);
        assertEquals(poiseuille, speed(PIPE, "boundary.2.pressure=100", "physics.force=[0.3,0]"), 1e-12);
        assertEquals(Math.sqrt(2 * 3), speed(PIPE, "physics.viscosity=1e-4"), 1e-12);
    }

    @Test
    void forceAndGuessReachTheProblem() {
        Problem liquid = build(CAVITY, "physics.force=[x,2*y]", "initial.v=x*y");
        double[] force = liquid.source().orElseThrow().at(2, 3, 0);
        assertEquals(2, force[1] + liquid.model().restPressure(1, 0, 0), 1e-14);
        assertEquals(6, force[2] + liquid.model().restPressure(0, 1, 0), 1e-14);
        assertArrayEquals(new double[] {0, 0, 6}, liquid.guess().orElseThrow().at(2, 3, 0));
        Problem gas = build(CHANNEL, "initial.rho=4", "physics.alpha=30");
        assertArrayEquals(
                new double[] {1, 0.25 * Math.sqrt(3), 0.25, 0.5},
                gas.guess().orElseThrow().at(0, 0, 0),
                1e-14);
    }

    /** The midpoint rule is several per cent off for these on so few faces. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"6*y*(1 - y)", "pi/2*sin(pi*y)", "if(y < 0.3, 1/0.3, 0)"})
    void acceptsAClosedDomainThatBalances(String inflow) {
        String text = PIPE.replace("\"outflow\", pressure = 103", "'inflow', velocity = ['" + inflow + "', 0]")
                .replace("\"outflow\", pressure = 100", "'inflow', velocity = [1, 0]");
        assertEquals(32, build(text, "mesh.y=[0,1]").domain().mesh().cells());
        assertMistake(() -> build(text, "mesh.y=[0,1]", "boundary.3.velocity=[0.99,0]"), "closed domain", "0.99 out");
    }

    @Test
    void acceptsAWallThatSlidesAlongACurve() {
        String slope = "0.3*cos(3*x)";
        double speed = speed(
                CAVITY,
                "mesh.type=formula",
                "mesh.x=s",
                "mesh.y=t*(1 + 0.1*sin(3*s))",
                "boundary.lid.velocity=[x, x*" + slope + "]");
        assertEquals(1, speed, 0.05);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    boundary.lid.velocity=[0,-1] | sample.toml:12 | bring 1 into a closed domain and take 0 out
                    boundary.lid.where=x < 0.5 | sample.toml:12 | north side for 4 faces from (0.5625, 1) to (0.9375, 1)
                    boundary.lid.velocity=[sqrt(0.9 - x),0] | --set | not finite at x = 0.9375, y = 1
                    physics.force=[0,log(y - 0.5)] | --set | not finite at x = 0.0625, y = 0.0625
                    mesh.stretch=[500,0] | sample.toml:5 | folded or flat
                    """)
    void findsMistakesOnTheMesh(String flag, String location, String message) {
        assertMistake(() -> build(CAVITY, flag), location, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    physics.alpha=90 | does not point into the domain
                    boundary.out.pressure=0 | must be above 0
                    boundary.out.type=wall | no way out
                    initial.rho=x | must be above 0
                    mesh.cells=[3,3] | at least 4 cells
                    """)
    void findsMistakesInAGas(String flag, String message) {
        assertMistake(() -> build(CHANNEL, flag), message);
    }

    @Test
    void findsEntriesWithoutFaces() {
        String idle = CAVITY + "[[boundary]]\nwhere = 'y > 2'\ntype = 'slip'\n";
        assertMistake(() -> build(idle), "sample.toml:18", "picks no face");
        CaseException both = assertThrows(CaseException.class, () -> build(idle, "initial.u=sqrt(-x)"));
        assertEquals(2, both.mistakes().size());
    }
}
