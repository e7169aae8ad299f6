package kappaflow.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import kappaflow.casefile.message.CaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of sbatch's manual. */
class JobOptionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--array=0-15%4 | 16 | %4",
                "-a0,6,16-32 | 19 | ''",
                "--arr=0-15:4 | 4 | ''",
                "--array=%2 | 2147483647 | %2"
            })
    void anArrayGivesItsSizeAndItsThrottle(String option, int tasks, String throttle) {
        assertEquals(
                new JobOptions(List.of("--time=5"), "", tasks, throttle),
                JobOptions.of(List.of(option, "--time=5"), Map.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=9-1", "--array=1-5%0", "--array=all", "--array=1,"})
    void anArrayThatCannotBeReadIsRefused(String option) {
        assertThrows(CaseException.class, () -> JobOptions.of(List.of(option), Map.of()));
    }

    @Test
    void optionsWinOverVariables() {
        Map<String, String> variables = Map.of("SLURM_CLUSTERS", "a", "SBATCH_ARRAY_INX", "1-3%2");
        assertEquals(new JobOptions(List.of(), "a", 3, "%2"), JobOptions.of(List.of(), variables));
        assertEquals(
                "c",
                JobOptions.of(List.of("-Mb", "--clusters=c", "--cluster-constraint=d"), variables)
                        .clusters());
    }
}
