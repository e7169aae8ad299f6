package kappaflow.solver.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EsdirkTest {
    private static double sum(int stage, IntToDoubleFunction of) {
        return IntStream.rangeClosed(0, stage)
                .mapToDouble(j -> Esdirk.weight(stage, j) * of.applyAsDouble(j))
                .sum();
    }

    @Test
    void theStagesAreOfSecondOrderAndTheLastOfThird() {
        for (int stage = 0; stage < Esdirk.STAGES; stage++) {
            assertEquals(Esdirk.node(stage), sum(stage, j -> 1), 1e-15);
            assertEquals(0.5 * Esdirk.node(stage) * Esdirk.node(stage), sum(stage, Esdirk::node), 1e-15);
        }
        assertEquals(1.0 / 3, sum(Esdirk.STAGES - 1, j -> Esdirk.node(j) * Esdirk.node(j)), 1e-15);
    }

    @Test
    void theErrorEstimateIsOfThirdOrder() {
        for (int power = 0; power < 2; power++) {
            int exponent = power;
            double moment = IntStream.range(0, Esdirk.STAGES)
                    .mapToDouble(j -> Esdirk.errorWeight(j) * Math.pow(Esdirk.node(j), exponent))
                    .sum();
            assertEquals(0, moment, 1e-15);
        }
    }

    @Test
    void aVeryStiffModeIsGoneAfterOneStep() {
        double z = -1e8;
        double[] stages = {1, 0, 0, 0};
        for (int i = 1; i < Esdirk.STAGES; i++) {
            stages[i] = (1 + z * sum(i, j -> stages[j])) / (1 - z * Esdirk.GAMMA);
        }
        assertEquals(0, stages[Esdirk.STAGES - 1], 1e-7);
    }
}
