package kappaflow.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kappaflow.measure.field.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quantities of a whole revolution, against formulas. */
class AxisymmetricTest {
    /** A pipe of length 3 and radius 2, with u = 4 - y^2, p = 5 and the swirl w = y^3. */
    private static final String PIPE = """
            mesh = {type = 'rectangle', x = [0, 3], y = [0, 2], cells = [4, 200], axisymmetric = true}
            boundary = [
              {name = 'axis', side = 'south', type = 'slip'},
              {name = 'wall', side = 'north', type = 'wall'},
              {name = 'inlet', side = 'west', type = 'wall'},
              {name = 'outlet', side = 'east', type = 'wall'},
            ]
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "type = 'mean', field = 'u' | 2",
                "type = 'mean', field = 'u', boundary = 'outlet' | 2",
                "type = 'mean', field = 'u', line = [[1, 0], [1, 2]] | 2",
                "type = 'mean', field = 'u', boundary = 'axis' | 4",
                "type = 'mean', field = 'u', line = [[0, 0], [3, 0]] | 4",
                "type = 'max', field = 'wall_shear', boundary = 'axis' | 0",
                "type = 'mean', field = 'wall_shear', boundary = 'wall' | 2",
                "type = 'point', field = 'speed', at = [1, 1] | 3.16227766",
                "type = 'mass_flow', boundary = 'outlet' | 25.1327412",
                "type = 'force', boundary = 'wall', direction = [1, 0] | 75.3982237",
                "type = 'force', boundary = 'wall', direction = [0, 1] | 0",
                "type = 'drag', boundary = 'outlet', reference_area = '4*pi' | 10",
                "type = 'moment', boundary = 'outlet', reference_area = 1 | 0",
                "type = 'torque', boundary = 'wall' | -301.592895"
            })
    void measuresTheWholeRevolution(String keys, double exact) {
        Flow flow = pipe("quantity = [{name = 'q', " + keys + "}]");
        assertEquals(exact, flow.value("q"), 1e-4 * Math.abs(exact));
    }

    /** The stress of the swirl is viscosity y d(w / y)/dy. */
    @Test
    void theSwirlHasItsOwnWallStress() {
        Sampler sampler = new Sampler(pipe("").fields());
        for (String name : List.of("wall", "axis")) {
            Sampler.Sample sample = sampler.along(Optional.empty(), Optional.of(name), List.of("swirl_shear"))
                    .get(0)
                    .get(2);
            assertEquals(name.equals("wall") ? -4 : 0, sample.values().get(0), 1e-8);
        }
    }

    private Flow pipe(String entries) {
        return FormulaSolution.of(folder, PIPE + entries, (x, y, z) -> new double[] {5, 4 - y * y, 0, y * y * y});
    }
}
