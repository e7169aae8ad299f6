package kappaflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kappaflow.grid.Centring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a run says when it does not converge. */
class DiagnosisTest {
    @TempDir
    Path folder;

    private JsonObject fails(Path file, String cause, String... overrides) throws IOException {
        Solved.attempt(folder, file, overrides)
                .exits(3)
                .prints("The worst residual is in the ")
                .prints("Likely cause: " + cause);
        assertTrue(Files.readString(folder.resolve("run.log")).contains("Likely cause: " + cause));
        JsonObject summary = Invocation.summary(folder);
        assertTrue(
                summary.getAsJsonObject("diagnosis").get("cause").getAsString().startsWith(cause));
        try (HdfFile result = new HdfFile(folder.resolve("result.h5"))) {
            assertEquals(
                    summary.get("status").getAsString(),
                    result.getAttribute("status").getData());
        }
        return summary;
    }

    @ParameterizedTest
    @EnumSource
    void theWorstResidualOfAnUnfinishedCavityLiesNearTheLid(Centring centring) throws IOException {
        Path file = Solved.write(folder, Invocation.SMALL_CAVITY);
        JsonObject summary = fails(file, "the cycles ran out", "solver.max_cycles=1", ConvectionTest.use(centring));
        assertTrue(
                summary.getAsJsonObject("diagnosis").getAsJsonArray("at").get(1).getAsDouble() > 0.7,
                summary::toString);
    }

    @Test
    void aForceThatNoWallHoldsIsSeenToRunAway() throws IOException {
        Path file = Solved.write(folder, """
                physics = {model = "incompressible", viscosity = 1, force = [1, 0]}
                mesh = {type = "rectangle", cells = [8, 8]}
                boundary = [{side = ["west", "east"], type = "periodic"}, {side = ["south", "north"], type = "slip"}]
                """);
        JsonObject summary = fails(file, "unbounded growth");
        assertEquals(
                "x-momentum",
                summary.getAsJsonObject("diagnosis").get("equation").getAsString());
        assertTrue(Files.readString(folder.resolve("run.log")).contains("stall on 8 x 8: trying Newton's method"));
    }

    /** A cylinder's wake has a Strouhal number near 0.2. */
    @Test
    void aWakeThatShedsIsSeenToOscillate() throws IOException {
        JsonObject summary = fails(
                Path.of("cases/cylinder/open-re40.toml"),
                "no steady state",
                "physics.reynolds=3000",
                "mesh.cells=[160,80]");
        String cause = summary.getAsJsonObject("diagnosis").get("cause").getAsString();
        Matcher advice = Pattern.compile("period of about (\\S+)\\. Add \\[time] with step = \\S+ and end = ")
                .matcher(cause);
        assertTrue(advice.find(), cause);
        assertEquals(0.2, 1 / Double.parseDouble(advice.group(1)), 0.02, cause);
    }

    @Test
    void aSteadyStateThatAMarchDoesNotReachIsDoubted() throws IOException {
        Solved.of(folder, Path.of("flow-solver/src/test/resources/restless-cavity.toml"))
                .warns("may be unstable", "[time]");
    }

    @Test
    void aHopelessRunEndsSoon() throws IOException {
        Path cavity = Path.of("cases/cavity/re1000.toml");
        double ordinary = Solved.of(folder.resolve("ordinary"), cavity, "mesh.cells=[32,32]")
                .sweeps();
        JsonObject hopeless = fails(cavity, "too coarse a grid", "mesh.cells=[32,32]", "physics.reynolds=1e6");
        assertTrue(hopeless.get("sweeps").getAsDouble() <= 5 * ordinary, hopeless + " against " + ordinary);
    }

    @Test
    void aStaticPressureHoldsNoProfileBetweenSlipWalls() throws IOException {
        fails(Solved.write(folder, """
                physics = { model = 'incompressible', viscosity = 1e-5 }
                mesh = { type = 'formula', x = '(2-s)*cos(0.3*t)', y = '(2-s)*sin(0.3*t)', cells = [32, 16] }
                boundary = [
                    { side = ['south', 'north'], type = 'slip' },
                    { side = 'west', type = 'inflow', pressure = 1.5 },
                    { side = 'east', type = 'outflow' }]
                """), "the static pressure of an inflow");
    }

    @Test
    void aSupersonicStreamChokesInANarrowChannel() throws IOException {
        fails(Path.of("cases/bump/mach14.toml"), "the channel chokes", "mesh.cells=[24,8]", "mesh.thickness=0.3");
    }

    @Test
    void verifyPassesACaseThatExpectsToFail() throws IOException {
        Path file = Invocation.writeCase(
                folder.resolve("short.toml"), "[solver]\nmax_cycles = 1\n[expect]\nstatus = \"stalled\"\n");
        Invocation.of(folder, "verify", file).exits(0);
        Invocation.of(folder, "run", file).exits(3);
        Invocation.writeCase(file, "[expect]\nstatus = [\"stalled\", \"diverged\"]\n");
        Invocation.of(folder, "verify", file).exits(1).prints("converged, expected stalled or diverged");
    }
}
